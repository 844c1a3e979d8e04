import { ref } from "#core/index.js";
import { propertyInfo, SCHEMA, type AnyProperty } from "#core/inner/index.js";
import { cellChoices } from "../../model/registry/cell-entry.ts";
import type { Column } from "../../model/registry/sheet.ts";
import { messageOf } from "../../model/saving.ts";
import { EditError } from "../../model/transaction.ts";
import type { CellPlace, Table } from "../../workbench/table.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { calculate } from "../inspector/fields/arithmetic.ts";
import { renameId } from "./id-changes.tsx";
import { showPluginField } from "./plugin-field.tsx";

/** The text of an open cell. The document does not change until it is committed. */
export interface Draft {
  readonly id: string;
  /** Undefined for the id itself. */
  readonly column: Column | undefined;
  /** As in a spreadsheet: typing starts "enter", where arrows leave the cell, and F2 "edit", where they move the caret. */
  readonly mode: "enter" | "edit";
  readonly text: string;
  /** What the user has typed, which narrows the choices. Stepping through them does not change it. */
  readonly query: string;
  readonly choices: readonly string[];
  /** Why the text was refused. */
  readonly problem?: string | undefined;
}

const MOST_CHOICES = 100;

/** Works out a sum such as `2 * 16` or `=50 - 8`, and turns `90°` into the radians that an angle's cell holds. */
function workedOut({ kind, options }: AnyProperty, text: string): string {
  if (kind.name !== "int" && kind.name !== "float") return text;
  const isDegrees = options.angle && /(?:°|deg)\s*$/i.test(text);
  const number = isDegrees || /^=|[*+/(]/.test(text) ? calculate(text.replace(/^=/, "")) : undefined;
  if (number === undefined) return text;
  return String(Number((isDegrees ? (number * Math.PI) / 180 : number).toPrecision(12)));
}

/**
 * Opens, commits and cancels the current cell. One text box has the focus all along, also while no cell is open, and
 * nothing here waits for a render. So no keystroke is lost, nor the first one of an accent or an input method.
 */
export class CellEditing {
  readonly draft = ref<Draft | undefined>(undefined);
  readonly input: { current: HTMLTextAreaElement | null } = { current: null };
  readonly #bench: Workbench;
  readonly #table: Table;
  /** What the open cell held, as the text box spells it: with LF line ends. */
  #original = "";
  /** The column in which a run of Tab presses began, and the cell that it has reached. */
  #tabs: { readonly start: number; readonly end: CellPlace } | undefined;

  constructor(bench: Workbench, table: Table) {
    this.#bench = bench;
    this.#table = table;
  }

  /** The table has the focus, and no cell is open. */
  get isIdle(): boolean {
    return document.activeElement === this.input.current && !this.draft.value;
  }

  /** None in "enter" mode, where the arrows and a click on the cell below must leave the cell, not pick a choice. */
  get choices(): string[] {
    if (this.draft.value?.mode !== "edit") return [];
    const { choices, query } = this.draft.value;
    const wanted = query.trim().toLowerCase();
    return choices.filter((choice) => choice.toLowerCase().includes(wanted)).slice(0, MOST_CHOICES);
  }

  /** After a row has been filled in with Tab, Enter goes back to the column where that began. */
  get startOfTabs(): number {
    const { row, column } = this.#table.current;
    return this.#tabs?.end.row === row && this.#tabs.end.column === column ? this.#tabs.start : column;
  }

  noteTab(end: CellPlace): void {
    this.#tabs = { start: Math.min(this.startOfTabs, Math.max(0, end.column)), end };
  }

  focus(): void {
    this.input.current?.focus({ preventScroll: true });
  }

  /** Opens the current cell: for "enter" with what has been typed, and for "edit" with its own text. */
  begin(mode: Draft["mode"]): void {
    const { sheet, current } = this.#table;
    const [id, column] = this.#currentCell();
    const locked = id !== undefined && column && sheet.whyLocked(id, column);
    if (id === undefined || locked) {
      this.cancel();
      if (locked) this.#bench.notices.say(`In "${id}", ${locked}`, true, "cell");
      return;
    }
    const resource = sheet.resourceOf(id);
    const slot = column && resource?.[SCHEMA].byName.get(column.name);
    if (mode === "edit" && resource && slot && showPluginField(this.#bench, id, resource, slot)) return;
    const choices =
      resource && slot && cellChoices(sheet.workspace, slot.property, propertyInfo(resource, slot));
    this.#original = (column ? sheet.textOf(id, column.name) : id).replaceAll(/\r\n?/g, "\n");
    this.#table.select(current);
    this.draft.value = { id, column, mode, text: "", query: "", choices: choices ?? [] };
    if (mode === "edit") this.#write(this.#original);
    this.focus();
  }

  /** What Enter and a double click do. */
  activate(): void {
    if (!this.toggle()) this.begin("edit");
  }

  /** Turns the current cell over if it is true or false, and says whether it was. */
  toggle(): boolean {
    const { sheet } = this.#table;
    const [id = "", column] = this.#currentCell();
    if (column?.property.kind.name !== "bool" || sheet.whyLocked(id, column)) return false;
    this.#set(id, column, String(sheet.textOf(id, column.name) !== "true"));
    return true;
  }

  /** The user has changed the text in the box. */
  typed(): void {
    if (!this.draft.value) this.begin("enter");
    const text = this.input.current?.value ?? "";
    this.#change({ text, query: text, problem: undefined });
  }

  switchMode(): void {
    this.#change({ mode: this.draft.value?.mode === "edit" ? "enter" : "edit" });
  }

  insertLineBreak(): void {
    const input = this.input.current;
    input?.setRangeText("\n", input.selectionStart, input.selectionEnd, "end");
    this.typed();
  }

  stepChoice(step: 1 | -1): void {
    const { choices } = this;
    const at = choices.indexOf(this.draft.value?.text ?? "");
    this.#write(choices[Math.max(0, Math.min(at + step, choices.length - 1))] ?? "");
  }

  choose(choice: string): void {
    this.#write(choice);
    this.commit();
  }

  /** Stores the text as one undo step, and goes to `next`. If the text is refused, the cell stays open and says why. */
  commit(next: CellPlace = this.#table.current): void {
    const draft = this.draft.value;
    if (!draft) return;
    const { id, column, text } = draft;
    // A rename may sort the rows anew, so the row to go to is remembered by its id.
    const { ids } = this.#table;
    const nextId = ids[Math.max(0, Math.min(next.row, ids.length - 1))] ?? id;
    try {
      const locked = column && this.#table.sheet.whyLocked(id, column);
      if (locked) throw new EditError(locked);
      if (text !== this.#original && column) this.#set(id, column, workedOut(column.property, text));
      else if (text !== this.#original) renameId(this.#bench, this.#table, id, text.trim());
    } catch (error) {
      const place = column ? `In "${id}",` : `"${id}" was not renamed.`;
      return this.#change({ query: "", problem: `${place} ${messageOf(error)}` });
    }
    this.cancel();
    const row = this.#table.ids.indexOf(!column && nextId === id ? text.trim() : nextId);
    this.#table.select({ row: row < 0 ? next.row : row, column: next.column });
  }

  /** Commits because the user has gone elsewhere. Refused text is dropped, and a notice says why. */
  leave(): void {
    this.commit();
    const problem = this.draft.value?.problem;
    if (problem) this.#bench.notices.say(`Nothing was changed. ${problem}`, true, "cell");
    this.cancel();
  }

  cancel(): void {
    this.draft.value = undefined;
    if (this.input.current) this.input.current.value = "";
  }

  #currentCell(): [id: string | undefined, column: Column | undefined] {
    const { ids, columns, current } = this.#table;
    return [ids[current.row], columns[current.column - 1]];
  }

  #set(id: string, column: Column, text: string): void {
    this.#bench.editing.run(`Set ${column.label}`, ({ transaction }) =>
      this.#table.sheet.setText(transaction, id, column, text),
    );
  }

  #write(text: string): void {
    if (this.input.current) this.input.current.value = text;
    // Adding letters to a choice would only spoil it, so typing replaces it.
    if (this.draft.value?.choices.length) this.input.current?.select();
    this.#change({ text, problem: undefined });
  }

  #change(changes: Partial<Draft>): void {
    if (this.draft.value) this.draft.value = { ...this.draft.value, ...changes };
  }
}
