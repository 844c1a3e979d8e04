import { AnyProperty, asProperty, type Class, type UnknownProperty } from "./property.ts";

// A program written before a built-in name existed may use that name for something of its own, and then the program
// wins. So each member that a built-in class gained after the first release is marked here, and the engine reads such
// a property with `builtInValue`, and never calls such a method through `this`.

const laterMembers = new WeakMap<object, Set<string>>();

/** Marks a built-in property as added after the first release. */
export function later<Declared extends UnknownProperty>(declaration: Declared): Declared {
  const { kind, defaultValue, options } = asProperty(declaration, "The argument of later");
  return Object.assign(new AnyProperty(kind, defaultValue, options), {
    isLater: true,
  }) as unknown as Declared;
}

/** Marks methods and accessors that `type` itself defines as added after the first release. */
export function markLater(type: Class, ...names: string[]): void {
  const prototype = type.prototype as object;
  laterMembers.set(prototype, new Set([...(laterMembers.get(prototype) ?? []), ...names]));
}

/** Whether the member `name`, as `object` inherits it, is a built-in one that a user's may replace. */
export function isLaterMember(object: object | null, name: string): boolean {
  if (object === null) return false;
  return Object.hasOwn(object, name)
    ? (laterMembers.get(object)?.has(name) ?? false)
    : isLaterMember(Object.getPrototypeOf(object) as object | null, name);
}

/** Whether instances of `type` have a member that a new property of this name would clash with. */
export function isNameTaken(type: Class, name: string): boolean {
  return name in type.prototype && !isLaterMember(type.prototype as object, name);
}
