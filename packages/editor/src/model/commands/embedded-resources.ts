import {
  entriesOf,
  entryOf,
  freeSpellings,
  identifiedResources,
  IDENTITY,
  isList,
  isRecord,
  textOf,
  type Data,
  type DataRecord,
  type ProjectFile,
} from "#core/inner/index.js";
import type { Transaction } from "../transaction.ts";
import { updateAt } from "./writing.ts";

// Nodes of one file share a resource like this: one writes it in place with an `id`, and the others have `{ ref: id }`.

export type Definitions = ReadonlyMap<string, DataRecord>;

const RESOURCE_KEYS = new Set(["id", "type", "local", "props"]);

/** A map may have a key named `id` too, and is no resource for that. */
function isDefinition(data: DataRecord): boolean {
  return (
    !(IDENTITY in data) &&
    ("type" in data || "props" in data) &&
    entriesOf(data).every(([key]) => RESOURCE_KEYS.has(key))
  );
}

export function definitionsIn(file: ProjectFile): Definitions {
  return new Map(
    [...identifiedResources(file.top)].flatMap(([id, { data }]) =>
      isDefinition(data) ? [[id, data] as const] : [],
    ),
  );
}

/** The ids of the resources that `data` writes in place. */
export function idsDefinedIn(data: Data | undefined, ids = new Set<string>()): Set<string> {
  if (freeSpellings.has(data as object)) return ids;
  if (isRecord(data) && isDefinition(data) && data.id !== undefined) ids.add(String(data.id));
  if (isList(data) || isRecord(data)) for (const inner of Object.values(data)) idsDefinedIn(inner, ids);
  return ids;
}

/**
 * `data` with each of `definitions` that it uses written out once, under the id that `idFor` gives.
 * `placed` has the resources that the file already holds, by old id, and gains those written here.
 */
export function withDefinitions<Given extends Data>(
  data: Given,
  definitions: Definitions,
  placed: Map<string, string>,
  idFor: (id: string) => string = (id) => id,
): Given {
  function visit(part: Data): Data {
    if (freeSpellings.has(part as object)) return part;
    if (isList(part)) {
      const items = part.map(visit);
      return items.every((item, i) => item === part[i]) ? part : items;
    }
    if (!isRecord(part)) return part;
    const id = textOf(entryOf(part, "ref") ?? (isDefinition(part) ? part.id : undefined));
    const definition = id === undefined ? undefined : definitions.get(id);
    if (id === undefined || !definition) return visitEntries(part);
    const known = placed.get(id);
    if (known !== undefined) return part.ref === known ? part : { ref: known };
    const newId = idFor(id);
    placed.set(id, newId);
    const written = "ref" in part ? definition : part;
    return visitEntries(newId === id ? written : { ...written, id: newId });
  }
  function visitEntries(record: DataRecord): DataRecord {
    const changed = entriesOf(record)
      .map(([key, value]) => [key, visit(value)] as const)
      .filter(([key, value]) => value !== record[key]);
    return changed.length > 0 ? { ...record, ...Object.fromEntries(changed) } : record;
  }
  return definitions.size > 0 ? (visit(data) as Given) : data;
}

/** Runs a change. If that removes a resource which other nodes share, the first of those takes it over. */
export function keepingResources(transaction: Transaction, file: ProjectFile, change: () => void): void {
  const before = definitionsIn(file);
  change();
  if (before.size === 0) return;
  const after = definitionsIn(file);
  const gone = [...before].filter(([id]) => !after.has(id));
  if (gone.length > 0)
    updateAt(transaction, file.top, (data) => withDefinitions(data as DataRecord, new Map(gone), new Map()));
}
