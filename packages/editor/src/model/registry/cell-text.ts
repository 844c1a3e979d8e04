import { parseYamlValue } from "#core/formats/yaml-value.js";
import { spellInline } from "#core/formats/yaml/scalar-spelling.js";
import { FileError } from "#core/project/diagnostic.js";
import { referencedPath } from "#core/project/values/resource-spelling.js";
import { isList, isRecord, type Data } from "#core/properties/data.js";
import { describeValue, InvalidValue, type AnyProperty } from "#core/properties/property.js";

// A property's value as the text of a spreadsheet's cell, and back.

export function cellText({ kind }: AnyProperty, data: Data): string {
  if (isList(data) && (kind.parts ?? kind.name === "flags")) return data.join(", ");
  return isList(data) || isRecord(data) ? spellInline(data, { isInFlow: true }) : String(data ?? "");
}

/** A spreadsheet's number, with whatever marks its language puts in it. `hasDecimalCommas` is what the rest of its file shows. */
function plainNumber(text: string, hasDecimalCommas: boolean): string {
  const bare = text.replaceAll(/(?<=\d)[\s'’](?=\d{3}\b)/g, "");
  const isGrouped = (mark: string): boolean =>
    new RegExp(`^[-+]?[1-9]\\d{0,2}(?:\\${mark}\\d{3})+(?:[^\\d${mark}]\\d+)?$`).test(bare);
  const isDoubtful = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/.test(bare);
  if (isDoubtful && bare.includes(hasDecimalCommas ? "." : ","))
    throw new InvalidValue(
      "its mark could be a decimal mark or a thousands separator. Save the sheet without thousands separators.",
    );
  if (!isDoubtful && isGrouped(",")) return bare.replaceAll(",", "");
  if (!isDoubtful && isGrouped(".")) return bare.replaceAll(".", "").replace(",", ".");
  return /^[-+]?\d*,\d+(?:e[-+]?\d+)?$/i.test(bare) ? bare.replace(",", ".") : bare;
}

/** Checks a spelling without making any resource. Returns it as the editor would write it. */
function checked(property: AnyProperty, data: Data): Data {
  const { kind, options } = property;
  const inner = (each: AnyProperty, item: Data): unknown => (
    checked(each, item),
    each.kind.holdsResources ? null : each.kind.read(item, context)
  );
  const context: Parameters<typeof kind.read>[1] = {
    nested: (_, each, item) => inner(each, item),
    reference: (target, of) => (isRecord(target) || referencedPath(target, of), null),
  };
  const given = kind.read(data, context);
  if (kind.holdsResources) return data;
  const value = kind.check(given, options);
  if (typeof value === "number" && value !== given)
    throw new InvalidValue(`the nearest that it takes is ${value}.`);
  return kind.write(value, { reference: () => null });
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
    const isList = kind.parts ?? kind.name === "flags";
    const isYaml = /^[[{]/.test(trimmed) || !!kind.item || !!isList;
    const data = isYaml
      ? parseYamlValue(/^[[{]/.test(trimmed) ? trimmed : kind.key ? `{${trimmed}}` : `[${trimmed}]`, label)
      : kind.name === "int" || kind.name === "float"
        ? plainNumber(trimmed, hasDecimalCommas)
        : trimmed;
    return checked(property, data);
  } catch (error) {
    if (!(error instanceof InvalidValue || error instanceof FileError)) throw error;
    throw new InvalidValue(
      `${label} cannot be ${describeValue(text)}: ${error instanceof FileError ? error.diagnostic.message : error.message}`,
    );
  }
}
