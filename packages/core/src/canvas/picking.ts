import { hook } from "../properties/hook.ts";
import type { Rect, Vec2 } from "../properties/geometry.ts";
import { shownChildren } from "../tree/node-state.ts";
import type { Node } from "../tree/node.ts";
import { CanvasItem, IS_PLACED, TRANSFORM } from "./canvas-item.ts";
import { unapply } from "./transform.ts";
import { guard } from "../reactive/owner.ts";

export function isWithin({ x, y }: Vec2, size: { readonly width: number; readonly height: number }): boolean {
  return x >= 0 && y >= 0 && x < size.width && y < size.height;
}

/** What an item's own hit shape says of a point. Undefined if it has none, or if its hook throws. */
export function hitTest(item: CanvasItem, point: Vec2): boolean | undefined {
  let isHit: boolean | undefined;
  if (item[hook.hitTest]) guard(item, () => (isHit = !!item[hook.hitTest]?.(point)));
  return isHit;
}

/** The area that an item clips its children to. One whose hook throws clips nothing. */
export function clipOf(item: CanvasItem): Rect | undefined {
  try {
    return item[hook.clip]?.();
  } catch {
    // Painting reports it, once.
    return undefined;
  }
}

/** The topmost shown item under `node` for which `isHit` holds. `point` is in the space of `node`'s parent. */
export function pick(
  node: Node,
  point: Vec2,
  isHit: (item: CanvasItem, local: Vec2) => boolean,
  isWorthEntering: (node: Node) => boolean = () => true,
): CanvasItem | undefined {
  const item = node instanceof CanvasItem ? node : undefined;
  if (item && !(item.visible && item[IS_PLACED])) return undefined;
  const local = item ? unapply(point, item[TRANSFORM]) : point;
  const clip = item && clipOf(item);
  const children =
    !isWorthEntering(node) || (clip && !isWithin({ x: local.x - clip.x, y: local.y - clip.y }, clip))
      ? []
      : shownChildren(node);
  for (let i = children.length - 1; i >= 0; i--) {
    const found = pick(children[i] as Node, local, isHit, isWorthEntering);
    if (found) return found;
  }
  return item && isHit(item, local) ? item : undefined;
}
