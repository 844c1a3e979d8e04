import { context } from "./context.ts";
import { createAtom, type WatchedAtom } from "./graph.ts";
import { afterFlush } from "./queue.ts";

/** A value that must be given back. */
export interface Lease<Value> {
  readonly value: Value;
  readonly release: () => void;
}

interface Entry<Value> extends WatchedAtom {
  readonly value: Value;
  isPinned: boolean;
}

/** Keeps each value for as long as some hook, `computed` or `watch` asked for it in its latest run. */
export class KeptWhileRead<Value> {
  readonly #entries = new WeakMap<object, Map<string, Entry<Value>>>();

  /** With nothing running that could let go of it again, the value is never released. */
  read(owner: object, key: string, take: () => Lease<Value>): Value {
    const entry = this.#entries.get(owner)?.get(key) ?? this.#add(owner, key, take());
    if (context.reader) context.reader.dependOn(entry);
    else entry.isPinned = true;
    return entry.value;
  }

  #add(owner: object, key: string, { value, release }: Lease<Value>): Entry<Value> {
    const entries = this.#entries.get(owner) ?? new Map<string, Entry<Value>>();
    // Later, since another reader may want it in this flush, and the last one may still be showing it.
    const onUnread = (): void =>
      afterFlush(() => {
        if (entry.subs || entry.isPinned || entries.get(key) !== entry) return;
        entries.delete(key);
        release();
      });
    const entry: Entry<Value> = { ...createAtom(), value, isPinned: false, onUnread };
    this.#entries.set(owner, entries.set(key, entry));
    return entry;
  }
}
