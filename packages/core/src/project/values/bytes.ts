import { FileBytes } from "../../resources/file-bytes.ts";

/** The resource of an attachment that is no image or font. It takes a path as the makers of those do. */
export function bytesOf(_path: string, bytes: Uint8Array = new Uint8Array()): FileBytes {
  return FileBytes.from(bytes);
}
