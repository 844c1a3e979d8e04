import type { Codec } from "./codec.ts";
import { FileError } from "./diagnostic.ts";
import { fileTypeOf, resolutionInName, SETTINGS_PATH, type FileKind } from "./paths.ts";
import { ProjectFile } from "./project-file.ts";
import type { ReadOptions, Store } from "./stores/store.ts";

/** Enough to hide latency, and few enough for any limit on open files. */
const PARALLEL_READS = 32;

interface Fetch {
  readonly result: Promise<ProjectFile>;
  readonly cancel: AbortController;
  waiters: number;
  isDone: boolean;
}

/** Reads some of the files in the cache's place. */
interface Reader {
  handles(path: string): boolean;
  read(path: string, signal: AbortSignal | undefined): Promise<ProjectFile>;
  kindOf(path: string): Promise<FileKind | undefined>;
}

/** The files that a project has read. Each is read once, however many loads ask for it at the same time. */
export class FileCache {
  readonly store: Store;
  readonly codec: Codec;
  /** Goes up whenever a file comes, goes or is edited. */
  revision = 0;
  /** Settles when the project's writes so far are over. */
  lastWrite: Promise<unknown> = Promise.resolve();
  /** Awaited between reading a file and parsing it, so that the editor can show that a large one will take a while. */
  beforeParsing: ((path: string, byteCount: number) => unknown) | undefined;
  /** Reads the files of libraries and of file types. A build has done that beforehand, and has none. */
  reader: Reader | undefined;
  readonly #files = new Map<string, ProjectFile>();
  readonly #fetches = new Map<string, Fetch>();
  readonly #turns: (() => void)[] = [];
  #reading = 0;

  constructor(store: Store, codec: Codec) {
    this.store = store;
    this.codec = codec;
  }

  get all(): Iterable<ProjectFile> {
    return this.#files.values();
  }

  get(path: string): ProjectFile | undefined {
    return this.#files.get(path);
  }

  put(file: ProjectFile): void {
    for (const path of this.#files.get(file.path)?.parsed?.attachments.keys() ?? []) this.#files.delete(path);
    this.#files.set(file.path, file);
    for (const [path, attachment] of file.parsed?.attachments ?? []) this.#files.set(path, attachment);
    this.revision++;
  }

  forget(path: string): void {
    this.#files.delete(path);
    this.revision++;
  }

  /** Reads a file past the cache. It rejects only when the store fails, which a later try may not. */
  async read(path: string, signal?: AbortSignal): Promise<ProjectFile> {
    // They say what such a name means. If they cannot be had, it means nothing.
    if (resolutionInName(path) !== 1) await this.fetch([SETTINGS_PATH], signal).catch(() => {});
    if (this.#reading++ >= PARALLEL_READS) await new Promise<void>((resolve) => this.#turns.push(resolve));
    try {
      signal?.throwIfAborted();
      // The editor replaces the reader when the project's code changes, which may be during a read.
      for (let { reader } = this; reader?.handles(path); { reader } = this) {
        const file = await reader.read(path, signal);
        if (reader === this.reader) return file;
      }
      const bytes = await this.store.read(path, { signal });
      if (bytes && this.beforeParsing) await this.beforeParsing(path, bytes.length);
      return new ProjectFile(path, bytes, this.codec);
    } catch (error) {
      if (error instanceof FileError) return new ProjectFile(path, error, this.codec);
      throw error;
    } finally {
      this.#reading--;
      this.#turns.shift()?.();
    }
  }

  /** A file's bytes, whatever its type. */
  readBytes(path: string, signal?: AbortSignal): Promise<Uint8Array | undefined> {
    const options: ReadOptions = { signal, isAnyType: !fileTypeOf(path) };
    return this.store.read(path, options);
  }

  async refetch(path: string, signal?: AbortSignal): Promise<void> {
    this.put(await unlessAborted(this.read(path, signal), signal));
  }

  /** Gets files into the cache. A read is cancelled when every load that waits for it has been. */
  async fetch(paths: readonly string[], signal?: AbortSignal, onFetched?: () => void): Promise<void> {
    signal?.throwIfAborted();
    const fetches = paths
      .filter((path) => !this.#files.has(path))
      .map((path) => ({ path, fetch: this.#join(path) }));
    const all = Promise.all(
      fetches.map(({ fetch }) => fetch.result.then(() => signal?.aborted || onFetched?.())),
    );
    try {
      await unlessAborted(all, signal);
    } finally {
      for (const { path, fetch } of fetches) {
        if (--fetch.waiters > 0) continue;
        if (this.#fetches.get(path) === fetch) this.#fetches.delete(path);
        if (!this.#files.has(path)) fetch.cancel.abort();
      }
    }
  }

  #join(path: string): Fetch {
    let fetch = this.#fetches.get(path);
    if (!fetch || fetch.isDone) {
      const cancel = new AbortController();
      const result = this.read(path, cancel.signal).then((file) => {
        if (!this.#files.has(path) && !cancel.signal.aborted) this.put(file);
        return file;
      });
      const started: Fetch = { result, cancel, waiters: 0, isDone: false };
      const finish = (): void => void (started.isDone = true);
      result.then(finish, finish);
      this.#fetches.set(path, (fetch = started));
    }
    fetch.waiters++;
    return fetch;
  }
}

/** Rejects as soon as `signal` aborts, also if the work takes no notice of it. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener("abort", abort);
    if (signal?.aborted) abort();
    work.then(resolve, reject).finally(() => signal?.removeEventListener("abort", abort));
  });
}
