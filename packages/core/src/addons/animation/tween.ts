import { Node, untracked, type Rect, type Sides, type Vec2 } from "../../public.ts";
import { ROUNDING } from "../shared/rounding.ts";
import { checkOptions, checkRepeat, checkSeconds, refuse } from "../shared/arguments.ts";
import { curveOf, type Curve, type Easing } from "./easing.ts";
import { Lane } from "./lane.ts";
import { Timed, type Motion } from "./motion.ts";

type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** What can be assigned, and is no method. A vector may leave parts out. */
type TweenValues<Target> = {
  readonly [
    Name in keyof Target & string as Target[Name] extends (...args: never[]) => unknown
      ? never
      : IsSame<Pick<Target, Name>, Readonly<Pick<Target, Name>>> extends true
        ? never
        : Name
  ]?: Target[Name] extends Vec2 | Rect | Sides ? Partial<Target[Name]> : Target[Name];
};

/** The members of a class. Unlike the class itself, they can be worked out from `this` inside a method. */
type MembersOf<Target> = { [Name in keyof Target]: Target[Name] };

/** For `tween`. */
export interface TweenOptions<Target = unknown> {
  /** In seconds, for one way. 0.3 by default. */
  readonly duration?: number;
  /** `"linear"` by default. A function is given the progress from 0 to 1, and returns how far the change has got. */
  readonly easing?: Easing | ((progress: number) => number);
  /** Seconds to wait first. The tween starts from the values that it finds then. */
  readonly delay?: number;
  /** How many more times it runs. It may be `Infinity`. */
  readonly repeat?: number;
  /** Each run goes there and back, and so takes twice the duration. */
  readonly yoyo?: boolean;
  /** Values to start from, in place of the present ones. They are set at once, also during a delay. */
  readonly from?: TweenValues<Target>;
  /** The node whose frames it gets, and that it ends with. By default, the target. */
  readonly owner?: Node;
}

const OPTIONS = ["duration", "easing", "delay", "repeat", "yoyo", "from", "owner"];

const TWEENS = Symbol("tweens");
const ofOthers = /* @__PURE__ */ new WeakMap<object, Set<Tween>>();

/**
 * The tweens of a target that have not ended, oldest first. A node keeps its own. The garbage collector moves what it finds in
 * a `WeakMap` in no order, which scatters thousands of sprites over memory and makes their frames three times as slow.
 */
function tweensOf(target: object): Set<Tween> {
  if (target instanceof Node) return ((target as { [TWEENS]?: Set<Tween> })[TWEENS] ??= new Set());
  const tweens = ofOthers.get(target) ?? new Set();
  ofOthers.set(target, tweens);
  return tweens;
}

class Tween extends Timed {
  readonly #target: object;
  /** The target, if it is a node that may be freed before the owner. */
  readonly #other: Node | undefined;
  readonly #curve: Curve;
  readonly #duration: number;
  readonly #isYoyo: boolean;
  readonly #total: number;
  readonly #from: Readonly<Record<string, unknown>>;
  #lanes: readonly Lane[];
  /** The lane, while there is just one. A frame then need not look at the list. */
  #only: Lane | undefined;
  /** Below 0 during the delay. */
  #elapsed: number;
  #hasBegun = false;

