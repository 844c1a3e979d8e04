import type { ProjectFile } from "#core/inner/index.js";
import { renameEntry } from "../../model/registry/entry-commands.ts";
import { replaceUses, usesOfId } from "../../model/registry/id-uses.ts";
import { choose } from "../../widgets/dialog.tsx";
import { withProgress } from "../../widgets/progress.tsx";
import type { Table } from "../../workbench/table.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { counted, PathList } from "../files/path-list.tsx";
import { listOf } from "../../model/transaction.ts";

const LEAVE = "Leave them";
const REWRITE = "Rewrite them";

/** Renames an entry at once, or throws if the id cannot be used. Then offers to rewrite the old id's uses. */
export function renameId(bench: Workbench, table: Table, id: string, to: string): void {
  const registry = table.sheet.file;
  bench.editing.run("Rename", ({ transaction }) => renameEntry(transaction, registry, id, to));
  if (to !== id) void bench.notices.attempt(() => offerToRewrite(bench, registry, id, to));
}

async function offerToRewrite(
  bench: Workbench,
  registry: ProjectFile,
  id: string,
  to: string,
): Promise<void> {
  const { workspace, editing, tabs } = bench;
  const latestStep = (): unknown => tabs.active?.document.history.next("undo");
  const renaming = latestStep();
  const search = (): ReturnType<typeof usesOfId> =>
    withProgress(bench, `Looking for uses of "${id}"`, (onProgress) =>
      usesOfId(workspace, registry.path, id, onProgress),
    );
  const { uses, unsure } = await search();
  if (uses.length + unsure.length === 0) return;
  const preview = (
    <>
      <p>
        {counted(uses.length, "value")} in the project {uses.length === 1 ? "has" : "have"} the old id:
      </p>
      <PathList lines={uses.map(({ site, label }) => `${site.file.path}: ${label}`)} />
      {unsure.length > 0 && (
        <p class="tm-error-text">These files cannot be read, so any uses in them stay as they are:</p>
      )}
      <PathList lines={unsure} />
      <p class="tm-hint">Your code, and games that players have saved, keep the old id.</p>
    </>
  );
  const answer = await choose(bench, `Change "${id}" to "${to}" everywhere?`, preview, [
    "Cancel",
    LEAVE,
    REWRITE,
  ]);
  if (answer === LEAVE) return;
  if (answer !== REWRITE) return latestStep() === renaming ? editing.travel("undo") : undefined;
  // Again, since a file may have changed on disk meanwhile.
  const current = await search();
  // The rename and the rewriting become one undo step, unless another edit has come between them.
  const joins = latestStep() === renaming;
  if (joins) editing.travel("undo");
  editing.run("Rename", ({ transaction }) => {
    if (joins) renameEntry(transaction, registry, id, to);
    replaceUses(transaction, current.uses, to);
  });
}

/** Looking for each id takes a pass over the project. Problems lists the uses of any number of them. */
const MOST_SEARCHED = 20;

/** Says which files still use the ids of entries that have just been deleted. */
export async function warnOfUses(
  { workspace, notices }: Workbench,
  registry: ProjectFile,
  ids: readonly string[],
): Promise<void> {
  const paths: string[] = [];
  for (const id of ids.slice(0, MOST_SEARCHED))
    paths.push(...(await usesOfId(workspace, registry.path, id)).uses.map(({ site }) => site.file.path));
  if (paths.length > 0)
    notices.say(`A deleted id is still used in ${listOf(paths)}. Undo brings it back.`, true);
}
