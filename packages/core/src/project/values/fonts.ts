import { FONT_BYTES, FontFile } from "../../resources/font-file.ts";
import { FileError } from "../diagnostic.ts";

/** How TrueType, OpenType, collections of them, WOFF and WOFF2 begin. */
const SIGNATURES = ["\0\x01\0\0", "true", "OTTO", "ttcf", "wOFF", "wOF2"];

export function checkFont(path: string, bytes: Uint8Array): void {
  if (!SIGNATURES.includes(String.fromCharCode(...bytes.subarray(0, 4))))
    throw new FileError(
      path,
      "The file is not a TrueType, OpenType or WOFF font. Download or export it again.",
    );
}

export function fontOf(path: string, bytes: Uint8Array | undefined): FontFile {
  if (bytes) checkFont(path, bytes);
  return Object.assign(new FontFile(), { [FONT_BYTES]: bytes });
}
