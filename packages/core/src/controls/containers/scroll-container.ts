import { hook } from "../../properties/hook.ts";
import type { Paint } from "../../resources/paint.ts";
import { ZERO, type Rect, type Vec2 } from "../../properties/geometry.ts";
import { bool } from "../../properties/kinds/bool.ts";
import { vec2 } from "../../properties/kinds/vector.ts";
import { untracked } from "../../reactive/context.ts";
import { watch } from "../../reactive/watch.ts";
import { afterFlush } from "../../reactive/queue.ts";
import type { Input, PointerInput } from "../../tree/input.ts";
import type { Node } from "../../tree/node.ts";
import type { SceneTree } from "../../tree/scene-tree.ts";
import { rectOf, type Span } from "../arithmetic.ts";
import { childAround, Container, largestOf } from "../container.ts";
import { Control } from "../control.ts";
import { guiOf } from "../gui.ts";
import { trackedSize } from "../own-area.ts";
import { themedColor } from "../style-paints.ts";
import { BAR, ScrollBars, type Situation } from "./scroll-bars.ts";

const SHORTEST_THUMB = 24;
/** How far a finger moves before a touch is a drag rather than a press. */
const TOUCH_SLOP = 8;
const AXES = ["x", "y"] as const;

type Axis = (typeof AXES)[number];

