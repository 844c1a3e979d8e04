import { mappedBox, type Rect } from "../properties/geometry.ts";
import { refuseArgument } from "../reactive/arguments.ts";
import { SHOWN_AREA } from "../tree/tree-parts.ts";
import type { CanvasItem } from "./canvas-item.ts";
import { fromScreen } from "./screen-space.ts";

/**
 * The box around what the canvas shows, in a node's own space, so that a huge node can paint only that. In the editor it
 * is the viewport's. It is undefined while nothing draws the node. Whatever calls it follows the answer.
 *
 * @example
 * const { x = 0, width = 0 } = shownArea(this) ?? {};
 */
export function shownArea(item: CanvasItem): Rect | undefined {
  if (!item?.toLocal) refuseArgument("shownArea", "item", item, "a 2D node or a control");
  const area = item.tree?.[SHOWN_AREA].value;
  return area && mappedBox(area, (corner) => fromScreen(item, corner));
}
