import { CanvasItem } from "#core/canvas/canvas-item.js";
import { Container } from "#core/controls/container.js";
import { Control } from "#core/controls/control.js";
import type { Rect, Vec2 } from "#core/properties/geometry.js";
import type { Ref } from "#core/reactive/ref.js";
import type { Destination } from "../model/commands/structure.ts";
import type { EditHandle } from "../preview/edit-handle.ts";
import type { DragStep } from "../workbench/api.ts";
import type { OpenEdit } from "../workbench/editing.ts";
import { moveSelectionTo } from "../workbench/node-commands.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { movableSelection, positionMovedBy, snapped } from "./arranging.ts";
import { boundsOf, globalBounds } from "./geometry.ts";
import { keysWithin } from "./hit-testing.ts";

/** What a drag does in the viewport. Points are in the scene's space. */
export interface Drag {
  move(point: Vec2, event: PointerEvent): void;
  end(): void;
  cancel(): void;
}

/** What is drawn over the scene while a drag lasts. */
export type DragMark = { readonly kind: "marquee" | "insertion"; readonly area: Rect } | undefined;

/** A drag that is one undo step. If `change` throws, the user is told and the step is taken back. */
export function editDrag(
  bench: Workbench,
  label: string,
  start: Vec2,
  change: (step: DragStep, edit: EditHandle) => void,
): Drag {
  let edit: OpenEdit | undefined;
  let previous = start;
  return {
    move(point, { shiftKey, altKey }) {
      const step = { point, previous, start, shiftKey, altKey };
      previous = point;
      const open = (edit ??= bench.editing.begin(label));
      if (open.isOver) return;
      const succeeded = bench.notices.attempt(() => (open.change((handle) => change(step, handle)), true));
      if (!succeeded) open.cancel();
    },
    end: () => edit?.commit(),
    cancel: () => edit?.cancel(),
  };
}

function moveDrag(bench: Workbench, start: Vec2): Drag {
  const nodes = movableSelection(bench).map((node) => ({
    key: bench.projection.keyOf(node) ?? "",
    from: node.position,
  }));
  return editDrag(bench, "Move", start, ({ point, shiftKey }, edit) => {
    const distance = { x: point.x - start.x, y: point.y - start.y };
    if (shiftKey) distance[Math.abs(distance.x) > Math.abs(distance.y) ? "y" : "x"] = 0;
    for (const { key, from } of nodes) {
      const node = bench.nodeAt(key) as Control;
      const { x, y } = positionMovedBy(node, distance, from);
      edit.set(node, "position", {
        x: x === from.x ? x : snapped(bench, x),
        y: y === from.y ? y : snapped(bench, y),
      });
    }
  });
}

/** Inside a container, dragging a child puts it before or after the sibling that is nearest to the pointer. */
function reorderDrag(bench: Workbench, container: Container, mark: Ref<DragMark>): Drag {
  const { projection } = bench;
  const keys = bench.selection.keys.filter((key) => bench.nodeAt(key)?.parent === container);
  const siblings = container.children.filter((node) => projection.keyOf(node) !== undefined);
  const shown = siblings
    .filter((node): node is Control => node instanceof Control && node.isVisibleInTree)
    .map((node) => ({ node, bounds: globalBounds(node) }));
  const [first, second] = shown;
  const [axis, length] =
    first && second && second.bounds.y >= first.bounds.y + first.bounds.height
      ? (["y", "height"] as const)
      : (["x", "width"] as const);
  let destination: Destination | undefined;
  return {
    move(point) {
      const distance = ({ x, y, width, height }: Rect): number =>
        Math.hypot(
          Math.max(x - point.x, 0, point.x - x - width),
          Math.max(y - point.y, 0, point.y - y - height),
        );
      const [nearest] = shown.toSorted((a, b) => distance(a.bounds) - distance(b.bounds));
      const parent = projection.keyOf(container);
      if (!nearest || parent === undefined) return;
      const { bounds, node } = nearest;
      const isAfter = point[axis] > bounds[axis] + bounds[length] / 2;
      const before = siblings[siblings.indexOf(node) + Number(isAfter)];
      destination = { parent, before: before && projection.keyOf(before) };
      mark.value = {
        kind: "insertion",
        area: { ...bounds, [axis]: bounds[axis] + (isAfter ? bounds[length] : 0), [length]: 0 },
      };
    },
    end: () => void bench.notices.attempt(() => destination && moveSelectionTo(bench, destination, keys)),
    cancel() {},
  };
}

/** Moves the selection or, if a container places it, reorders it. */
export function selectionDrag(bench: Workbench, start: Vec2, mark: Ref<DragMark>): Drag {
  const container = bench.selection.nodes.find((node) => node instanceof CanvasItem)?.parent;
  return movableSelection(bench).length === 0 && container instanceof Container
    ? reorderDrag(bench, container, mark)
    : moveDrag(bench, start);
}

export function marqueeDrag(bench: Workbench, start: Vec2, isAdding: boolean, mark: Ref<DragMark>): Drag {
  const before = bench.selection.keys;
  return {
    move(point) {
      const area = boundsOf([start, point]) as Rect;
      mark.value = { kind: "marquee", area };
      bench.selection.set([...(isAdding ? before : []), ...keysWithin(bench, area)]);
    },
    end() {},
    cancel: () => bench.selection.set(before),
  };
}
