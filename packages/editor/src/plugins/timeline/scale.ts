import { computed, ref } from "#core/index.js";
import type { Session } from "./session.ts";

export const ROW_HEIGHT = 24;
export const RULER_HEIGHT = 30;
export const NAMES_WIDTH = 176;
/** The room before 0, and after the end. */
const MARGIN = 14;
const MOST_PIXELS = 4e6;

/** Where times and tracks are in the scrolling part of the timeline. */
export class Scale {
  readonly size = ref({ width: 600, height: 200 });
  readonly scroll = ref({ left: 0, top: 0 });
  element: HTMLElement | undefined;
  readonly #session: Session;
  /** Without one, the animation fills the width. */
  readonly #zoom = ref<number | undefined>(undefined);
  /** A drag does not count, or the scale would change under the pointer. */
  readonly #end = computed(() =>
    (this.#session.animation?.tracks ?? []).reduce(
      (end, { keys }) => keys.reduce((last, { time }) => Math.max(last, time), end),
      this.#session.length,
    ),
  );

  constructor(session: Session) {
    this.#session = session;
  }

  /** The width of the part that shows keys. */
  get visibleWidth(): number {
    return Math.max(60, this.size.value.width - NAMES_WIDTH);
  }

  get pixelsPerSecond(): number {
    return this.#zoom.value ?? (this.visibleWidth - 3 * MARGIN) / this.#end.value;
  }

  get width(): number {
    return Math.max(this.visibleWidth, Math.floor(this.xOf(this.#end.value) + 2 * MARGIN));
  }

  xOf(time: number): number {
    return MARGIN + time * this.pixelsPerSecond;
  }

  timeOf(x: number): number {
    return (x - MARGIN) / this.pixelsPerSecond;
  }

  /** The time and the track under the pointer. Neither is rounded or limited. */
  placeOf({ clientX, clientY }: MouseEvent): { readonly time: number; readonly row: number } {
    const element = this.element as HTMLElement;
    const { left, top } = element.getBoundingClientRect();
    return {
      time: this.timeOf(clientX - left - NAMES_WIDTH + element.scrollLeft),
      row: (clientY - top - RULER_HEIGHT + element.scrollTop) / ROW_HEIGHT,
    };
  }

  /** Keeps `time` where it is on the screen. */
  zoomBy(factor: number, time = this.#session.time.value): void {
    const before = this.xOf(time);
    const end = this.#end.value;
    this.#zoom.value = Math.min(Math.max(this.pixelsPerSecond * factor, 40 / end), 20_000, MOST_PIXELS / end);
    this.#scrollTo(this.scroll.value.left + this.xOf(time) - before, this.scroll.value.top);
  }

  fit(): void {
    this.#zoom.value = undefined;
    this.#scrollTo(0, this.scroll.value.top);
  }

  /** Scrolls no more than it takes to show a time and a track. */
  reveal(time: number, row: number): void {
    const { left, top } = this.scroll.value;
    const [x, y] = [this.xOf(time), row * ROW_HEIGHT];
    this.#scrollTo(
      Math.min(Math.max(left, x + MARGIN - this.visibleWidth), x - MARGIN),
      Math.min(Math.max(top, y + ROW_HEIGHT + RULER_HEIGHT - this.size.value.height), y),
    );
  }

  /** The element follows once it has its new width. */
  #scrollTo(left: number, top: number): void {
    const wanted = {
      left: Math.max(0, Math.min(left, this.width - this.visibleWidth)),
      top: Math.max(0, top),
    };
    if (wanted.left !== this.scroll.value.left || wanted.top !== this.scroll.value.top)
      this.scroll.value = wanted;
  }
}
