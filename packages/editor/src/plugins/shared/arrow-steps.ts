import type { Vec2 } from "#core/index.js";

/** One step for each arrow, by `KeyboardEvent.key`. */
export const ARROW_STEPS: Readonly<Record<string, Vec2>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
