import { ArrowDown, ArrowUp, KeyRound, TriangleAlert } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { Boundary } from "../../widgets/boundary.tsx";
import { showMenu } from "../../widgets/menu-popup.tsx";
import { tracked } from "../../widgets/tracked.ts";
import { useUniqueId } from "../../widgets/unique-id.ts";
import { VirtualList } from "../../widgets/virtual-list.tsx";
import type { CellPlace, Table } from "../../workbench/table.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { CellEditing } from "./cell-editing.ts";
import { CellInput } from "./cell-input.tsx";
import { CellValue, widthOf } from "./cells.tsx";
import { rowMenu, toggleIndexed } from "./row-commands.tsx";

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
  const editing = useMemo(() => new CellEditing(bench, table), [table]);
  table.focus = () => editing.focus();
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
    const list = grid.current?.querySelector(".tm-list");
    const start = widths.slice(0, corner.column).reduce((sum, width) => sum + width, 0);
    if (list)
      list.scrollLeft = Math.min(
        Math.max(list.scrollLeft, start + (widths[corner.column] ?? 0) - list.clientWidth),
        Math.max(0, start - ID_WIDTH),
      );
  }, [corner.column]);

  function renderCell(rowId: string, place: CellPlace): VNode {
    const column = columns[place.column - 1];
    const isSelected =
      place.row >= first.row &&
      place.row <= last.row &&
      place.column >= first.column &&
      place.column <= last.column;
    const isCurrent = place.row === current.row && place.column === current.column;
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
          buttons === 1 && editing.isIdle && table.select(table.current, place)
        }
        onDblClick={() => notices.attempt(() => editing.activate())}
      >
        {problem && <TriangleAlert size={13} class="tm-error-text" aria-hidden="true" />}
        {!column ? (
          <span class="tm-row-name">{rowId}</span>
        ) : (
          <Boundary>
            <CellValue bench={bench} table={table} id={rowId} column={column} />
          </Boundary>
        )}
      </div>
    );
  }

  return (
    <div class="tm-sheet">
      <div
        ref={grid}
        id={`${id}-grid`}
        class="tm-table-grid"
        role="grid"
        tabIndex={-1}
        aria-label="Entries"
        aria-rowcount={ids.length + 1}
        aria-multiselectable
        style={{
          "--tm-id-width": `${current.column > 0 ? ID_WIDTH : 0}px`,
          "--tm-columns": widths.map((width) => `${width}px`).join(" "),
        }}
        onFocusIn={({ target }) => target instanceof HTMLButtonElement || editing.focus()}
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
            // Otherwise a browser makes a list that scrolls a stop for Tab, between the headings and the cells.
            tabIndex: -1,
            onScroll: ({ currentTarget }) => header.current?.scrollTo(currentTarget.scrollLeft, 0),
          }}
          renderRow={(row, style) => (
            <div key={ids[row]} class="tm-table-row" role="row" aria-rowindex={row + 2} style={style}>
              {widths.map((_, column) => renderCell(ids[row] ?? "", { row, column }))}
            </div>
          )}
        />
      </div>
      <CellInput bench={bench} table={table} editing={editing} cellId={id} gridId={`${id}-grid`} />
    </div>
  );
});
