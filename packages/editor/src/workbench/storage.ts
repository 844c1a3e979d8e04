import { ref, type Ref } from "#core/index.js";

/** One editor's corner of `localStorage`. A browser may refuse to store anything, so each call can come to nothing. */
export class EditorStorage {
  readonly #prefix: string;

  constructor(id: string) {
    this.#prefix = `toolmode:${encodeURIComponent(id)}:`;
  }

  get<T>(key: string): T | undefined {
    return attempt(
      () => (JSON.parse(localStorage.getItem(this.#prefix + key) ?? "null") as T | null) ?? undefined,
    );
  }

  /** Returns whether it was stored. */
  set(key: string, value: unknown): boolean {
    return attempt(() => (localStorage.setItem(this.#prefix + key, JSON.stringify(value)), true)) ?? false;
  }

  remove(key: string): void {
    attempt(() => localStorage.removeItem(this.#prefix + key));
  }

  keys(): string[] {
    const all = attempt(() => Object.keys(localStorage)) ?? [];
    return all.filter((key) => key.startsWith(this.#prefix)).map((key) => key.slice(this.#prefix.length));
  }

  /** A value that is as it was left, the next time. */
  remembered<T>(key: string, initial: T): Ref<T> {
    const stored = this.get<T>(key);
    const inner = ref(typeof stored === typeof initial ? (stored as T) : initial);
    const store = (value: T): boolean => this.set(key, value);
    return {
      get value(): T {
        return inner.value;
      },
      set value(value: T) {
        inner.value = value;
        store(value);
      },
    };
  }
}

export function attempt<T>(body: () => T): T | undefined {
  try {
    return body();
  } catch {
    return undefined;
  }
}
