import { entriesOf, isList, isRecord, type Data } from "../../properties/data.ts";

/** The keys and values that `<<: value` brings in, or undefined if `value` cannot be merged. */
export function mergedEntries(value: Data): Map<string, Data> | undefined {
  const merged = new Map<string, Data>();
  for (const source of isList(value) ? value : [value]) {
    if (!isRecord(source)) return undefined;
    for (const [key, data] of entriesOf(source)) if (!merged.has(key)) merged.set(key, data);
  }
  return merged;
}
