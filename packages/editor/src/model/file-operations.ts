import { fileTypeOf, isDocumentPath } from "#core/project/paths.js";
import type { ProjectFile } from "#core/project/project-file.js";
import { projectPath } from "#core/project/stores/store.js";
import type { DataRecord } from "#core/properties/data.js";
import { refersTo, withPathReplaced } from "./file-references.ts";
import type { OpenDocument } from "./open-document.ts";
import { messageOf, readAs, replace, writeIfUnchanged } from "./saving.ts";
import { EditError } from "./transaction.ts";
import type { Workspace } from "./workspace.ts";

// Operations on whole files. They go to the store at once, and are no part of any history.

async function writeNew(workspace: Workspace, path: string, bytes: Uint8Array): Promise<void> {
  const isTaken =
    (await workspace.files.store.read(path)) !== undefined ||
    (await writeIfUnchanged(workspace, path, bytes, undefined));
  if (isTaken) throw new EditError(`${path} exists already. Choose another name.`);
}

export function createFile(
  workspace: Workspace,
  given: string,
  content: DataRecord | Uint8Array,
): Promise<ProjectFile> {
  return workspace.inTurn(async () => {
    const path = projectPath(given);
    const bytes = content instanceof Uint8Array ? content : workspace.files.codec.create(content, path);
    await writeNew(workspace, path, bytes);
    const file = readAs(workspace, path, bytes);
    // If the path was known, something has been missing it.
    if (workspace.files.get(path)) await replace(workspace, file);
    else workspace.files.put(file);
    await workspace.refreshPaths();
    return workspace.prepare(path);
  });
}

/** Every scene and resource of the project, as the editor has it. */
export async function allDocuments(workspace: Workspace): Promise<ProjectFile[]> {
  await workspace.refreshPaths();
  const paths = workspace.paths.value.filter(isDocumentPath);
  await workspace.files.fetch(paths);
  return paths.flatMap((path) => workspace.files.get(path) ?? []);
}

/** The files that refer to a path, in their saved or their edited form. */
export async function usersOf(workspace: Workspace, path: string): Promise<ProjectFile[]> {
  const savedOf = (file: ProjectFile): DataRecord =>
    workspace.documents.find((document) => document.file === file)?.saved ?? file.data;
  // What cannot be parsed can only be searched.
  const mentions = ({ bytes }: ProjectFile): boolean => new TextDecoder().decode(bytes).includes(path);
  return (await allDocuments(workspace)).filter((file) =>
    file.error ? mentions(file) : refersTo(file.data, path) || refersTo(savedOf(file), path),
  );
}

export function deleteFile(workspace: Workspace, path: string): Promise<void> {
  return workspace.inTurn(async () => {
    const { store } = workspace.files;
    if (!store.remove) throw new EditError("The project's store cannot delete files.");
    await store.remove(path);
    const document = workspace.documentAt(path);
    if (document) workspace.drop(document);
    await replace(workspace, readAs(workspace, path, undefined));
    await workspace.refreshPaths();
  });
}

/**
 * Renames or moves a file, and rewrites each reference to it: in the store, in unsaved edits and in undo steps.
 * The old file goes last, so that a failure on the way leaves no reference broken.
 */
export function moveFile(workspace: Workspace, from: string, given: string): Promise<void> {
  return workspace.inTurn(async () => {
    const to = projectPath(given);
    const { store } = workspace.files;
    if (to === from) return;
    if (!store.remove) throw new EditError("The project's store cannot move files.");
    if (fileTypeOf(to) !== fileTypeOf(from)) throw new EditError(`${to} must keep the ending of ${from}.`);
    const users = await usersOf(workspace, from);
    const blocked = users.find((file) => file.error ?? workspace.documentOf(file).conflict.value);
    if (blocked)
      throw new EditError(
        `${blocked.path} refers to ${from}, but has a problem that keeps it from being rewritten. Mend that first.`,
      );
    const bytes = await store.read(from);
    if (!bytes) throw new EditError(`${from} no longer exists.`);

    await writeNew(workspace, to, bytes);
    const moved = readAs(workspace, to, bytes);
    const old = workspace.files.get(from);
    const rewritten = users.map((file) => workspace.documentOf(file));
    const document = workspace.documentAt(from);
    if (document && old)
      workspace.move(
        document,
        Object.assign(moved, { bytes: old.bytes, source: old.source, data: old.data }),
      );
    workspace.files.put(moved);
    try {
      for (const user of rewritten) await rewrite(workspace, user, from, to);
      for (const open of workspace.documents) rewriteHistory(open, from, to);
      await store.remove(from);
    } catch (error) {
      throw new EditError(
        `${to} was made, but ${from} was kept, because not all its users could be rewritten: ${messageOf(error)}`,
      );
    } finally {
      workspace.files.forget(from);
      await workspace.rebuild();
      await workspace.refreshPaths();
    }
  });
}

async function rewrite(
  workspace: Workspace,
  document: OpenDocument,
  from: string,
  to: string,
): Promise<void> {
  const saved = withPathReplaced(document.saved, from, to);
  const bytes = document.bytesFor(saved);
  if (await writeIfUnchanged(workspace, document.path, bytes, document.stored))
    throw new Error(`${document.path} has changed outside this editor.`);
  document.stored = bytes;
  document.file.data = withPathReplaced(document.file.data, from, to);
  workspace.files.revision++;
  document.update({ saved });
  workspace.events.emit("settled", document);
}

function rewriteHistory(document: OpenDocument, from: string, to: string): void {
  for (const step of document.history.steps) {
    const change = step.changes.get(document);
    if (!change) continue;
    for (const which of ["patches", "inversePatches"] as const) {
      change[which] = change[which].map((patch) => ({
        ...patch,
        path: patch.path.map((key) => (key === from ? to : key)),
        value: withPathReplaced(patch.value as DataRecord, from, to),
      }));
    }
  }
}
