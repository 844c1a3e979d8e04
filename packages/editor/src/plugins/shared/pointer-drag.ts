/** What happens as the pointer is dragged. */
export interface PointerDrag {
  /** Not called until the pointer has moved a few pixels. */
  move(event: PointerEvent): void;
  end?(hasMoved: boolean): void;
  /** In place of `end`, for Escape or a pointer that is taken away. */
  cancel?(): void;
}

const THRESHOLD = 3;

/** Follows the pointer from a press until its release. */
export function followDrag(press: PointerEvent, drag: PointerDrag): void {
  const ending = new AbortController();
  const options = { signal: ending.signal, capture: true };
  let hasMoved = false;
  const on = (
    type: "pointermove" | "pointerup" | "pointercancel",
    handle: (event: PointerEvent) => void,
  ): void => addEventListener(type, (event) => event.pointerId === press.pointerId && handle(event), options);
  const cancel = (): void => (ending.abort(), drag.cancel?.());
  on("pointermove", (event) => {
    hasMoved ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) >= THRESHOLD;
    if (hasMoved) drag.move(event);
  });
  on("pointerup", () => (ending.abort(), drag.end?.(hasMoved)));
  on("pointercancel", cancel);
  // Any other key could undo or delete what is being dragged.
  addEventListener(
    "keydown",
    (event) => {
      event.stopPropagation();
      event.preventDefault();
      if (event.key === "Escape") cancel();
    },
    options,
  );
}
