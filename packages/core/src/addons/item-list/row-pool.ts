import { watch, type Rect } from "../../public.ts";
import { rowArea, type Geometry } from "./list-geometry.ts";
import { ListRow, type RowSource } from "./list-row.ts";
import type { ListScrolling } from "./list-scrolling.ts";

/**
 * The items that have a row, in order. There are as many at any offset, so scrolling never frees the row that a finger
 * is on. The item that the keyboard is on is always among them, since a screen reader needs its element.
 */
function shownIndices({ view, rowHeight, count }: Geometry, offset: number, current: number): number[] {
  if (view.height === 0) return [];
  const needed = Math.ceil(view.height / rowHeight) + 1;
  const length = Math.min(count, needed + 1);
  const first = Math.min(Math.floor(offset / rowHeight), count - length);
  const indices = Array.from({ length }, (_, i) => first + i);
  if (current < 0 || current >= count || indices.includes(current)) return indices;
  // One row at an end is out of view, and can be spared.
  const inView = first < Math.floor(offset / rowHeight) ? indices.slice(1) : indices.slice(0, -1);
  return current < first ? [current, ...inView] : [...inView, current];
}

/** A row that is far out of view waits just outside it. */
function placeOf(geometry: Geometry, offset: number, index: number): Rect {
  const { view, rowHeight } = geometry;
  const area = rowArea(geometry, offset, index);
  return { ...area, y: Math.max(view.y - rowHeight, Math.min(area.y, view.y + view.height)) };
}

/** Keeps a row for each item in view. A row stays with its item for as long as it can, so that its text is drawn once. */
export function showRows(source: RowSource, scrolling: ListScrolling): void {
  const { list, selection } = source;
  let rows: ListRow[] = [];
  function arrange([geometry, offset, current]: readonly [Geometry, number, number]): void {
    const indices = shownIndices(geometry, offset, current);
    const byIndex = new Map(rows.map((row) => [row.index.value, row]));
    const wanted = new Set(indices);
    const spare = rows.filter((row) => !wanted.has(row.index.value));
    rows = indices.map(
      (index) =>
        byIndex.get(index) ?? spare.shift() ?? list.addChild(new ListRow(source), { internal: true }),
    );
    for (const row of spare) row.free();
    rows.forEach((row, i) => {
      const index = (row.index.value = indices[i] as number);
      const { x, y, width, height } = placeOf(geometry, offset, index);
      row.position = { x, y };
      row.size = { x: width, y: height };
      // A screen reader goes through them in the tree's order.
      list.moveChild(row, i);
    });
  }
  watch(() => [scrolling.geometry, scrolling.offset, selection.current.value] as const, arrange, {
    owner: list,
  });
}
