import { checkArgument } from "../../reactive/arguments.ts";
import type { Rect, Sides, Vec2 } from "../../properties/geometry.ts";
import { laterValue } from "../../properties/values.ts";
import { computed } from "../../reactive/computed.ts";
import { callDeferred } from "../../reactive/deferred.ts";
import { ref } from "../../reactive/ref.ts";
import { Signal } from "../../reactive/signal.ts";
import { watch } from "../../reactive/watch.ts";
import type { StyleBox } from "../../resources/style-box.ts";
import type { Input } from "../../tree/input.ts";
import { Node } from "../../tree/node.ts";
import { alignedOffset, inset, outset } from "../arithmetic.ts";
import { childAround, largestOf } from "../container.ts";
import type { Control } from "../control.ts";
import { paddingOf } from "../style-paints.ts";
import { ArrowGridBase } from "./arrow-grid-properties.ts";
import { PagerArrow } from "./pager-arrow.ts";
import { PagerBackdrop } from "./pager-backdrop.ts";
import { PagerInput } from "./pager-input.ts";
import { countPages, firstItemOn, pageShowing, type Paging } from "./paging.ts";

// Built from the public API alone. It works through `watch` rather than `onUpdate`, which is left to subclasses.

/** The side of a cell when neither `cellSize` nor any child gives one. */
const FALLBACK_CELL = 32;

/** Pages any number of children through `columns` × `rows` cells, with a previous and a next arrow. */
export class ArrowGridContainer extends ArrowGridBase {
  /** Emits in the flush after the page on show has changed, for whatever reason. */
  readonly pageChanged = new Signal<[page: number]>(this);

