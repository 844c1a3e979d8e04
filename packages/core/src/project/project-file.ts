import { entryOf, isRecord, type DataPath, type DataRecord } from "../properties/data.ts";
import { InvalidValue } from "../properties/property.ts";
import type { Codec, SourceFile } from "./codec.ts";
import { FileError, type Diagnostic, type Position } from "./diagnostic.ts";
import { migrate } from "./migrations.ts";
import { oddSpacesIn } from "./odd-spaces.ts";
import { fileTypeOf, isAsset, type FileKind } from "./paths.ts";
import { refuseIfTooLarge } from "./stores/store.ts";
import { missingFile } from "./load-errors.ts";
import { checkFont } from "./values/fonts.ts";
import type { FileType } from "./file-types/file-type.ts";

/** A place in a document: `path` counts from the node with that identity, or from the top. */
export interface Site {
  readonly file: ProjectFile;
  readonly identity: number | undefined;
  readonly path: DataPath;
}

/** Nearly every node has a site with this path, so they share it. */
const PROPS: DataPath = ["props"];

export function within({ file, identity, path }: Site, ...steps: DataPath): Site {
  const isProps = path.length === 0 && steps.length === 1 && steps[0] === "props";
  return { file, identity, path: isProps ? PROPS : [...path, ...steps] };
}

/** A diagnostic whose line has not been looked up yet. */
export interface Problem {
  readonly site: Site;
  readonly message: string;
  /** The exact place, if it is not where the entry at `site` begins. */
  readonly position?: Position;
  /** The file that `position` is in, if it is one that the file at `site` was made from. */
  readonly file?: string;
  readonly severity?: Diagnostic["severity"];
  /** The file that the value at `site` names, if the problem is that there is none. */
  readonly missingPath?: string;
  /** What the project's code threw, if that is the problem. */
  readonly cause?: unknown;
}

export function positionOf({ file, identity, path }: Site): Position {
  return file.source?.locate(path, identity) ?? { line: 1, column: 1 };
}

export function toDiagnostic({
  site,
  file = site.file.path,
  position,
  message,
  severity = "error",
}: Problem): Diagnostic {
  const { line, column } = position ?? positionOf(site);
  return { severity, file, line, column, message };
}

/** What came of giving a file to one of the project's file types, besides its document. */
export interface Parsed {
  readonly type: FileType;
  /** The other files that the parser has asked for, and what they held. */
  readonly sources: ReadonlyMap<string, Promise<Uint8Array | undefined>>;
  readonly attachments: ReadonlyMap<string, ProjectFile>;
  readonly reports: readonly Diagnostic[];
  thumbnail(): Promise<ProjectFile | undefined>;
}

/** Documents that come from a build, which has parsed and qualified them already, with what each loads as. */
export const builtDocuments = new WeakMap<object, FileKind>();

/** One reading of one file. A file that cannot be used has an `error` and an empty document. */
export class ProjectFile {
  readonly path: string;
  readonly type: FileKind | undefined;
  readonly top: Site = { file: this, identity: undefined, path: [] };
  bytes: Uint8Array | undefined;
  source: SourceFile | undefined;
  /** The document. The editor replaces it with each edit; `source` stays as it was read. */
  data: DataRecord = {};
  error: FileError | undefined;
  isMissing = false;
  parsed: Parsed | undefined;

  constructor(
    path: string,
    content: Uint8Array | FileError | undefined,
    codec: Pick<Codec, "read">,
    kind = fileTypeOf(path),
  ) {
    this.path = path;
    this.type = kind ?? (content && builtDocuments.get(content));
    try {
      if (content instanceof FileError) throw content;
      this.isMissing = content === undefined;
      if (!content) throw missingFile(path);
      refuseIfTooLarge(path, content.length);
      this.bytes = content;
      if (this.type === "font") checkFont(path, content);
      else if (this.type !== undefined && !isAsset(this.type))
        this.data = this.#parse(content, this.type, codec);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.error = error;
    }
  }

  #parse(bytes: Uint8Array, type: FileKind, codec: Pick<Codec, "read">): DataRecord {
    const source = (this.source = codec.read(bytes, this.path));
    const shape =
      type === "scene"
        ? "A scene file needs `format: 1` and a `root` node with a name and a type."
        : type === "registry"
          ? "A registry needs `format: 1` and `entries`."
          : "A resource file needs `format: 1` and a `type`.";
    const refusal = (message: string, position?: Position): FileError => {
      const space = oddSpacesIn(source).find(({ isCertain, line }) => isCertain || line === position?.line);
      return new FileError(this.path, space?.message ?? message, space ?? position);
    };
    if (!isRecord(source.data))
      throw refusal(`The file ${source.data === null ? "is empty" : "is not a mapping"}. ${shape}`);
    let data: DataRecord;
    try {
      data = migrate(source.data, type);
    } catch (error) {
      throw error instanceof InvalidValue ? refusal(error.message, source.locate(["format"])) : error;
    }
    const isWhole =
      type === "scene"
        ? isRecord(entryOf(data, "root"))
        : type === "registry" || typeof entryOf(data, "type") === "string";
    if (!isWhole) throw refusal(shape, source.locate([type === "scene" ? "root" : "type"]));
    return data;
  }
}
