import { describeValue, InvalidValue, type Class } from "../../properties/property.ts";
import type { Resource } from "../../resources/resource.ts";
import type { Node } from "../../tree/node.ts";
import type { ClassTable } from "../class-table.ts";
import type { SourceFile } from "../codec.ts";
import { FileError, type Position } from "../diagnostic.ts";
import type { FileCache } from "../file-cache.ts";
import { libraryOf, pathInLibrary } from "../libraries/library-paths.ts";
import type { Scope } from "../libraries/library-settings.ts";
import { MAX_FILE_BYTES } from "../limits.ts";
import { fileTypeOf, isAsset, normalizePath } from "../paths.ts";
import { ProjectFile, type Parsed } from "../project-file.ts";
import { projectPath } from "../stores/store.ts";
import { contentOf, sizeText } from "./file-content.ts";
import type { FileContent, FileType, ParseContext } from "./file-type.ts";
import { sourceOf } from "./parsed-document.ts";

/** Limits on one run of a parser. Files that include each other soon reach one. */
const MAX_READS = 10_000;
const MAX_BYTES_READ = 4 * MAX_FILE_BYTES;
const MAX_SECONDS = 30;
const MAX_PROBLEMS = 100;

function positionFrom({
  line,
  column,
}: {
  line?: number | undefined;
  column?: number | undefined;
}): Position {
  const whole = (value: unknown): number => (Number.isInteger(value) ? Math.max(1, value as number) : 1);
  return { line: whole(line), column: whole(column) };
}

/** One run of a file type's code on one file, and all that it has read, made and reported. */
export class Parsing implements Parsed {
  readonly type: FileType;
  readonly sources = new Map<string, Promise<Uint8Array | undefined>>();
  readonly attachments = new Map<string, ProjectFile>();
  readonly reports: Parsed["reports"][number][] = [];
  readonly #file: FileContent;
  readonly #files: FileCache;
  readonly #classes: ClassTable;
  readonly #scope: Scope | undefined;
  readonly #places = new WeakMap<object, Position>();
  #reads = 0;
  #bytesRead = 0;
  #thumbnail: Promise<ProjectFile | undefined> | undefined;

  constructor(
    type: FileType,
    file: FileContent,
    files: FileCache,
    classes: ClassTable,
    scope: Scope | undefined,
  ) {
    this.type = type;
    this.#file = file;
    this.#files = files;
    this.#classes = classes;
    this.#scope = scope;
  }

  /** Rejects with a `FileError`, whatever the parser does. */
  async document(): Promise<SourceFile> {
    const { name, loadsAs } = this.type;
    const { path } = this.#file;
    const result: unknown = await this.#run(() => this.type.parse(this.#file, this.#context(this)));
    const [key, shape] = loadsAs === "scene" ? ["root", "{ root: { type } }"] : ["type", "{ type, props }"];
    if (typeof result !== "object" || result === null || !(key in result))
      this.#refuse(
        `The parser of "${name}" returned ${describeValue(result)}. For a ${loadsAs}, return ${shape}.`,
      );
    try {
      return sourceOf(path, result, this.#places, this.#classes);
    } catch (error) {
      return this.#refuse(
        `The parser of "${name}" returned ${error instanceof Error ? error.message : String(error)}`,
      );
    }
  }

  /** The image that the type chooses for the file. What it attaches or reports on the way is no part of the file. */
  thumbnail(): Promise<ProjectFile | undefined> {
    const aside = { attachments: new Map<string, ProjectFile>(), reports: [] };
    return (this.#thumbnail ??= this.#run(() => this.type.thumbnail?.(this.#file, this.#context(aside))).then(
      (path) => (path ? (aside.attachments.get(path) ?? this.#files.read(projectPath(path))) : undefined),
    ));
  }

  #refuse(message: string): never {
    throw new FileError(this.#file.path, message);
  }

  async #run<Result>(work: () => Result): Promise<Awaited<Result>> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(
        () => reject(new Error(`It did not finish in ${MAX_SECONDS} seconds.`)),
        MAX_SECONDS * 1000,
      );
    });
    try {
      return await Promise.race([work(), late]);
    } catch (error) {
      if (error instanceof FileError) throw error;
      const cause = error instanceof Error ? error.message : String(error);
      throw Object.assign(
        new FileError(this.#file.path, `The parser of "${this.type.name}" failed: ${cause}`),
        {
          cause: error,
        },
      );
    } finally {
      clearTimeout(timer);
    }
  }

  #context({ attachments, reports }: Pick<Parsing, "attachments" | "reports">): ParseContext {
    const { path } = this.#file;
    return {
      resolve: (relativePath, from = this.#file) => this.#resolve(relativePath, from.path),
      read: (given) => this.#read(projectPath(given)),
      report: (message, details = {}) => {
        const severity = details.severity === "warning" ? "warning" : "error";
        // An error must not be lost behind many warnings.
        if (reports.filter((each) => each.severity === severity).length < MAX_PROBLEMS)
          reports.push({
            severity,
            file: details.file ?? path,
            ...positionFrom(details),
            message: String(message),
          });
      },
      at: (position, part) => (this.#places.set(part, positionFrom(position)), part),
      attach: (name, content) => {
        if (!/^[\w.-]+$/.test(name) || !(typeof content === "string" || ArrayBuffer.isView(content)))
          throw new TypeError(
            'attach takes a plain name and bytes or text, as in attach("sheet.png", bytes).',
          );
        const attached = `${path}#${name}${isAsset(fileTypeOf(name)) ? "" : ".bytes"}`;
        const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
        attachments.set(attached, new ProjectFile(attached, bytes, this.#files.codec));
        return attached;
      },
      findClass: (name) =>
        this.#classes.find(this.#scope ? this.#classes.qualify(name, this.#scope) : name) as
          | Class<Node | Resource>
          | undefined,
    };
  }

  #resolve(relativePath: string, from: string): string {
    const library = this.#classes.libraryOf(from);
    const folder = (library ? pathInLibrary(from) : from).replace(/[^/]*$/, "");
    try {
      // One that has a library, a scheme or a root of its own does not count from the folder.
      const isRelative = !/^(?:[/\\]|[a-z][a-z\d+.-]*:)/i.test(relativePath) && !libraryOf(relativePath);
      return normalizePath(
        isRelative ? `${library ? `${library}:` : ""}${folder}${relativePath}` : relativePath,
      );
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      throw new FileError(from, `Cannot use the path ${describeValue(relativePath)}: ${error.message}`);
    }
  }

  async #read(path: string): Promise<FileContent> {
    if (++this.#reads > MAX_READS || this.#bytesRead > MAX_BYTES_READ)
      this.#refuse(
        `Reading the file takes over ${MAX_READS.toLocaleString("en")} other files, or ${sizeText(MAX_BYTES_READ)}. Check whether "${path}" leads back to itself.`,
      );
    if (!this.sources.has(path)) this.sources.set(path, this.#files.readBytes(path));
    const bytes = await this.sources.get(path);
    if (!bytes)
      this.#refuse(`It needs "${path}", which is missing. Put that file there, or change the path.`);
    this.#bytesRead += bytes.length;
    return contentOf(path, bytes);
  }
}
