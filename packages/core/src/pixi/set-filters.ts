import type { Filter } from "pixi.js";
import { CanvasItem } from "../canvas/canvas-item.ts";
import { FILTERS } from "../canvas/given-filters.ts";
import { describeValue } from "../properties/property.ts";
import { STATE, ViewPart } from "../tree/node-state.ts";
import { checkFilters } from "./check-filters.ts";

/**
 * Gives any node Pixi filters, for it and its children, in place of those that the last call gave. They come after the
 * node's `shaderMaterial` and `hook.filters`. They are neither saved nor duplicated, and stay yours to destroy.
 *
 * @example
 * setFilters(world, isPaused ? [new BlurFilter()] : []);
 */
export function setFilters(node: CanvasItem, filters: readonly Filter[]): void {
  if (!(node instanceof CanvasItem))
    throw new TypeError(`setFilters needs a Node2D or a Control, not ${describeValue(node)}.`);
  node[FILTERS] = checkFilters(filters, "setFilters needs").length > 0 ? [...filters] : undefined;
  node[STATE].view?.invalidate(ViewPart.paint);
}
