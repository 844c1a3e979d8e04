import type { Vec2 } from "../../properties/geometry.ts";
import { afterFlush } from "../../reactive/queue.ts";
import { ref } from "../../reactive/ref.ts";

export const BAR = 12;

/** Along which axes a box has a bar, or may have one. */
export interface Bars {
  readonly x: boolean;
  readonly y: boolean;
}

/** A scroll box as one pass of layout finds it. */
export interface Situation {
  readonly size: Vec2;
  /** What its content needs. */
  readonly needed: Vec2;
  readonly scrolls: Bars;
}

function keyOf({ size, needed, scrolls }: Situation): string {
  return [size.x, size.y, needed.x, needed.y, scrolls.x, scrolls.y].join();
}

/** Each bar takes room from the other axis. */
function barsNeeded({ size, needed, scrolls }: Situation): Bars {
  const overflows = (axis: keyof Bars, hasOther: boolean): boolean =>
    scrolls[axis] && needed[axis] > size[axis] - (hasOther ? BAR : 0);
  const y = overflows("y", overflows("x", false));
  return { x: overflows("x", y), y };
}

/**
 * Decides which bars a scroll box has. Some content fits with a bar and not without one, such as a picture that is as
 * high as it is wide. When layout comes round to the same situation again, the bars that it went through are all kept.
 */
export class ScrollBars {
  readonly #kept = ref<{ readonly keys: readonly string[]; readonly bars: Bars } | undefined>(undefined);
  /** The situations of this flush, in order. */
  #history: Situation[] = [];

  in(situation: Situation): Bars {
    const kept = this.#kept.value;
    return kept?.keys.includes(keyOf(situation)) ? kept.bars : barsNeeded(situation);
  }

  /** Call at each pass of layout, before `in`. */
  note(situation: Situation): void {
    const [key, keys] = [keyOf(situation), this.#history.map(keyOf)];
    if (key === keys.at(-1) || this.#kept.value?.keys.includes(key)) return;
    if (keys.length === 0) afterFlush(() => (this.#history = []));
    const start = keys.lastIndexOf(key);
    const cycle = start < 0 ? [] : this.#history.slice(start);
    this.#history.push(situation);
    const wanted = cycle.map(barsNeeded);
    const bars = { x: wanted.some(({ x }) => x), y: wanted.some(({ y }) => y) };
    this.#kept.value = start < 0 ? undefined : { keys: cycle.map(keyOf), bars };
  }
}
