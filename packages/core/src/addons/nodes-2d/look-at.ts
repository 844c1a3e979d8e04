import { Node2D, untracked, type Vec2 } from "../../public.ts";

/**
 * Turns a node so that its right side faces a global point. A point on the node itself changes nothing.
 *
 * @example
 * lookAt(turret, player.globalPosition);
 */
export function lookAt(node: Node2D, point: Vec2): void {
  if (!(node instanceof Node2D) || !Number.isFinite(point?.x + point?.y))
    throw new TypeError("lookAt needs a 2D node and a point, as in lookAt(turret, player.globalPosition).");
  untracked(() => {
    const [{ x, y }, { scale }] = [node.toLocal(point), node];
    if (x === 0 && y === 0) return;
    // The right side of a mirrored node is on the left.
    const side = Math.sign(scale.x);
    const turned = node.rotation + Math.atan2(y * scale.y * side, x * scale.x * side);
    node.rotation = Math.atan2(Math.sin(turned), Math.cos(turned));
  });
}
