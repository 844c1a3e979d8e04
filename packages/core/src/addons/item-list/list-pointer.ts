import type { PointerInput, Vec2, WheelInput } from "../../public.ts";
import type { ItemList } from "./item-list.ts";
import { thumbOf } from "./list-geometry.ts";
import { isSelectable } from "./list-item.ts";
import type { ListScrolling } from "./list-scrolling.ts";
import { choiceFor, type ListSelection } from "./list-selection.ts";
import { Stopwatch } from "../shared/stopwatch.ts";

/** How far a pointer moves before it is dragging. A `ScrollContainer` around the list waits just as long. */
const SLOP = 8;
const DOUBLE_CLICK_SECONDS = 0.5;

/** A pointer that is down on the list. */
interface Press {
  readonly pointerId: number;
  readonly start: Vec2;
  /** The item there, or -1. */
  readonly index: number;
  /** What it does if it lifts without having been dragged. */
  tap?: (() => void) | undefined;
  /** While it scrolls: the offset at `start`, and how far that goes for a pixel of movement. */
  scroll?: { readonly offset: number; readonly gain: number };
}

/** What the mouse, the wheel and a finger do in a list. */
export class ListPointer {
  readonly sinceClick = new Stopwatch();
  readonly #list: ItemList;
  readonly #selection: ListSelection;
  readonly #scrolling: ListScrolling;
  #press: Press | undefined;
  /** The item of the last click, if another would make it a double click. */
  #clicked = -1;

  constructor(list: ItemList, selection: ListSelection, scrolling: ListScrolling) {
    this.#list = list;
    this.#selection = selection;
    this.#scrolling = scrolling;
  }

  /** At its end, the list leaves the wheel to a scroll box around it. */
  wheel(event: WheelInput): void {
    const { x, y } = event.delta;
    if (event.ctrlKey || event.shiftKey || Math.abs(x) > Math.abs(y) || !this.#scrolling.hasMore(y)) return;
    event.accept();
    this.#scrolling.scrollTo(this.#scrolling.offset + y);
  }

  handle(event: PointerInput): void {
    const point = this.#list.toLocal(event.position);
    if (event.type === "pointerdown") return this.#down(event, point);
    const press = this.#press;
    if (press?.pointerId !== event.pointerId) return;
    if (event.type === "pointermove") return this.#move(event, point, press);
    this.#press = undefined;
    if (event.type === "pointercancel") return;
    event.accept();
    if (distance(press.start, point) <= SLOP) press.tap?.();
  }

  itemsChanged(placeOf: (index: number) => number): void {
    // A click must not go to an item that has come under the pointer since.
    if (placeOf(this.#clicked) !== this.#clicked) this.#clicked = -1;
    const press = this.#press;
    if (press?.tap && placeOf(press.index) !== press.index) press.tap = undefined;
  }

  #down(event: PointerInput, start: Vec2): void {
    const [list, { pointerId }] = [this.#list, event];
    // A second finger does not take over from one that is scrolling.
    if (this.#press?.scroll && this.#press.pointerId !== pointerId) return;
    const index = list.getItemAtPosition(start);
    if (event.button !== 0) {
      if (list.disabled || !isSelectable(list.items[index])) return;
      event.accept();
      if (event.button === 2 && !list.isSelected(index)) this.#selection.choose(index, "only");
      return list.itemClicked.emit(index, start, event.button);
    }
    const press: Press = (this.#press = { pointerId, start, index });
    const { view, maxOffset } = this.#scrolling.geometry;
    if (maxOffset > 0 && start.x >= view.x + view.width) {
      event.accept();
      return this.#grabThumb(press);
    }
    if (list.disabled || !isSelectable(list.items[index])) return;
    event.accept();
    const click = (): void => this.#click(event, index, start);
    // A finger may be about to scroll, and a press on one of several selected items may be about to drag them all.
    const isInGroup =
      list.selectMode === "multi" && list.selectedIndices.length > 1 && list.isSelected(index);
    if (event.pointerType === "touch" || isInGroup) press.tap = click;
    else click();
  }

  #grabThumb(press: Press): void {
    const scrolling = this.#scrolling;
    const { geometry } = scrolling;
    const { area, gain } = thumbOf(geometry, scrolling.offset);
    const { y } = press.start;
    if (y < area.y || y > area.y + area.height)
      scrolling.scrollTo((y - geometry.view.y - area.height / 2) * gain);
    press.scroll = { offset: scrolling.offset, gain };
  }

  #move(event: PointerInput, point: Vec2, press: Press): void {
    const [across, down] = [point.x - press.start.x, point.y - press.start.y];
    if (!press.scroll) {
      if (distance(press.start, point) <= SLOP) return;
      press.tap = undefined;
      // A move that is not accepted goes on to a scroll box around the list, which then takes the finger.
      const isSwipe = event.pointerType === "touch" && Math.abs(down) >= Math.abs(across);
      if (!isSwipe || !this.#scrolling.hasMore(-down)) return;
      press.scroll = { offset: this.#scrolling.offset, gain: -1 };
    }
    event.accept();
    this.#scrolling.scrollTo(press.scroll.offset + down * press.scroll.gain);
  }

  #click(event: PointerInput, index: number, position: Vec2): void {
    const list = this.#list;
    if (list.disabled || !isSelectable(list.items[index])) return;
    const isPlain = !event.shiftKey && !event.ctrlKey && !event.metaKey;
    const isDouble = isPlain && index === this.#clicked && this.sinceClick.seconds < DOUBLE_CLICK_SECONDS;
    this.#clicked = isPlain && !isDouble ? index : -1;
    this.sinceClick.restart();
    // A finger has no Ctrl to hold, so a tap toggles. A double tap leaves its item selected, as a double click does.
    const tap = isDouble && list.selectMode === "multi" && list.isSelected(index) ? "visit" : "toggle";
    this.#selection.choose(
      index,
      event.pointerType === "touch" && isPlain ? tap : choiceFor(list, event, "toggle"),
    );
    list.itemClicked.emit(index, position, 0);
    if (isDouble) this.#selection.activate(this.#selection.current.value);
  }
}

function distance(a: Vec2, b: Vec2): number {
  return Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));
}
