import {
  CanvasLayer,
  Control,
  type Edit,
  type Node2D,
  type Rect,
  type Sides,
  type Vec2,
} from "#core/index.js";
import { isLocked } from "../workbench/node-commands.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { boundsOf, canvasParent, cornersOf, globalBounds, isFree, tidy, toParentSpace } from "./geometry.ts";

export type Movable = Node2D | Control;

export function snapped({ preferences }: Workbench, value: number): number {
  const step = preferences.snapsToGrid.value
    ? preferences.gridSize.value
    : preferences.snapsToPixels.value
      ? 1
      : 0;
  return tidy(step > 0 ? Math.round(value / step) * step : value);
}

/** The selected nodes that can be moved, without those that move along with another. */
export function movableSelection(bench: Workbench): Movable[] {
  const keys = bench.selection.keys.filter(
    (key) => !isLocked(bench, key) && isFree(bench.nodeAt(key) as Movable),
  );
  return (bench.scene?.topmost(keys) ?? []).map((key) => bench.nodeAt(key) as Movable);
}

/** Where a node's `position` must be for it to move by a distance in the scene's space. */
export function positionMovedBy(node: Movable, distance: Vec2, from = node.position): Vec2 {
  const [origin, moved] = [toParentSpace(node, { x: 0, y: 0 }), toParentSpace(node, distance)];
  return { x: tidy(from.x + moved.x - origin.x), y: tidy(from.y + moved.y - origin.y) };
}

export function nudge(bench: Workbench, direction: Vec2, isLarge: boolean): void {
  const { snapsToGrid, gridSize } = bench.preferences;
  const step = snapsToGrid.value ? gridSize.value : isLarge ? 10 : 1;
  const nodes = movableSelection(bench);
  bench.editing.run(
    "Nudge",
    (edit) =>
      nodes.forEach((node) =>
        edit.set(node, "position", positionMovedBy(node, { x: direction.x * step, y: direction.y * step })),
      ),
    { isRecordable: true },
  );
}

const LENGTH = { x: "width", y: "height" } as const;

function moveAlong(
  bench: Workbench,
  label: string,
  axis: "x" | "y",
  starts: (all: readonly Rect[]) => number[],
  nodes = movableSelection(bench),
): void {
  bench.editing.run(label, (edit) => {
    const bounds = nodes.map(globalBounds);
    const wanted = starts(bounds);
    nodes.forEach((node, i) => {
      const distance = (wanted[i] ?? 0) - (bounds[i]?.[axis] ?? 0);
      const by = bench.preferences.snapsToPixels.value ? Math.round(distance) : distance;
      if (by !== 0) edit.set(node, "position", positionMovedBy(node, { x: 0, y: 0, [axis]: by }));
    });
  });
}

/** `share` is 0 for the left or top edges, 0.5 for the middles and 1 for the right or bottom edges. */
export function align(bench: Workbench, axis: "x" | "y", share: number): void {
  moveAlong(bench, "Align", axis, (all) => {
    const whole = boundsOf(all.flatMap(cornersOf)) as Rect;
    return all.map((bounds) => whole[axis] + (whole[LENGTH[axis]] - bounds[LENGTH[axis]]) * share);
  });
}

/** Makes the gaps between the selected nodes equal. The outer two stay. */
export function distribute(bench: Workbench, axis: "x" | "y"): void {
  const nodes = bench.previews.without(() =>
    movableSelection(bench).sort((a, b) => globalBounds(a)[axis] - globalBounds(b)[axis]),
  );
  const starts = (all: readonly Rect[]): number[] => {
    const whole = boundsOf(all.flatMap(cornersOf)) as Rect;
    const gap =
      (whole[LENGTH[axis]] - all.reduce((sum, bounds) => sum + bounds[LENGTH[axis]], 0)) / (all.length - 1);
    let next = whole[axis];
    return all.map((bounds) => (next += bounds[LENGTH[axis]] + gap) - bounds[LENGTH[axis]] - gap);
  };
  moveAlong(bench, "Distribute", axis, starts, nodes);
}

/** Sets a control's `position` and `size` so that it has this rectangle in its parent. */
export function setRect(edit: Edit, control: Control, rect: Rect): void {
  const parent = canvasParent(control);
  const area =
    parent instanceof Control
      ? { x: parent.rect.width, y: parent.rect.height }
      : parent && !(parent instanceof CanvasLayer)
        ? { x: 0, y: 0 }
        : (control.tree?.viewportSize ?? { x: 0, y: 0 });
  const { left, top, right, bottom } = control.anchors;
  const position = { x: tidy(rect.x - left * area.x), y: tidy(rect.y - top * area.y) };
  if (position.x !== control.position.x || position.y !== control.position.y)
    edit.set(control, "position", position);
  edit.set(control, "size", {
    x: tidy(rect.width - (right - left) * area.x),
    y: tidy(rect.height - (bottom - top) * area.y),
  });
}

/** Anchors the selected controls, and puts them at their anchors with the size that they have. */
export function applyAnchors(bench: Workbench, anchors: Sides): void {
  const controls = movableSelection(bench).filter((node) => node instanceof Control);
  bench.editing.run("Set anchors", (edit) => {
    for (const control of controls) {
      // On an axis where it has no size of its own, it goes on fitting its content, and grows away from its edge.
      const along = (
        start: number,
        end: number,
        size: number,
        length: number,
      ): { size: number; position: number; grow: "begin" | "both" | "end" } => {
        const kept = start === end && size !== 0 ? length : 0;
        return {
          size: kept,
          position: Math.round(-kept * start),
          grow: start !== end || start === 0 ? "end" : start === 1 ? "begin" : "both",
        };
      };
      const was = control.anchors;
      const x = along(
        anchors.left,
        anchors.right,
        control.size.x || was.right - was.left,
        control.rect.width,
      );
      const y = along(
        anchors.top,
        anchors.bottom,
        control.size.y || was.bottom - was.top,
        control.rect.height,
      );
      const values = {
        anchors,
        position: { x: x.position, y: y.position },
        size: { x: x.size, y: y.size },
        growH: x.grow,
        growV: y.grow,
      };
      for (const [name, value] of Object.entries(values)) {
        if (JSON.stringify(Reflect.get(control, name)) !== JSON.stringify(value))
          edit.set(control, name as "anchors", value as Sides);
      }
    }
  });
}
