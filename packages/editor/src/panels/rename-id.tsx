import type { ProjectFile } from "#core/project/project-file.js";
import { renameEntry } from "../model/registry/entry-commands.ts";
import { replaceUses, usesOfId } from "../model/registry/id-uses.ts";
import { ask } from "../widgets/dialog.tsx";
import { withProgress } from "../widgets/progress.tsx";
import type { Workbench } from "../workbench/workbench.ts";
import { counted, PathList } from "./files/path-list.tsx";

/** Asks for an entry's new id, and shows the values that will follow it. All of it is one undo step. */
export async function askToRenameId(
  bench: Workbench,
  registry: ProjectFile,
  id: string,
  onRenamed: (to: string) => void,
): Promise<void> {
  const search = (): ReturnType<typeof usesOfId> =>
    withProgress(bench, `Looking for uses of "${id}"`, (onProgress) =>
      usesOfId(bench.workspace, registry.path, id, onProgress),
    );
  const { uses, unsure } = await search();
  const preview = (
    <>
      <p>
        {uses.length === 0
          ? "No scene or resource uses this id."
          : `${counted(uses.length, "use")} will be rewritten:`}
      </p>
      <PathList lines={uses.map(({ site, label }) => `${site.file.path}: ${label}`)} />
      {unsure.length > 0 && (
        <p class="tm-error-text">These files cannot be read, so any uses in them stay as they are:</p>
      )}
      <PathList lines={unsure} />
    </>
  );
  return ask(bench, {
    title: "Rename entry",
    label: "Id",
    value: id,
    hint: "Your code, and games that players have saved, keep the old id.",
    more: preview,
    action: "Rename",
    async submit(to) {
      // Again, since a file may have changed on disk meanwhile.
      const current = await search();
      bench.editing.run("Rename", ({ transaction }) => {
        renameEntry(transaction, registry, id, to);
        replaceUses(transaction, current.uses, to);
      });
      onRenamed(to);
    },
  });
}
