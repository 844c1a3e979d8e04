import { CanvasItem } from "../canvas/canvas-item.ts";
import { clipOf } from "../canvas/picking.ts";
import { mappedBox, type Rect, type Vec2 } from "../properties/geometry.ts";
import { laterValue } from "../properties/values.ts";
import { NO_NODES, shownChildren, STATE, subtree } from "../tree/node-state.ts";
import { toScreen } from "../canvas/screen-space.ts";
import { CLOCK } from "../tree/clock.ts";
import { runsWhile } from "../tree/process-mode.ts";
import type { Node } from "../tree/node.ts";
import type { Control } from "./control.ts";
import { layoutOf } from "./layout-protocol.ts";

export const DIRECTIONS: ReadonlyMap<string, Vec2 & { readonly link: string }> = new Map([
  ["ArrowLeft", { x: -1, y: 0, link: "focusNeighborLeft" }],
  ["ArrowRight", { x: 1, y: 0, link: "focusNeighborRight" }],
  ["ArrowUp", { x: 0, y: -1, link: "focusNeighborTop" }],
  ["ArrowDown", { x: 0, y: 1, link: "focusNeighborBottom" }],
]);

/** Whether neither a pause nor its process mode keeps input from a control. In the editor, a mode does not. */
export function isRunning(control: Control): boolean {
  const { tree } = control[STATE];
  return !tree || tree.isEditorHint || runsWhile(control, tree[CLOCK].paused.value);
}

export function canFocus(control: Control): boolean {
  return control.focusable && isRunning(control) && !(control as { disabled?: unknown }).disabled;
}

/** The shown controls under a node, in tree order. */
function shownUnder(top: Node): Control[] {
  const isShown = (node: Node): boolean =>
    !(node instanceof CanvasItem) || (node.visible && (layoutOf(node)?.isPlaced ?? true));
  return subtree(top, (node) => (isShown(node) ? shownChildren(node) : NO_NODES))
    .filter(isShown)
    .flatMap((node) => layoutOf(node)?.owner ?? []);
}

/** The control under `scope` that a property of `from` names. One that cannot take the focus passes it on by its own. */
export function linked(from: Control | undefined, link: string, scope: Node): Control | undefined {
  const chain = new Set([from]);
  for (const each of chain) {
    const next = each && laterValue<Control | null>(each, link, null);
    if (next && canFocus(next) && shownUnder(scope).includes(next)) return next;
    if (next) chain.add(next);
  }
  return undefined;
}

/** The control after `from` for Tab, or the one before it. Nothing at either end, so that the focus can leave the canvas. */
export function nextInOrder(root: Node, from: Control | undefined, step: -1 | 1): Control | undefined {
  const controls = shownUnder(root).filter((control) => control === from || canFocus(control));
  return from ? controls[controls.indexOf(from) + step] : controls.at(step > 0 ? 0 : -1);
}

/** The box on the screen around an area of an item, which may be turned. */
function boxOnScreen(item: CanvasItem, area: Rect): Rect {
  return mappedBox(area, (corner) => toScreen(item, corner));
}

export function screenRect(control: Control): Rect {
  return boxOnScreen(control, { ...control.rect, x: 0, y: 0 });
}

export function ancestorsOf(node: Node): Node[] {
  const { holder } = node[STATE];
  return holder ? [holder, ...ancestorsOf(holder)] : [];
}

/** What is left of a control by the nodes that clip it, other than those in `ignored`. Nothing if it is clipped away. */
function visiblePart(control: Control, ignored: readonly Node[]): Rect | undefined {
  let part = screenRect(control);
  for (const node of ancestorsOf(control)) {
    const own = node instanceof CanvasItem && !ignored.includes(node) && clipOf(node);
    if (!own) continue;
    const clip = boxOnScreen(node as CanvasItem, own);
    const [x, y] = [Math.max(part.x, clip.x), Math.max(part.y, clip.y)];
    const width = Math.min(part.x + part.width, clip.x + clip.width) - x;
    const height = Math.min(part.y + part.height, clip.y + clip.height) - y;
    if (width <= 0 || height <= 0) return undefined;
    part = { x, y, width, height };
  }
  return part;
}

/**
 * The nearest control under `scope` that lies in a direction. One straight ahead beats a nearer one off to the side.
 * A control that is clipped away counts only from inside its own scroll box, which is then gone through before it is left.
 */
export function neighborOf(from: Control, direction: Vec2, scope: Node): Control | undefined {
  const [along, length, across, breadth] =
    direction.x === 0 ? (["y", "height", "x", "width"] as const) : (["x", "width", "y", "height"] as const);
  const own = screenRect(from);
  const gapsTo = (other: Rect): { ahead: number; aside: number } => ({
    ahead:
      direction[along] > 0
        ? other[along] - own[along] - own[length]
        : own[along] - other[along] - other[length],
    aside: Math.max(
      0,
      other[across] - own[across] - own[breadth] + 1,
      own[across] - other[across] - other[breadth] + 1,
    ),
  });
  const boxes = ancestorsOf(from).filter((node) => "maxScrollOffset" in node);
  const candidates = shownUnder(scope).flatMap((control) => {
    const part = control !== from && canFocus(control) && visiblePart(control, boxes);
    const { ahead, aside } = gapsTo(part || own);
    if (!part || ahead < -1) return [];
    const above = ancestorsOf(control);
    const boxesLeft = aside > 0 ? boxes.length : boxes.filter((box) => !above.includes(box)).length;
    return [
      { control, boxesLeft, distance: ahead + 4 * aside + Math.abs(part[across] - own[across]) / 1000 },
    ];
  });
  return candidates.sort((a, b) => a.boxesLeft - b.boxesLeft || a.distance - b.distance)[0]?.control;
}
