import {
  CanvasItem,
  CanvasLayer,
  Container,
  Control,
  hook,
  Node2D,
  type Node,
  type Rect,
  type Vec2,
} from "#core/index.js";
import { guard, viewOf } from "#core/inner/index.js";
import type { Camera } from "../workbench/tabs.ts";

export function toScreen({ x, y }: Vec2, camera: Camera): Vec2 {
  return { x: camera.x + x * camera.zoom, y: camera.y + y * camera.zoom };
}

export function toScene({ x, y }: Vec2, camera: Camera): Vec2 {
  return { x: (x - camera.x) / camera.zoom, y: (y - camera.y) / camera.zoom };
}

export function cornersOf({ x, y, width, height }: Rect): Vec2[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

export function boundsOf(points: readonly Vec2[]): Rect | undefined {
  if (points.length === 0) return undefined;
  const extreme = (axis: "x" | "y", choose: typeof Math.min): number =>
    points.reduce((most, point) => choose(most, point[axis]), points[0]?.[axis] ?? 0);
  const [x, y] = [extreme("x", Math.min), extreme("y", Math.min)];
  return { x, y, width: extreme("x", Math.max) - x, height: extreme("y", Math.max) - y };
}

export function contains({ x, y, width, height }: Rect, point: Vec2): boolean {
  return point.x >= x && point.y >= y && point.x <= x + width && point.y <= y + height;
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;
}

/** What the node's `hook.bounds` returns. If that is no rectangle, the node is picked by what it draws. */
function declaredBounds(node: Node2D): Rect | undefined {
  let bounds: Rect | undefined;
  guard(node, () => {
    const given = node[hook.bounds]?.();
    if (given && !Number.isFinite(given.x + given.y + given.width + given.height))
      throw new TypeError("hook.bounds must return { x, y, width, height }, with a finite number for each.");
    bounds = given;
  });
  return bounds;
}

/** What a node itself draws covers this, in its own space, unless the node says otherwise. */
export function drawnBounds(node: Node): Rect | undefined {
  const declared = node instanceof Node2D ? declaredBounds(node) : undefined;
  if (declared) return declared;
  const view = viewOf(node);
  const objects = (view?.content?.objects ?? []).filter((object) => object.visible && object.alpha > 0);
  const corners = objects.flatMap((object) => {
    const bounds = object.getLocalBounds();
    const sprite = view?.isBare ? view.content?.loneSprite : undefined;
    object.updateLocalTransform();
    // The transform of a bare sprite has its node's in it.
    const toNode = ({ x, y }: Vec2): Vec2 =>
      sprite ? { x: x * sprite.stretchX, y: y * sprite.stretchY } : object.localTransform.apply({ x, y });
    return bounds.width * bounds.height > 0 ? cornersOf(bounds).map(toNode) : [];
  });
  return boundsOf(corners);
}

/** A control's rectangle, or what a 2D node and the nodes under it draw. In the item's own space. */
export function localBounds(item: CanvasItem): Rect {
  if (item instanceof Control) return { x: 0, y: 0, width: item.rect.width, height: item.rect.height };
  const whole = drawnBounds(item) ?? viewOf(item)?.object.getLocalBounds();
  return { x: whole?.x ?? 0, y: whole?.y ?? 0, width: whole?.width ?? 0, height: whole?.height ?? 0 };
}

/** The corners of an item in the scene's space. */
export function outlineOf(item: CanvasItem): Vec2[] {
  return cornersOf(localBounds(item)).map((corner) => item.toGlobal(corner));
}

/** The corners of what an item itself draws, which may reach past a control's rectangle. */
export function drawnOutlineOf(item: CanvasItem): Vec2[] {
  const bounds = drawnBounds(item);
  return bounds ? cornersOf(bounds).map((corner) => item.toGlobal(corner)) : [];
}

export function globalBounds(item: CanvasItem): Rect {
  return boundsOf(outlineOf(item)) as Rect;
}

/** The box around those of the nodes that have a place, in the scene's space. */
export function boundsOfAll(nodes: readonly Node[]): Rect | undefined {
  return boundsOf(nodes.flatMap((node) => (node instanceof CanvasItem ? outlineOf(node) : [])));
}

/** The nearest ancestor that has a space of its own. */
export function canvasParent(node: Node): CanvasItem | undefined {
  if (node instanceof CanvasLayer) return undefined;
  let parent = node.parent;
  while (parent && !(parent instanceof CanvasItem)) parent = parent.parent;
  return parent ?? undefined;
}

export function toParentSpace(node: Node, point: Vec2): Vec2 {
  return canvasParent(node)?.toLocal(point) ?? point;
}

/** Whether its own `position` says where a node is. */
export function isFree(node: Node): node is Node2D | Control {
  return node instanceof Node2D || (node instanceof Control && !(node.parent instanceof Container));
}

/** A function that does what `map` does now, whatever happens to the nodes behind it. `map` must be affine. */
export function frozen(map: (point: Vec2) => Vec2): (point: Vec2) => Vec2 {
  const [origin, right, down] = [map({ x: 0, y: 0 }), map({ x: 1, y: 0 }), map({ x: 0, y: 1 })];
  return ({ x, y }) => ({
    x: origin.x + x * (right.x - origin.x) + y * (down.x - origin.x),
    y: origin.y + x * (right.y - origin.y) + y * (down.y - origin.y),
  });
}

/** Without the noise of floating point, which has no place in a file. */
export function tidy(value: number): number {
  return Math.round(value * 1000) / 1000;
}
