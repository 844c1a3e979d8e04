import { ArrowDown, ArrowUp, KeyRound, TriangleAlert } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { SCHEMA } from "#core/properties/schema.js";
import { Boundary } from "../../widgets/boundary.tsx";
import { showMenu } from "../../widgets/menu-popup.tsx";
import { tracked } from "../../widgets/tracked.ts";
import { useUniqueId } from "../../widgets/unique-id.ts";
import { VirtualList } from "../../widgets/virtual-list.tsx";
import type { CellPlace, Table } from "../../workbench/table.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { CellField, CellValue, widthOf } from "./cells.tsx";
import { handleGridKey } from "./grid-keys.ts";
import { copiedText, pasteText } from "./range-commands.ts";
import { renameRow, rowMenu, toggleIndexed } from "./row-commands.tsx";

const ID_WIDTH = 170;

interface GridProps {
  readonly bench: Workbench;
  readonly table: Table;
}

const Headings = tracked(({ bench, table }: GridProps): VNode[] =>
  [{ name: "", label: "Id" }, ...table.columns].map(({ name, label }) => {
    const direction = table.order.value?.name === name ? table.order.value.direction : undefined;
    const isIndexed = table.sheet.document.index.includes(name);
    const items = [
      {
        label: "Keep in the index",
        tooltip: "So that a game can query it without loading entries",
        checked: () => isIndexed,
        callback: () => toggleIndexed(bench, table, name),
      },
    ];
    const Arrow = direction === 1 ? ArrowUp : ArrowDown;
    return (
      <div
        key={name}
        role="columnheader"
        class="tm-cell"
        aria-sort={direction && (direction > 0 ? "ascending" : "descending")}
        onContextMenu={(event) => name && showMenu(bench, event, "Column", items)}
      >
        <button
          type="button"
          onClick={() =>
            (table.order.value = direction === -1 ? undefined : { name, direction: direction ? -1 : 1 })
          }
        >
          <span class="tm-row-name">{label}</span>
          {isIndexed && <KeyRound size={11} class="tm-hint" aria-hidden="true" />}
          {direction && <Arrow size={12} aria-hidden="true" />}
        </button>
      </div>
    );
  }),
);

