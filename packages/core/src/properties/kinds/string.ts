import { declareProperty, expected, type Kind, type Property, type StringOptions } from "../property.ts";

export const stringKind: Kind<string> = {
  name: "string",
  check: (value) => (typeof value === "string" ? value : expected("text")),
  equals: Object.is,
  read: (data) => (typeof data === "object" ? (data ?? "") : String(data)),
  write: (value) => value,
};

/** Text. */
export function string<ReadOnly extends boolean = false>(
  defaultValue = "",
  options?: StringOptions<ReadOnly>,
): Property<string, string, NoInfer<ReadOnly>> {
  return declareProperty(stringKind, defaultValue, options);
}
