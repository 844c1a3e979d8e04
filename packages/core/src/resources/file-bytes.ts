import { COPY_FROM, Resource } from "./resource.ts";

const contents = new WeakMap<FileBytes, Uint8Array>();

/**
 * Bytes that a file type has attached to a resource, such as those of a sound. A build ships them as a file.
 *
 * @example
 * class Sound extends Resource.exporting({ data: prop.resource(FileBytes) }) {}
 */
export class FileBytes extends Resource {
  /** Makes one in code. */
  static from(bytes: Uint8Array): FileBytes {
    if (!(bytes instanceof Uint8Array)) throw new TypeError("FileBytes.from needs a Uint8Array.");
    const resource = new FileBytes();
    contents.set(resource, bytes);
    return resource;
  }

  /** All who load the file share them, so copy them before changing them. Empty while the file is missing. */
  get bytes(): Uint8Array {
    return contents.get(this) ?? new Uint8Array();
  }

  override [COPY_FROM](original: this): void {
    contents.set(this, original.bytes);
  }
}
