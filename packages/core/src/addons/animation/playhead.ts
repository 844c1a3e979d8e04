import { computed, type ReadonlyRef } from "../../public.ts";
import { ROUNDING } from "../shared/rounding.ts";
import type { Animation, AnimationKey } from "./animation.ts";
import type { Binding } from "./bound-track.ts";
import { countUpTo } from "./curve-sampling.ts";

/** A key of a method or a signal. */
export interface Cue {
  readonly time: number;
  readonly key: AnimationKey;
  readonly binding: Binding;
}

/** What the playhead has reached. */
export type Stop = readonly Cue[] | "end";

/** Where one animation has got to. It moves from one stop to the next, so a long frame passes over none. */
export class Playhead {
  readonly animation: Animation;
  readonly bindings: ReadonlyRef<readonly Binding[]>;
  time = 0;
  /** Below 0, it goes backwards. */
  speed = 1;
  /** Goes up at each loop and each jump. */
  round = 0;
  /** -1 on the way back of a ping-pong. */
  #way = 1;
  /** Whether the cues at the present time are still to come. */
  #isFresh = true;
  readonly #cues: ReadonlyRef<readonly Cue[]>;

  constructor(animation: Animation, bind: () => readonly Binding[]) {
    this.animation = animation;
    this.bindings = computed(bind);
    this.#cues = computed(() =>
      this.bindings.value
        .filter(({ track, failure }) => !track.property && !failure)
        .flatMap((binding) => binding.track.keys.map((key): Cue => ({ time: key.time, key, binding })))
        .filter(({ time }) => time <= animation.length + ROUNDING)
        .sort((a, b) => a.time - b.time),
    );
  }

  /** Whether its next end is that of a whole round. A ping-pong's is there and back. */
  get isEndingRound(): boolean {
    return this.animation.loop !== "pingPong" || this.#way < 0;
  }

  jumpTo(time: number): void {
    this.time = Math.min(Math.max(time, 0), this.animation.length);
    this.#isFresh = true;
    this.#way = 1;
    this.round++;
  }

  /** Moves as far as the next stop, or as far as the time allows. Returns that stop, and the seconds that are left. */
  move(seconds: number, speedScale: number): { readonly stop?: Stop; readonly left: number } {
    const rate = this.speed * speedScale * this.#way;
    if (rate === 0) return { left: 0 };
    const { length } = this.animation;
    const from = Math.min(this.time, length);
    const cues = this.#nextCues(from, rate > 0);
    const goal = cues[0]?.time ?? (rate > 0 ? length : 0);
    const distance = Math.abs(goal - from);
    const reach = seconds * Math.abs(rate);
    this.#isFresh = false;
    if (reach < distance - ROUNDING) {
      this.time = from + seconds * rate;
      return { left: 0 };
    }
    this.time = goal;
    return { stop: cues.length > 0 ? cues : "end", left: Math.max(0, reach - distance) / Math.abs(rate) };
  }

  /** Starts the next round of a loop. At the turn of a ping-pong, a cue has just fired and must not again. */
  turn(): void {
    const { length, loop } = this.animation;
    if (loop === "pingPong") this.#way = -this.#way;
    else this.jumpTo(this.time > 0 ? 0 : length);
  }

  /** All that are at the next time that has any. */
  #nextCues(from: number, isForward: boolean): readonly Cue[] {
    const cues = this.#cues.value;
    const countBefore = (time: number): number => countUpTo(cues, time - 2 * ROUNDING);
    const index =
      (isForward === this.#isFresh ? countBefore(from) : countUpTo(cues, from)) - (isForward ? 0 : 1);
    const time = cues[index]?.time;
    return time === undefined ? [] : cues.slice(countBefore(time), countUpTo(cues, time));
  }
}
