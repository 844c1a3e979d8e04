import { CanvasItem, Container, Control, type Rect, type Ref, type Vec2 } from "#core/index.js";
import { duplicateNodes } from "../model/commands/copying.ts";
import { moveNodes, type Destination } from "../model/commands/structure.ts";
import { moveSelectionTo } from "../workbench/node-commands.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { movableSelection, positionMovedBy, snapped, type Movable } from "./arranging.ts";
import { editDrag, type Drag, type DragMark } from "./drags.ts";
import { boundsOfAll, globalBounds } from "./geometry.ts";
import { Neighbours } from "./neighbours.ts";
import { EDGES_AND_CENTRE } from "./snap-lines.ts";

function moveDrag(bench: Workbench, start: Vec2, isCopying: boolean, mark: Ref<DragMark>): Drag {
  const selected = bench.selection.keys;
  const originals = movableSelection(bench);
  const bounds = boundsOfAll(originals);
  if (!bounds) return { move() {}, end() {}, cancel() {} };
  const origins = originals.map((node) => node.position);
  let keys = originals.map((node) => bench.projection.keyOf(node) ?? "");
  const nodes = (): Movable[] => keys.flatMap((key) => (bench.nodeAt(key) as Movable | undefined) ?? []);
  const neighbours = new Neighbours(bench, nodes);
  const drag = editDrag(
    bench,
    isCopying ? "Duplicate" : "Move",
    start,
    (edit, { point }, event, isFirst) => {
      if (isFirst && isCopying) {
        // A change of its own, so that the copies are live nodes before they are moved.
        edit.change(({ transaction, scene }) => (keys = duplicateNodes(transaction, scene, keys)));
        bench.selection.set(keys);
      }
      const wanted = { x: point.x - start.x, y: point.y - start.y };
      const shares = { x: EDGES_AND_CENTRE, y: EDGES_AND_CENTRE };
      if (event.shiftKey) {
        const locked = Math.abs(wanted.x) > Math.abs(wanted.y) ? "y" : "x";
        wanted[locked] = 0;
        shares[locked] = [];
      }
      const pull = neighbours.offset(
        { ...bounds, x: bounds.x + wanted.x, y: bounds.y + wanted.y },
        shares,
        event,
      );
      const distance = { x: wanted.x + pull.x, y: wanted.y + pull.y };
      edit.change((handle) =>
        nodes().forEach((node, i) => {
          const from = origins[i] as Vec2;
          const { x, y } = positionMovedBy(node, distance, from);
          handle.set(node as Control, "position", {
            x: x === from.x ? x : snapped(bench, x),
            y: y === from.y ? y : snapped(bench, y),
          });
        }),
      );
      mark.value = { kind: "guides", guides: neighbours.guides(shares, event) };
    },
    { isRecordable: !isCopying },
  );
  return { ...drag, cancel: () => (drag.cancel(), bench.selection.set(selected)) };
}

/** Inside a container, dragging a child puts it before or after the sibling that is nearest to the pointer. */
function reorderDrag(bench: Workbench, container: Container, isCopying: boolean, mark: Ref<DragMark>): Drag {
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
  function drop(at: Destination): void {
    if (!isCopying) return moveSelectionTo(bench, at, keys);
    bench.editing.run("Duplicate", ({ transaction, scene }) => {
      const copies = duplicateNodes(transaction, scene, keys);
      moveNodes(transaction, scene, copies, at);
      return copies;
    });
  }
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
    end: () => void bench.notices.attempt(() => destination && drop(destination)),
    cancel() {},
  };
}

/** Moves the selection or, if a container places it, reorders it. With `isCopying`, it drags a copy instead. */
export function selectionDrag(bench: Workbench, start: Vec2, isCopying: boolean, mark: Ref<DragMark>): Drag {
  const container = bench.selection.nodes.find((node) => node instanceof CanvasItem)?.parent;
  return movableSelection(bench).length === 0 && container instanceof Container
    ? reorderDrag(bench, container, isCopying, mark)
    : moveDrag(bench, start, isCopying, mark);
}
