import { PropertyHost } from "./property-host.ts";
import { declaredInfo, type PropertyInfo } from "./property-info.ts";
import { describeValue, type Class, type Property } from "./property.ts";
import { schemaOf } from "./schema.ts";

/** One exported property of a class, as it is declared. */
export interface DeclaredProperty extends Readonly<PropertyInfo> {
  /** Whether it follows the theme until it is set. */
  readonly themed: boolean;
  /** Whether files hold its value. */
  readonly stored: boolean;
  /** Its value until it is set. For a themed property, that is its value where no theme gives one. */
  readonly defaultValue: unknown;
  /** Names that it had before. */
  readonly formerly: readonly string[];
  /** What `prop` made for it, which `exporting` and the editor's `mountField` take. */
  readonly declaration: Property<unknown>;
}

/**
 * The exported properties of a class of nodes or resources, inherited ones first. It makes no instance.
 *
 * @example
 * const themed = propertiesOf(Button).filter((property) => property.themed);
 */
export function propertiesOf(type: Class<PropertyHost>): DeclaredProperty[] {
  if (typeof type !== "function" || !(type.prototype instanceof PropertyHost))
    throw new TypeError(
      `propertiesOf needs a class of nodes or resources, such as Button, not ${describeValue(type)}.`,
    );
  return schemaOf(type).slots.map((slot) => {
    const { options, kind, isStored, defaultValue } = slot.property;
    return {
      ...declaredInfo(slot),
      themed: options.themed === true,
      stored: isStored,
      defaultValue: kind.themedDefault?.(slot.name) ?? defaultValue,
      formerly: options.formerly ?? [],
      declaration: slot.property as unknown as Property<unknown>,
    };
  });
}
