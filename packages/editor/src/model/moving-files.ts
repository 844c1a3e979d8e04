import {
  entryOf,
  projectPath,
  textOf,
  type Data,
  type DataRecord,
  type ProjectFile,
} from "#core/inner/index.js";
import { allDocuments, readWritten, refuseOtherEnding, usersOf, writeNew } from "./file-operations.ts";
import { normalized, replacePaths } from "./file-references.ts";
import type { OpenDocument } from "./open-document.ts";
import { messageOf, writeIfUnchanged } from "./saving.ts";
import { EditError, refuseIfInLibrary } from "./transaction.ts";
import type { Workspace } from "./workspace.ts";

// A move goes to the store at once, and rewrites each reference: in the store, in unsaved edits and in undo steps.
// A folder's path ends with "/".

/** Gets a number from 0 to 1. */
export type OnProgress = (share: number) => void;

/** What moving a file or a folder takes. */
export interface MovePlan {
  readonly paths: readonly string[];
  /** The files to rewrite. */
  readonly users: readonly ProjectFile[];
}

/** The rest of a registry's `folder`, if that is `from` or lies in it. */
function restOfFolder(folder: Data | undefined, from: string): string | undefined {
  const path = `${normalized(textOf(folder) ?? "")}/`;
  return from.endsWith("/") && path.startsWith(from) ? path.slice(from.length) : undefined;
}

export async function planMove(workspace: Workspace, from: string): Promise<MovePlan> {
  const documents = await allDocuments(workspace);
  const paths = from.endsWith("/") ? workspace.paths.value.filter((path) => path.startsWith(from)) : [from];
  const registries = documents.filter(
    ({ type, data }) => type === "registry" && restOfFolder(data.folder, from) !== undefined,
  );
  const users = [...new Set([...registries, ...(await usersOf(workspace, paths))])];
  const parsed = documents.filter(
    (file) => file.parsed && (paths.includes(file.path) || users.includes(file)),
  );
  for (const file of parsed) refuseToBreak(file, from, paths);
  return { paths, users: users.filter(({ path }) => !workspace.whyReadOnly(path)) };
}

/** The editor cannot rewrite the file of a file type. Its paths count from its folder, so they hold if all move along. */
function refuseToBreak({ path, parsed }: ProjectFile, from: string, moved: readonly string[]): void {
  if (!moved.includes(path))
    throw new EditError(
      `${path} refers to ${from}, and only its own program can rewrite it. Move the file outside the editor, and change the path there.`,
    );
  const left = [...(parsed?.sources.keys() ?? [])].find(
    (source) => source.startsWith(from) && !moved.includes(source),
  );
  if (left)
    throw new EditError(
      `${path} needs ${left}, which the editor cannot move. Move the folder outside the editor.`,
    );
}

export async function moveFile(workspace: Workspace, from: string, given: string): Promise<void> {
  const to = projectPath(given);
  refuseOtherEnding(from, to);
  return move(workspace, from, to);
}

export async function moveFolder(
  workspace: Workspace,
  from: string,
  to: string,
  onProgress?: OnProgress,
): Promise<void> {
  const unsaved = workspace.documents.find(
    ({ path, stored, isDirty }) => path.startsWith(from) && !stored && isDirty,
  );
  if (unsaved) throw new EditError(`${unsaved.path} has not been saved yet, so it cannot move. Save first.`);
  return move(workspace, from, to, onProgress);
}

