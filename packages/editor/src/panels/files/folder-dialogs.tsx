import { projectPath } from "#core/project/stores/store.js";
import { deleteFile, moveFile, usersOf } from "../../model/file-operations.ts";
import { EditError } from "../../model/transaction.ts";
import { ask, choose } from "../../widgets/dialog.tsx";
import type { Workbench } from "../../workbench/workbench.ts";
import { folderIn } from "./new-paths.ts";

// A store holds files only, so a folder is the scenes, resources and images whose paths start with it.

function filesIn({ workspace }: Workbench, folder: string): string[] {
  return workspace.paths.value.filter((path) => path.startsWith(folder));
}

const asFolder = (text: string): string => `${projectPath(text.trim().replace(/\/+$/, ""))}/`;

export function newFolder(bench: Workbench): Promise<void> {
  const folder = folderIn(bench);
  return ask(bench, {
    title: "New folder",
    label: "Path",
    value: `${folder.value}new-folder`,
    hint: "The folder is made along with the first file that you put in it.",
    action: "Open",
    submit: (text) => void (folder.value = asFolder(text)),
  });
}

export function renameFolder(bench: Workbench, from: string): Promise<void> {
  bench.editing.finish();
  return ask(bench, {
    title: "Rename or move",
    label: "Path",
    value: from.slice(0, -1),
    hint: "Its scenes, resources and images move, and every reference to them is rewritten and saved. Code stays.",
    action: "Rename",
    async submit(text) {
      const to = asFolder(text);
      const moves = filesIn(bench, from).map((path) => [path, to + path.slice(from.length)] as const);
      const taken = to !== from && moves.find(([, target]) => bench.workspace.paths.value.includes(target));
      if (taken) throw new EditError(`${taken[1]} exists already. Choose another folder.`);
      for (const [path, target] of moves) await moveFile(bench.workspace, path, target);
    },
  });
}

export async function confirmDeleteFolder(bench: Workbench, folder: string): Promise<void> {
  const paths = filesIn(bench, folder);
  const users = new Set<string>();
  for (const path of paths)
    for (const user of await usersOf(bench.workspace, path))
      if (!user.path.startsWith(folder)) users.add(user.path);
  const body = (
    <>
      <p>{users.size === 0 ? "No scene or resource outside it uses its files." : "Its files are used by:"}</p>
      {users.size > 0 && (
        <ul class="tm-paths">
          {[...users].map((path) => (
            <li key={path}>{path}</li>
          ))}
        </ul>
      )}
      <p>Its scenes, resources and images go, with any unsaved edits. Deleting cannot be undone.</p>
    </>
  );
  const title = `Delete ${paths.length === 1 ? "1 file" : `${paths.length} files`} in ${folder}?`;
  if ((await choose(bench, title, body, ["Delete", "Cancel"])) !== "Delete") return;
  for (const path of paths) await deleteFile(bench.workspace, path);
}
