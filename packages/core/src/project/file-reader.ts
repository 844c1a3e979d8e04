import type { DataRecord } from "../properties/data.ts";
import type { ClassTable } from "./class-table.ts";
import type { Codec, SourceFile } from "./codec.ts";
import { FileError } from "./diagnostic.ts";
import type { FileCache } from "./file-cache.ts";
import { candidatesFor, chooseType, requireType } from "./file-types/choosing.ts";
import { contentOf } from "./file-types/file-content.ts";
import { Parsing } from "./file-types/parsing.ts";
import { libraryOf } from "./libraries/library-paths.ts";
import { librariesNamedIn, type Scope } from "./libraries/library-settings.ts";
import { qualifyDocument } from "./libraries/qualify-document.ts";
import { fileTypeOf, isAsset, SETTINGS_PATH, type FileKind } from "./paths.ts";
import { builtDocuments, ProjectFile } from "./project-file.ts";

/** Reads the files whose meaning depends on the project's code: those of its libraries, and of its file types. */
export class FileReader {
  readonly #files: FileCache;
  readonly #classes: ClassTable;
  readonly #scopes = new Map<string, Promise<Scope>>();

  constructor(files: FileCache, classes: ClassTable) {
    this.#files = files;
    this.#classes = classes;
  }

  /** Whether a path is one of those. */
  handles(path: string): boolean {
    return !fileTypeOf(path) || !!libraryOf(path) || this.#attacherOf(path) !== undefined;
  }

  async read(path: string, signal: AbortSignal | undefined): Promise<ProjectFile> {
    const { codec } = this.#files;
    const attacher = this.#attacherOf(path);
    const attaching = attacher && (this.#files.get(attacher) ?? (await this.read(attacher, signal)));
    const attachment = attaching && attaching.parsed?.attachments.get(path);
    if (attachment) return attachment;

    const bytes = await this.#files.readBytes(path, signal);
    const isAsItIs = !bytes || builtDocuments.has(bytes) || isAsset(fileTypeOf(path));
    const scope = isAsItIs ? undefined : await this.#scopeOf(path);
    const file =
      isAsItIs || fileTypeOf(path)
        ? new ProjectFile(path, bytes, codec)
        : await this.#parse(path, bytes, scope);
    const hint = file.isMissing && this.#classes.whyLibraryLacks(path);
    if (hint) file.error = new FileError(path, `The file does not exist. ${hint}`);
    if (scope && file.type && file.source && !file.error) {
      const exists = async (other: string): Promise<boolean> =>
        !!(await this.#files.readBytes(other, signal));
      file.data = await qualifyDocument(file.data, file.type, this.#classes, scope, exists);
      file.source = { ...file.source, data: file.data };
    }
    return file;
  }

  /** What a file of one of the project's types loads as, without parsing it. Nothing if no type takes it. */
  async kindOf(path: string): Promise<FileKind | undefined> {
    const candidates = candidatesFor(this.#classes.fileTypes, path, await this.#scopeOf(path));
    const [first] = candidates;
    if (!first?.type.matches) return first?.type.loadsAs;
    let bytes: Uint8Array | undefined;
    try {
      bytes = await this.#files.readBytes(path);
      return bytes && chooseType(candidates, contentOf(path, bytes))?.loadsAs;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      // One that cannot be looked into is more likely another program's. One that two types claim must show its error.
      return bytes && first.type.loadsAs;
    }
  }

  /** For a path that `context.attach` has given, the file that was being parsed. */
  #attacherOf(path: string): string | undefined {
    const attacher = /^(.+)#[\w.-]+$/.exec(path)?.[1];
    return attacher && !fileTypeOf(attacher) && this.#classes.canLoad(attacher) ? attacher : undefined;
  }

  async #parse(path: string, bytes: Uint8Array, scope: Scope | undefined): Promise<ProjectFile> {
    const candidates = candidatesFor(this.#classes.fileTypes, path, scope);
    const content = contentOf(path, bytes);
    let parsing: Parsing | undefined;
    let outcome: SourceFile | FileError;
    try {
      parsing = new Parsing(requireType(candidates, content), content, this.#files, this.#classes, scope);
      outcome = await parsing.document();
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      outcome = error;
    }
    const codec: Pick<Codec, "read"> = {
      read() {
        if (outcome instanceof FileError) throw outcome;
        return outcome;
      },
    };
    const kind = (parsing ?? candidates[0])?.type.loadsAs ?? "resource";
    return Object.assign(new ProjectFile(path, bytes, codec, kind), { parsed: parsing });
  }

  #scopeOf(path: string): Promise<Scope> | undefined {
    const library = this.#classes.libraryOf(path);
    if (library !== undefined && !this.#scopes.has(library)) {
      const scope = this.#findScope(library);
      this.#scopes.set(library, scope);
      // A store that has failed may work at the next try.
      scope.catch(() => this.#scopes.delete(library));
    }
    return library === undefined ? undefined : this.#scopes.get(library);
  }

  async #findScope(library: string): Promise<Scope> {
    const visible = new Set([library]);
    for (const name of visible) {
      const path = `${name}:${SETTINGS_PATH}`;
      const data: DataRecord = new ProjectFile(path, await this.#files.readBytes(path), this.#files.codec)
        .data;
      for (const other of librariesNamedIn(data)) if (this.#classes.libraries.has(other)) visible.add(other);
    }
    return { library, visible: [...visible] };
  }
}
