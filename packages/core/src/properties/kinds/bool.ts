import { declareProperty, expected, type Kind, type Property, type PropertyOptions } from "../property.ts";

const SPELLINGS = new Map([
  ...["true", "yes", "on", "1"].map((word) => [word, true] as const),
  ...["false", "no", "off", "0"].map((word) => [word, false] as const),
]);

export const boolKind: Kind<boolean> = {
  name: "bool",
  check: (value) => (typeof value === "boolean" ? value : expected("true or false")),
  equals: Object.is,
  read: (data) =>
    typeof data === "object" || typeof data === "boolean"
      ? data
      : (SPELLINGS.get(String(data).trim().toLowerCase()) ?? data),
  write: (value) => value,
};

/** True or false. */
export function bool<ReadOnly extends boolean = false>(
  defaultValue = false,
  options?: PropertyOptions<ReadOnly>,
): Property<boolean, boolean, NoInfer<ReadOnly>> {
  return declareProperty(boolKind, defaultValue, options);
}
