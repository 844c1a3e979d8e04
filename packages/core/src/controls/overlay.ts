import type { Rect, Vec2 } from "../properties/geometry.ts";
import { watch } from "../reactive/watch.ts";
import { Control } from "./control.ts";
import { screenRect } from "./focus-order.ts";
import { themeSources } from "./theming.ts";
import type { Node } from "../tree/node.ts";
import { canvasChain } from "../canvas/canvas-item.ts";

/** Under the anchor, as a drop-down is, or beside it, as a submenu is. */
export type Side = "below" | "beside";

/** Where a popup of some size goes, so that it is next to `anchor` and, if it can be, inside the viewport. */
export function popupPosition(anchor: Rect, side: Side, size: Vec2, viewport: Vec2): Vec2 {
  const room = { x: viewport.x || Infinity, y: viewport.y || Infinity };
  const flipped = (start: number, length: number, extent: number, limit: number): number =>
    start + length + extent > limit && start - extent >= 0 ? start - extent : start + length;
  const x = side === "beside" ? flipped(anchor.x, anchor.width, size.x, room.x) : anchor.x;
  const y = side === "below" ? flipped(anchor.y, anchor.height, size.y, room.y) : anchor.y;
  return { x: Math.max(0, Math.min(x, room.x - size.x)), y: Math.max(0, Math.min(y, room.y - size.y)) };
}

export function textureFilterOf(control: Control): Control["textureFilter"] {
  return canvasChain(control).find((item) => item.textureFilter !== "inherit")?.textureFilter ?? "inherit";
}

/** Puts a control over all else in the tree of `opener`, with its look. It goes when the opener is no longer shown. */
export function showOver<Popup extends Control>(
  opener: Control,
  popup: Popup,
  close = (): void => popup.free(),
): Popup {
  const { tree } = opener;
  if (!tree) throw new Error("A popup needs its control to be in a tree. Open it in onReady or later.");
  themeSources.set(popup, opener);
  popup.processMode = "always";
  popup.textureFilter = textureFilterOf(opener);
  const isOpenerShown = (): boolean => opener.tree === tree && shownAround(opener);
  watch(isOpenerShown, (isShown) => isShown || close(), { owner: popup });
  return tree.root.addChild(popup, { internal: "above" });
}

/** A `PopupMenu` is itself hidden while it pops up, so only what is above it counts. */
function shownAround(opener: Node): boolean {
  const { parent } = opener;
  return !(parent instanceof Control) || parent.isVisibleInTree;
}

export function placeAt(popup: Control, anchor: Rect | Control, side: Side): void {
  const position = (): Vec2 =>
    popupPosition(
      anchor instanceof Control ? screenRect(anchor) : anchor,
      side,
      popup.measuredSize,
      popup.tree?.viewportSize ?? { x: 0, y: 0 },
    );
  watch(position, (now) => (popup.position = now), { owner: popup, immediate: true });
}
