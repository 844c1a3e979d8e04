import { everyFrame, hook, Node, prop, ref, Signal, untracked } from "../../public.ts";
import { ROUNDING } from "../shared/rounding.ts";

/** A wait for it ends quietly when its timer is freed, as a `wait` does. */
class Timeout extends Signal {
  readonly #timer: Node;

  constructor(timer: Node) {
    super(timer);
    this.#timer = timer;
  }

  override next(options?: Parameters<Signal["next"]>[0]): Promise<[]> {
    return super.next({ owner: options?.owner ?? this.#timer });
  }
}

/**
 * Emits `timeout` each time that `waitTime` has passed.
 *
 * @example
 * this.addChild(new Timer({ waitTime: 2, autostart: true })).timeout.connect(() => this.spawn());
 */
export class Timer extends Node.exporting({
  waitTime: prop.float(1, { min: 0.001, step: 0.1, description: "In seconds." }),
  oneShot: prop.bool(false, { description: "Stops after the first timeout." }),
  autostart: prop.bool(false, { description: "Starts when it is ready." }),
  paused: prop.bool(false, { description: "Keeps its time left as it is." }),
}) {
  static override name = "Timer";

  /** Emits once for each `waitTime`, and so several times in a frame that is longer than that. */
  readonly timeout: Signal = new Timeout(this);
  readonly #left = ref<number | undefined>(undefined);
  #stopFrames: (() => void) | undefined;

  /** The seconds until the next timeout, or 0 if it is stopped. */
  get timeLeft(): number {
    return Math.max(0, this.#left.value ?? 0);
  }

  /** Whether it is not counting. A paused timer is not stopped. */
  get isStopped(): boolean {
    return this.#left.value === undefined;
  }

  /** Starts it from the beginning. With `seconds`, that becomes its `waitTime`. */
  start(seconds?: number): void {
    // A saved connection passes on the arguments of whatever signal it is.
    if (typeof seconds === "number") this.waitTime = seconds;
    this.stop();
    this.#left.value = untracked(() => this.waitTime);
    this.#stopFrames = everyFrame(this, (passed) => this.#count(passed));
  }

  /** Stops it, without a timeout. */
  stop(): void {
    this.#stopFrames?.();
    this.#left.value = this.#stopFrames = undefined;
  }

  override [hook.ready](): void {
    if (this.autostart && this.isStopped) this.start();
  }

  #count(seconds: number): void {
    if (this.paused) return;
    const run = this.#stopFrames;
    this.#left.value = (this.#left.value ?? 0) - seconds;
    // A handler may stop it, start it again, pause it or free it.
    while (
      this.#stopFrames === run &&
      this.isInsideTree &&
      !this.paused &&
      (this.#left.value ?? 0) <= ROUNDING
    ) {
      if (this.oneShot) this.stop();
      else this.#left.value = (this.#left.value ?? 0) + this.waitTime;
      this.timeout.emit();
    }
  }
}
