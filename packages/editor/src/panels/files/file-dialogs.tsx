import { Node, PackedScene, Resource } from "#core/index.js";
import { fileTypeOf, FORMAT, pathInLibrary, type DataRecord } from "#core/inner/index.js";
import { newId } from "../../model/commands/new-records.ts";
import { createFile, deleteFile, duplicateFile, usersOf } from "../../model/file-operations.ts";
import { countReferences, replacePaths } from "../../model/file-references.ts";
import { ROOT_KEY } from "../../model/node-keys.ts";
import { revert } from "../../model/saving.ts";
import { ask, choose } from "../../widgets/dialog.tsx";
import { pick } from "../../widgets/picker.tsx";
import { nameFromPath } from "../../workbench/node-commands.ts";
import type { Tab } from "../../workbench/tabs.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { classChoices, fileChoice, fileChoices } from "../choices.tsx";
import { freePath, withEnding } from "./new-paths.ts";
import { moveFile } from "../../model/moving-files.ts";
import { PathList } from "./path-list.tsx";
import { refuseIfInLibrary } from "../../model/transaction.ts";

// Commands on files that ask something first.

function askToCreate(
  bench: Workbench,
  title: string,
  name: string,
  ending: string,
  dataFor: (path: string) => DataRecord,
): Promise<void> {
  return ask(bench, {
    title,
    label: "Path",
    value: freePath(bench, name, ending),
    action: "Create",
    async submit(text) {
      const path = withEnding(text, ending);
      await bench.tabs.open(
        (await createFile(bench.workspace, path, { format: FORMAT, ...dataFor(path) })).path,
      );
      bench.selection.set([ROOT_KEY]);
    },
  });
}

export async function newScene(bench: Workbench): Promise<void> {
  const starters = [
    {
      value: { type: "Control", props: { anchors: [0, 0, 1, 1] } },
      label: "User interface",
      detail: "A Control that fills the screen",
    },
    { value: { type: "Node2D" }, label: "2D world", detail: "A Node2D" },
  ];
  const classes = classChoices(bench, Node);
  const withIcon = starters.map((starter) => ({
    ...starter,
    icon: classes.find(({ value }) => value === starter.value.type)?.icon,
  }));
  const root = await pick<DataRecord>(bench, "Choose the root of the new scene", [
    ...withIcon,
    ...classes.map((choice) => ({ ...choice, value: { type: choice.value } })),
  ]);
  const name = bench.workspace.pathsOf("scene").some((path) => !bench.workspace.whyReadOnly(path))
    ? "NewScene"
    : "Main";
  if (root)
    await askToCreate(bench, "New scene", name, ".scene.yaml", (path) => ({
      root: { name: nameFromPath(path), id: newId(), ...root.value },
    }));
}

export async function newInheritedScene(bench: Workbench, given?: string): Promise<void> {
  const base =
    given ?? (await pick(bench, "Choose the scene to inherit", await fileChoices(bench, PackedScene)))?.value;
  if (base)
    await askToCreate(
      bench,
      "New inherited scene",
      `${nameFromPath(base)}Variant`,
      ".scene.yaml",
      (path) => ({ root: { name: nameFromPath(path), id: newId(), scene: base } }),
    );
}

export async function newResource(bench: Workbench): Promise<void> {
  const type = await pick(
    bench,
    "Choose the class of the new resource",
    classChoices(bench, Resource).filter(({ value }) => value !== "Resource"),
  );
  if (type) await askToCreate(bench, "New resource", type.value, ".res.yaml", () => ({ type: type.value }));
}

export async function newRegistry(bench: Workbench): Promise<void> {
  const type = await pick(bench, "Choose the class of the registry's entries", classChoices(bench, Resource));
  if (type)
    await askToCreate(bench, "New registry", `${type.value}s`, ".registry.yaml", () => ({
      type: type.value,
      entries: {},
    }));
}

export async function openFile(bench: Workbench): Promise<void> {
  const paths = bench.workspace.paths.value.filter((path) => bench.workspace.isDocument(path));
  const chosen = await pick(
    bench,
    "Open a file",
    paths.map((path) => fileChoice(bench, path)),
  );
  if (chosen) await bench.tabs.open(chosen.value);
}

