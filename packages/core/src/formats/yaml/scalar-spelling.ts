import { decodeKey, entriesOf, isList, isRecord, type Data } from "../../properties/data.ts";
import { MERGE, type Syntax } from "./syntax.ts";

/** Where a scalar will stand, and the style that it should have if it can. */
export interface Spelling {
  readonly isInFlow: boolean;
  readonly style?: Syntax["style"] | undefined;
}

/** Characters that only survive as escapes. With the `u` flag, a surrogate matches only if it is alone. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\uFEFF\uFFFE\uFFFF]/u;
const SYNTAX = /^[-?:,[\]{}#&*!|>'"%@`\s]|^\.{3}|^<{7}|[:\s]$|: | #/;
const FLOW_SYNTAX = /[,[\]{}:?]/;
// What some reader of YAML 1.1 or 1.2 takes for a null, a boolean, a merge, a number or a date.
const KEYWORD = /^(?:~|null|true|false|yes|no|on|off|<<|=|\+?\.(?:inf|nan))$/i;
const NUMBER = /^\+?(?:[\d.][\d_.:]*(?:e[-+]?\d+)?|e[-+]?\d+|0[box][\da-f_]+)$|^\d{4}-\d\d?-\d\d?(?:$|[t ])/i;

/** A value on one line. */
export function spellInline(data: Data, spelling: Spelling): string {
  if (typeof data === "string")
    return /^[yn]$/i.test(data) ? quote(data, spelling) : spellText(data, spelling);
  const inner = { ...spelling, isInFlow: true };
  if (isList(data)) return `[${data.map((item) => spellInline(item, inner)).join(", ")}]`;
  if (!isRecord(data)) return String(data);
  const entries = entriesOf(data).map(
    ([key, value]) => `${spellKey(key, inner)}: ${spellInline(value, inner)}`,
  );
  return entries.length === 0 ? "{}" : `{ ${entries.join(", ")} }`;
}

/** An escaped key as a file has it. `y` and `n` go bare, because `{ x: 1, "y": 2 }` helps nobody. */
export function spellKey(name: string, spelling: Spelling): string {
  if (name === MERGE) return "<<";
  const key = decodeKey(name);
  return typeof key === "string" ? spellText(key, spelling) : spellInline(key, spelling);
}

/** The header and the lines of a block scalar for `text`, unless that needs escapes or special indicators. */
export function spellBlock(
  text: string,
  wasFolded: boolean,
): { header: string; lines: string[] } | undefined {
  const hasFinalBreak = text.endsWith("\n");
  const lines = (hasFinalBreak ? text.slice(0, -1) : text).split("\n");
  const needsQuotes = (line: string): boolean =>
    /^ +$/.test(line) || UNPRINTABLE.test(line.replaceAll("\t", ""));
  if (!/^\S/.test(text) || lines.at(-1) === "" || lines.some(needsQuotes)) return undefined;
  return { header: (wasFolded && lines.length === 1 ? ">" : "|") + (hasFinalBreak ? "" : "-"), lines };
}

/** Whether a list reads well on one line, as a vector does. */
export function isShortList(data: Data): boolean {
  if (!isList(data) || data.length > 16) return false;
  if (data.length <= 4 && data.every((item) => typeof item === "number")) return true;
  const fitsInLine = (item: Data): boolean =>
    !isList(item) && !isRecord(item) && !String(item).includes("\n");
  return data.every(fitsInLine) && data.join(", ").length <= 60;
}

/** Whether a list's item, such as a key of an animation or a stop of a gradient, begins with a number and fits on one line. */
export function isShortRecord(data: Data): boolean {
  const entries = isRecord(data) ? entriesOf(data) : [];
  return (
    typeof entries[0]?.[1] === "number" &&
    entries.every(([, part]) => isShortList(isList(part) ? part : [part])) &&
    entries.join(", ").length <= 80
  );
}

function spellText(text: string, spelling: Spelling): string {
  const isAmbiguous =
    text === "" ||
    SYNTAX.test(text) ||
    KEYWORD.test(text) ||
    NUMBER.test(text) ||
    UNPRINTABLE.test(text) ||
    (spelling.isInFlow && FLOW_SYNTAX.test(text));
  return isAmbiguous || spelling.style === "single" || spelling.style === "double"
    ? quote(text, spelling)
    : text;
}

function quote(text: string, { style }: Spelling): string {
  if (style === "single" && !UNPRINTABLE.test(text)) return `'${text.replaceAll("'", "''")}'`;
  return JSON.stringify(text).replace(
    new RegExp(UNPRINTABLE, "gu"),
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
