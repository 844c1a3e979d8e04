import type { Lease } from "../../reactive/while-read.ts";

/** Shares values among their users, and gives each up when its last user lets go. Pixi counts no references itself. */
export class Pool<Value> {
  readonly #entries = new WeakMap<object, Map<string, Lease<Value> & { users: number }>>();

  lease(owner: object, key: string, take: () => Lease<Value>): Lease<Value> {
    const entries = this.#entries.get(owner) ?? new Map<string, Lease<Value> & { users: number }>();
    const entry = entries.get(key) ?? { ...take(), users: 0 };
    this.#entries.set(owner, entries.set(key, entry));
    entry.users++;
    return {
      value: entry.value,
      release() {
        if (--entry.users > 0) return;
        entries.delete(key);
        entry.release();
      },
    };
  }
}

export function borrowed<Value>(value: Value): Lease<Value> {
  return { value, release() {} };
}

/** A value made from a leased one. Releasing it calls `end`, and then releases that too. */
export function derived<Value>(
  from: Lease<unknown>,
  value: Value,
  end: (value: Value) => unknown,
): Lease<Value> {
  return { value, release: () => (end(value), from.release()) };
}
