import { CanvasItem } from "../canvas/canvas-item.ts";
import type { Rect, Vec2 } from "../properties/geometry.ts";
import { allChildren, NO_NODES, subtree } from "../tree/node-state.ts";
import type { Node } from "../tree/node.ts";
import type { Control } from "./control.ts";
import { layoutOf } from "./layout-protocol.ts";

export const DIRECTIONS: ReadonlyMap<string, Vec2> = new Map([
  ["ArrowLeft", { x: -1, y: 0 }],
  ["ArrowRight", { x: 1, y: 0 }],
  ["ArrowUp", { x: 0, y: -1 }],
  ["ArrowDown", { x: 0, y: 1 }],
]);

export function canFocus(control: Control): boolean {
  return control.focusable && !(control as { disabled?: unknown }).disabled;
}

/** The shown controls under a node, in tree order. */
function shownUnder(top: Node): Control[] {
  const isShown = (node: Node): boolean =>
    !(node instanceof CanvasItem) || (node.visible && (layoutOf(node)?.isPlaced ?? true));
  return subtree(top, (node) => (isShown(node) ? allChildren(node) : NO_NODES))
    .filter(isShown)
    .flatMap((node) => layoutOf(node)?.owner ?? []);
}

/** The control after `from` for Tab, or the one before it. Nothing at either end, so that the focus can leave the canvas. */
export function nextInOrder(root: Node, from: Control | undefined, step: -1 | 1): Control | undefined {
  const controls = shownUnder(root).filter((control) => control === from || canFocus(control));
  return from ? controls[controls.indexOf(from) + step] : controls.at(step > 0 ? 0 : -1);
}

export function globalRect(control: Control): Rect {
  const [a, b] = [
    control.globalPosition,
    control.toGlobal({ x: control.rect.width, y: control.rect.height }),
  ];
  return {
    x: Math.min(a.x, b.x),
    y: Math.min(a.y, b.y),
    width: Math.abs(b.x - a.x),
    height: Math.abs(b.y - a.y),
  };
}

/** The nearest control under `scope` that lies in a direction. One straight ahead beats a nearer one off to the side. */
export function neighborOf(from: Control, direction: Vec2, scope: Node): Control | undefined {
  const [along, length, across, breadth] =
    direction.x === 0 ? (["y", "height", "x", "width"] as const) : (["x", "width", "y", "height"] as const);
  const own = globalRect(from);
  const distanceTo = (other: Rect): number => {
    const ahead =
      direction[along] > 0
        ? other[along] - own[along] - own[length]
        : own[along] - other[along] - other[length];
    const aside = Math.max(
      0,
      other[across] - own[across] - own[breadth] + 1,
      own[across] - other[across] - other[breadth] + 1,
    );
    return ahead < -1 ? Infinity : ahead + 4 * aside + Math.abs(other[across] - own[across]) / 1000;
  };
  const candidates = shownUnder(scope)
    .filter((control) => control !== from && canFocus(control))
    .map((control) => ({ control, distance: distanceTo(globalRect(control)) }));
  return candidates.filter(({ distance }) => distance < Infinity).sort((a, b) => a.distance - b.distance)[0]
    ?.control;
}