export function renameFile(bench: Workbench, path: string): Promise<void> {
  refuseIfInLibrary(bench.workspace, path);
  bench.editing.finish();
  const hint =
    "Change the folder to move it. Every reference in scenes and resources is rewritten and saved. Paths in your code are not.";
  return ask(bench, {
    title: "Rename or move",
    label: "Path",
    value: path,
    hint,
    action: "Rename",
    submit: (text) => moveFile(bench.workspace, path, text),
  });
}

export function askToDuplicate(bench: Workbench, path: string): Promise<void> {
  bench.editing.finish();
  const { workspace } = bench;
  const own = workspace.libraryOf(path) ? pathInLibrary(path) : path;
  const [, stem = "", ending = ""] =
    /^(.*?)(?:-\d+)?((?:\.(?:scene|res|registry))?\.[^./]+)$/i.exec(own) ?? [];
  let number = 2;
  while (workspace.paths.value.includes(`${stem}-${number}${ending}`)) number++;
  return ask(bench, {
    title: `Duplicate ${path}`,
    label: "Path",
    value: workspace.paths.value.includes(own) ? `${stem}-${number}${ending}` : own,
    action: "Duplicate",
    async submit(text) {
      const copy = await duplicateFile(
        bench.workspace,
        path,
        fileTypeOf(text) || text.endsWith(ending) ? text : withEnding(text, ending),
      );
      if (workspace.isDocument(copy.path)) await bench.tabs.open(copy.path);
    },
  });
}

async function showUsers(
  bench: Workbench,
  title: string,
  path: string,
  ending: string,
  choices: readonly string[],
): Promise<string | undefined> {
  const users = (await usersOf(bench.workspace, path)).filter((file) => file.path !== path);
  const body = (
    <>
      <p>{users.length === 0 ? "No scene or resource uses it." : "It is used by:"}</p>
      <PathList lines={users.map((file) => file.path)} />
      {ending && <p>{ending}</p>}
    </>
  );
  return choose(bench, title, body, choices);
}

export async function findUsers(bench: Workbench, path: string): Promise<void> {
  await showUsers(bench, path, path, "", ["Close"]);
}

export async function confirmDelete(bench: Workbench, path: string): Promise<void> {
  refuseIfInLibrary(bench.workspace, path);
  const isDirty = bench.workspace.documents.some((document) => document.path === path && document.isDirty);
  const ending = `${isDirty ? "Its unsaved edits go with it. " : ""}Deleting cannot be undone.`;
  if ((await showUsers(bench, `Delete ${path}?`, path, ending, ["Delete", "Cancel"])) === "Delete")
    await deleteFile(bench.workspace, path);
}

/** Points every reference to a missing file at another, as one undo step. Files of the same name are offered first. */
export async function relink(bench: Workbench, missing: string): Promise<void> {
  const { workspace } = bench;
  await workspace.refreshPaths();
  const likeness = (path: string): number =>
    2 * Number(path.split("/").at(-1) === missing.split("/").at(-1)) +
    Number(path.replace(/[^/]*$/, "") === missing.replace(/[^/]*$/, ""));
  const candidates = workspace.paths.value
    .filter((path) => fileTypeOf(path) === fileTypeOf(missing))
    .sort((a, b) => likeness(b) - likeness(a));
  const chosen = await pick(
    bench,
    `Choose a file in place of ${missing}`,
    candidates.map((path) => fileChoice(bench, path)),
  );
  if (!chosen) return;
  const users = (await usersOf(workspace, missing)).filter(
    (file) => !workspace.whyReadOnly(file.path) && countReferences(file.data, new Set([missing])) > 0,
  );
  for (const path of [chosen.value, ...users.map((file) => file.path)]) await workspace.prepare(path);
  bench.editing.run("Relink", ({ transaction }) => {
    for (const file of users)
      transaction.change(workspace.documentOf(file), () =>
        replacePaths(file.data, (path) => (path === missing ? chosen.value : undefined)),
      );
  });
}

export async function closeTab(bench: Workbench, tab: Tab): Promise<void> {
  const { document } = tab;
  bench.editing.finish();
  const { unsaved } = tab;
  if (unsaved.length > 0) {
    const answer = await choose(bench, `Save ${document.path}?`, <p>It has edits that are not saved.</p>, [
      "Don't save",
      "Cancel",
      "Save",
    ]);
    if (answer === "Save") await bench.editing.save(unsaved);
    else if (answer === "Don't save") await revert(bench.workspace, ...unsaved);
    else return;
  }
  bench.tabs.close(tab);
}