/** Shows a part of children that are larger than it. It scrolls by the wheel, its bars, a finger and Page Up and Down. */
export class ScrollContainer extends Container.exporting({
  scrollsH: bool(true, { description: "If not, it is as wide as its children need." }),
  scrollsV: bool(true),
  scrollOffset: vec2(undefined, {
    min: 0,
    description: "How far it is scrolled. It is kept within the limits.",
  }),
  thumbColor: themedColor("#7f89c4"),
}) {
  static override name = "ScrollContainer";

  /** Where a pointer that scrolls went down, what the offset was then, and how far that goes for a pixel of movement. */
  #drag: { pointerId: number; start: Vec2; offset: Vec2; gain: Vec2 } | undefined;
  readonly #bars = new ScrollBars();
  /** The offset by which the children were last placed. */
  #placedAt = ZERO;
  #stopRevealing: (() => void) | undefined;

  /** The furthest that it can be scrolled. */
  get maxScrollOffset(): Vec2 {
    const { content, view } = this.#geometry;
    return { x: content.x - view.x, y: content.y - view.y };
  }

  override revealChild(node: Node): void {
    if (!(node instanceof Control) || !untracked(() => childAround(this, node))) return;
    this.#stopRevealing?.();
    const from = untracked(() => this.#offset);
    let given = untracked(() => this.scrollOffset);
    // The node may be new, or about to move. So it is followed until layout has settled, unless something else scrolls.
    const stop = watch(
      () => (childAround(this, node) ? this.#offsetShowing(node, from) : from),
      (offset) => {
        if (this.scrollOffset !== given) return;
        this.scrollOffset = offset;
        given = this.scrollOffset;
      },
      { owner: this, immediate: true },
    );
    afterFlush((this.#stopRevealing = stop));
  }

  protected override onMeasure(items: readonly Control[]): Vec2 {
    const { x, y } = largestOf(items);
    // Room for a bar is always kept, so that its coming and going cannot change the size.
    return {
      x: this.scrollsH ? 2 * BAR : x + (this.scrollsV ? BAR : 0),
      y: this.scrollsV ? 2 * BAR : y + (this.scrollsH ? BAR : 0),
    };
  }

  protected override onPlace(items: readonly Control[]): void {
    this.#bars.note(this.#situation);
    const { content } = this.#geometry;
    const offset = (this.#placedAt = this.#offset);
    for (const item of items)
      this.placeChild(item, { x: -offset.x, y: -offset.y, width: content.x, height: content.y });
    // Once all has settled, since wrapped content is measured twice.
    if (offset.x !== this.scrollOffset.x || offset.y !== this.scrollOffset.y)
      afterFlush(() => this.isFreed || this.#scrollTo(this.scrollOffset));
  }

  override [hook.clip](): Rect {
    const { view } = this.#geometry;
    return { x: 0, y: 0, width: view.x, height: view.y };
  }

  override [hook.paint](_area: Rect): readonly Paint[] {
    return AXES.flatMap((axis) => this.#thumbPaints(axis));
  }

  override [hook.input](event: Input): void {
    if (event.type === "wheel") {
      const { x, y } = event.delta;
      const isSideways = event.shiftKey || this.maxScrollOffset.y === 0;
      if (!event.ctrlKey && this.#scrollBy(isSideways ? { x: x || y, y: 0 } : { x, y })) event.accept();
    } else if (event.type === "keydown") {
      const pages = new Map(Object.entries({ PageUp: -0.9, PageDown: 0.9, Home: -1e9, End: 1e9 })).get(
        event.key,
      );
      if (pages && this.#scrollBy({ x: 0, y: pages * this.#geometry.view.y })) event.accept();
    } else if ("pointerId" in event) {
      this.#handlePointer(event);
    }
  }

  /** The offset nearest to `from` at which a control is in view. One that is too large shows its top left corner. */
  #offsetShowing(control: Control, from: Vec2): Vec2 {
    const [corner, { view }] = [this.toLocal(control.globalPosition), this.#geometry];
    const along = (axis: Axis, length: number): number => {
      const start = corner[axis] + this.#placedAt[axis];
      return Math.min(start, Math.max(from[axis], start + length - view[axis]));
    };
    return this.#clamped({ x: along("x", control.rect.width), y: along("y", control.rect.height) });
  }

  get #situation(): Situation {
    return {
      size: trackedSize(this),
      needed: largestOf(this.layoutItems),
      scrolls: { x: this.scrollsH, y: this.scrollsV },
    };
  }

  /** The size of the children, and of the part that is not under a bar. */
  get #geometry(): { content: Vec2; view: Vec2 } {
    const situation = this.#situation;
    const { size, needed } = situation;
    const bars = this.#bars.in(situation);
    const view = { x: Math.max(0, size.x - (bars.y ? BAR : 0)), y: Math.max(0, size.y - (bars.x ? BAR : 0)) };
    return { view, content: { x: Math.max(view.x, needed.x), y: Math.max(view.y, needed.y) } };
  }

  get #offset(): Vec2 {
    return this.#clamped(this.scrollOffset);
  }

  #clamped({ x, y }: Vec2): Vec2 {
    const limit = this.maxScrollOffset;
    return {
      x: Math.round(Math.max(0, Math.min(x, limit.x))),
      y: Math.round(Math.max(0, Math.min(y, limit.y))),
    };
  }

  #scrollTo(offset: Vec2): void {
    this.scrollOffset = this.#clamped(offset);
  }

  #scrollBy({ x, y }: Vec2): boolean {
    const before = this.#offset;
    this.#scrollTo({ x: before.x + x, y: before.y + y });
    return before.x !== this.scrollOffset.x || before.y !== this.scrollOffset.y;
  }

  #thumb(axis: Axis): Span & { readonly gain: number } {
    const { content, view } = this.#geometry;
    const length = Math.min(
      view[axis],
      Math.max(SHORTEST_THUMB, Math.round(view[axis] ** 2 / content[axis])),
    );
    const gain = (content[axis] - view[axis]) / Math.max(1, view[axis] - length);
    return { start: Math.round(this.#offset[axis] / gain), length, gain };
  }

  #thumbPaints(axis: Axis): Paint[] {
    if (this.maxScrollOffset[axis] === 0) return [];
    const across = { start: this.#geometry.view[axis === "x" ? "y" : "x"] + 4, length: BAR - 6 };
    const area = axis === "x" ? rectOf(this.#thumb(axis), across) : rectOf(across, this.#thumb(axis));
    return [
      { kind: "box", area, color: this.thumbColor, borderColor: this.thumbColor, borderWidth: 0, radius: 3 },
    ];
  }

  #handlePointer(event: PointerInput): void {
    const { pointerId, type } = event;
    const point = this.toLocal(event.position);
    const { view } = this.#geometry;
    const bar =
      type === "pointerdown" ? (point.x >= view.x ? "y" : point.y >= view.y ? "x" : undefined) : undefined;
    if (bar && event.button === 0 && this.maxScrollOffset[bar] > 0) {
      const { start, length, gain } = this.#thumb(bar);
      if (point[bar] < start || point[bar] > start + length)
        this.#scrollTo({ ...this.#offset, [bar]: (point[bar] - length / 2) * gain });
      this.#drag = {
        pointerId,
        start: point,
        offset: this.#offset,
        gain: { ...ZERO, [bar]: gain },
      };
      event.accept();
    }
    if (this.#drag?.pointerId === pointerId && (type === "pointerup" || type === "pointercancel"))
      this.#drag = undefined;
    if (type !== "pointermove") return;
    const gui = guiOf(this.tree as SceneTree);
    // A button keeps the press to itself, so a touch is first seen here when it moves.
    const down = gui.pointers.presses.get(pointerId)?.down;
    if (!this.#drag && down?.pointerType === "touch" && this.#isSwipe(this.toLocal(down.position), point))
      this.#drag = {
        pointerId,
        start: this.toLocal(down.position),
        offset: this.#offset,
        gain: { x: -1, y: -1 },
      };
    if (this.#drag?.pointerId !== pointerId) return;
    const { start, offset, gain } = this.#drag;
    event.accept();
    gui.capture(this, event);
    this.#scrollTo({
      x: offset.x + (point.x - start.x) * gain.x,
      y: offset.y + (point.y - start.y) * gain.y,
    });
  }

  /**
   * Whether a finger has gone far enough, mainly along an axis that scrolls. At its end, a box leaves the finger to one
   * around it that can still scroll that way.
   */
  #isSwipe(from: Vec2, to: Vec2): boolean {
    const axis = Math.abs(to.x - from.x) > Math.abs(to.y - from.y) ? "x" : "y";
    const moved = to[axis] - from[axis];
    if (Math.abs(moved) <= TOUCH_SLOP || this.maxScrollOffset[axis] === 0) return false;
    const hasMore = (box: Node): boolean =>
      #offset in box && (moved > 0 ? box.#offset[axis] > 0 : box.#offset[axis] < box.maxScrollOffset[axis]);
    const isWantedAbove = ({ parent }: Node): boolean =>
      parent !== null && (hasMore(parent) || isWantedAbove(parent));
    return hasMore(this) || !isWantedAbove(this);
  }
}
