import { untracked } from "../reactive/context.ts";
import { StoredRef } from "../reactive/ref.ts";

function sizeOf(value: unknown): number | undefined {
  return Array.isArray(value)
    ? value.length
    : value instanceof Map || value instanceof Set
      ? value.size
      : undefined;
}

/** A user's ref. It warns, once, when a collection in it grows or shrinks behind the backs of its readers. */
export class WatchfulRef<T> extends StoredRef<T> {
  #isWatching = false;

  override get value(): T {
    const value = super.value;
    if (typeof value === "object" && !this.#isWatching && this.hasReaders) this.#watch(value);
    return value;
  }

  override set value(value: T) {
    super.value = value;
  }

  #watch(value: T): void {
    const size = sizeOf(value);
    if (size === undefined) return;
    this.#isWatching = true;
    queueMicrotask(() => {
      if (untracked(() => super.value) !== value || sizeOf(value) === size) this.#isWatching = false;
      else
        console.warn(
          "A collection in a ref was changed in place, so nothing that reads the ref was updated. Use mutate(ref, (items) => items.push(item)), or assign a new collection.",
        );
    });
  }
}
