import type { Data } from "../properties/data.ts";
import { InvalidValue, type AnyProperty } from "../properties/property.ts";

/**
 * Makes a value fit a property if it can, as reading it from a file would: "12" for a number, 12 for text,
 * [1, 2] for a vector. What cannot be converted is left for the property's own check to refuse.
 */
export function converted(property: AnyProperty, value: unknown): unknown {
  const { kind } = property;
  if (kind.name === "array" && Array.isArray(value))
    return value.map((item) => converted(kind.item as AnyProperty, item));
  const isSpelling =
    typeof value === "string" ||
    (typeof value !== "object" && ["string", "bool", "enum"].includes(kind.name)) ||
    (Array.isArray(value) && !!kind.parts);
  if (!isSpelling || value === undefined || kind.target || kind.mapItems) return value;
  try {
    return kind.read(value as Data, undefined as never);
  } catch (error) {
    if (error instanceof InvalidValue) return value;
    throw error;
  }
}

/** Like `converted`, and text for a property that holds markup is escaped. */
export function convertedPlain(property: AnyProperty, value: unknown): unknown {
  const fitted = converted(property, value);
  return typeof fitted === "string" ? (property.options.escape?.(fitted, "") ?? fitted) : fitted;
}
