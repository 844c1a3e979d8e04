import {
  dataAt,
  encodeKey,
  entriesOf,
  IDENTITY,
  isList,
  isRecord,
  type Data,
  type DataPath,
  type DataRecord,
  type Site,
} from "#core/inner/index.js";
import type { DraftRecord } from "../patches.ts";
import { EditError, type Transaction } from "../transaction.ts";

/** Where a new key goes among those of a document, a node or a resource. */
const KEY_ORDER =
  "format uid expose slots root connections name id formerly type scene slot parent groups locked local props overrides children".split(
    " ",
  );

/** Containers that mean nothing when empty. */
const PRUNED = new Set(["props", "overrides", "children", "expose", "slots", "connections"]);

const lastPaths = new WeakMap<object, Map<number, DataPath>>();

/** The path of a site from the top of its document. */
export function absolutePath({ file, identity, path }: Site): DataPath {
  if (identity === undefined) return path;
  const isAt = (at: DataPath | undefined): at is DataPath =>
    !!at && (dataAt(file.data, at) as DataRecord | undefined)?.[IDENTITY] === identity;
  let found = lastPaths.get(file)?.get(identity);
  if (!isAt(found)) {
    const paths = new Map<number, DataPath>();
    forEachRecord(file.data.root, ["root"], (record, at) => paths.set(record[IDENTITY] as number, at));
    lastPaths.set(file, paths);
    found = paths.get(identity);
  }
  if (!found) throw new EditError("That node is no longer in the scene.");
  return [...found, ...path];
}

/** What the file has at a site now. Nothing, if its node is gone. */
export function valueAt(site: Site): Data | undefined {
  try {
    return dataAt(site.file.data, absolutePath(site));
  } catch (error) {
    if (error instanceof EditError) return undefined;
    throw error;
  }
}

/** Visits a node's record and those of all its children, parents first. */
export function forEachRecord(
  node: Data | undefined,
  path: DataPath,
  visit: (record: DataRecord, path: DataPath) => void,
): void {
  if (!isRecord(node)) return;
  visit(node, path);
  if (isList(node.children))
    node.children.forEach((child, i) => forEachRecord(child, [...path, "children", i], visit));
}

/** A node's record in which it and each of its children has been put through `change`. */
export function mapRecords(node: DataRecord, change: (record: DataRecord) => DataRecord): DataRecord {
  const own = change(node);
  return isList(own.children)
    ? { ...own, children: own.children.map((child) => (isRecord(child) ? mapRecords(child, change) : child)) }
    : own;
}

/** `data` with `value` at `path`, or without that entry. Containers are made, and emptied ones dropped, on the way. */
export function withValue(
  data: Data | undefined,
  path: DataPath,
  value: Data | undefined,
  parentKey?: string | number,
): Data | undefined {
  const [step, ...rest] = path;
  if (step === undefined) return value;
  const before = dataAt(data, [step]);
  let inner = withValue(before, rest, value, step);
  const isEmptied =
    value === undefined &&
    rest.length > 0 &&
    (isList(inner) ? inner.length === 0 : isRecord(inner) && entriesOf(inner).length === 0);
  if (isEmptied && (PRUNED.has(String(step)) || parentKey === "overrides")) inner = undefined;
  if (inner === before) return data;
  if (typeof step === "number")
    return (isList(data) ? data : []).toSpliced(step, 1, ...(inner === undefined ? [] : [inner]));
  if (data !== undefined && data !== null && !isRecord(data)) {
    throw new EditError(
      `"${parentKey}" in the file is not a mapping, so it cannot take "${step}". Mend it in the text first.`,
    );
  }
  const entries = Object.entries(data ?? {});
  const index = entries.findIndex(([key]) => key === step);
  if (index >= 0)
    return Object.fromEntries(
      entries.toSpliced(index, 1, ...(inner === undefined ? [] : [[step, inner] as [string, Data]])),
    );
  const isFixed =
    data &&
    (IDENTITY in data || "type" in data || "root" in data) &&
    parentKey !== "props" &&
    KEY_ORDER.includes(step);
  const next = isFixed ? entries.findIndex(([key]) => KEY_ORDER.indexOf(key) > KEY_ORDER.indexOf(step)) : -1;
  return Object.fromEntries(entries.toSpliced(next < 0 ? entries.length : next, 0, [step, inner]));
}

/**
 * Makes a draft equal to `after`, with patches that reach as deep as they can. A record whose keys have changed is
 * replaced whole, because a patch that adds a key again would put it last.
 */
function assign(draft: DraftRecord, before: DataRecord, after: DataRecord): void {
  for (const key of Array.isArray(after) ? after.keys() : Object.keys(after)) {
    const [old, next] = [before[key], after[key]];
    if (old === next) continue;
    const hasSameShape =
      typeof old === "object" &&
      typeof next === "object" &&
      old &&
      next &&
      isList(old) === isList(next) &&
      sameKeys(old, next);
    const isSameNode = hasSameShape && (old as DataRecord)[IDENTITY] === (next as DataRecord)[IDENTITY];
    if (isSameNode) assign(draft[key] as DraftRecord, old as DataRecord, next as DataRecord);
    else draft[key] = next;
  }
}

function sameKeys(a: object, b: object): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length;
  const [left, right] = [Object.keys(a), Object.keys(b)];
  return left.length === right.length && left.every((key, i) => key === right[i]);
}

/** Changes the value at a site. `change` gets what is there, and returns what is to be, or nothing to remove it. */
export function updateAt(
  transaction: Transaction,
  site: Site,
  change: (data: Data | undefined) => Data | undefined,
): void {
  const { file } = site;
  const path = absolutePath(site);
  const before = file.data;
  const after = withValue(before, path, change(dataAt(before, path))) as DataRecord;
  transaction.change(transaction.workspace.documentOf(file), (draft) =>
    sameKeys(before, after) ? assign(draft, before, after) : after,
  );
}

export function writeAt(transaction: Transaction, site: Site, value: Data | undefined): void {
  updateAt(transaction, site, () => value);
}

/** The same text for sites that are the same place of one file. */
export function siteKey({ identity, path }: Site): string {
  return JSON.stringify([identity, path]);
}

/** A mapping in which one key has become `text`, in the same position. */
export function withKeyRenamed(
  record: Data | undefined,
  old: DataPath[number] | undefined,
  text: string,
): DataRecord {
  const entries = isRecord(record) ? entriesOf(record) : [];
  return Object.fromEntries(entries.map(([key, value]) => [key === old ? encodeKey(text) : key, value]));
}
