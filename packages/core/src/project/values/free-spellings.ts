import {
  dataAt,
  isEntry,
  isList,
  isRecord,
  keyText,
  type Data,
  type DataPath,
} from "../../properties/data.ts";
import { propertiesWithin, spelledAs, spelledInside } from "../../properties/inner-properties.ts";
import { freeSpellings } from "../../properties/kinds/free-data.ts";
import type { AnyProperty } from "../../properties/property.ts";
import type { SourceFile } from "../codec.ts";
import type { Site } from "../project-file.ts";

// A codec keeps `1.50` as text, and leaves it to the declared kind to say what that means. Free-form data declares
// nothing, so there it is the quotes that decide. As soon as a value is known to be such data, its bare numbers are
// put into the document itself, from where edits, copies and builds take them along.

type Holder = Record<string | number, Data>;

const NUMBER = /^(?:[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|0x[\da-fA-F]+|0o[0-7]+)$/;

/** What YAML makes of a text that has no quotes. `007`, and a whole number that would lose digits, stay text. */
export function bareValue(text: string): Data {
  if (/^(?:True|TRUE|False|FALSE)$/.test(text)) return text[0] === "T";
  if (!NUMBER.test(text) || /^[-+]?0\d/.test(text)) return text;
  const number = Number(text);
  const isWhole = /^(?:[-+]?\d+|0[xo].*)$/.test(text);
  return (isWhole ? Number.isSafeInteger(number) : Number.isFinite(number)) ? number + 0 : text;
}

export function holdsFreeData(property: AnyProperty): boolean {
  const { name, mapItems } = property.kind;
  return mapItems ? propertiesWithin(property).some(({ kind }) => kind.name === "data") : name === "data";
}

/** The steps from a value to each of its parts, with the property that the part is for. */
function partsOf(data: Data, property: AnyProperty): [DataPath, AnyProperty | undefined][] {
  const { name, key } = property.kind;
  const inside = (step?: string): AnyProperty | undefined =>
    name === "data" ? property : spelledInside(property, step);
  if (isRecord(data))
    return Object.keys(data).flatMap((step) =>
      isEntry(data, step) ? [[[step], inside(keyText(step))]] : [],
    );
  // A map may be a list of pairs, or of `{ key, value }`.
  return isList(data) ? data.map((item, i) => [key ? [i, isList(item) ? 1 : "value"] : [i], inside()]) : [];
}

/** Marks the free-form data in what `holder` has at the last step of `path`, and settles its bare numbers in place. */
export function settleFreeData(
  holder: object,
  path: DataPath,
  property: AnyProperty,
  settle: NonNullable<SourceFile["settle"]>,
): void {
  const key = path.at(-1) as string | number;
  const data = dataAt(holder as Data, [key]);
  const spelled = spelledAs(property);
  const isFree = spelled.kind.name === "data";
  if (typeof data === "string" && isFree && bareValue(data) !== data && settle(path, undefined, holder))
    (holder as Holder)[key] = bareValue(data);
  if (typeof data !== "object" || data === null || freeSpellings.has(data)) return;
  if (isFree) freeSpellings.add(data);
  for (const [steps, inner] of partsOf(data, spelled)) {
    const part = dataAt(data, steps.slice(0, -1));
    if (inner && typeof part === "object" && part) settleFreeData(part, [...path, ...steps], inner, settle);
  }
}

/** Does that for the entry of a file at `site`. */
export function settleEntry(holder: object, { file, identity, path }: Site, property: AnyProperty): void {
  settleFreeData(holder, path, property, (at, _, inner) => !!file.source?.settle?.(at, identity, inner));
}
