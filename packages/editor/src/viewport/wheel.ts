import type { Vec2 } from "#core/index.js";

export type WheelTurn =
  | { readonly kind: "pan"; readonly by: Vec2 }
  | { readonly kind: "notch" | "pinch"; readonly doublings: number };

/** A mouse's wheel and a pinch zoom. Two fingers on a trackpad pan, as does the wheel with Shift. */
export function readWheel({ deltaMode, deltaX, deltaY, ctrlKey, metaKey, shiftKey }: WheelEvent): WheelTurn {
  const unit = deltaMode === 0 ? 1 : 33;
  const isNotch = deltaMode !== 0 || (deltaX === 0 && Math.abs(deltaY) >= 50);
  if (!ctrlKey && !metaKey && (!isNotch || shiftKey))
    return { kind: "pan", by: { x: -deltaX * unit, y: -deltaY * unit } };
  const distance = -Math.max(-600, Math.min(600, deltaY * unit));
  return isNotch
    ? { kind: "notch", doublings: distance / 400 }
    : { kind: "pinch", doublings: distance / 100 };
}
