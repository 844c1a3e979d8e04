import type { ReactiveNode } from "alien-signals/system";
import { context } from "./context.ts";
import { announce, createAtom } from "./graph.ts";

/** A value whose readers follow its changes. */
export interface ReadonlyRef<T> {
  /** Reading it subscribes the running hook, `computed` or `watch`. */
  readonly value: T;
}

/** A value that can be set, and whose readers follow its changes. */
export interface Ref<T> extends ReadonlyRef<T> {
  /** Setting another value updates its readers. */
  value: T;
}

export class StoredRef<T> implements Ref<T> {
  #value: T;
  #atom: ReactiveNode | undefined;

  constructor(value: T) {
    this.#value = value;
    context.reader?.noteMade?.(this);
  }

  /** Whether anything follows it. */
  protected get hasReaders(): boolean {
    return this.#atom?.subs !== undefined;
  }

  get value(): T {
    context.reader?.dependOn((this.#atom ??= createAtom()), this);
    return this.#value;
  }

  set value(value: T) {
    if (Object.is(value, this.#value)) return;
    this.#value = value;
    announce(this.#atom);
  }
}

/**
 * Makes a value that is not an exported property, but updates whatever reads it in the same way.
 *
 * @example
 * const score = ref(0);
 * score.value += 10;
 */
export function ref<T>(value: T): Ref<T> {
  return new StoredRef(value);
}
