import {
  entryOf,
  equalData,
  IDENTITY,
  isList,
  isRecord,
  nextIdentity,
  type Data,
  type DataRecord,
} from "#core/inner/index.js";
import { forEachRecord } from "../model/commands/writing.ts";

// An edited document, in a form whose size follows the edits rather than the file. A node is known by its number in
// the file as it was read, since identities are new with each reading.

/** In place of a node that is as it was, with all under it. */
const UNCHANGED = "\0unchanged";

/** In place of a mapping that is as it was in the same place of the same node. */
const SAME = "\0same";

/** Leaves out the mappings in `data` that `original` has too, so that a stroke on a large map keeps only what it touched. */
function withoutSame(data: Data | undefined, original: Data | undefined): Data | undefined {
  if (!isRecord(data) || !isRecord(original)) return data;
  return data === original
    ? SAME
    : Object.fromEntries(
        Object.entries(data).map(([key, part]) => [key, withoutSame(part, entryOf(original, key))]),
      );
}

function withSame(data: Data | undefined, original: Data | undefined): Data | undefined {
  if (!isRecord(original) || !(isRecord(data) || data === SAME)) return data;
  return data === SAME
    ? original
    : Object.fromEntries(
        Object.entries(data).map(([key, part]) => [key, withSame(part, entryOf(original, key))]),
      );
}

interface Numbering {
  readonly records: readonly DataRecord[];
  readonly byIdentity: ReadonlyMap<Data | undefined, number>;
}

const numberings = new WeakMap<DataRecord, Numbering>();

function numberingOf(original: DataRecord): Numbering {
  const known = numberings.get(original);
  if (known) return known;
  const records: DataRecord[] = [];
  forEachRecord(original.root, [], (record) => records.push(record));
  const numbering = { records, byIdentity: new Map(records.map((record, i) => [record[IDENTITY], i])) };
  numberings.set(original, numbering);
  return numbering;
}

function withChildren(
  node: DataRecord,
  identity: Data | undefined,
  change: (child: Data) => Data,
): DataRecord {
  return {
    ...node,
    [IDENTITY]: identity,
    ...(isList(node.children) && { children: node.children.map(change) }),
  };
}

function withRoot(document: DataRecord, change: (root: Data) => Data): DataRecord {
  return isRecord(document.root) ? { ...document, root: change(document.root) } : document;
}

export function packEdits(edited: DataRecord, original: DataRecord): DataRecord {
  const { records, byIdentity } = numberingOf(original);
  function pack(node: Data): Data {
    if (!isRecord(node)) return node;
    const number = byIdentity.get(node[IDENTITY]);
    if (number !== undefined && records[number] === node) return { [UNCHANGED]: number };
    // A node that the file does not have is told by a negative number.
    const props = withoutSame(node.props, records[number ?? -1]?.props);
    return withChildren(
      props === node.props ? node : { ...node, props },
      number ?? -Number(node[IDENTITY]),
      pack,
    );
  }
  return withRoot(edited, pack);
}

/** `copy`, holding the very values of `original` where they are equal. The writer leaves the text of those alone. */
function sharing(copy: DataRecord, original: DataRecord | undefined): DataRecord {
  const shared = (key: string, value: Data | undefined): Data | undefined =>
    key !== "root" && key !== "children" && equalData(value, entryOf(original, key))
      ? entryOf(original, key)
      : value;
  return Object.fromEntries(Object.entries(copy).map(([key, value]) => [key, shared(key, value)]));
}

/** Gives the inverse of `packEdits`. A new node gets the same identity in all that one unpacker reads. */
export function unpackerFor(original: DataRecord): (packed: DataRecord) => DataRecord {
  const { records } = numberingOf(original);
  const added = new Map<number, number>();
  function unpack(node: Data): Data {
    if (!isRecord(node)) return node;
    if (UNCHANGED in node) return records[Number(node[UNCHANGED])] ?? null;
    const number = Number(node[IDENTITY]);
    const record = records[number];
    if (!record && !added.has(number)) added.set(number, nextIdentity());
    const props = withSame(node.props, record?.props);
    return withChildren(
      sharing(props === node.props ? node : { ...node, props }, record),
      record?.[IDENTITY] ?? added.get(number),
      unpack,
    );
  }
  return (packed) => withRoot(sharing(packed, original), unpack);
}
