import {
  dataAt,
  Dependencies,
  detached,
  encodeKey,
  entryClassOf,
  entryOf,
  equalData,
  extendsClass,
  fileTypeOf,
  flush,
  indexValuesOf,
  isRecord,
  isSurelyLibrary,
  libraryOf,
  readRegistry,
  textOf,
  within,
  type Data,
  type DataRecord,
  type Problem,
  type ProjectFile,
  type RegistryDocument,
  type RegistryEntry,
} from "#core/inner/index.js";
import { withValue } from "../commands/writing.ts";
import type { Workspace } from "../workspace.ts";
import { freeId, idFromPath, newUid } from "./ids.ts";
import type { OpenDocument } from "../open-document.ts";

/** What it takes to bring a registry up to date. */
export interface Bake {
  /** New contents for the registry, and for resources that need a uid. */
  readonly changes: Map<ProjectFile, DataRecord>;
  /** What those changes mend. */
  readonly stale: Problem[];
  /** What only the user can mend. */
  readonly problems: Problem[];
}

export function isInFolder({ folder, isRecursive }: RegistryDocument, path: string): boolean {
  return (
    folder !== undefined &&
    path.startsWith(folder) &&
    (folder !== "" || !isSurelyLibrary(libraryOf(path) ?? "")) &&
    fileTypeOf(path) === "resource" &&
    (isRecursive || !path.includes("/", folder.length))
  );
}

const uidIn = (file: ProjectFile | undefined): string | undefined => textOf(file?.data.uid);

/** Fetches what a bake looks at: the entries and the folder and, if a file has moved, every resource. */
export async function fetchEntries(
  workspace: Workspace,
  file: ProjectFile,
  onProgress?: (share: number) => void,
): Promise<void> {
  await workspace.refreshPaths();
  const document = readRegistry(file);
  const entries = [...document.entries.values()];
  const paths = [
    ...new Set([
      ...entries.flatMap(({ path }) => path ?? []),
      ...workspace.paths.value.filter((path) => isInFolder(document, path)),
    ]),
  ];
  for (let done = 0; done < paths.length; done += 256) {
    await Promise.all(paths.slice(done, done + 256).map((path) => workspace.prepare(path)));
    onProgress?.(Math.min(1, (done + 256) / paths.length));
  }
  const lost = new Set(
    entries
      .filter(({ path = "", uid }) => uid !== undefined && uid !== uidIn(workspace.files.get(path)))
      .map(({ uid }) => uid),
  );
  if (lost.size === 0) return;
  const all = workspace.paths.value.filter((path) => fileTypeOf(path) === "resource");
  await workspace.files.fetch(all);
  for (const path of all) if (lost.has(uidIn(workspace.files.get(path)))) await workspace.prepare(path);
}

/** Whether a file, or one that it needs, is among `unsaved`. */
function restsOn({ catalog }: Workspace, file: ProjectFile, unsaved: ReadonlySet<ProjectFile>): boolean {
  if (unsaved.size === 0) return false;
  const dependencies = new Dependencies(catalog, file);
  dependencies.missing();
  return [...dependencies.files].some((each) => unsaved.has(each));
}

/**
 * Works out a bake from the files that have been fetched. No entry is ever dropped, nor its id changed.
 * The entries that rest on `unsaved` files keep the index that is on disk.
 */
