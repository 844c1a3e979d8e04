import type { Vec2 } from "../properties/geometry.ts";
import { checkArgument, refuseArgument } from "../reactive/arguments.ts";
import { viewFor } from "../tree/tree-parts.ts";
import { apply, unapply } from "../properties/transform.ts";
import type { CanvasItem } from "./canvas-item.ts";

/**
 * Turns a point in a node's own space into one on the screen, through the camera unless the node is in a `CanvasLayer`.
 *
 * @example
 * marker.position = toScreen(enemy, { x: 0, y: -20 });
 */
export function toScreen(item: CanvasItem, point: Vec2): Vec2 {
  if (!item?.toGlobal) refuseArgument("toScreen", "item", item, "a 2D node or a control");
  return globalToScreen(item, item.toGlobal(point));
}

export function globalToScreen(item: CanvasItem, point: Vec2): Vec2 {
  const view = viewFor(item);
  return view ? apply(point, view) : point;
}

/** Turns a point on the screen into one in a node's own space. */
export function fromScreen(item: CanvasItem, point: Vec2): Vec2 {
  if (!item?.toLocal) refuseArgument("fromScreen", "item", item, "a 2D node or a control");
  checkArgument("fromScreen", "point", point, "a point, { x, y }");
  const view = viewFor(item);
  return item.toLocal(view ? unapply(point, view) : point);
}
