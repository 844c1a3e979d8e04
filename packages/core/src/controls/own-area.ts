import type { Rect, Vec2 } from "../properties/geometry.ts";
import { trackMember } from "../reactive/owner.ts";
import { isUntouched, slotNamed } from "../properties/values.ts";
import type { Control } from "./control.ts";
import { LAYOUT } from "./layout-protocol.ts";

/** A control's rectangle in its own space. A resize is passed to its view, so this needs no tracking. */
export function ownArea(control: Control): Rect {
  const { width, height } = control[LAYOUT];
  return { x: 0, y: 0, width, height };
}

/** A control's size, for a measure that depends on it. Unlike `rect`, it does not follow moves. */
export function trackedSize(control: Control): Vec2 {
  trackMember(control, "rectSize");
  const { width, height } = control[LAYOUT];
  return { x: width, y: height };
}

/** Whether nothing has said how large a control is to be: no size, minimum or stretching anchors, not even zero. */
export function isUnsized(control: Control): boolean {
  if (
    !isUntouched(control, slotNamed(control, "size")) ||
    !isUntouched(control, slotNamed(control, "minSize"))
  )
    return false;
  const { size, minSize, anchors } = control;
  return (
    size.x + size.y + minSize.x + minSize.y === 0 &&
    anchors.left === anchors.right &&
    anchors.top === anchors.bottom
  );
}
