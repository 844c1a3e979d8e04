import { Resource, type MenuItem } from "#core/index.js";
import { entryClassOf, within } from "#core/inner/index.js";
import { writeAt } from "../../model/commands/writing.ts";
import { addFiles, createEntries, removeEntries } from "../../model/registry/entry-commands.ts";
import { freeId } from "../../model/registry/ids.ts";
import { EditError } from "../../model/transaction.ts";
import { ask } from "../../widgets/dialog.tsx";
import { pick } from "../../widgets/picker.tsx";
import type { Table } from "../../workbench/table.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { classChoices, fileChoices } from "../choices.tsx";
import { SEPARATOR } from "../node-menus.ts";
import { clearCells, fillDown } from "./range-commands.ts";
import { renameId, warnOfUses } from "./id-changes.tsx";

const idsOf = ({ sheet }: Table): Set<string> => new Set(sheet.document.entries.keys());
const baseOf = (bench: Workbench, { sheet }: Table): typeof Resource =>
  (entryClassOf(bench.workspace.catalog, sheet.document) ?? Resource) as typeof Resource;

export async function addRow(bench: Workbench, table: Table): Promise<void> {
  const choices = classChoices(bench, baseOf(bench, table)).filter(({ value }) => value !== "Resource");
  const type =
    choices.length === 1 ? choices[0] : await pick(bench, "Choose the class of the new entry", choices);
  if (!type) return;
  await ask(bench, {
    title: `New ${type.value}`,
    label: "Id",
    value: freeId(`new-${type.value.toLowerCase()}`, idsOf(table)),
    action: "Add",
    submit(id) {
      if (idsOf(table).has(id)) throw new EditError(`An entry has the id "${id}" already. Choose another.`);
      bench.editing.run("Add row", ({ transaction }) =>
        createEntries(transaction, table.sheet.file, [{ id, data: { type: type.value } }]),
      );
      table.reveal([id]);
      table.select({ ...table.current, column: 1 });
    },
  });
  // So that the row's values can be typed next.
  table.focus();
}

export async function addRowsFor(bench: Workbench, table: Table, paths: readonly string[]): Promise<void> {
  const files = await Promise.all(paths.map((path) => bench.workspace.prepare(path)));
  let ids: string[] = [];
  bench.editing.run(
    "Add row",
    ({ transaction }) => void (ids = addFiles(transaction, table.sheet.file, files)),
  );
  table.reveal(ids);
}

export async function addExistingFile(bench: Workbench, table: Table): Promise<void> {
  const listed = new Set([...table.sheet.document.entries.values()].map(({ path }) => path));
  const choices = (await fileChoices(bench, baseOf(bench, table))).filter(
    ({ value }) => !listed.has(value) && /\.res\./i.test(value),
  );
  const chosen = await pick(bench, "Choose a resource to add", choices);
  if (chosen) await addRowsFor(bench, table, [chosen.value]);
}

export function duplicateRows(bench: Workbench, table: Table): void {
  const taken = idsOf(table);
  const copies = table.selectedIds.flatMap((id) => {
    const file = table.sheet.fileOf(id);
    return file && !file.error ? [{ id: freeId(id, taken), data: file.data }] : [];
  });
  bench.editing.run("Duplicate", ({ transaction }) => createEntries(transaction, table.sheet.file, copies));
  table.reveal(copies.map(({ id }) => id));
}

function renameRow(bench: Workbench, table: Table): Promise<void> {
  const id = table.ids[table.current.row] ?? "";
  return ask(bench, {
    title: "Rename entry",
    label: "Id",
    value: id,
    hint: "If scenes or resources use the old id, you can rewrite them next.",
    action: "Rename",
    submit(to) {
      renameId(bench, table, id, to);
      table.reveal([to]);
    },
  });
}

export function deleteRows(bench: Workbench, table: Table): void {
  const ids = table.selectedIds;
  bench.editing.run("Delete", ({ transaction }) => removeEntries(transaction, table.sheet.file, ids));
  void bench.notices.attempt(() => warnOfUses(bench, table.sheet.file, ids));
  table.select(table.range[0]);
}

export function toggleIndexed(bench: Workbench, { sheet }: Table, name: string): void {
  const { index } = sheet.document;
  const next = index.includes(name) ? index.filter((other) => other !== name) : [...index, name];
  bench.editing.run("Change index", ({ transaction }) =>
    writeAt(transaction, within(sheet.file.top, "index"), next.length > 0 ? next : undefined),
  );
}

export function askForFolder(bench: Workbench, table: Table): Promise<void> {
  const { folder = "", isRecursive } = table.sheet.document;
  let recursive = isRecursive;
  return ask(bench, {
    title: "Keep in sync with a folder",
    label: "Folder",
    value: folder.slice(0, -1),
    hint: "Each resource of the registry's class in it gets an entry. Leave it empty to add entries by hand.",
    more: (
      <label class="tm-check">
        <input
          type="checkbox"
          defaultChecked={isRecursive}
          onChange={({ currentTarget }) => (recursive = currentTarget.checked)}
        />{" "}
        Include folders inside it
      </label>
    ),
    action: "Apply",
    async submit(text) {
      bench.editing.run("Set folder", ({ transaction }) => {
        writeAt(transaction, within(table.sheet.file.top, "folder"), text || undefined);
        writeAt(
          transaction,
          within(table.sheet.file.top, "recursive"),
          (text !== "" && recursive) || undefined,
        );
      });
      await table.refresh();
    },
  });
}

export function rowMenu(bench: Workbench, table: Table): MenuItem[] {
  const path = (): string => table.sheet.fileOf(table.ids[table.current.row] ?? "")?.path ?? "";
  return [
    {
      label: "Fill down",
      shortcut: "Mod+D",
      condition: () => table.selectedIds.length > 1,
      callback: () => fillDown(bench, table),
    },
    {
      label: "Clear cells",
      condition: () => table.range[1].column > 0,
      callback: () => clearCells(bench, table),
    },
    SEPARATOR,
    { label: "Duplicate rows", shortcut: "Mod+Shift+D", callback: () => duplicateRows(bench, table) },
    { label: "Rename…", callback: () => renameRow(bench, table) },
    { label: "Delete rows", tooltip: "Their files stay", callback: () => deleteRows(bench, table) },
    SEPARATOR,
    { label: "Open its file", condition: () => path() !== "", callback: () => bench.tabs.open(path()) },
  ];
}
