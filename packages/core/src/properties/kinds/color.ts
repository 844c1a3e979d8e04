import {
  declareProperty,
  expected,
  refusal,
  type Kind,
  type Property,
  type PropertyOptions,
} from "../property.ts";
import { parseCssColor } from "./css-color.ts";

const CANONICAL = /^#[\da-f]{6}(?:(?!ff)[\da-f]{2})?$/;

function checkColor(value: unknown): string {
  if (typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= 0xffffff) {
    return `#${value.toString(16).padStart(6, "0")}`;
  }
  if (typeof value === "string" && value.length < 100) {
    if (CANONICAL.test(value)) return value;
    const parsed = parseCssColor(value.trim().toLowerCase());
    if (parsed) return parsed.replace(/^(#.{6})ff$/, "$1");
  }
  return expected('a CSS colour, such as "#ff8800", "teal" or "rgb(255 136 0 / 50%)"');
}

/** Any CSS colour as `#rrggbb` or `#rrggbbaa`, for a colour that has not come from a property. */
export function toHex(value: string): string {
  try {
    return checkColor(value);
  } catch (error) {
    throw refusal(error, value, "A paint's colour");
  }
}

const colorKind: Kind<string> = {
  name: "color",
  check: checkColor,
  equals: Object.is,
  read(data) {
    if (typeof data === "string" && /^0x[\da-f]{6}$/i.test(data)) return Number(data);
    // In a file, 112233 is far more likely to be a hex colour without its "#" than a decimal number.
    return typeof data === "number" ? String(data) : data;
  },
  write: (value) => value,
};

/** A colour. It takes any CSS colour, and reads back as `#rrggbb`, or `#rrggbbaa` if it is not opaque. */
export function color<ReadOnly extends boolean = false>(
  defaultValue: string | number = "#ffffff",
  options?: PropertyOptions<ReadOnly>,
): Property<string, string | number, NoInfer<ReadOnly>> {
  return declareProperty(colorKind, defaultValue, options);
}
