import { fileTypeOf, projectPath } from "#core/inner/index.js";
import { deleteFile, usersOf } from "../../model/file-operations.ts";
import { moveFolder, planMove } from "../../model/moving-files.ts";
import { ask, choose } from "../../widgets/dialog.tsx";
import type { Workbench } from "../../workbench/workbench.ts";
import { folderIn } from "./new-paths.ts";
import { withProgress } from "../../widgets/progress.tsx";
import { counted, PathList } from "./path-list.tsx";
import { listOf, refuseIfInLibrary } from "../../model/transaction.ts";

// A store holds files only, so a folder is the scenes, resources and images whose paths start with it.

function filesIn({ workspace }: Workbench, folder: string): string[] {
  return workspace.paths.value.filter((path) => path.startsWith(folder));
}

const asFolder = (text: string): string => `${projectPath(text.trim().replace(/\/+$/, ""))}/`;

export function newFolder(bench: Workbench): Promise<void> {
  const folder = folderIn(bench);
  const parent = bench.workspace.libraryOf(folder.value) ? "" : folder.value;
  return ask(bench, {
    title: "New folder",
    label: "Path",
    value: `${parent}new-folder`,
    hint: "The folder is made along with the first file that you put in it.",
    action: "Open",
    submit: (text) => void (folder.value = asFolder(text)),
  });
}

export async function renameFolder(bench: Workbench, from: string): Promise<void> {
  const { workspace, editing } = bench;
  refuseIfInLibrary(workspace, from);
  editing.finish();
  const { paths, users } = await withProgress(bench, `Looking for what uses ${from}`, () =>
    planMove(workspace, from),
  );
  const registries = paths.filter((path) => fileTypeOf(path) === "registry");
  const preview = (
    <>
      <p>
        {counted(paths.length, "file")} will move.{" "}
        {users.length === 0
          ? "No scene, resource or registry refers to them."
          : `${counted(users.length, "file")} will be rewritten and saved:`}
      </p>
      <PathList lines={users.map(({ path }) => path)} />
      {registries.length > 0 && (
        <p class="tm-warning-text">
          Each prop.registryId in your code that names {listOf(registries)} must be changed by hand.
        </p>
      )}
    </>
  );
  return ask(bench, {
    title: "Rename or move",
    label: "Path",
    value: from.slice(0, -1),
    hint: "Its scenes, resources, images and fonts move. Code stays, and paths in it are not rewritten.",
    more: preview,
    action: "Rename",
    submit: (text) =>
      withProgress(bench, `Moving ${from}`, (onProgress) =>
        moveFolder(workspace, from, asFolder(text), onProgress),
      ),
  });
}

export async function confirmDeleteFolder(bench: Workbench, folder: string): Promise<void> {
  refuseIfInLibrary(bench.workspace, folder);
  const paths = filesIn(bench, folder);
  const users = (await usersOf(bench.workspace, paths))
    .map(({ path }) => path)
    .filter((path) => !path.startsWith(folder));
  const body = (
    <>
      <p>
        {users.length === 0 ? "No scene or resource outside it uses its files." : "Its files are used by:"}
      </p>
      <PathList lines={users} />
      <p>Its scenes, resources and images go, with any unsaved edits. Deleting cannot be undone.</p>
    </>
  );
  const title = `Delete ${counted(paths.length, "file")} in ${folder}?`;
  if ((await choose(bench, title, body, ["Delete", "Cancel"])) !== "Delete") return;
  for (const path of paths) await deleteFile(bench.workspace, path);
}
