import { reconcile } from "./merging/outside-changes.ts";
import type { OpenDocument } from "./open-document.ts";
import { bakeEditedRegistries } from "./registry/baking.ts";
import { save } from "./saving.ts";
import type { Workspace } from "./workspace.ts";

/**
 * Saves every document with edits, or `only` some, and the registries that they bear on. It goes on when one fails,
 * and then throws the first failure.
 */
export async function saveAll(workspace: Workspace, only?: readonly OpenDocument[]): Promise<void> {
  const dirty = new Set(workspace.documents.filter(({ isDirty }) => isDirty));
  const failures = new Map<OpenDocument | undefined, unknown>();
  async function saveOne(document: OpenDocument): Promise<void> {
    try {
      await save(workspace, document).catch(async (error: unknown) => {
        if (!document.conflict.value) throw error;
        // The file has changed since it was last looked at.
        await reconcile(workspace, document.path);
        if (document.conflict.value) throw error;
        await save(workspace, document);
      });
    } catch (error) {
      failures.set(document, error);
    }
  }
  const isWanted = (document: OpenDocument): boolean =>
    !failures.has(document) && (!only || only.includes(document) || !dirty.has(document));
  // An index describes what is on disk, so the resources go first, and one that stays unsaved is left as it was indexed.
  await Promise.all(
    [...dirty].filter((document) => isWanted(document) && document.file.type !== "registry").map(saveOne),
  );
  await bakeEditedRegistries(
    workspace,
    [...dirty],
    [...dirty].filter(({ isDirty }) => isDirty),
  ).catch((error: unknown) => failures.set(undefined, error));
  await Promise.all(workspace.documents.filter(isWanted).map(saveOne));
  for (const failure of failures.values()) throw failure;
}
