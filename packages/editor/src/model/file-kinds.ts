import { FileError } from "#core/index.js";
import {
  FileReader,
  fileTypeOf,
  hasEnding,
  type ClassTable,
  type FileCache,
  type FileKind,
} from "#core/inner/index.js";
import { isProgram, isProgramPath, mayBeProgram } from "./program-files.ts";

const PARALLEL_LOOKS = 32;

/** What each file loads as, with one set of file types. A type may have to look inside a file, so answers are kept. */
export class FileKinds {
  readonly reader: FileReader;
  readonly #files: FileCache;
  readonly #extensions: readonly string[];
  readonly #kinds = new Map<string, FileKind | undefined>();
  readonly #looks = new Map<string, Promise<unknown>>();

  constructor(files: FileCache, classes: ClassTable) {
    this.reader = new FileReader(files, classes);
    this.#files = files;
    this.#extensions = classes.extensions;
  }

  /** For a file of one of the project's types, it is known once `loadable` has been given its path. */
  of(path: string): FileKind | undefined {
    return fileTypeOf(path) ?? this.#kinds.get(path);
  }

  /** Those of some files that the project can load. */
  async loadable(paths: readonly string[]): Promise<string[]> {
    const typed = paths.filter(
      (path) => hasEnding(path, this.#extensions) && !fileTypeOf(path) && !isProgramPath(path),
    );
    for (let done = 0; done < typed.length; done += PARALLEL_LOOKS)
      await Promise.all(typed.slice(done, done + PARALLEL_LOOKS).map((path) => this.#look(path)));
    return paths.filter((path) => this.of(path));
  }

  /** The file may have changed, and so must be looked at again. */
  doubt(path: string): void {
    this.#looks.delete(path);
  }

  #look(path: string): Promise<unknown> {
    const look: Promise<unknown> =
      this.#looks.get(path) ??
      this.#find(path).then(
        (kind) => this.#looks.get(path) === look && this.#kinds.set(path, kind),
        (error: unknown) => {
          if (error instanceof FileError) return this.#kinds.delete(path);
          this.doubt(path);
          throw error;
        },
      );
    this.#looks.set(path, look);
    return look;
  }

  async #find(path: string): Promise<FileKind | undefined> {
    const bytes = mayBeProgram(path) && (await this.#files.readBytes(path));
    return bytes && isProgram(path, bytes) ? undefined : this.reader.kindOf(path);
  }
}
