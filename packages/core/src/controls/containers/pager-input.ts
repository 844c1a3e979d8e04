import type { Input, WheelInput } from "../../tree/input.ts";

const STEPS_BY_KEY = new Map([
  ["PageUp", -1],
  ["PageDown", 1],
  ["Home", -Infinity],
  ["End", Infinity],
  ["vertical ArrowUp", -1],
  ["vertical ArrowDown", 1],
  ["horizontal ArrowLeft", -1],
  ["horizontal ArrowRight", 1],
]);

/** About one notch of a mouse wheel, in pixels. */
const WHEEL_STEP = 100;
const GESTURE_PAUSE_MILLISECONDS = 200;

/** Turns keys and the wheel into steps of a pager. */
export class PagerInput {
  #travel = 0;
  #direction = 0;
  #lastWheelTime = -Infinity;

  /** How many pages the event asks to move by, or undefined if it is not for a pager. */
  stepsFor(event: Input, orientation: "vertical" | "horizontal"): number | undefined {
    if (event.ctrlKey || event.altKey || event.metaKey) return undefined;
    if (event.type === "wheel") return this.#stepsForWheel(event);
    if (event.type !== "keydown") return undefined;
    return STEPS_BY_KEY.get(event.key) ?? STEPS_BY_KEY.get(`${orientation} ${event.key}`);
  }

  /** A gesture turns a page at once. A trackpad's many small deltas then add up to one page a notch. */
  #stepsForWheel({ delta }: WheelInput): number {
    const distance = Math.abs(delta.x) > Math.abs(delta.y) ? delta.x : delta.y;
    const direction = Math.sign(distance);
    const now = performance.now();
    const isNewGesture =
      direction !== this.#direction || now - this.#lastWheelTime > GESTURE_PAUSE_MILLISECONDS;
    this.#lastWheelTime = now;
    this.#direction = direction;
    this.#travel += Math.abs(distance);
    if (!isNewGesture && this.#travel < WHEEL_STEP) return 0;
    this.#travel = 0;
    return direction;
  }
}
