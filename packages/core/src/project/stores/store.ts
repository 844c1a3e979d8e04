import { InvalidValue } from "../../properties/property.ts";
import { FileError } from "../diagnostic.ts";
import { MAX_FILE_BYTES } from "../limits.ts";
import { normalizePath } from "../paths.ts";

/** Where a project's files are. Paths are relative to the project folder, with `/` between folders. */
export interface Store {
  /** The same for all stores of the same files. The editor keeps unsaved edits under it. */
  readonly id?: string;
  /** A file's bytes, or undefined if there is no such file. */
  read(path: string, options?: { readonly signal?: AbortSignal }): Promise<Uint8Array | undefined>;
  /** Replaces a file whole, or not at all. A store without it is read-only. */
  write?(path: string, bytes: Uint8Array): Promise<void>;
  /** Deletes a file, if there is one. */
  remove?(path: string): Promise<void>;
  /** The paths of all its files. */
  list?(): Promise<string[]>;
  /** Calls back with the path of each file that may have changed. Returns a function that ends this. */
  watch?(listener: (path: string) => void): () => void;
}

/** What a project passes to its store's `read`. */
export interface ReadOptions {
  readonly signal?: AbortSignal;
  /** The file is for a parser. Otherwise the development server gives a game only the files that a build would ship. */
  readonly isAnyType?: boolean;
}

/** Normalizes a path that code gave, and throws a `FileError` if it leads outside the project. */
export function projectPath(path: string): string {
  try {
    return normalizePath(path);
  } catch (error) {
    throw error instanceof InvalidValue
      ? new FileError(path, `Cannot use this path: ${error.message}`)
      : error;
  }
}

export function refuseIfTooLarge(path: string, byteCount: number): void {
  if (byteCount <= MAX_FILE_BYTES) return;
  const size = (byteCount / 1e6).toFixed(1);
  throw new FileError(
    path,
    `The file is too large: ${size} MB, over the limit of ${MAX_FILE_BYTES / 1e6} MB. Split it up.`,
  );
}
