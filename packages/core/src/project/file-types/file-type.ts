import { describeValue, type Class } from "../../properties/property.ts";
import type { Resource } from "../../resources/resource.ts";
import type { Node } from "../../tree/node.ts";
import type { Diagnostic } from "../diagnostic.ts";
import { MAX_FILE_BYTES } from "../limits.ts";
import { fileTypeOf } from "../paths.ts";

/** A file, as a parser is given it. */
export interface FileContent {
  /** From the project folder. */
  readonly path: string;
  /** All of it, as it is stored. */
  readonly bytes: Uint8Array;
  /** The bytes as UTF-8, or as UTF-16 if they begin with its mark. Lines end in `\n`. */
  readonly text: string;
}

/** What a parser can ask of the project. */
export interface ParseContext {
  /** The path in the project of one that counts from the folder of a file: by default, of the one being parsed. */
  resolve(relativePath: string, from?: FileContent): string;
  /** Reads another file, and parses this one again when that changes. Rejects with a `FileError` if it is missing. */
  read(path: string): Promise<FileContent>;
  /** Lists a problem, and goes on. It is an error unless it says otherwise. To give up, throw a `FileError`. */
  report(message: string, details?: Partial<Omit<Diagnostic, "message">>): void;
  /** Returns `part` of the result, and notes that its problems are at this place in the file. */
  at<Part extends object>(position: { readonly line: number; readonly column?: number }, part: Part): Part;
  /**
   * Adds a file that ships as it is, and returns its path for use as a value. With the name of an image or a font it
   * loads as one, and otherwise as `FileBytes`.
   */
  attach(name: string, content: Uint8Array | string): string;
  /** The node or resource class that a name means in this file. */
  findClass(name: string): Class<Node | Resource> | undefined;
}

/** A node of a parsed scene. Its keys, and its values' spelling, are those of a `.scene.yaml` file. */
export interface ParsedNode {
  /** By default, that of its class. */
  readonly name?: string;
  /** A class that the project knows, or its name. */
  readonly type?: string | Class<Node>;
  /** The path of a scene that it is an instance of. */
  readonly scene?: string;
  /** Plain data. A resource is a path, or a `ParsedResource`. */
  readonly props?: Readonly<Record<string, unknown>>;
  /** In order. */
  readonly children?: readonly ParsedNode[];
  readonly [key: string]: unknown;
}

/** What a parser of scenes returns: the content of a `.scene.yaml` file. */
export interface ParsedScene {
  /** The top node. */
  readonly root: ParsedNode;
  readonly [key: string]: unknown;
}

/** What a parser of resources returns: the content of a `.res.yaml` file. */
export interface ParsedResource {
  /** A class that the project knows, or its name. */
  readonly type: string | Class<Resource>;
  /** Plain data. A resource is a path, or another `ParsedResource`. */
  readonly props?: Readonly<Record<string, unknown>>;
  readonly [key: string]: unknown;
}

/** A type of file that a project can load. `defineFileType` makes one. */
export interface FileType<LoadsAs extends "scene" | "resource" = "scene" | "resource"> {
  /** What messages call such a file, such as `"Tiled map"`. */
  readonly name: string;
  /** How the names of its files end, such as `".tmx"`. Case does not count. */
  readonly extensions: readonly string[];
  /** Whether a file gives a `PackedScene`, or another resource. */
  readonly loadsAs: LoadsAs;
  /** A larger file is refused without being parsed. By default, and at most, 50 MB. */
  readonly maxBytes?: number;
  /** Tells its files from others with the same extension, such as `.json`. */
  matches?(file: FileContent): boolean;
  /** Turns a file into plain data. It runs in the editor and in Node, and not in a built game. */
  parse(
    file: FileContent,
    context: ParseContext,
  ): LoadsAs extends "scene" ? ParsedScene | Promise<ParsedScene> : ParsedResource | Promise<ParsedResource>;
  /** The path of the image that the editor shows for a file. By default, the first image that the file uses. */
  thumbnail?(file: FileContent, context: ParseContext): string | undefined | Promise<string | undefined>;
}

const defined = new WeakSet<object>();

export function isFileType(value: unknown): value is FileType {
  return defined.has(value as object);
}

function whyNotAFileType(type: Partial<FileType> | undefined): string | undefined {
  const { name, extensions, loadsAs, maxBytes = 1, parse } = type ?? {};
  if (typeof name !== "string" || name === "") return 'needs a name, such as "Tiled map".';
  if (!Array.isArray(extensions) || extensions.length === 0) return 'needs extensions, such as [".tmx"].';
  for (const extension of extensions as unknown[]) {
    if (typeof extension !== "string" || !/^(?:\.[\w-]+)+$/.test(extension))
      return `cannot take the extension ${describeValue(extension)}. Write it with its dot, as in ".tmx".`;
    if (fileTypeOf(extension))
      return `cannot take the extension "${extension}", which Toolmode reads itself. Choose another.`;
  }
  if (loadsAs !== "scene" && loadsAs !== "resource") return 'needs loadsAs: "scene" or "resource".';
  if (!(maxBytes > 0 && maxBytes <= MAX_FILE_BYTES))
    return `needs a maxBytes from 1 to ${MAX_FILE_BYTES}, not ${describeValue(maxBytes)}.`;
  return typeof parse === "function" ? undefined : "needs a parse function.";
}

/**
 * Defines a type of file. Export the result from a module in `components/`, and such files load as scenes or resources.
 *
 * @example
 * export const notes = defineFileType({
 *   name: "note",
 *   extensions: [".note"],
 *   loadsAs: "scene",
 *   parse: ({ text }) => ({ root: { type: Label, props: { text } } }),
 * });
 */
/* @__NO_SIDE_EFFECTS__ */
export function defineFileType<LoadsAs extends "scene" | "resource">(
  type: FileType<LoadsAs>,
): FileType<LoadsAs> {
  const refusal = whyNotAFileType(type as FileType);
  if (refusal) throw new TypeError(`defineFileType ${refusal}`);
  defined.add(type);
  return type;
}
