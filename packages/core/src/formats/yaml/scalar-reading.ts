import type { Data } from "../../properties/data.ts";

/** Whether a tag makes a plain scalar a string. */
export function isStringTag(tag: string | undefined): boolean {
  return tag === "!!str" || tag === "!<tag:yaml.org,2002:str>";
}

/** The value of an unquoted scalar. It stays text unless the conversion loses nothing. */
export function readPlain(text: string): Data {
  const first = text.charCodeAt(0);
  if (first === 0x2d || (first >= 0x30 && first <= 0x39)) {
    const number = Number(text);
    return Number.isFinite(number) && String(number) === text ? number : text;
  }
  if (text.length > 5) return text;
  if (text === "true") return true;
  if (text === "false") return false;
  return text === "" || text === "~" || text === "null" || text === "Null" || text === "NULL" ? null : text;
}
