import { everyFrame, Signal, untracked, type Node } from "../../public.ts";

/**
 * A tween, a group of tweens or an animation that is under way. Awaiting it gives true if it ran to its end, and false
 * if it was stopped or taken over. If its owner is freed first, it rejects with an `AbortError`.
 */
export interface Motion extends PromiseLike<boolean> {
  /** True until it ends, also during a delay or a pause. */
  readonly isRunning: boolean;
  /** Emits when it has run to its end. */
  readonly finished: Signal;
  /** Ends it, and leaves the values as they are. */
  stop(): void;
  /** As on a promise. */
  catch<Result>(onRejected: (reason: unknown) => Result | PromiseLike<Result>): Promise<boolean | Result>;
}

/** What every motion has. Most are never awaited, so their signals are made on demand. */
export class Ending implements Motion {
  readonly owner: Node;
  /** Once it has ended: whether that was at its end. */
  outcome: boolean | undefined;
  #finished: Signal | undefined;
  #ended: Signal<[isFinished: boolean]> | undefined;

  constructor(owner: Node) {
    this.owner = owner;
  }

  get isRunning(): boolean {
    return this.outcome === undefined && !untracked(() => this.owner.isFreed);
  }

  get finished(): Signal {
    return (this.#finished ??= new Signal(this.owner));
  }

  stop(): void {
    this.end(false);
  }

  end(isFinished: boolean): void {
    if (!this.isRunning) return;
    this.outcome = isFinished;
    this.#ended?.emit(isFinished);
    if (isFinished) this.#finished?.emit();
  }

  // oxlint-disable-next-line unicorn/no-thenable
  then<Result = boolean, Failure = never>(
    onFulfilled?: ((isFinished: boolean) => Result | PromiseLike<Result>) | null,
    onRejected?: ((reason: unknown) => Failure | PromiseLike<Failure>) | null,
  ): Promise<Result | Failure> {
    // `await` asks a microtask late, when the motion may have ended and its owner been freed.
    const ended = (this.#ended ??= new Signal(this.owner));
    const next = ended.next({ owner: this.owner });
    if (this.outcome !== undefined) ended.emit(this.outcome);
    return next.then(([isFinished]) => isFinished).then(onFulfilled, onRejected);
  }

  catch<Result>(onRejected: (reason: unknown) => Result | PromiseLike<Result>): Promise<boolean | Result> {
    return this.then(undefined, onRejected);
  }
}

/** A motion that gets its owner's frames, until a group takes it over. */
export abstract class Timed extends Ending {
  #stopFrames: (() => void) | undefined;

  /** Takes some time, and returns what it did not need of that. */
  protected abstract run(seconds: number): number;

  /** Like `run`. A motion that throws ends, or it would throw again in every frame. */
  advance(seconds: number): number {
    if (this.outcome !== undefined) return seconds;
    try {
      return this.run(seconds > 0 && seconds < Infinity ? seconds : 0);
    } catch (error) {
      this.end(false);
      throw error;
    }
  }

  followFrames(): void {
    this.#stopFrames = everyFrame(this.owner, this.advance.bind(this));
  }

  /** From now on, only `advance` moves it. Says whether it was following frames. */
  leaveFrames(): boolean {
    const stop = this.#stopFrames;
    this.#stopFrames = undefined;
    stop?.();
    return !!stop;
  }

  override end(isFinished: boolean): void {
    this.leaveFrames();
    super.end(isFinished);
  }
}
