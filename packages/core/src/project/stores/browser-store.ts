import { checkArgument } from "../../reactive/arguments.ts";
import { createStore, del, entries, get, set, type UseStore } from "idb-keyval";
import { projectPath, type Store } from "./store.ts";
import { writtenBytes } from "./written-bytes.ts";

/** Marks a file as deleted, so that the fallback's does not show through. */
const DELETED = null;

/**
 * Files in the browser's IndexedDB, such as save games. What it does not have, it reads from `fallback`.
 *
 * @example
 * new BrowserStore("my-game", { fallback: new HttpStore("/game/") });
 */
export class BrowserStore implements Store {
  readonly id: string;
  readonly #channelName: string;
  readonly #database: UseStore;
  readonly #fallback: Store | undefined;

  constructor(name: string, options: { readonly fallback?: Store } = {}) {
    checkArgument("new BrowserStore", "name", name, "a string");
    checkArgument("new BrowserStore", "options", options, {});
    const { fallback } = options;
    this.id = `browser/${name}`;
    this.#channelName = `toolmode:${name}`;
    this.#database = createStore(name, "files");
    this.#fallback = fallback;
  }

  async read(path: string, options?: { readonly signal?: AbortSignal }): Promise<Uint8Array | undefined> {
    const own = await get<Uint8Array | typeof DELETED>(projectPath(path), this.#database);
    return own === DELETED ? undefined : (own ?? this.#fallback?.read(path, options));
  }

  async write(path: string, bytes: Uint8Array): Promise<void> {
    await set(projectPath(path), writtenBytes("BrowserStore.write", bytes), this.#database);
    this.#announce(path);
  }

  async remove(path: string): Promise<void> {
    await (this.#fallback
      ? set(projectPath(path), DELETED, this.#database)
      : del(projectPath(path), this.#database));
    this.#announce(path);
  }

  async list(): Promise<string[]> {
    const [own, others] = await Promise.all([
      entries<string, unknown>(this.#database),
      this.#fallback?.list?.(),
    ]);
    const paths = new Set(others);
    for (const [path, content] of own) paths[content === DELETED ? "delete" : "add"](path);
    return [...paths].sort();
  }

  /** Also hears of what other tabs of the browser write. */
  watch(listener: (path: string) => void): () => void {
    const channel = new BroadcastChannel(this.#channelName);
    channel.addEventListener("message", ({ data }) => listener(String(data)));
    return () => channel.close();
  }

  #announce(path: string): void {
    const channel = new BroadcastChannel(this.#channelName);
    channel.postMessage(projectPath(path));
    channel.close();
  }
}
