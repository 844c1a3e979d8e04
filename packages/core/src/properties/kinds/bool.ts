import { declareProperty, expected, type Kind, type Property, type PropertyOptions } from "../property.ts";

const SPELLINGS: Readonly<Record<string, boolean>> = {
  true: true,
  yes: true,
  on: true,
  1: true,
  false: false,
  no: false,
  off: false,
  0: false,
};

function readBool(text: string): boolean | undefined {
  return Object.hasOwn(SPELLINGS, text) ? SPELLINGS[text] : undefined;
}

export const boolKind: Kind<boolean> = {
  name: "bool",
  check: (value) => (typeof value === "boolean" ? value : expected("true or false")),
  equals: Object.is,
  read: (data) =>
    typeof data === "object" || typeof data === "boolean"
      ? data
      : (readBool(String(data).trim().toLowerCase()) ?? data),
  write: (value) => value,
};

/** True or false. */
export function bool<ReadOnly extends boolean = false>(
  defaultValue = false,
  options?: PropertyOptions<ReadOnly>,
): Property<boolean, boolean, NoInfer<ReadOnly>> {
  return declareProperty(boolKind, defaultValue, options);
}