  readonly #virtualItemCount = ref<number | null>(null);
  readonly #backdrop = this.addChild(new PagerBackdrop({ name: "Background", pointerMode: "ignore" }), {
    internal: true,
  });
  readonly #previous = this.#addArrow("Previous", -1);
  readonly #next = this.#addArrow("Next", 1);
  readonly #input = new PagerInput();
  #announcedPage = this.page;
  /** Kept between pages, so that turning one costs the same however many children there are. */
  readonly #largestItem = computed(() => largestOf(this.layoutItems));

  constructor(init?: ConstructorParameters<typeof ArrowGridBase>[0]) {
    super(init);
    this.#keep(this.#backdrop, () => ({ color: this.background, style: this.#style }));
    this.guiInput.connect((event) => this.#handle(event));
    // Outside a tree the children may still be coming, so the page is left as it was set.
    watch(
      () => (this.isInsideTree ? { page: this.page, shown: this.#shownPage } : undefined),
      // After the updates, in which a subclass may be making the children.
      (state) => state && callDeferred(() => this.#settleOn(this.#shownPage), { owner: this }),
      { owner: this },
    );
  }

  /** At least 1, also with no children. */
  override get pageCount(): number {
    return countPages(this.#paging);
  }

  /**
   * For more items than should have nodes: how many there are. The children then stand for those in `itemRange` only,
   * and it is for you to keep them so. `bindList` does. Null, the default, means that each item is a child.
   */
  get virtualItemCount(): number | null {
    return this.#virtualItemCount.value;
  }

  set virtualItemCount(count: number | null) {
    if (count !== null && !(Number.isInteger(count) && count >= 0))
      throw new TypeError(`virtualItemCount cannot be ${count}: expected a whole number, or null.`);
    this.#virtualItemCount.value = count;
  }

  /** The indices of the items on this page, from `start` up to but without `end`. */
  get itemRange(): { readonly start: number; readonly end: number } {
    const paging = this.#paging;
    const start = firstItemOn(this.#shownPage, paging);
    return { start, end: Math.min(paging.itemCount, start + this.columns * this.rows) };
  }

  /** Does what the next arrow does. Returns whether the page changed. */
  nextPage(): boolean {
    return this.#turn(1);
  }

  /** Does what the previous arrow does. Returns whether the page changed. */
  previousPage(): boolean {
    return this.#turn(-1);
  }

  /** Turns to the nearest page that shows a child, or the child that a node is inside. */
  override revealChild(node: Node): void {
    checkArgument("revealChild", "node", node, Node);
    const child = childAround(this, node);
    if (!child)
      throw new Error(`Cannot reveal "${node.nodePath}": it is not inside "${this.nodePath}". Add it first.`);
    const index = this.layoutItems.indexOf(child as Control);
    if (index >= 0 && this.virtualItemCount === null)
      this.page = pageShowing(index, this.#shownPage, this.#paging);
  }

  protected override onMeasure(): Vec2 {
    const cells = this.#cellsSize(this.#cell);
    const previous = this.#previous.measuredSize;
    const next = this.#next.measuredSize;
    const content = this.#isVertical
      ? { x: Math.max(cells.x, previous.x, next.x), y: previous.y + cells.y + next.y }
      : { x: previous.x + cells.x + next.x, y: Math.max(cells.y, previous.y, next.y) };
    return outset(content, this.#padding);
  }

  protected override onPlace(items: readonly Control[], size: Vec2): void {
    this.placeChild(this.#backdrop, { x: 0, y: 0, width: size.x, height: size.y });
    const room = this.#placeArrows(inset(size, this.#padding));
    const cell = this.#cell;
    const cells = this.#cellsSize(cell);
    const left = room.x + alignedOffset(room.width, cells.x, "center");
    const top = room.y + alignedOffset(room.height, cells.y, "center");
    const paging = this.#paging;
    const first = this.virtualItemCount === null ? this.itemRange.start : 0;
    items.slice(first, first + this.columns * this.rows).forEach((item, i) => {
      const line = Math.floor(i / paging.itemsPerLine);
      const [column, row] = this.#isVertical
        ? [i % paging.itemsPerLine, line]
        : [line, i % paging.itemsPerLine];
      const x = left + column * (cell.x + this.hSeparation);
      const y = top + row * (cell.y + this.vSeparation);
      this.placeChild(item, { x, y, width: cell.x, height: cell.y });
    });
  }

  get #style(): StyleBox | null {
    return laterValue<StyleBox | null>(this, "backgroundStyle", null);
  }

  /** Its own padding is inside that of the style box. */
  get #padding(): Sides {
    const { left, top, right, bottom } = this.padding;
    const frame = paddingOf(this.#style);
    return {
      left: left + frame.left,
      top: top + frame.top,
      right: right + frame.right,
      bottom: bottom + frame.bottom,
    };
  }

  get #isVertical(): boolean {
    return this.orientation === "vertical";
  }

  get #paging(): Paging {
    const [itemsPerLine, linesShown] = this.#isVertical
      ? [this.columns, this.rows]
      : [this.rows, this.columns];
    return {
      itemCount: this.virtualItemCount ?? this.layoutItems.length,
      itemsPerLine,
      linesShown,
      linesPerStep: this.stepBy === "line" ? 1 : linesShown,
    };
  }

  get #shownPage(): number {
    return Math.min(this.page, this.pageCount - 1);
  }

  get #cell(): Vec2 {
    const { x, y } = this.cellSize;
    if (x > 0 && y > 0) return { x, y };
    const largest = this.#largestItem.value;
    return { x: x || largest.x || FALLBACK_CELL, y: y || largest.y || FALLBACK_CELL };
  }

  #cellsSize(cell: Vec2): Vec2 {
    return {
      x: this.columns * (cell.x + this.hSeparation) - this.hSeparation,
      y: this.rows * (cell.y + this.vSeparation) - this.vSeparation,
    };
  }

  /** Gives each arrow a strip at one end of `area`, and returns what is left between them. */
  #placeArrows(area: Rect): Rect {
    const [start, length] = this.#isVertical ? (["y", "height"] as const) : (["x", "width"] as const);
    const before = this.#previous.measuredSize[start];
    const after = this.#next.measuredSize[start];
    this.placeChild(this.#previous, { ...area, [length]: before });
    this.placeChild(this.#next, { ...area, [start]: area[start] + area[length] - after, [length]: after });
    return { ...area, [start]: area[start] + before, [length]: area[length] - before - after };
  }

  #pageAfter(steps: number): number {
    const count = this.pageCount;
    const page = this.#shownPage + steps;
    return this.wrap && Number.isFinite(steps)
      ? (page + count) % count
      : Math.min(Math.max(page, 0), count - 1);
  }

  #turn(steps: number): boolean {
    const from = this.#shownPage;
    this.page = this.#pageAfter(steps);
    return this.page !== from;
  }

  #addArrow(name: string, steps: -1 | 1): PagerArrow {
    const arrow = this.addChild(new PagerArrow({ name, accessibleName: `${name} page`, focusable: false }), {
      internal: "above",
    });
    arrow.pressed.connect(() => this.#turn(steps));
    this.#keep(arrow, (): Partial<PagerArrow> => {
      const isAtEnd = this.#pageAfter(steps) === this.#shownPage;
      return {
        direction: steps < 0 ? (this.#isVertical ? "up" : "left") : this.#isVertical ? "down" : "right",
        texture: steps < 0 ? this.previousTexture : this.nextTexture,
        arrowSize: this.arrowSize,
        margins: this.arrowMargins,
        disabled: isAtEnd,
        // A hidden arrow keeps its room, so that the cells stay where they are.
        modulate: isAtEnd && this.endArrows === "hide" ? "transparent" : "white",
      };
    });
    return arrow;
  }

  /** Keeps a part's properties at what `read` gives. */
  #keep<Part extends Control>(part: Part, read: () => Partial<Part>): void {
    watch(read, (values) => Object.assign(part, values), { owner: this, immediate: true });
  }

  #settleOn(page: number): void {
    const before = this.#announcedPage;
    this.page = this.#announcedPage = page;
    if (before !== page) this.pageChanged.emit(page);
  }

  #handle(event: Input): void {
    const steps = this.#input.stepsFor(event, this.orientation);
    // At either end the event is left for whatever else scrolls.
    if (steps === 0 || (steps !== undefined && this.#turn(steps))) event.accept();
  }
}
