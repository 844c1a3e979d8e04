/**
 * What an edit that is under way has written to a property. Live objects follow only when the edit ends, and several
 * nodes may each add a key in one edit.
 */
export class Written<Value> {
  #latest: { readonly over: Value; readonly value: Value } | undefined;

  /** `live` is what the property still has. */
  get(live: Value): Value {
    return this.#latest?.over === live ? this.#latest.value : live;
  }

  set(live: Value, value: Value): Value {
    this.#latest = { over: live, value };
    queueMicrotask(() => (this.#latest = undefined));
    return value;
  }
}
