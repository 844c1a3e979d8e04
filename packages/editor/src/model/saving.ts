import { FileError } from "#core/index.js";
import { ProjectFile } from "#core/inner/index.js";
import { sameBytes, type OpenDocument } from "./open-document.ts";
import { EditError } from "./transaction.ts";
import type { Workspace } from "./workspace.ts";

// Whether a file has changed is always decided by its content, never by a time.

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Writes a file, or with no bytes deletes it, only if the store still holds `expected`. Otherwise says what it holds. */
export async function writeIfUnchanged(
  workspace: Workspace,
  path: string,
  bytes: Uint8Array | undefined,
  expected: Uint8Array | undefined,
): Promise<{ found: Uint8Array | undefined } | undefined> {
  const { store } = workspace.files;
  if (!store.write) throw new FileError(path, "The project's store is read-only, so nothing can be saved.");
  const found = await store.read(path);
  if (sameBytes(found, bytes)) return undefined;
  if (!sameBytes(found, expected)) return { found };
  await (bytes ? store.write(path, bytes) : store.remove?.(path));
  return undefined;
}

/** Saves a document. If that fails, or the file has changed outside, it throws and the edits stay. */
export function save(workspace: Workspace, document: OpenDocument): Promise<void> {
  return workspace.inTurn(async () => {
    if (!document.isDirty) return;
    const { data } = document.file;
    try {
      const bytes = document.isUnborn ? undefined : document.bytesFor(data);
      const refusal = await writeIfUnchanged(workspace, document.path, bytes, document.stored);
      document.conflict.value = refusal && { bytes: refusal.found };
      document.saveError.value = undefined;
      if (refusal)
        throw new EditError(
          `${document.path} has changed outside this editor, so it was not overwritten. Choose which version to keep.`,
        );
      document.stored = bytes;
      document.update({ saved: data });
      workspace.events.emit("settled", document);
    } catch (error) {
      if (!(error instanceof EditError)) document.saveError.value = messageOf(error);
      throw error;
    }
  });
}

/** Gives up the unsaved edits and the history of documents, and reads their files again. */
export function revert(workspace: Workspace, ...documents: OpenDocument[]): Promise<void> {
  return workspace.inTurn(async () => {
    const files = await Promise.all(documents.map(({ path }) => workspace.files.read(path)));
    for (const file of files) await workspace.fetchFor(file);
    await replace(workspace, ...files);
  });
}

/** Puts another reading of a file in place of the one that the workspace has. The preview follows in the same step. */
export function replace(workspace: Workspace, ...files: ProjectFile[]): Promise<void> {
  const afterwards = workspace.takeIn(files);
  const rebuilt = workspace.renew();
  for (const callback of afterwards) callback();
  return rebuilt;
}

export function readAs(workspace: Workspace, path: string, bytes: Uint8Array | undefined): ProjectFile {
  return new ProjectFile(path, bytes, workspace.files.codec);
}
