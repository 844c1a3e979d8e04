import { MAX_LEVELS } from "../../project/limits.ts";
import { readNumber } from "../../properties/kinds/number.ts";
import { describeValue, InvalidValue, type AnyProperty } from "../../properties/property.ts";
import { put } from "../data/plain.ts";
import { unquoted } from "./soda-lines.ts";
import { spelledAs, spelledInside } from "../../properties/inner-properties.ts";

/** Splits the inside of brackets at its own commas. */
function itemsIn(text: string): string[] {
  const items: string[] = [];
  let [depth, start] = [0, 1];
  for (const { 0: token, index } of text.matchAll(/(?<=[[,{:] ?)(?:"(?:[^"\\]|\\.)*"|'[^']*')|[[\]{},]/g)) {
    if (token === "[" || token === "{") depth++;
    if (token === "]" || token === "}") depth--;
    if (depth > MAX_LEVELS) throw new Error(`This is nested too deeply. The limit is ${MAX_LEVELS} levels.`);
    if (depth === 0 ? index < text.length - 1 : index === text.length - 1) break;
    if (depth === 0 || (depth === 1 && token === ","))
      items.push(text.slice(start, (start = index + 1) - 1).trim());
    if (depth === 0) return items.at(-1) === "" ? items.slice(0, -1) : items;
  }
  throw new Error("These brackets do not match. Close them, or put the text in quotes.");
}

function inferred(text: string): unknown {
  if (/^(?:true|false)$/i.test(text)) return text.toLowerCase() === "true";
  if (text === "" || text.toLowerCase() === "null") return null;
  // 007 and 1,5 would lose something, or be guessed at, as numbers.
  const number = /^[+-]?0\d|,/.test(text) ? text : readNumber(text);
  return Number.isFinite(number) ? number : text;
}

/** What a piece of text is, for a property if it is for one. A declared kind gets the text itself to convert. */
export function valueOfText(text: string, property: AnyProperty | undefined): unknown {
  const spelled = spelledAs(property);
  const kind = spelled?.kind;
  const quoted = unquoted(text);
  if (quoted !== undefined || kind?.name === "string") return quoted ?? text;
  const isList = !!kind && !kind.key && !!(kind.item ?? kind.parts ?? kind.name === "flags");
  if (text.startsWith("{") && text.endsWith("}")) {
    const record = {};
    for (const item of itemsIn(text)) {
      const colon = item.indexOf(":");
      if (colon < 1) throw new Error(`Expected "key: value" inside the braces, not ${describeValue(item)}.`);
      const key = unquoted(item.slice(0, colon).trim()) ?? item.slice(0, colon).trim();
      put(record, key, valueOfText(item.slice(colon + 1).trim(), spelledInside(spelled, key)));
    }
    return record;
  }
  if (isList || (text.startsWith("[") && text.endsWith("]")))
    return itemsIn(text.startsWith("[") ? text : `[${text}]`).map((item) => valueOfText(item, kind?.item));
  return kind && !kind.target && !kind.key && kind.name !== "data" ? text : inferred(text);
}

/** An ordinary field declares nothing, but the value that it has says what it is for. */
export function valueLike(current: unknown, text: string, name: string): unknown {
  if (typeof current === "string") return unquoted(text) ?? text;
  if (typeof current !== "number" && typeof current !== "boolean") return valueOfText(text, undefined);
  try {
    const value = typeof current === "number" ? readNumber(unquoted(text) ?? text) : inferred(text);
    if (typeof value === typeof current) return value;
    throw new InvalidValue(`expected ${typeof current === "number" ? "a number" : "true or false"}.`);
  } catch (error) {
    throw error instanceof InvalidValue
      ? new TypeError(`"${name}" cannot be ${describeValue(text)}: ${error.message}`)
      : error;
  }
}
