import { CanvasItem, Control, Node2D, type Node, type Rect, type Vec2 } from "#core/index.js";
import { hitTest, isWithin, pick, type Instance } from "#core/inner/index.js";
import { isOwn, ROOT_KEY, type NodeKey } from "../model/node-keys.ts";
import { isLocked } from "../workbench/node-commands.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { cameraOf } from "./camera.ts";
import { contains, drawnBounds, outlineOf } from "./geometry.ts";

/** How near to a 2D node that draws nothing a click must be, in screen pixels. */
const ORIGIN_REACH = 8;

/** The node that a click on `node` means: an instance as a whole, or a node that the scene has or inherits. */
export function selectableKey(bench: Workbench, node: Node): NodeKey | undefined {
  const file = bench.tabs.staged?.document.file;
  const around = bench.projection.instanceAround(node);
  let chosen = around;
  for (let at: Instance | undefined = around; file && at?.parent && !isOwn(at.plan, file); at = at.parent) {
    if (at.parent.isSceneRoot && at.parent.parent) chosen = at.parent;
  }
  const key = chosen && bench.projection.keyOf(chosen.node);
  return key === undefined || isLocked(bench, key) ? undefined : key;
}

/** What is drawn there comes first. An empty control, which may lie over it all, is picked only where nothing is. */
export function keyAt(bench: Workbench, point: Vec2): NodeKey | undefined {
  const camera = cameraOf(bench);
  const isDrawn = (item: CanvasItem, local: Vec2): boolean => {
    const isOnShape = hitTest(item, local);
    if (isOnShape !== undefined) return isOnShape;
    const bounds = drawnBounds(item);
    if (bounds || !(item instanceof Node2D)) return !!bounds && contains(bounds, local);
    return (
      Math.hypot(item.globalPosition.x - point.x, item.globalPosition.y - point.y) * camera.view.zoom <=
      ORIGIN_REACH
    );
  };
  const isInRect = (item: CanvasItem, local: Vec2): boolean =>
    item instanceof Control && (hitTest(item, local) ?? isWithin(local, item.rect));
  const topmost = (isHit: typeof isDrawn): CanvasItem | undefined =>
    pick(
      bench.projection.tree.root,
      point,
      (item, local) => isHit(item, local) && selectableKey(bench, item) !== undefined,
    );
  const drawn = topmost(isDrawn);
  // Between the cells of a grid on a panel, the panel is what is drawn, but the grid is what is meant.
  const inner = topmost(
    (item, local) => isInRect(item, local) && (!drawn || (isUnder(item, drawn) && !camera.isBackdrop(item))),
  );
  const hit = inner ?? drawn;
  return hit && selectableKey(bench, hit);
}

export function isUnder(node: Node, ancestor: Node): boolean {
  return node.parent !== null && (node.parent === ancestor || isUnder(node.parent, ancestor));
}

/** The outermost nodes that lie wholly inside an area. */
export function keysWithin(bench: Workbench, area: Rect): NodeKey[] {
  const inside = [...bench.projection.instances].filter(
    ([key, { node }]) =>
      key !== ROOT_KEY &&
      node instanceof CanvasItem &&
      node.isVisibleInTree &&
      selectableKey(bench, node) === key &&
      outlineOf(node).every((corner) => contains(area, corner)),
  );
  return bench.scene?.topmost(inside.map(([key]) => key)) ?? [];
}
