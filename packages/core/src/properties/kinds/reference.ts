import { className, extendsClass } from "../class-names.ts";
import { expected, type Class, type Kind, type KindName } from "../property.ts";

/** The kind of a property that holds an instance of `target`, which is a `base`, or null. */
export function referenceKind(name: KindName, base: Class, target: unknown): Kind<object | null> {
  if (typeof target !== "string" && !(typeof target === "function" && extendsClass(target as Class, base))) {
    throw new TypeError(
      `prop.${name} needs a ${base.name} class, but got ${typeof target === "function" ? target.name : String(target)}. ` +
        `For a class that is not defined yet, give its name: prop.${name}<Skill>("Skill").`,
    );
  }
  const kind: Kind<object | null> = {
    name,
    target: target as Class | string,
    check: (value) =>
      value === null ||
      (value instanceof base && extendsClass(value.constructor as Class, target as Class | string))
        ? value
        : expected(`a ${className(target as Class | string)} or null`),
    equals: Object.is,
    read: (data, context) => (data === null ? null : context.reference(data, kind)),
    write: (value, context) => (value === null ? null : context.reference(value)),
  };
  return kind;
}
