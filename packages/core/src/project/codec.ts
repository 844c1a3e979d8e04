import type { Data, DataPath, DataRecord } from "../properties/data.ts";
import type { Position } from "./diagnostic.ts";

/** Turns a file's bytes into plain data and back. */
export interface Codec {
  /** Reads a file. Throws a `FileError` that names `file` when the bytes are not one readable document. */
  read(bytes: Uint8Array, file: string): SourceFile;
  /** Writes a file that does not exist yet. */
  create(data: Data, file: string): Uint8Array;
}

/** A file as it was read: its data, and how that was spelled. */
export interface SourceFile {
  /** Every record that is an item of a `children` list, or the value of `root`, has an identity of its own. */
  readonly data: Data;
  /**
   * Where the entry at `path` stands, counted from the record with that identity or from the top.
   * If the file has no such entry, the place of the closest one around it.
   */
  locate(path: DataPath, identity?: number): Position;
  /** For an entry with no value, the text of a comment that begins where the value should, such as `#ff0000`. */
  commentInPlaceOf(path: DataPath, identity?: number): string | undefined;
  /**
   * Whether the text that `holder` has at the end of `path` stands there in the file without quotes, as `1.50` may.
   * If so, the file counts it as the number or the boolean that it spells from now on.
   */
  settle?(path: DataPath, identity: number | undefined, holder: object): boolean;
  /**
   * The bytes of this file once it holds `data`, changed as little as possible.
   * Throws a `FileError` rather than return bytes that would read back as anything else.
   */
  write(data: DataRecord): Uint8Array;
}

let lastIdentity = 0;

/** A number that no other record in this program has. */
export function nextIdentity(): number {
  return ++lastIdentity;
}