  constructor(owner: Node, target: object, values: object, options: TweenOptions) {
    super(owner);
    const { duration = 0.3, easing = "linear", delay = 0, repeat = 0, yoyo = false, from = {} } = options;
    checkSeconds("tween", "duration", duration);
    checkSeconds("tween", "delay", delay);
    checkRepeat("tween", repeat);
    this.#target = target;
    this.#other = target instanceof Node && target !== owner ? target : undefined;
    this.#curve = curveOf(easing, "tween");
    this.#duration = duration;
    this.#isYoyo = yoyo;
    this.#total = duration && duration * (yoyo ? 2 : 1) * (repeat + 1);
    this.#elapsed = -delay;
    this.#from = from;
    this.#lanes = Object.entries(values).flatMap(([name, to]) =>
      to === undefined ? [] : new Lane(target, name, to),
    );
    const starts = Object.entries(from).map(([name, value]) => {
      const lane = this.#lanes.find((each) => each.name === name);
      if (!lane) throw new TypeError(`tween has "${name}" in from, but no value for it to go to. Add one.`);
      return [name, lane.complete(value)] as const;
    });
    if (!this.isRunning) return;
    tweensOf(target).add(this);
    // A target that outlives the owner must not keep it alive.
    if (target !== owner) this.catch(() => tweensOf(target).delete(this));
    this.followFrames();
    if (delay === 0) this.#begin();
    else if (starts.length > 0) this.#takeOver();
    for (const [name, value] of starts) Reflect.set(target, name, value);
  }

  override end(isFinished: boolean): void {
    tweensOf(this.#target).delete(this);
    super.end(isFinished);
  }

  protected run(seconds: number): number {
    if (this.#other?.isFreed) return (this.end(false), seconds);
    const elapsed = (this.#elapsed += seconds);
    if (elapsed < -ROUNDING) return 0;
    if (!this.#hasBegun) this.#begin();
    const isOver = elapsed >= this.#total - ROUNDING;
    const progress = isOver ? (this.#isYoyo ? 0 : 1) : this.#progressAt(Math.max(0, elapsed));
    const weight = progress > 0 && progress < 1 ? this.#curve(progress) : progress;
    if (!Number.isFinite(weight)) refuse("tween", "what its easing returns", weight, "a number");
    if (this.#only) this.#only.show(weight, progress);
    else for (const lane of this.#lanes) lane.show(weight, progress);
    if (!isOver) return 0;
    this.end(true);
    return Math.max(0, elapsed - this.#total);
  }

  #progressAt(elapsed: number): number {
    const ways = elapsed / this.#duration;
    const done = Math.floor(ways + ROUNDING);
    const part = Math.max(0, ways - done);
    return this.#isYoyo && done % 2 === 1 ? 1 - part : part;
  }

  #begin(): void {
    this.#hasBegun = true;
    this.#takeOver();
    this.#only = this.#lanes.length === 1 ? this.#lanes[0] : undefined;
    for (const lane of this.#lanes) lane.begin(this.#from[lane.name]);
  }

  /** Takes its properties from the older tweens, also from those that are still waiting. */
  #takeOver(): void {
    for (const older of tweensOf(this.#target)) {
      if (older === this) break;
      const kept = older.#lanes.filter((lane) => this.#lanes.every((own) => lane.yieldTo(own)));
      if (kept.length === 0 && older.#lanes.length > 0) older.stop();
      older.#lanes = kept;
    }
  }
}

/**
 * Moves properties to new values over time. It takes them over from any older tween.
 *
 * @example
 * await tween(coin, { position: { y: 0 }, modulate: "transparent" }, { duration: 0.4, easing: "quadOut" });
 */
export function tween<Target>(
  target: Node & MembersOf<Target>,
  values: NoInfer<TweenValues<Target>>,
  options?: NoInfer<TweenOptions<Target>>,
): Motion;
/**
 * Tweens a resource, a ref or any other object. Those get no frames of their own, so it needs an `owner`.
 *
 * @example
 * tween(shownScore, { value: 500 }, { duration: 1, owner: this });
 */
export function tween<Target>(
  target: object & MembersOf<Target>,
  values: NoInfer<TweenValues<Target>>,
  options: NoInfer<TweenOptions<Target>> & { readonly owner: Node },
): Motion;
export function tween(target: object, values: object, options: TweenOptions = {}): Motion {
  if (typeof target !== "object" || target === null)
    refuse("tween", "its target", target, "a node, a resource or a ref");
  if (typeof values !== "object" || values === null)
    refuse("tween", "its values", values, "an object, such as { rotation: 1 } or, for a ref, { value: 1 }");
  checkOptions("tween", options, OPTIONS);
  const { owner = target, from = {} } = options;
  if (!(owner instanceof Node))
    refuse("tween", "options.owner", options.owner, "the node whose frames it gets");
  if (typeof from !== "object" || from === null) refuse("tween", "options.from", from, "an object of values");
  return untracked(() => new Tween(owner, target, values, options));
}
