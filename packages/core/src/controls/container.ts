import type { Rect, Vec2 } from "../properties/geometry.ts";
import { trackMember } from "../reactive/owner.ts";
import { schedule } from "../reactive/queue.ts";
import { CHILDREN_CHANGED, ENTERED, EXITED } from "../tree/node-state.ts";
import type { Node } from "../tree/node.ts";
import { Control } from "./control.ts";
import { PLACER } from "./layout-protocol.ts";
import { Placer } from "./placer.ts";

/** The least room in which any one of `items` fits. */
export function largestOf(items: readonly Control[]): Vec2 {
  let x = 0;
  let y = 0;
  for (let i = 0; i < items.length; i++) {
    const { measuredSize } = items[i] as Control;
    x = Math.max(x, measuredSize.x);
    y = Math.max(y, measuredSize.y);
  }
  return { x, y };
}

/** The child of `parent` that `node` is, or is inside. */
export function childAround(parent: Node, node: Node): Node | undefined {
  let child: Node | null = node;
  while (child && child.parent !== parent) child = child.parent;
  return child ?? undefined;
}

/**
 * A control that places its children. By itself it lays them over each other.
 * For a layout of your own, override `onMeasure` and `onPlace`.
 */
export class Container extends Control {
  readonly [PLACER]: Placer = new Placer(this);

  /** The children that this container lays out: those that are controls, visible and not internal. */
  get layoutItems(): readonly Control[] {
    trackMember(this, "layoutItems");
    return this[PLACER].items;
  }

  /**
   * Brings a child, or a node inside one, into view. The editor calls it for the node that is selected.
   * It does nothing in a container that shows all its children.
   */
  revealChild(_node: Node): void {}

  protected override onMeasure(items: readonly Control[]): Vec2 {
    return largestOf(items);
  }

  /**
   * Calls `placeChild` for each item to show. One that is left out is neither laid out nor drawn.
   * It runs again when the size, an item or anything else that it read changes.
   */
  protected onPlace(items: readonly Control[], size: Vec2): void {
    for (const item of items) this.placeChild(item, { x: 0, y: 0, width: size.x, height: size.y });
  }

  /** Inside `onPlace`, gives a child an area. The child fills it, or aligns itself in it, on whole pixels. */
  protected placeChild(child: Control, area: Rect): void {
    this[PLACER].placeChild(child, area);
  }

  override [CHILDREN_CHANGED](): void {
    this[PLACER].childrenChanged(true);
  }

  override [ENTERED](): void {
    super[ENTERED]();
    schedule(this[PLACER]);
  }

  override [EXITED](): void {
    super[EXITED]();
    this[PLACER].exited();
  }
}
