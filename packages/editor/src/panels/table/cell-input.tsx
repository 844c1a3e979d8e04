import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { tracked } from "../../widgets/tracked.ts";
import type { Table } from "../../workbench/table.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import type { CellEditing } from "./cell-editing.ts";
import { handleEditingKey, handleGridKey } from "./grid-keys.ts";
import { clearCells, copiedText, pasteText } from "./range-commands.ts";

interface CellInputProps {
  readonly bench: Workbench;
  readonly table: Table;
  readonly editing: CellEditing;
  /** The ids in the page of the current cell and of the grid. */
  readonly cellId: string;
  readonly gridId: string;
}

/** The room in pixels that the choices and a message may need. */
const HELP_SIZE = { width: 440, height: 230 };

/** Lays the box over a cell, as wide as its text needs, and never outside the table. */
function cover(box: HTMLElement, input: HTMLElement, cell: HTMLElement): void {
  const [frame, place] = [(box.parentElement ?? box).getBoundingClientRect(), cell.getBoundingClientRect()];
  const left = Math.max(0, Math.min(place.left - frame.left, frame.width - place.width));
  const top = Math.max(0, Math.min(place.top - frame.top, frame.height - box.offsetHeight));
  Object.assign(box.style, { left: `${left}px`, top: `${top}px`, width: `${place.width}px` });
  if (input.scrollWidth > input.clientWidth)
    box.style.width = `${Math.min(input.scrollWidth + 16, frame.width - left)}px`;
  const below = innerHeight - place.bottom;
  box.toggleAttribute("data-above", below < HELP_SIZE.height && place.top > below);
  box.toggleAttribute("data-leftward", left + HELP_SIZE.width > frame.width && left > frame.width / 2);
}

/** The text box that takes all of the table's keys. It is unseen until a cell is opened. */
export const CellInput = tracked(({ bench, table, editing, cellId, gridId }: CellInputProps): VNode => {
  const box = useRef<HTMLDivElement>(null);
  const { notices } = bench;
  const [draft, choices] = [editing.draft.value, editing.choices];
  const chosen = choices.indexOf(draft?.text ?? "");

  function place(): void {
    const cell = document.getElementById(cellId);
    if (box.current && editing.input.current && cell) cover(box.current, editing.input.current, cell);
  }
  useLayoutEffect(() => {
    if (draft) document.getElementById(cellId)?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [draft !== undefined]);
  // Also while it is unseen, since an input method shows its window where the box is.
  void table.current;
  useLayoutEffect(() => {
    place();
    box.current?.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: "nearest" });
  });
  useLayoutEffect(() => {
    const ending = new AbortController();
    const options = { capture: true, signal: ending.signal };
    // Before the press selects another cell or opens another file.
    addEventListener(
      "pointerdown",
      (event) => event.composedPath().includes(box.current as EventTarget) || editing.leave(),
      options,
    );
    box.current?.parentElement?.addEventListener("scroll", place, options);
    addEventListener("resize", place, options);
    return () => ending.abort();
  }, [editing]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    // A shortcut that has closed the cell goes on to the grid.
    const isHandled = notices.attempt(
      () =>
        (!!editing.draft.value && handleEditingKey(table, editing, event)) ||
        (!editing.draft.value && handleGridKey(bench, table, editing, event)),
    );
    if (isHandled === false) return;
    event.preventDefault();
    event.stopPropagation();
  }
  function onClipboard(event: ClipboardEvent): void {
    const { type, clipboardData } = event;
    if (editing.draft.value || !clipboardData) return;
    event.preventDefault();
    notices.attempt(() => {
      if (type === "paste") return pasteText(bench, table, clipboardData.getData("text/plain"));
      clipboardData.setData("text/plain", copiedText(table));
      if (type === "cut") clearCells(bench, table);
    });
  }

  return (
    <div ref={box} class="tm-cell-editor" data-open={draft ? "" : undefined}>
      <textarea
        ref={editing.input}
        class="tm-cell-input"
        rows={Math.min(8, draft?.text.split("\n").length ?? 1)}
        spellcheck={false}
        autocomplete="off"
        autocapitalize="off"
        aria-label={draft ? (draft.column?.label ?? "Id") : "Current cell"}
        aria-controls={choices.length > 0 ? `${cellId}-choices` : gridId}
        aria-activedescendant={
          chosen >= 0 ? `${cellId}-${chosen}` : !draft && table.ids.length > 0 ? cellId : undefined
        }
        aria-invalid={draft?.problem !== undefined || undefined}
        onInput={() => editing.typed()}
        onKeyDown={onKeyDown}
        onCopy={onClipboard}
        onCut={onClipboard}
        onPaste={onClipboard}
        onPointerDown={() => draft?.mode === "enter" && editing.switchMode()}
        // A look at another window leaves the cell open.
        onBlur={({ currentTarget }) => document.activeElement === currentTarget || editing.leave()}
        // The menu key sends this to what has the focus.
        onContextMenu={(event) => {
          if (draft) return;
          event.preventDefault();
          document.getElementById(cellId)?.dispatchEvent(new MouseEvent(event.type, event));
        }}
      />
      <div class="tm-cell-help" onMouseDown={(event) => event.preventDefault()}>
        {draft?.problem && (
          <p class="tm-table-problem" role="alert">
            {draft.problem} <span class="tm-hint">Escape keeps the old value.</span>
          </p>
        )}
        {choices.length > 0 && (
          <div
            id={`${cellId}-choices`}
            class="tm-cell-choices"
            role="listbox"
            aria-label="Choices"
            tabIndex={-1}
          >
            {choices.map((choice, i) => (
              <div
                key={choice}
                id={`${cellId}-${i}`}
                class="tm-row-name"
                role="option"
                aria-selected={i === chosen}
                onClick={() => editing.choose(choice)}
              >
                {choice}
              </div>
            ))}
          </div>
        )}
      </div>
    </div>
  );
});
