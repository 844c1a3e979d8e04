import { Node, untracked } from "../../public.ts";
import { ROUNDING } from "../shared/rounding.ts";
import { checkOptions, checkRepeat, checkSeconds, refuse } from "../shared/arguments.ts";
import { Ending, Timed, type Motion } from "./motion.ts";

/** Seconds to wait, or a function to call. If that returns a motion or a promise, the sequence waits for it. */
type Step = number | (() => unknown);

/** A motion inside a group. A tween gets its time from the group, so none is lost between two of them. */
class Member {
  readonly motion: Ending;
  readonly #isDriven: boolean;

  constructor(motion: Ending) {
    this.motion = motion;
    this.#isDriven = motion instanceof Timed && motion.leaveFrames();
  }

  /** Returns the time that it did not need. */
  advance(seconds: number): number {
    return this.#isDriven && this.motion.isRunning ? (this.motion as Timed).advance(seconds) : 0;
  }
}

class Delay extends Timed {
  #left: number;

  constructor(owner: Node, seconds: number) {
    super(owner);
    this.#left = seconds;
    this.followFrames();
  }

  protected run(seconds: number): number {
    if ((this.#left -= seconds) <= ROUNDING) this.end(true);
    return Math.max(0, -this.#left);
  }
}

class Sequence extends Timed {
  readonly #steps: readonly Step[];
  #repeatsLeft: number;
  #next = 0;
  #current: Member | undefined;
  #failure: { readonly error: unknown } | undefined;

  constructor(owner: Node, steps: readonly Step[], repeat: number) {
    super(owner);
    this.#steps = [...steps];
    this.#repeatsLeft = repeat;
  }

  /** Takes the steps up to the first that lasts. It ends in a frame at the earliest, so that `finished` can be connected. */
  start(): this {
    while (this.isRunning && !this.#current && this.#next < this.#steps.length) this.#takeStep();
    if (this.isRunning) this.followFrames();
    return this;
  }

  override end(isFinished: boolean): void {
    this.#current?.motion.stop();
    super.end(isFinished);
  }

  protected run(seconds: number): number {
    if (this.#failure) throw this.#failure.error;
    let left = seconds;
    let leftAtRepeat: number | undefined;
    while (this.isRunning) {
      const current = this.#current;
      if (current) {
        left = current.advance(left);
        if (current.motion.isRunning) return 0;
        this.#current = undefined;
        // Otherwise a later step would take the property back from the tween that took it over.
        if (!current.motion.outcome) this.end(false);
      } else if (this.#next < this.#steps.length) this.#takeStep();
      else if (this.#repeatsLeft === 0) this.end(true);
      // Steps that take no time, repeated without end, run once in each frame.
      else if (left === leftAtRepeat && this.#repeatsLeft === Infinity) return 0;
      else [this.#repeatsLeft, this.#next, leftAtRepeat] = [this.#repeatsLeft - 1, 0, left];
    }
    return left;
  }

  #takeStep(): void {
    const step = this.#steps[this.#next++] as Step;
    const result = typeof step === "number" ? new Delay(this.owner, step) : step();
    const motion = result instanceof Promise ? this.#waitFor(result) : result;
    if (!(motion instanceof Ending)) return;
    if (this.isRunning) this.#current = new Member(motion);
  }

  #waitFor(promise: Promise<unknown>): Ending {
    const waiting = new Ending(this.owner);
    promise.then(
      () => waiting.end(true),
      (error: unknown) => {
        if ((error as Error | null)?.name === "AbortError") waiting.stop();
        else this.#failure = { error };
      },
    );
    return waiting;
  }
}

class Together extends Timed {
  readonly #members: readonly Member[];

  constructor(owner: Node, motions: readonly Ending[]) {
    super(owner);
    this.#members = motions.map((motion) => new Member(motion));
    this.followFrames();
  }

  override end(isFinished: boolean): void {
    for (const { motion } of this.#members) motion.stop();
    super.end(isFinished);
  }

  protected run(seconds: number): number {
    let left = seconds;
    let isRunning = false;
    for (const member of this.#members) {
      if (member.motion.isRunning) left = Math.min(left, member.advance(seconds));
      isRunning ||= member.motion.isRunning;
    }
    if (!isRunning) this.end(this.#members.every(({ motion }) => motion.outcome));
    return left;
  }
}

/**
 * Runs steps one after another. A step is seconds to wait, or a function. If that returns a tween, an animation or a
 * promise, the sequence waits for it. If a step is stopped or taken over, the sequence stops too.
 *
 * @example
 * tweenSequence(this, [() => tween(door, { rotation: 1 }), 2, () => tween(door, { rotation: 0 })]);
 */
export function tweenSequence(
  owner: Node,
  steps: readonly (number | (() => unknown))[],
  options: { readonly repeat?: number } = {},
): Motion {
  if (!(owner instanceof Node)) refuse("tweenSequence", "its owner", owner, "a node");
  if (!Array.isArray(steps)) refuse("tweenSequence", "its steps", steps, "a list");
  checkOptions("tweenSequence", options, ["repeat"]);
  const { repeat = 0 } = options;
  checkRepeat("tweenSequence", repeat);
  steps.forEach((step: unknown, i) => {
    if (typeof step === "number") checkSeconds("tweenSequence", `steps[${i}]`, step);
    else if (typeof step !== "function")
      refuse("tweenSequence", `steps[${i}]`, step, "seconds, or a function such as () => tween(…)");
  });
  return untracked(() => new Sequence(owner, steps, repeat).start());
}

/**
 * Makes one motion of several, to await, to stop, or as a step of a sequence. It ends when they all have.
 *
 * @example
 * await tweenTogether(this, cards.map((card, i) => tween(card, { rotation: 0 }, { delay: i / 10 })));
 */
export function tweenTogether(owner: Node, motions: readonly Motion[]): Motion {
  if (!(owner instanceof Node)) refuse("tweenTogether", "its owner", owner, "a node");
  if (!Array.isArray(motions)) refuse("tweenTogether", "its tweens", motions, "a list");
  motions.forEach((motion: unknown, i) => {
    if (!(motion instanceof Ending)) refuse("tweenTogether", `tweens[${i}]`, motion, "what tween(…) returns");
  });
  return new Together(owner, motions as readonly Ending[]);
}
