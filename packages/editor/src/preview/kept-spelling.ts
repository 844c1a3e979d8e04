import {
  encodeKey,
  entriesOf,
  entryOf,
  equalData,
  isList,
  isRecord,
  keyText,
  spelledAs,
  within,
  type AnyProperty,
  type Authored,
  type Data,
  type DataRecord,
} from "#core/inner/index.js";

/** A part of a value as a file has it. */
type Written = Pick<Authored, "data" | "site" | "property">;

/** How a written part would be spelled anew, after being read. */
export type Respell = (written: Written) => Data;

/**
 * `wanted`, with the file's own spelling for each item and part that keeps its value. So changing one item of a list that
 * was written by hand changes only that item, and an item that cannot be read is not lost.
 */
export function keepingSpelling(written: Written, wanted: Data, respell: Respell): Data {
  const { data } = written;
  if (equalData(data, wanted)) return data;
  const { name, item, fields } = spelledAs(written.property).kind;
  if (name === "array" && item && isList(data) && isList(wanted)) {
    const items = data.map((each, i) => ({ data: each, site: within(written.site, i), property: item }));
    return keepingItems(items, wanted, respell);
  }
  const isReadable = isRecord(data) && entriesOf(data).every(([key]) => fields?.has(keyText(key)));
  if (fields && isReadable && isRecord(wanted))
    return keepingParts({ ...written, data }, fields, wanted, respell);
  return equalData(respell(written), wanted) ? data : wanted;
}

function keepingItems(items: readonly Written[], wanted: readonly Data[], respell: Respell): Data[] {
  const isSame = (item: Written | undefined, data: Data | undefined): boolean =>
    !!item && (equalData(item.data, data) || equalData(respell(item), data));
  const shorter = Math.min(items.length, wanted.length);
  let [head, tail] = [0, 0];
  while (head < shorter && isSame(items[head], wanted[head])) head++;
  while (head + tail < shorter && isSame(items.at(-1 - tail), wanted.at(-1 - tail))) tail++;
  const [old, middle] = [items.slice(head, items.length - tail), wanted.slice(head, wanted.length - tail)];

  // Items that have only moved are paired first, and then the others in order.
  const byValue = new Map<string, Written[]>();
  for (const item of old.toReversed()) {
    const json = JSON.stringify(respell(item));
    if (!byValue.get(json)?.push(item)) byValue.set(json, [item]);
  }
  const moved = middle.map((data) => byValue.get(JSON.stringify(data))?.pop());
  const paired = new Set(moved);
  const changed = old.filter((item) => !paired.has(item)).toReversed();
  const merged = middle.map((data, i) => {
    if (moved[i]) return moved[i].data;
    const item = changed.pop();
    return item ? keepingSpelling(item, data, respell) : data;
  });
  const dataOf = (kept: readonly Written[]): Data[] => kept.map(({ data }) => data);
  return [...dataOf(items.slice(0, head)), ...merged, ...dataOf(items.slice(items.length - tail))];
}

function keepingParts(
  { data, site }: Written & { readonly data: DataRecord },
  fields: ReadonlyMap<string, AnyProperty>,
  wanted: DataRecord,
  respell: Respell,
): DataRecord {
  const parts = new Map(entriesOf(data));
  for (const [name, property] of fields) {
    const key = encodeKey(name);
    const [old, given] = [parts.get(key), entryOf(wanted, key)];
    const usual = property.kind.write(property.defaultValue, { reference: () => null });
    if (old === undefined) {
      if (given !== undefined && !equalData(given, usual)) parts.set(key, given);
      continue;
    }
    const part = keepingSpelling(
      { data: old, site: within(site, key), property },
      given === undefined ? usual : given,
      respell,
    );
    if (given === undefined && part !== old) parts.delete(key);
    else parts.set(key, part);
  }
  return Object.fromEntries(parts);
}
