import { FileError } from "#core/index.js";
import {
  describeValue,
  InvalidValue,
  isList,
  isRecord,
  parseYamlValue,
  referencedPath,
  spelledAs,
  spellInline,
  type AnyProperty,
  type Data,
} from "#core/inner/index.js";
import { plainNumber } from "./number-text.ts";

// A property's value as the text of a spreadsheet's cell, and back.

export function cellText(property: AnyProperty, data: Data): string {
  const { kind } = spelledAs(property);
  if (isList(data) && (kind.parts ?? kind.name === "flags")) return data.join(", ");
  // Free-form data needs its quotes, which tell "1" from 1.
  if (kind.name === "data") return spellInline(data, { isInFlow: false });
  return isList(data) || isRecord(data) ? spellInline(data, { isInFlow: true }) : String(data ?? "");
}

/** A project can have file types of its own, so any extension will do here. */
const ANY_TYPE = { canLoad: (path: string): boolean => /\.[\w-]+$/.test(path) };

/** Checks a spelling without making any resource. Returns it as the editor would write it. */
function checked(property: AnyProperty, data: Data): Data {
  const { kind, options } = property;
  const inner = (each: AnyProperty, item: Data): unknown => (
    checked(each, item),
    each.kind.read(item, context)
  );
  const context: Parameters<typeof kind.read>[1] = {
    nested: (_, each, item) => inner(each, item),
    reference: (target, of) => (isRecord(target) || referencedPath(target, of, ANY_TYPE), null),
  };
  const given = kind.read(data, context);
  if (kind.holdsResources) return data;
  const value = kind.check(given, options);
  const written = kind.write(value, { reference: () => null });
  // A property rounds and clamps numbers, but a cell must never hold another value than was given.
  if (!kind.custom && (typeof value === "number" || kind.parts) && !kind.equals(value, given))
    throw new InvalidValue(`the nearest that it takes is ${cellText(property, written)}.`);
  return written;
}

/** The text of a cell that is not empty, as a file would spell it. */
function spelling(property: AnyProperty, label: string, text: string, hasDecimalCommas: boolean): Data {
  const { kind } = property;
  const parsed = (yaml: string): Data => parseYamlValue(yaml, label, property);
  if (kind.name === "int" || kind.name === "float")
    return plainNumber(text, { isWhole: kind.name === "int", hasDecimalCommas });
  if (kind.name === "color" && /^(?:[\da-f]{6}|[\da-f]{8})$/i.test(text)) return `#${text}`;
  if (kind.name === "string") return text;
  if (/^[[{]/.test(text)) return parsed(text);
  // YAML would drop the rest as a comment.
  if (kind.name === "data") return /^(?!["'])(?:.*\s)?#/.test(text) ? text : parsed(text);
  if (kind.shorthand !== undefined) return text;
  if (kind.key ?? kind.fields) return parsed(`{${text}}`);
  return kind.item || kind.parts || kind.name === "flags" ? parsed(`[${text}]`) : text;
}

/** What a cell's text gives to a property, in file spelling. Nothing for an empty cell, unless it is for text. */
export function cellData(
  property: AnyProperty,
  label: string,
  text: string,
  hasDecimalCommas = false,
): Data | undefined {
  const { kind } = property;
  const trimmed = text.trim();
  if (kind.name === "string") return kind.registry ? trimmed : text;
  if (trimmed === "") return kind.target ? null : undefined;
  try {
    return checked(property, spelling(spelledAs(property), label, trimmed, hasDecimalCommas));
  } catch (error) {
    if (!(error instanceof InvalidValue || error instanceof FileError)) throw error;
    throw new InvalidValue(
      `${label} cannot be ${describeValue(text)}: ${error instanceof FileError ? error.diagnostic.message : error.message}`,
    );
  }
}
