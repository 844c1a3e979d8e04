import { InvalidValue } from "#core/inner/index.js";
import { readRows, writeRows } from "../../model/registry/csv.ts";
import type { Column } from "../../model/registry/sheet.ts";
import { EditError } from "../../model/transaction.ts";
import type { Table } from "../../workbench/table.ts";
import type { Workbench } from "../../workbench/workbench.ts";

// What the keys and the clipboard do to the selected cells.

function selectedTexts(table: Table): string[][] {
  const [first, last] = table.range;
  const names = ["", ...table.columns.map(({ name }) => name)].slice(first.column, last.column + 1);
  return table.selectedIds.map((id) =>
    names.map((name) => (name === "" ? id : table.sheet.textOf(id, name))),
  );
}

export function copiedText(table: Table): string {
  return writeRows(selectedTexts(table), "\t");
}

/** Locked cells in a larger block are passed over, so that whole rows can be pasted. */
function refuseIfAllLocked({ sheet }: Table, ids: readonly string[], columns: readonly Column[]): void {
  const [[id], [column]] = [ids, columns];
  if (id && column && ids.every((each) => columns.every((other) => sheet.whyLocked(each, other))))
    throw new EditError(`Nothing was changed. In "${id}", ${sheet.whyLocked(id, column)}`);
}

/** Sets a block of cells from the selection's first, as one step. Ids stay. If a cell refuses its text, none changes. */
function setBlock(
  bench: Workbench,
  table: Table,
  label: string,
  height: number,
  width: number,
  textAt: (row: number, column: number) => string | undefined,
): void {
  const [first] = table.range;
  const ids = table.ids.slice(first.row, first.row + height);
  const { columns } = table;
  if (ids.length < height || first.column + width > columns.length + 1)
    throw new EditError(
      `That is ${height} × ${width} cells, which do not fit from here. Add rows first, or import a CSV file.`,
    );
  if (first.column === 0 && width === 1)
    throw new EditError("Ids are renamed one at a time. Select an id and type, or press F2.");
  refuseIfAllLocked(table, ids, columns.slice(Math.max(0, first.column - 1), first.column + width - 1));
  bench.editing.run(label, ({ transaction }) =>
    ids.forEach((id, row) => {
      for (let at = 0; at < width; at++) {
        const [column, text] = [columns[first.column + at - 1], textAt(row, at)];
        try {
          if (column && text !== undefined) table.sheet.setText(transaction, id, column, text);
        } catch (error) {
          throw error instanceof InvalidValue
            ? new EditError(`Nothing was changed. In "${id}", ${error.message}`)
            : error;
        }
      }
    }),
  );
  table.select(first, { row: first.row + height - 1, column: first.column + width - 1 });
}

function sizeOf({ range: [first, last] }: Table): [height: number, width: number] {
  return [last.row - first.row + 1, last.column - first.column + 1];
}

/** A block that is smaller than the selection is repeated to fill it, if it goes in evenly. */
export function pasteText(bench: Workbench, table: Table, text: string): void {
  // A spreadsheet quotes only cells with a tab or a line break, so a lone quote is part of the text.
  const rows = bench.notices.attempt(() =>
    /^"|[\t\n]"/.test(text)
      ? readRows(text, "\t", "The clipboard")
      : readRows(text.replaceAll('"', "\0"), "\t", "").map((row) =>
          row.map((cell) => cell.replaceAll("\0", '"')),
        ),
  );
  if (!rows?.length) return;
  const [height, width] = sizeOf(table);
  const widest = rows.reduce((most, row) => Math.max(most, row.length), 0);
  setBlock(
    bench,
    table,
    "Paste",
    height % rows.length === 0 ? height : rows.length,
    width % widest === 0 ? width : widest,
    (row, column) => rows[row % rows.length]?.[column % widest],
  );
}

export function fillDown(bench: Workbench, table: Table): void {
  const [top = []] = selectedTexts(table);
  setBlock(bench, table, "Fill down", ...sizeOf(table), (_, column) => top[column]);
}

/** Puts the selected cells back to their defaults. */
export function clearCells(bench: Workbench, table: Table): void {
  const [first, last] = table.range;
  const columns = table.columns.slice(Math.max(0, first.column - 1), last.column);
  refuseIfAllLocked(table, table.selectedIds, columns);
  bench.editing.run("Clear", ({ transaction }) => {
    for (const id of table.selectedIds)
      for (const column of columns)
        if (!table.sheet.whyLocked(id, column)) table.sheet.setData(transaction, id, column.name, undefined);
  });
}
