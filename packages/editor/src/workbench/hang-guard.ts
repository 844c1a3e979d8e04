import type { EditorStorage } from "./storage.ts";

const KEY = "running";
/** Long enough for the updates and the first frames that follow an edit. */
const WATCH_MILLISECONDS = 300;

/**
 * Notices that component code never returned. A mark is left before such code runs and taken away soon after,
 * so one that is there at the start was left by a page that hung.
 */
export class HangGuard {
  readonly #storage: EditorStorage;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #holds = 0;

  constructor(storage: EditorStorage, signal: AbortSignal) {
    this.#storage = storage;
    addEventListener("pagehide", () => this.#clear(), { signal });
    signal.addEventListener("abort", () => this.#clear());
  }

  /** A page that is alive, in another browser tab, takes its mark away while this waits. */
  async didHang(): Promise<boolean> {
    const mark = this.#storage.get(KEY);
    if (mark === undefined) return false;
    await new Promise((resolve) => setTimeout(resolve, 4 * WATCH_MILLISECONDS));
    return this.#storage.get(KEY) === mark;
  }

  /** Component code is about to run. */
  watch(): void {
    if (this.#timer !== undefined) return;
    this.#storage.set(KEY, Math.random());
    this.#timer = setTimeout(() => {
      this.#clear();
      if (this.#holds > 0) this.watch();
    }, WATCH_MILLISECONDS);
  }

  /** Component code may run at any time, until the function that this returns is called. */
  hold(): () => void {
    this.#holds++;
    this.watch();
    return () => void this.#holds--;
  }

  #clear(): void {
    if (this.#timer !== undefined) this.#storage.remove(KEY);
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
