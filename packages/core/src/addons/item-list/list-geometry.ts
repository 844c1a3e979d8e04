import { paint, type Rect, type Sides, type Vec2 } from "../../public.ts";
import type { ItemList } from "./item-list.ts";

/** The room that a scroll bar takes from the rows. */
export const BAR = 10;
const THUMB = 6;
const SHORTEST_THUMB = 24;
const NO_PADDING: Sides = { left: 0, top: 0, right: 0, bottom: 0 };

/** What every row of a list shares. Rows are all as high as each other, so none is measured to find another. */
export interface RowShape {
  readonly height: number;
  readonly lineHeight: number;
  readonly padding: Sides;
  readonly iconSize: Vec2;
}

/** A list's layout, apart from how far it is scrolled. */
export interface Geometry {
  /** Where the rows show, in the list's space. */
  readonly view: Rect;
  readonly rowHeight: number;
  readonly count: number;
  readonly maxOffset: number;
}

export function rowShapeOf(list: ItemList): RowShape {
  const padding = list.highlightStyle?.padding ?? NO_PADDING;
  const lineHeight = paint.measureText(list, "").y;
  const { x, y } = list.fixedIconSize;
  const iconSize = { x: x || y || lineHeight, y: y || x || lineHeight };
  return {
    height: Math.max(lineHeight, iconSize.y) + padding.top + padding.bottom,
    lineHeight,
    padding,
    iconSize,
  };
}

export function paddingOf(list: ItemList): Sides {
  return list.fieldStyle?.padding ?? NO_PADDING;
}

export function geometryOf(size: Vec2, padding: Sides, rowHeight: number, count: number): Geometry {
  const height = Math.max(0, size.y - padding.top - padding.bottom);
  const maxOffset = Math.max(0, count * rowHeight - height);
  const width = Math.max(0, size.x - padding.left - padding.right - (maxOffset > 0 ? BAR : 0));
  return { view: { x: padding.left, y: padding.top, width, height }, rowHeight, count, maxOffset };
}

export function clamped({ maxOffset }: Geometry, offset: number): number {
  return Math.round(Math.max(0, Math.min(offset, maxOffset)));
}

export function rowArea({ view, rowHeight }: Geometry, offset: number, index: number): Rect {
  return { ...view, y: view.y + index * rowHeight - offset, height: rowHeight };
}

/** The offset nearest to `from` at which a row is in view. One that is too high shows its top. */
export function offsetShowing(geometry: Geometry, index: number, from: number): number {
  const top = index * geometry.rowHeight;
  return clamped(geometry, Math.min(top, Math.max(from, top + geometry.rowHeight - geometry.view.height)));
}

/** `gain` is how far the list scrolls when the thumb moves by a pixel. */
export function thumbOf({ view, maxOffset }: Geometry, offset: number): { area: Rect; gain: number } {
  const share = view.height / (view.height + maxOffset);
  const shortest = Math.min(SHORTEST_THUMB, Math.ceil(view.height / 2));
  const height = Math.max(shortest, Math.round(view.height * share));
  const travel = view.height - height;
  const y = view.y + Math.round((travel * offset) / maxOffset);
  return {
    area: { x: view.x + view.width + BAR - THUMB, y, width: THUMB, height },
    gain: maxOffset / Math.max(1, travel),
  };
}
