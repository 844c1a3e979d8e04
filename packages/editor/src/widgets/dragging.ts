export interface DragHandlers {
  /** Called for each move, once the pointer has gone a few pixels, and when Shift or Mod goes down or up. */
  move(event: PointerEvent): void;
  /** `didMove` is false for a click. */
  end?(didMove: boolean, event: PointerEvent): void;
  /** Escape was pressed, or the browser took the pointer away. */
  cancel?(): void;
}

const THRESHOLD = 3;
const MODIFIERS = new Set(["Shift", "Control", "Meta"]);

/** The same move with other keys held, so that a key takes effect without waiting for the pointer. */
function withKeysOf(move: PointerEvent, { shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent): PointerEvent {
  const { clientX, clientY, pointerId, button, buttons } = move;
  return new PointerEvent("pointermove", {
    clientX,
    clientY,
    pointerId,
    button,
    buttons,
    shiftKey,
    ctrlKey,
    altKey,
    metaKey,
  });
}

/** Follows the pointer that has just gone down, wherever it goes, until it is up. */
export function followDrag(start: PointerEvent, handlers: DragHandlers): void {
  const ending = new AbortController();
  const options = { signal: ending.signal, capture: true };
  let didMove = false;
  let latest = start;
  function onPointer(event: PointerEvent): void {
    if (event.pointerId !== start.pointerId) return;
    latest = event;
    if (event.type !== "pointermove") ending.abort();
    didMove ||= Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) >= THRESHOLD;
    if (event.type === "pointercancel") handlers.cancel?.();
    else if (event.type === "pointerup") handlers.end?.(didMove, event);
    else if (didMove) handlers.move(event);
  }
  function onKey(event: KeyboardEvent): void {
    if (didMove && MODIFIERS.has(event.key) && !event.repeat) handlers.move(withKeysOf(latest, event));
    if (event.key !== "Escape" || event.type !== "keydown") return;
    event.stopPropagation();
    ending.abort();
    handlers.cancel?.();
  }
  for (const type of ["pointermove", "pointerup", "pointercancel"] as const)
    addEventListener(type, onPointer, options);
  for (const type of ["keydown", "keyup"] as const) addEventListener(type, onKey, options);
}

/** What a dragged file, and dragged nodes, are carried as. */
export const FILE_DRAG = "application/x-toolmode-file";
export const NODE_DRAG = "application/x-toolmode-nodes";

export function carries(event: DragEvent, ...types: string[]): boolean {
  return types.some((type) => event.dataTransfer?.types.includes(type));
}
