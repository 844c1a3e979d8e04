import { rowAfterKey } from "../../widgets/virtual-list.tsx";
import type { CellPlace, Table } from "../../workbench/table.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import type { CellEditing } from "./cell-editing.ts";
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

/** Enter goes down and Tab goes right. Shift turns them round. */
function placeAfterEntry({ key, shiftKey }: KeyboardEvent, { row, column }: CellPlace): CellPlace {
  const step = shiftKey ? -1 : 1;
  return key === "Tab" ? { row, column: column + step } : { row: row + step, column };
}

/** On Windows, AltGr is reported as Ctrl and Alt together, and types a character. */
function commandOf({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): string | undefined {
  return (ctrlKey || metaKey) && !altKey ? key.toLowerCase() : undefined;
}

/** Does what a key does while no cell is open, and says whether it has. A typed character opens the cell by itself. */
export function handleGridKey(
  bench: Workbench,
  table: Table,
  editing: CellEditing,
  event: KeyboardEvent,
): boolean {
  const { key, shiftKey, altKey } = event;
  const command = commandOf(event);
  if (command === "z" || command === "y") {
    bench.editing.travel(command === "z" && !shiftKey ? "undo" : "redo");
    return true;
  }
  if (table.ids.length === 0 || altKey) return false;
  const place = placeAfter(event, shiftKey ? table.corner : table.current, table.ids.length);
  if (place) table.select(shiftKey ? table.current : place, place);
  else if (command === "a") table.select({ row: 0, column: 0 }, { row: Infinity, column: Infinity });
  else if (command === "d") (shiftKey ? duplicateRows : fillDown)(bench, table);
  else if (key === "Delete" || key === "Backspace")
    (table.range[1].column === 0 ? deleteRows : clearCells)(bench, table);
  else if (command !== undefined) return false;
  else if (key === "Tab" || (key === "Enter" && shiftKey)) {
    const next = placeAfterEntry(event, table.current);
    // Past either end of a row, Tab leaves the table, which would otherwise trap the keyboard.
    if (next.column < 0 || next.column > table.columns.length) return false;
    if (key === "Tab") editing.noteTab(next);
    table.select(next);
  } else if (key === "Enter") editing.activate();
  else if (key === "F2") editing.begin("edit");
  else return key === " " && editing.toggle();
  return true;
}

/** With Ctrl or Cmd, these work on the text of the open cell. */
const TEXT_COMMANDS = /^(?:[acvx]|arrow\w+|home|end|backspace|delete|insert|control|meta|shift)$/;

/** Does what a key does while a cell is open, and says whether it has. */
export function handleEditingKey(table: Table, editing: CellEditing, event: KeyboardEvent): boolean {
  const { key, shiftKey, altKey } = event;
  const command = commandOf(event);
  const isInPlace = editing.draft.value?.mode === "edit";
  const isVertical = key === "ArrowUp" || key === "ArrowDown";
  if (key === "Escape" || command === "z") editing.cancel();
  else if (command !== undefined ? !TEXT_COMMANDS.test(command) : altKey && key.startsWith("Page")) {
    // A shortcut such as Save must find the value in the document.
    editing.commit();
    return false;
  } else if (key === "F2") editing.switchMode();
  else if (key === "Enter" && altKey) editing.insertLineBreak();
  else if (key === "Enter" || key === "Tab") {
    const next = placeAfterEntry(event, table.current);
    if (key === "Tab") editing.noteTab(next);
    editing.commit(key === "Enter" && !shiftKey ? { ...next, column: editing.startOfTabs } : next);
  } else if (isVertical && editing.choices.length > 0) editing.stepChoice(key === "ArrowUp" ? -1 : 1);
  else {
    const place = placeAfter(event, table.current, table.ids.length);
    const movesCaret = isInPlace
      ? !isVertical || editing.draft.value?.text.includes("\n")
      : key === "Home" || key === "End";
    if (!place || movesCaret || shiftKey || altKey) return false;
    editing.commit(place);
  }
  return true;
}