export const Grid = tracked(({ bench, table }: GridProps): VNode => {
  const [grid, header, id] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null), useUniqueId()];
  const [editing, setEditing] = useState<{ id: string; name: string; typed: string }>();
  const {
    ids,
    columns,
    current,
    corner,
    range: [first, last],
    sheet,
  } = table;
  const widths = [ID_WIDTH, ...columns.map(widthOf)];
  const { notices } = bench;
  void table.progress.value;

  useLayoutEffect(() => {
    const ending = new AbortController();
    const whenFocused = (type: "copy" | "paste", act: (clipboard: DataTransfer) => void): void =>
      document.addEventListener(
        type,
        (event) => {
          if (document.activeElement !== grid.current || !event.clipboardData) return;
          event.preventDefault();
          notices.attempt(() => act(event.clipboardData as DataTransfer));
        },
        ending,
      );
    whenFocused("copy", (clipboard) => clipboard.setData("text/plain", copiedText(table)));
    whenFocused("paste", (clipboard) => pasteText(bench, table, clipboard.getData("text/plain")));
    return () => ending.abort();
  }, [table]);
  useLayoutEffect(() => {
    const list = grid.current?.querySelector(".tm-list");
    const start = widths.slice(0, corner.column).reduce((sum, width) => sum + width, 0);
    if (list)
      list.scrollLeft = Math.min(
        Math.max(list.scrollLeft, start + (widths[corner.column] ?? 0) - list.clientWidth),
        Math.max(0, start - ID_WIDTH),
      );
  }, [corner.column]);

  function edit(typed: string): void {
    const [rowId = "", column] = [table.ids[table.current.row], table.columns[table.current.column - 1]];
    const property = column && sheet.resourceOf(rowId)?.[SCHEMA].byName.get(column.name)?.property;
    if (!column) void notices.attempt(() => renameRow(bench, table));
    else if (property?.kind.item)
      notices.say(`Edit ${column.label} in the inspector, which shows the selected rows.`);
    else if (property?.kind.name === "bool")
      bench.editing.run(`Set ${column.label}`, ({ transaction }) =>
        sheet.setData(transaction, rowId, column.name, sheet.textOf(rowId, column.name) !== "true"),
      );
    else if (property?.isStored) setEditing({ id: rowId, name: column.name, typed });
  }
  /** Before the field sees it. Moving the focus is what ends the field's undo step. */
  function leaveField(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    const isBetweenParts =
      event.key === "Tab" &&
      !!target.closest(".tm-part")?.[event.shiftKey ? "previousElementSibling" : "nextElementSibling"];
    const isDone =
      event.key === "Tab"
        ? !isBetweenParts
        : event.key === "Enter" && !event.shiftKey && !target.matches("button");
    if (event.key === "Escape" && target.closest(".tm-cell-field")) setTimeout(() => grid.current?.focus());
    if (!isDone || event.isComposing || !target.closest(".tm-cell-field")) return;
    event.preventDefault();
    event.stopPropagation();
    grid.current?.focus();
    table.select(
      event.key === "Tab"
        ? { ...current, column: current.column + (event.shiftKey ? -1 : 1) }
        : { ...current, row: current.row + 1 },
    );
  }
  function renderCell(rowId: string, place: CellPlace): VNode {
    const column = columns[place.column - 1];
    const isSelected =
      place.row >= first.row &&
      place.row <= last.row &&
      place.column >= first.column &&
      place.column <= last.column;
    const isCurrent = place.row === current.row && place.column === current.column;
    const resource =
      isCurrent && editing?.id === rowId && editing.name === column?.name
        ? sheet.resourceOf(rowId)
        : undefined;
    const slot = resource?.[SCHEMA].byName.get(column?.name ?? "");
    const problem = column ? undefined : sheet.problemOf(rowId);
    return (
      <div
        key={place.column}
        id={isCurrent ? id : undefined}
        role={column ? "gridcell" : "rowheader"}
        class="tm-cell"
        aria-selected={isSelected}
        aria-invalid={problem !== undefined || undefined}
        title={problem}
        data-current={isCurrent || undefined}
        onPointerDown={({ button, shiftKey }) =>
          (button === 0 || !isSelected) && table.select(shiftKey ? current : place, place)
        }
        onPointerEnter={({ buttons }) =>
          buttons === 1 && document.activeElement === grid.current && table.select(table.current, place)
        }
        onDblClick={() => slot ?? notices.attempt(() => edit(""))}
      >
        {problem && <TriangleAlert size={13} class="tm-error-text" aria-hidden="true" />}
        {!column ? (
          <span class="tm-row-name">{rowId}</span>
        ) : (
          <Boundary>
            {resource && slot ? (
              <CellField bench={bench} resource={resource} slot={slot} typed={editing?.typed ?? ""} />
            ) : (
              <CellValue table={table} id={rowId} column={column} />
            )}
          </Boundary>
        )}
      </div>
    );
  }

  return (
    <div
      ref={grid}
      class="tm-table-grid"
      role="grid"
      tabIndex={0}
      aria-label="Entries"
      aria-rowcount={ids.length + 1}
      aria-multiselectable
      aria-activedescendant={ids.length > 0 ? id : undefined}
      style={{ "--tm-columns": widths.map((width) => `${width}px`).join(" ") }}
      onFocus={({ target }) => target === grid.current && setEditing(undefined)}
      onKeyDownCapture={leaveField}
      onKeyDown={(event) =>
        event.target === grid.current &&
        notices.attempt(() => handleGridKey(bench, table, event, edit)) !== false &&
        (event.preventDefault(), event.stopPropagation())
      }
      onContextMenu={(event) =>
        event.defaultPrevented || (ids.length > 0 && showMenu(bench, event, "Rows", rowMenu(bench, table)))
      }
    >
      <div ref={header} class="tm-table-header" role="rowgroup">
        <div class="tm-table-row" role="row" aria-rowindex={1}>
          <Headings bench={bench} table={table} />
        </div>
      </div>
      <VirtualList
        count={ids.length}
        rowHeight={28}
        current={corner.row}
        isAlwaysVirtual
        attributes={{
          role: "rowgroup",
          onScroll: ({ currentTarget }) => header.current?.scrollTo(currentTarget.scrollLeft, 0),
        }}
        renderRow={(row, style) => (
          <div key={ids[row]} class="tm-table-row" role="row" aria-rowindex={row + 2} style={style}>
            {widths.map((_, column) => renderCell(ids[row] ?? "", { row, column }))}
          </div>
        )}
      />
    </div>
  );
});
