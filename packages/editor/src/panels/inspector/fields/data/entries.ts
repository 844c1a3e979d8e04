import { encodeKey, entriesOf, isList, isRecord, keyText, type Data } from "#core/inner/index.js";
import { EditError } from "../../../../model/transaction.ts";

// Free-form data is edited as its file spells it, so that all that an edit does not touch stays as it is written.

/** The way to a part, by its position at each level. Unlike a key, that stays the same while it is being renamed. */
export type Place = readonly number[];

/** An escaped key, which means nothing in a list, and its value. */
export type Entry = readonly [key: string, data: Data];

export const EMPTY = { Text: "", Number: 0, Boolean: false, Null: null, List: [], Map: {} } as const;

export type DataType = keyof typeof EMPTY;

export function typeOf(data: Data): DataType {
  if (typeof data === "object") return data === null ? "Null" : isList(data) ? "List" : "Map";
  return typeof data === "string" ? "Text" : typeof data === "number" ? "Number" : "Boolean";
}

export function entriesIn(data: Data): Entry[] {
  return isList(data) ? data.map((item) => ["", item]) : isRecord(data) ? entriesOf(data) : [];
}

/** A list or a map, as `like` is. */
export function withEntries(like: Data, entries: readonly Entry[]): Data {
  return isList(like) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

export function changedAt(data: Data, [index, ...rest]: Place, change: (part: Data) => Data): Data {
  if (index === undefined) return change(data);
  const entries = entriesIn(data);
  const entry = entries[index];
  if (!entry) throw new EditError("That entry is no longer there.");
  return withEntries(data, entries.with(index, [entry[0], changedAt(entry[1], rest, change)]));
}

/** An escaped key that begins with `stem`, and that none of the entries has. */
export function freeKey(entries: readonly Entry[], stem = "key"): string {
  const taken = new Set(entries.map(([key]) => keyText(key)));
  let key = stem;
  for (let n = 2; taken.has(key); n++) key = `${stem.replace(/\d+$/, "")}${n}`;
  return encodeKey(key);
}

export function renamed(map: Data, index: number, name: string): Data {
  const entries = entriesIn(map);
  if (entries.some(([key], i) => i !== index && keyText(key) === name))
    throw new EditError(`Another entry has the key "${name}".`);
  return withEntries(
    map,
    entries.map((entry, i) =>
      i === index && keyText(entry[0]) !== name ? [encodeKey(name), entry[1]] : entry,
    ),
  );
}

/** The value as another type, with as much of it as that type can hold. */
export function retyped(data: Data, type: DataType): Data {
  if (type === typeOf(data)) return data;
  const items = entriesIn(data).map(([, item]) => item);
  if (type === "List") return items;
  if (type === "Map") return Object.fromEntries(items.map((item, i) => [`item${i}`, item]));
  if (typeof data === "object" || type === "Null") return EMPTY[type];
  if (type === "Text") return String(data);
  if (type === "Number") return Number.isFinite(Number(data)) ? Number(data) + 0 : 0;
  return typeof data === "string" ? /^(?:true|yes|on|1)$/i.test(data.trim()) : data !== 0;
}