export function bakeOf(
  workspace: Workspace,
  registry: ProjectFile,
  unsaved: ReadonlySet<ProjectFile> = new Set(),
): Bake {
  const { catalog, files } = workspace;
  const document = readRegistry(registry);
  const base = entryClassOf(catalog, document);
  const bake: Bake = { changes: new Map(), stale: [], problems: [] };
  const byUid = new Map<string | undefined, ProjectFile>();
  for (const file of files.all)
    if (file.type === "resource" && !byUid.has(uidIn(file))) byUid.set(uidIn(file), file);
  const classOf = (file: ProjectFile): ReturnType<typeof catalog.classes.find> =>
    catalog.classes.find(textOf(file.data.type) ?? "");
  const fits = (file: ProjectFile): boolean =>
    !!base && !!classOf(file) && extendsClass(classOf(file) as typeof base, base);
  const fileOf = ({ path = "", uid }: RegistryEntry): ProjectFile | undefined => {
    const file = files.get(path);
    return uid === undefined || uid === uidIn(file) ? file : (byUid.get(uid) ?? file);
  };

  const found = [...document.entries.values()].map((entry) => ({ entry, file: fileOf(entry) }));
  const [ids, used] = [
    new Set(document.entries.keys()),
    new Set([...document.excluded, ...found.map(({ file }) => file?.path)]),
  ];
  for (const path of workspace.paths.value) {
    const file =
      isInFolder(document, path) && !used.has(path) && !workspace.documentAt(path)?.isUnborn
        ? files.get(path)
        : undefined;
    const id = file && fits(file) ? freeId(idFromPath(path), ids) : undefined;
    if (id !== undefined)
      found.push({ entry: { id, key: encodeKey(id), path, uid: undefined, values: undefined }, file });
  }
  // Derived values are there after a flush.
  const resources = detached(() =>
    found.map(({ file }) =>
      file && fits(file) && document.index.length > 0 ? catalog.resources.ofFile(file) : undefined,
    ),
  );
  flush();

  const owners = new Map(
    found
      .toReversed()
      .flatMap(({ entry, file }) =>
        file && entry.uid !== undefined && entry.uid === uidIn(file) ? [[entry.uid, file] as const] : [],
      ),
  );
  const written = new Map(Object.entries(isRecord(registry.data.entries) ? registry.data.entries : {}));
  let isMarked = false;
  found.forEach(({ entry: { id, key, path, uid: oldUid, isMissing }, file }, i) => {
    const site = within(registry.top, "entries", key);
    const old = written.get(key);
    // The mark lets a game's queries leave the entry out.
    if (file?.isMissing && !isMissing) {
      written.set(key, { ...(isRecord(old) ? old : { path: old as Data }), missing: true });
      isMarked = true;
    }
    if (path === undefined || !file || file.error)
      return void (
        path &&
        bake.problems.push({
          site,
          message: `"${id}": ${catalog.whyUnusable(path)}`,
          missingPath: file?.isMissing ? path : undefined,
        })
      );
    if (base && classOf(file) && !fits(file))
      bake.problems.push({
        site,
        message: `"${id}" is a ${String(file.data.type)}, but the registry holds only ${document.typeName}. Remove the entry.`,
      });

    let uid = textOf((bake.changes.get(file) ?? file.data).uid);
    const original = uid === undefined ? undefined : owners.get(uid);
    const isCopy = !!original && original !== file;
    if ((uid === undefined || isCopy) && !workspace.libraryOf(file.path)) {
      uid = oldUid !== undefined && !owners.has(oldUid) ? oldUid : newUid();
      bake.changes.set(file, withValue(file.data, ["uid"], uid) as DataRecord);
    }
    if (uid !== undefined) owners.set(uid, file);
    const resource = resources[i];
    const values = restsOn(workspace, file, unsaved)
      ? dataAt(workspace.documentAt(registry.path)?.saved ?? registry.data, ["entries", key, "values"])
      : resource
        ? detached(() => indexValuesOf(resource, document.index))
        : document.index.length > 0
          ? entryOf(old, "values")
          : undefined;
    const baked: Data = {
      ...(isRecord(old) && old),
      path: file.path === path ? (isRecord(old) ? old.path : (old ?? path)) : file.path,
      uid,
      values,
      missing: undefined,
    };
    if (equalData(old, baked) && !bake.changes.has(file)) return;
    written.set(key, baked);
    const cause = isCopy
      ? `${file.path} has the same uid as ${original.path}, so one is a copy`
      : old === undefined
        ? `${file.path} is in the folder, but has no entry`
        : file.path === path
          ? `The index of "${id}" is stale`
          : `The file of "${id}" has moved to ${file.path}`;
    bake.stale.push({ site, message: `${cause}. Run "toolmode index", or save the registry in the editor.` });
  });
  for (const file of files.all) {
    const original = owners.get(uidIn(file) ?? "");
    if (
      file.type === "resource" &&
      original &&
      original !== file &&
      !bake.changes.has(file) &&
      !workspace.libraryOf(file.path)
    )
      bake.problems.push({
        site: within(file.top, "uid"),
        severity: "warning",
        message: `${original.path} has the same uid, so this file is probably a copy. Remove its \`uid\`.`,
      });
  }
  // A library's registry is used as its author has baked it.
  if (workspace.libraryOf(registry.path)) return { changes: new Map(), stale: [], problems: bake.problems };
  if (bake.stale.length > 0 || isMarked)
    bake.changes.set(
      registry,
      withValue(registry.data, ["entries"], Object.fromEntries(written)) as DataRecord,
    );
  return bake;
}

/** Brings a registry's document up to date. Like a build, it is no part of any history. */
export async function bakeRegistry(
  workspace: Workspace,
  path: string,
  onProgress?: (share: number) => void,
  unsaved?: ReadonlySet<ProjectFile>,
): Promise<Bake | undefined> {
  await fetchEntries(workspace, await workspace.prepare(path), onProgress);
  const file = workspace.files.get(path);
  if (!file || file.error) return undefined;
  const bake = bakeOf(workspace, file, unsaved);
  if (bake.changes.size > 0)
    workspace.setData(new Map([...bake.changes].map(([each, data]) => [workspace.documentOf(each), data])));
  return bake;
}

/** Bakes the registries that edits to `documents` bear on. The edits to `refused` stay out of the index. */
export async function bakeEditedRegistries(
  workspace: Workspace,
  documents = workspace.documents.filter(({ isDirty }) => isDirty),
  refused: readonly OpenDocument[] = [],
): Promise<void> {
  const edited = new Set(documents.filter(({ file }) => file.type !== "scene").map(({ path }) => path));
  const unsaved = new Set(refused.map(({ file }) => file).filter(({ type }) => type === "resource"));
  for (const path of edited.size > 0
    ? workspace.paths.value.filter((each) => fileTypeOf(each) === "registry")
    : []) {
    const document = readRegistry(await workspace.prepare(path));
    const isAffected =
      edited.has(path) ||
      [...edited].some((each) => isInFolder(document, each)) ||
      [...document.entries.values()].some((entry) => edited.has(entry.path ?? ""));
    if (isAffected) await bakeRegistry(workspace, path, undefined, unsaved);
  }
}

/** A registry's file as a build would bake it, without editing it. Undefined if `path` is none, or is up to date. */
export async function bakedBytes(workspace: Workspace, path: string): Promise<Uint8Array | undefined> {
  if (fileTypeOf(path) !== "registry") return undefined;
  const file = await workspace.prepare(path);
  if (file.error) return undefined;
  await fetchEntries(workspace, file);
  const data = bakeOf(workspace, file).changes.get(file);
  return data && file.source?.write(data);
}
