import { checkArgument } from "./arguments.ts";
import { addCleanup, checkOwner, guard, IS_RELEASED, type Owner } from "./owner.ts";
import { detached } from "./context.ts";
import { OwnedReaction } from "./owned-reaction.ts";
import type { ReadonlyRef } from "./ref.ts";

/** For `watch`. */
export interface WatchOptions {
  /** The watch ends when this node is freed, and its errors are reported on it. */
  readonly owner?: Owner;
  /** Also calls back at once, with the current value as both the new and the old one. */
  readonly immediate?: boolean;
}

class Watcher<T> extends OwnedReaction {
  readonly #read: () => T;
  readonly #callback: (value: T, previous: T) => unknown;
  #value: T;

  constructor(
    read: () => T,
    callback: (value: T, previous: T) => unknown,
    { owner, immediate }: WatchOptions,
  ) {
    super(owner);
    this.#read = read;
    this.#callback = callback;
    try {
      this.#value = this.track(read);
    } catch (error) {
      this.unsubscribe();
      throw error;
    }
    addCleanup(owner, this.stop);
    if (immediate) this.#call(this.#value, this.#value);
  }

  run(): void {
    if (this.isStopped || !this.isStale()) return;
    const previous = this.#value;
    this.#value = this.track(this.#read);
    if (!Object.is(previous, this.#value)) this.#call(this.#value, previous);
  }

  #call(value: T, previous: T): void {
    guard(this.owner, () => detached(() => this.#callback(value, previous)));
  }
}

/**
 * Calls back in the next flush whenever `source` has a different value. Returns a function that ends the watch.
 *
 * @example
 * watch(() => hero.health, (now, before) => now < before && flash(), { owner: this });
 */
export function watch<T>(
  source: ReadonlyRef<T> | (() => T),
  callback: (value: T, previous: T) => unknown,
  options: WatchOptions = {},
): () => void {
  checkArgument("watch", "callback", callback, "a function");
  checkArgument("watch", "options", options, {});
  if (typeof source !== "function" && !(typeof source === "object" && source !== null && "value" in source)) {
    throw new TypeError(
      "watch needs a ref or a function as its source, such as watch(() => wall.columns, …).",
    );
  }
  checkOwner(options.owner, "watch");
  if (options.owner?.[IS_RELEASED]) return () => {};
  return new Watcher(typeof source === "function" ? source : () => source.value, callback, options).stop;
}
