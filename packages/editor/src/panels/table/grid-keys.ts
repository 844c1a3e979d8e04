import { rowAfterKey } from "../../widgets/virtual-list.tsx";
import type { CellPlace, Table } from "../../workbench/table.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { clearCells, fillDown } from "./range-commands.ts";
import { deleteRows, duplicateRows } from "./row-commands.tsx";

/** Where a key moves to from a cell, as in a spreadsheet. */
function placeAfter(
  { key, ctrlKey, metaKey }: KeyboardEvent,
  { row, column }: CellPlace,
  rowCount: number,
): CellPlace | undefined {
  const far = ctrlKey || metaKey ? Infinity : 1;
  if (key === "ArrowLeft" || key === "ArrowRight")
    return { row, column: column + (key === "ArrowLeft" ? -far : far) };
  if (key === "ArrowUp" || key === "ArrowDown")
    return { row: row + (key === "ArrowUp" ? -far : far), column };
  const next = rowAfterKey(key, row, rowCount);
  if (key === "Home" || key === "End")
    return { row: far > 1 ? (next ?? row) : row, column: key === "Home" ? 0 : Infinity };
  return next === undefined ? undefined : { row: next, column };
}

/** Does what a key does in the grid, and says whether it has. `edit` opens the current cell, with what was typed. */
export function handleGridKey(
  bench: Workbench,
  table: Table,
  event: KeyboardEvent,
  edit: (typed: string) => void,
): boolean {
  const { key, shiftKey, altKey } = event;
  const command = event.ctrlKey || event.metaKey ? key.toLowerCase() : undefined;
  const place = altKey
    ? undefined
    : placeAfter(event, shiftKey ? table.corner : table.current, table.ids.length);
  if (table.ids.length === 0) return false;
  if (place) table.select(shiftKey ? table.current : place, place);
  else if (command === "a") table.select({ row: 0, column: 0 }, { row: Infinity, column: Infinity });
  else if (command === "d") (shiftKey ? duplicateRows : fillDown)(bench, table);
  else if (key === "Delete" || key === "Backspace")
    (table.range[1].column === 0 ? deleteRows : clearCells)(bench, table);
  else if (key === "Enter" || key === "F2" || key === " ") edit("");
  else if (key.length === 1 && command === undefined && !altKey && table.current.column > 0) edit(key);
  else return false;
  return true;
}
