import type { Data } from "../data.ts";
import {
  declareProperty,
  expected,
  InvalidValue,
  type AnyOptions,
  type Kind,
  type NumberOptions,
  type Property,
} from "../property.ts";

/** Rounds if asked to, then clamps. Never gives -0. */
export function fitNumber(
  value: number,
  { min = -Infinity, max = Infinity }: AnyOptions,
  isWhole?: boolean,
): number {
  if (!isWhole) return Math.min(Math.max(value, min), max) + 0;
  return Math.min(Math.max(Math.round(value), Math.ceil(min)), Math.floor(max)) + 0;
}

/** Reads a number as people type it. Anything else comes back as it is, for `check` to refuse. */
export function readNumber(data: Data): unknown {
  if (typeof data !== "string" || data.length > 400) return data;
  const text = data
    .trim()
    .replace(/^−/, "-")
    .replaceAll(/(?<=[\da-f])_(?=[\da-f])/gi, "");
  const sign = text.startsWith("-") ? -1 : 1;
  const digits = text.replace(/^[+-]/, "");
  if (/^(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(digits))
    return sign * Number(digits);
  if (/^(?:\.inf|infinity)$/i.test(digits)) return sign * Infinity;
  if (/^\d[\d.]*(?:,[\d.]+)+$/.test(digits)) {
    throw new InvalidValue(
      "a comma in a number could be a decimal comma or a thousands separator. Write 1.5 with a point, and 1500 or 1_500 without a comma.",
    );
  }
  return data;
}

function numberKind(name: "int" | "float", what: string): Kind<number> {
  return {
    name,
    check(value, options) {
      if (typeof value !== "number" || Number.isNaN(value)) expected(what);
      const fitted = fitNumber(value, options, name === "int");
      return name === "int" && !Number.isFinite(fitted) ? expected(what) : fitted;
    },
    equals: Object.is,
    read: readNumber,
    write: (value) => (Number.isFinite(value) ? value : value > 0 ? ".inf" : "-.inf"),
  };
}

const intKind = numberKind("int", "a whole number");
const floatKind = numberKind("float", "a number");

/** A whole number. Fractions are rounded. */
export function int<ReadOnly extends boolean = false>(
  defaultValue = 0,
  options?: NumberOptions<ReadOnly>,
): Property<number, number, NoInfer<ReadOnly>> {
  return declareProperty(intKind, defaultValue, options);
}

/** A number. */
export function float<ReadOnly extends boolean = false>(
  defaultValue = 0,
  options?: NumberOptions<ReadOnly>,
): Property<number, number, NoInfer<ReadOnly>> {
  return declareProperty(floatKind, defaultValue, options);
}
