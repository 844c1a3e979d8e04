import { checkArgument } from "./arguments.ts";
import { context } from "./context.ts";
import { Subscriber } from "./graph.ts";
import type { ReadonlyRef } from "./ref.ts";

class Computed<T> extends Subscriber implements ReadonlyRef<T> {
  readonly #compute: () => T;
  #result: { readonly value: T } | { readonly error: unknown } | undefined;

  constructor(compute: () => T) {
    super();
    this.#compute = compute;
    context.reader?.noteMade?.(this);
  }

  protected override get hasValue(): boolean {
    return true;
  }

  get value(): T {
    if (this.isRunning) {
      throw new Error(
        "A computed value reads itself, directly or through others. Break the cycle with a ref.",
      );
    }
    if (this.#result) this.refresh();
    const result = this.#result ?? this.#evaluate();
    context.reader?.dependOn(this.node, this);
    if ("error" in result) throw result.error;
    return result.value;
  }

  set value(_value: T) {
    throw new TypeError("A computed value is read-only. Set one of the values that it reads.");
  }

  override recompute(): boolean {
    const before = this.#result;
    const after = this.#evaluate();
    return !(before && "value" in before && "value" in after && Object.is(before.value, after.value));
  }

  #evaluate(): { readonly value: T } | { readonly error: unknown } {
    try {
      return (this.#result = { value: this.track(this.#compute) });
    } catch (error) {
      return (this.#result = { error });
    }
  }
}

/**
 * Makes a value derived from others. It is worked out when read, and again only after one of them has changed.
 *
 * @example
 * const area = computed(() => wall.columns * wall.rows);
 */
export function computed<T>(compute: () => T): ReadonlyRef<T> {
  checkArgument("computed", "compute", compute, "a function");
  return new Computed(compute);
}
