import {
  encodeKey,
  entriesOf,
  entryClassOf,
  extendsClass,
  fileTypeOf,
  FORMAT,
  isRecord,
  keyText,
  readRegistry,
  within,
  type Data,
  type DataRecord,
  type ProjectFile,
} from "#core/inner/index.js";
import { updateAt, withValue, writeAt } from "../commands/writing.ts";
import { readAs } from "../saving.ts";
import { EditError, type Transaction } from "../transaction.ts";
import { isInFolder } from "./baking.ts";
import { checkId, freeId, idFromPath, newUid } from "./ids.ts";

type Entries = [key: string, entry: Data][];

function changeEntries(
  transaction: Transaction,
  registry: ProjectFile,
  change: (entries: Entries) => Entries,
): void {
  updateAt(transaction, within(registry.top, "entries"), (entries) =>
    Object.fromEntries(change(isRecord(entries) ? entriesOf(entries) : [])),
  );
}

function setExcluded(transaction: Transaction, registry: ProjectFile, paths: readonly string[]): void {
  if (paths.join() !== readRegistry(registry).excluded.join())
    writeAt(transaction, within(registry.top, "excluded"), paths.length > 0 ? paths : undefined);
}

/** Gives each resource file an entry. Returns their ids. */
export function addFiles(
  transaction: Transaction,
  registry: ProjectFile,
  files: readonly ProjectFile[],
): string[] {
  const { catalog } = transaction.workspace;
  const document = readRegistry(registry);
  const taken = new Set(document.entries.keys());
  const added = files.map(({ path, data, error }): Entries[number] => {
    const [type, base] = [catalog.classes.find(String(data.type)), entryClassOf(catalog, document)];
    const known = [...document.entries.values()].find((entry) => entry.path === path);
    if (error) throw error;
    if (known) throw new EditError(`${path} has an entry already: "${known.id}".`);
    if (fileTypeOf(path) !== "resource" || (type && base && !extendsClass(type, base)))
      throw new EditError(
        `${path} is not a ${document.typeName ?? "resource"}, so it cannot be in this registry.`,
      );
    return [encodeKey(freeId(idFromPath(path), taken)), { path, uid: data.uid }];
  });
  changeEntries(transaction, registry, (entries) => [...entries, ...added]);
  setExcluded(
    transaction,
    registry,
    document.excluded.filter((path) => !files.some((file) => file.path === path)),
  );
  return added.map(([key]) => keyText(key));
}

export interface NewEntry {
  readonly id: string;
  /** The resource's `type`, and its `props` if it has any. */
  readonly data: DataRecord;
}

/** Makes a resource and an entry for each. The files reach the store with the next save, so undo leaves nothing behind. */
export function createEntries(
  transaction: Transaction,
  registry: ProjectFile,
  wanted: readonly NewEntry[],
): void {
  const { workspace } = transaction;
  const folder = readRegistry(registry).folder ?? registry.path.replace(/\.registry\.ya?ml$/i, "/");
  const paths = [...workspace.paths.value, ...workspace.documents.map(({ path }) => path)];
  // In lower case, since some disks do not tell the cases apart.
  const taken = new Set(
    paths.filter((path) => path.startsWith(folder)).map((path) => idFromPath(path).toLowerCase()),
  );
  const added = wanted.map(({ id, data }): Entries[number] => {
    checkId(id);
    const path = `${folder}${freeId(
      id
        .toLowerCase()
        .replaceAll(/[^\p{L}\d_-]+/gu, "-")
        .slice(0, 60),
      taken,
    )}.res.yaml`;
    const file = readAs(
      workspace,
      path,
      workspace.files.codec.create({ format: FORMAT, type: data.type }, path),
    );
    const uid = newUid();
    workspace.files.put(file);
    const document = Object.assign(workspace.documentOf(file), { stored: undefined, unborn: file.data });
    transaction.change(document, () => withValue({ ...file.data, ...data }, ["uid"], uid) as DataRecord);
    return [encodeKey(id), { path, uid }];
  });
  if (added.length > 0) changeEntries(transaction, registry, (entries) => [...entries, ...added]);
}

export function renameEntry(transaction: Transaction, registry: ProjectFile, id: string, to: string): void {
  checkId(to);
  if (to !== id && readRegistry(registry).entries.has(to))
    throw new EditError(`An entry has the id "${to}" already. Choose another.`);
  changeEntries(transaction, registry, (entries) =>
    entries.map(([key, entry]) => [keyText(key) === id ? encodeKey(to) : key, entry]),
  );
}

/** Their files stay, since scenes may use them. Those in a synced folder are excluded from it. */
export function removeEntries(transaction: Transaction, registry: ProjectFile, ids: readonly string[]): void {
  const { workspace } = transaction;
  const document = readRegistry(registry);
  const [gone, stored] = [new Set(ids), new Set(workspace.paths.value)];
  const paths = ids.flatMap((id) => document.entries.get(id)?.path ?? []);
  changeEntries(transaction, registry, (entries) => entries.filter(([key]) => !gone.has(keyText(key))));
  setExcluded(transaction, registry, [
    ...document.excluded,
    ...paths.filter((path) => stored.has(path) && isInFolder(document, path)),
  ]);
  for (const path of paths.filter((each) => !stored.has(each))) {
    const open = workspace.documentAt(path);
    if (open?.unborn) transaction.change(open, () => open.unborn as DataRecord);
  }
}
