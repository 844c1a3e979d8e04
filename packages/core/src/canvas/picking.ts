import { hook } from "../properties/hook.ts";
import type { Rect, Vec2 } from "../properties/geometry.ts";
import { shownChildren } from "../tree/node-state.ts";
import type { Node } from "../tree/node.ts";
import { CanvasItem, IS_PLACED, TRANSFORM } from "./canvas-item.ts";
import { DrawOrder, isReordered, type Step } from "./draw-order.ts";
import { isFlat, unapply } from "../properties/transform.ts";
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

const isShown = (node: Node): boolean => !(node instanceof CanvasItem) || (node.visible && node[IS_PLACED]);

function ownPoint(node: Node, point: Vec2): Vec2 {
  return node instanceof CanvasItem ? unapply(point, node[TRANSFORM]) : point;
}

function isClippedAway(node: Node, { x, y }: Vec2): boolean {
  const clip = node instanceof CanvasItem && clipOf(node);
  return !!clip && !isWithin({ x: x - clip.x, y: y - clip.y }, clip);
}

/** The topmost shown item under `node` for which `isHit` holds. `point` is in the space of `node`'s parent. */
export function pick(
  node: Node,
  point: Vec2,
  isHit: (item: CanvasItem, local: Vec2) => boolean,
  isWorthEntering: (node: Node) => boolean = () => true,
): CanvasItem | undefined {
  if (!isShown(node)) return undefined;
  // What has no area would otherwise have every point at its origin.
  if (node instanceof CanvasItem && isFlat(node[TRANSFORM])) return undefined;
  const hit = (each: Node, local: Vec2): CanvasItem | undefined =>
    each instanceof CanvasItem && isHit(each, local) ? each : undefined;
  const local = ownPoint(node, point);
  if (!isWorthEntering(node) || isClippedAway(node, local)) return hit(node, local);
  if (!isReordered(node)) {
    const children = shownChildren(node);
    for (let i = children.length - 1; i >= 0; i--) {
      const found = pick(children[i] as Node, local, isHit, isWorthEntering);
      if (found) return found;
    }
    return hit(node, local);
  }
  /** The point in the space of a split node, unless that or one above it hides the point from its children. */
  const inside = ({ node: each, above }: Step): Vec2 | undefined => {
    if (!above) return local;
    const outer = inside(above);
    const own = outer && ownPoint(each, outer);
    return own && !isClippedAway(each, own) && !(each instanceof CanvasItem && isFlat(each[TRANSFORM]))
      ? own
      : undefined;
  };
  const { steps } = new DrawOrder(node, (each) =>
    isWorthEntering(each) ? shownChildren(each).filter(isShown) : [],
  );
  for (const { node: each, isWhole, above } of steps.toReversed()) {
    const outer = above ? inside(above) : point;
    const found = outer && pick(each, outer, isHit, isWhole ? isWorthEntering : () => false);
    if (found) return found;
  }
  return undefined;
}
