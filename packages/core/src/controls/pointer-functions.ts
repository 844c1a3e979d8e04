import type { Vec2 } from "../properties/geometry.ts";
import { describeValue } from "../properties/property.ts";
import { untracked } from "../reactive/context.ts";
import type { PointerInput } from "../tree/input.ts";
import { SceneTree } from "../tree/scene-tree.ts";
import { Control } from "./control.ts";
import { guiOf } from "./gui.ts";

/** The control that a click at a point of the screen would go to. */
export function controlAt(tree: SceneTree, position: Vec2): Control | undefined {
  if (!(tree instanceof SceneTree) || !Number.isFinite(position?.x + position?.y))
    throw new TypeError(
      `controlAt needs a tree and a point, such as (tree, event.screenPosition), not ${describeValue(tree)} and ${describeValue(position)}.`,
    );
  return untracked(() => guiOf(tree).controlAt(position));
}

/**
 * Sends the rest of a pointer's press to `control`. The control that had it gets a `pointercancel`, and so no click.
 * Returns false if that pointer is not down on a control.
 */
export function capturePointer(control: Control, event: PointerInput): boolean {
  if (!(control instanceof Control) || typeof event?.pointerId !== "number")
    throw new TypeError(
      `capturePointer needs a control and a pointer event, not ${describeValue(control)} and ${describeValue(event)}.`,
    );
  return untracked(() => {
    const gui = control.tree && guiOf(control.tree);
    if (!gui || gui.modal?.blocks(control)) return false;
    gui.capture(control, event);
    return gui.pointers.presses.has(event.pointerId);
  });
}
