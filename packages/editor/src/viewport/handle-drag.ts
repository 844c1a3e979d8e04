import type { CanvasItem, Ref, Vec2 } from "#core/index.js";
import type { Workbench } from "../workbench/workbench.ts";
import { editDrag, type Drag, type DragMark } from "./drags.ts";
import { frozen, tidy } from "./geometry.ts";
import { Neighbours } from "./neighbours.ts";
import type { Shares } from "./snap-lines.ts";
import type { EdgeHandle } from "./transform-handles.ts";

/** The edges that a grip drags, as they lie in the scene. Those of a turned node cannot lie on a line. */
function draggedEdges(grip: Vec2, toGlobal: (point: Vec2) => Vec2, keepsShape: boolean): Shares {
  const [origin, right, down] = [
    toGlobal({ x: 0, y: 0 }),
    toGlobal({ x: 1, y: 0 }),
    toGlobal({ x: 0, y: 1 }),
  ];
  if (tidy(right.y - origin.y) !== 0 || tidy(down.x - origin.x) !== 0) return { x: [], y: [] };
  const edge = (share: number, isMirrored: boolean): number[] =>
    share === 0.5 ? [] : [isMirrored ? 1 - share : share];
  return {
    x: edge(grip.x, right.x < origin.x),
    // While a corner keeps the shape, the height follows from the width.
    y: keepsShape && grip.x !== 0.5 ? [] : edge(grip.y, down.y < origin.y),
  };
}

/** Drags a handle of a node. `start` is where the pointer went down, in the scene's space. */
export function handleDrag(
  bench: Workbench,
  node: CanvasItem,
  handle: EdgeHandle,
  start: Vec2,
  mark: Ref<DragMark>,
): Drag {
  const key = bench.projection.keyOf(node) ?? "";
  const toLocal = frozen((point) => node.toLocal(point));
  const toGlobal = frozen((point) => node.toGlobal(point));
  const neighbours = new Neighbours(bench, () => [bench.nodeAt(key) ?? []].flat());
  // The handle moves with the pointer, from wherever on it the pointer went down.
  const pressed = toLocal(start);
  const held = (point: Vec2): Vec2 => {
    const { x, y } = toLocal(point);
    return { x: x - pressed.x + handle.position.x, y: y - pressed.y + handle.position.y };
  };
  return editDrag(
    bench,
    handle.label,
    start,
    (edit, step, event) => {
      const edges = handle.grip && draggedEdges(handle.grip, toGlobal, step.shiftKey);
      const pull =
        edges && neighbours.offset({ ...toGlobal(held(step.point)), width: 0, height: 0 }, edges, event);
      const point = held(pull ? { x: step.point.x + pull.x, y: step.point.y + pull.y } : step.point);
      edit.change((changes) =>
        handle.drag({ ...step, point, previous: held(step.previous), start: handle.position }, changes),
      );
      if (edges) mark.value = { kind: "guides", guides: neighbours.guides(edges, event) };
    },
    { isRecordable: true },
  );
}
