import type { VNode } from "preact";
import { followDrag } from "./dragging.ts";

export interface SplitterProps {
  readonly label: string;
  readonly axis: "x" | "y";
  /** 1 if dragging right or down makes the size larger. */
  readonly direction: 1 | -1;
  readonly size: number;
  onResize(size: number): void;
}

const LEAST = { x: 220, y: 80 };
const MAX = 900;

export function Splitter({ label, axis, direction, size, onResize }: SplitterProps): VNode {
  const resizeBy = (distance: number): void =>
    onResize(Math.round(Math.min(MAX, Math.max(LEAST[axis], size + direction * distance))));
  const client = axis === "x" ? "clientX" : "clientY";
  const steps: Record<string, number | undefined> =
    axis === "x" ? { ArrowLeft: -16, ArrowRight: 16 } : { ArrowUp: -16, ArrowDown: 16 };
  return (
    <div
      class={`tm-splitter tm-splitter-${axis}`}
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={axis === "x" ? "vertical" : "horizontal"}
      aria-valuenow={size}
      aria-valuemin={LEAST[axis]}
      aria-valuemax={MAX}
      onPointerDown={(start) => {
        start.preventDefault();
        followDrag(start, {
          move: (event) => resizeBy(event[client] - start[client]),
          cancel: () => onResize(size),
        });
      }}
      onKeyDown={(event) => {
        const step = steps[event.key];
        if (step === undefined) return;
        event.preventDefault();
        resizeBy(step);
      }}
    />
  );
}
