/**
 * A value as a file spells it. The declared kind of a property decides what it means, so a codec keeps a
 * scalar as text unless the conversion loses nothing: `12` is a number, but `012` and `1.50` are strings.
 */
export type Data = null | boolean | number | string | readonly Data[] | DataRecord;

/** A mapping. Its keys are escaped: see {@link encodeKey}. */
export interface DataRecord {
  readonly [key: string]: Data | undefined;
}

/** The way from a value to one inside it: escaped keys and list indices. */
export type DataPath = readonly (string | number)[];

const ESCAPE = "\0";

/**
 * The key under which a record keeps a number that identifies it through edits and moves.
 * It is never written to a file, never compared, and no escaped key can equal it.
 */
export const IDENTITY = "\0identity";

/**
 * Turns a file's key into a record's key. An object would reorder keys that look like indices, treat
 * `__proto__` specially and stringify lists, so those are kept as JSON behind a NUL.
 */
export function encodeKey(key: Data): string {
  // Most keys begin with a small letter, which settles it.
  const isPlain =
    typeof key === "string" &&
    (key.charCodeAt(0) >= 0x61 || (key !== "__proto__" && !key.startsWith(ESCAPE) && !/^\d+$/.test(key)));
  return isPlain ? key : ESCAPE + JSON.stringify(key);
}

/** The inverse of {@link encodeKey}. */
export function decodeKey(key: string): Data {
  return key.startsWith(ESCAPE) ? (JSON.parse(key.slice(1)) as Data) : key;
}

/** A record's key as a person would read it. */
export function keyText(key: string): string {
  const decoded = decodeKey(key);
  return typeof decoded === "string" ? decoded : JSON.stringify(decoded);
}

export function isList(data: Data | undefined): data is readonly Data[] {
  return Array.isArray(data);
}

export function isRecord(data: Data | undefined): data is DataRecord {
  return typeof data === "object" && data !== null && !Array.isArray(data);
}

/** Whether one of a record's own keys holds something that a file would say. */
export function isEntry(record: DataRecord, key: string): boolean {
  return key !== IDENTITY && record[key] !== undefined;
}

/** A record's entries in order, with escaped keys and without its identity. */
export function entriesOf(record: DataRecord): [key: string, value: Data][] {
  const entries: [string, Data][] = [];
  for (const key of Object.keys(record)) if (isEntry(record, key)) entries.push([key, record[key] as Data]);
  return entries;
}

/** The value under an escaped key. Names such as `constructor` find nothing that the file did not say. */
export function entryOf(data: Data | undefined, key: string): Data | undefined {
  return isRecord(data) && Object.hasOwn(data, key) ? data[key] : undefined;
}

/** The value at `path`, if there is one. */
export function dataAt(data: Data | undefined, path: DataPath): Data | undefined {
  let current = data;
  for (const step of path) {
    if (typeof step === "string") current = entryOf(current, step);
    else current = isList(current) ? current[step] : undefined;
  }
  return current;
}

/** Deep equality. The order of keys counts, because maps keep theirs. */
export function equalData(a: Data | undefined, b: Data | undefined): boolean {
  if (a === b) return true;
  if (isList(a)) return isList(b) && equalLists(a, b);
  return isRecord(a) && isRecord(b) && equalRecords(a, b);
}

function equalLists(a: readonly Data[], b: readonly Data[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!equalData(a[i], b[i])) return false;
  return true;
}

function equalRecords(a: DataRecord, b: DataRecord): boolean {
  const others = Object.keys(b);
  let next = 0;
  for (const key of Object.keys(a)) {
    if (!isEntry(a, key)) continue;
    next = nextEntry(b, others, next);
    if (others[next++] !== key || !equalData(a[key], b[key])) return false;
  }
  return nextEntry(b, others, next) === others.length;
}

function nextEntry(record: DataRecord, keys: readonly string[], from: number): number {
  let next = from;
  while (next < keys.length && !isEntry(record, keys[next] as string)) next++;
  return next;
}