/** The old files go last, so that a failure on the way leaves no reference broken. */
function move(workspace: Workspace, from: string, to: string, onProgress?: OnProgress): Promise<void> {
  return workspace.inTurn(async () => {
    const { store } = workspace.files;
    if (to === from) return;
    for (const path of [from, to]) refuseIfInLibrary(workspace, path);
    if (!store.remove) throw new EditError("The project's store cannot move files.");
    const { paths, users } = await planMove(workspace, from);
    const moves = new Map(paths.map((path) => [path, to + path.slice(from.length)]));
    const blocked = users.find((file) => file.error ?? workspace.documentAt(file.path)?.conflict.value);
    if (blocked)
      throw new EditError(
        `${blocked.path} refers to ${from}, but has a problem that keeps it from being rewritten. Mend that first.`,
      );
    const stored = new Set(workspace.paths.value);
    const taken = [...moves.values()].find((path) => stored.has(path));
    if (taken) throw new EditError(`${taken} exists already. Choose another name.`);

    let done = 0;
    async function inSteps<Item>(
      items: Iterable<Item>,
      work: (item: Item) => Promise<void> | undefined,
    ): Promise<void> {
      for (const item of items) {
        await work(item);
        onProgress?.(++done / (2 * paths.length + users.length));
      }
    }
    const copies = new Map<string, ProjectFile>();
    try {
      await inSteps(moves, async ([old, path]) => void copies.set(old, await copy(workspace, old, path)));
    } catch (error) {
      await Promise.allSettled([...copies.values()].map(({ path }) => store.remove?.(path)));
      throw error;
    }
    // A parser may have looked for files that had not been copied yet.
    for (const [old, { path, parsed }] of copies)
      if (parsed) copies.set(old, await workspace.files.read(path));
    const rewritten = users.map((file) => workspace.documentOf(file));
    for (const [old, file] of copies) takeOver(workspace, old, file);
    const change = (document: OpenDocument): Change => changeFor(document, moves, from, to);
    try {
      await inSteps(rewritten, (document) => rewrite(workspace, document, change(document)));
      for (const document of workspace.documents) rewriteHistory(document, change(document));
      await inSteps(paths, (path) => store.remove?.(path));
    } catch (error) {
      throw new EditError(
        `${to} was made, but ${from} was kept, because not all its users could be rewritten: ${messageOf(error)}`,
      );
    } finally {
      for (const path of paths) workspace.files.forget(path);
      await workspace.rebuild();
      await workspace.refreshPaths();
    }
  });
}

async function copy(workspace: Workspace, from: string, to: string): Promise<ProjectFile> {
  const bytes = await workspace.files.store.read(from);
  if (!bytes) throw new EditError(`${from} no longer exists.`);
  await writeNew(workspace, to, bytes);
  return readWritten(workspace, to, bytes);
}

/** An open document goes on in the new file, with its edits. */
function takeOver(workspace: Workspace, from: string, moved: ProjectFile): void {
  const document = workspace.documentAt(from);
  const { bytes, source, data } = document && !moved.parsed ? document.file : moved;
  if (document) workspace.move(document, Object.assign(moved, { bytes, source, data }));
  if (moved.parsed) document?.update({ saved: data });
  workspace.files.put(moved);
}

/** Rewrites a document, or a part of one. */
type Change = <Given extends Data | undefined>(data: Given) => Given;

function changeFor(
  { file }: OpenDocument,
  moves: ReadonlyMap<string, string>,
  from: string,
  to: string,
): Change {
  return (data) => {
    const changed = replacePaths(data, (path) => moves.get(path));
    const folder = file.type === "registry" ? entryOf(data, "folder") : undefined;
    const rest = restOfFolder(folder, from);
    if (rest === undefined) return changed;
    return {
      ...(changed as DataRecord),
      folder: String(folder).endsWith("/") ? to + rest : (to + rest).slice(0, -1),
    } as Data as typeof data;
  };
}

async function rewrite(workspace: Workspace, document: OpenDocument, change: Change): Promise<void> {
  const saved = change(document.saved);
  const bytes = document.bytesFor(saved);
  if (await writeIfUnchanged(workspace, document.path, bytes, document.stored))
    throw new Error(`${document.path} has changed outside this editor.`);
  document.stored = bytes;
  document.file.data = change(document.file.data);
  workspace.files.revision++;
  document.update({ saved });
  workspace.events.emit("settled", document);
}

function rewriteHistory(document: OpenDocument, change: Change): void {
  for (const step of document.history.steps) {
    const changes = step.changes.get(document);
    if (!changes) continue;
    for (const which of ["patches", "inversePatches"] as const) {
      changes[which] = changes[which].map((patch) => ({
        ...patch,
        path: patch.path.map(change),
        value:
          patch.path.join() === "folder"
            ? change({ folder: patch.value as Data }).folder
            : change(patch.value as Data),
      }));
    }
  }
}
