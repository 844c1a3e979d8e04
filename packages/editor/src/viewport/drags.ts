import type { Rect, Ref, Vec2 } from "#core/index.js";
import type { DragStep } from "../workbench/api.ts";
import type { OpenEdit } from "../workbench/editing.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { boundsOf } from "./geometry.ts";
import { keysWithin } from "./hit-testing.ts";
import type { Guide } from "./snap-lines.ts";

/** What a drag does in the viewport. Points are in the scene's space. */
export interface Drag {
  move(point: Vec2, event: PointerEvent): void;
  end(): void;
  cancel(): void;
}

/** What is drawn over the scene while a drag lasts. */
export type DragMark =
  | { readonly kind: "marquee" | "insertion"; readonly area: Rect }
  | { readonly kind: "guides"; readonly guides: readonly Guide[] }
  | undefined;

/** A drag that is one undo step. If `onStep` throws, the user is told and the whole drag is taken back. */
export function editDrag(
  bench: Workbench,
  label: string,
  start: Vec2,
  onStep: (edit: OpenEdit, step: DragStep, event: PointerEvent, isFirst: boolean) => void,
  options?: { isRecordable: boolean },
): Drag {
  let edit: OpenEdit | undefined;
  let previous = start;
  return {
    move(point, event) {
      const step = { point, previous, start, shiftKey: event.shiftKey, altKey: event.altKey };
      previous = point;
      const isFirst = !edit;
      const open = (edit ??= bench.editing.begin(label, options));
      if (open.isOver) return;
      const succeeded = bench.notices.attempt(() => (onStep(open, step, event, isFirst), true));
      if (!succeeded) open.cancel();
    },
    end: () => edit?.commit(),
    cancel: () => edit?.cancel(),
  };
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
