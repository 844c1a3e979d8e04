import { FONT_BYTES, FontFile } from "../../resources/font-file.ts";
import { FileError } from "../diagnostic.ts";

/** How TrueType, OpenType, collections of them, WOFF and WOFF2 begin. */
const SIGNATURES = ["\0\x01\0\0", "true", "OTTO", "ttcf", "wOFF", "wOF2"];

/** How long a font says that it is. WOFF has that in its header, and the others in their list of tables. */
function declaredLength(signature: string, bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    if (signature.startsWith("wOF")) return view.getUint32(8);
    const start = signature === "ttcf" ? view.getUint32(12) : 0;
    const tables = Array.from({ length: view.getUint16(start + 4) }, (_, i) => start + 12 + 16 * i);
    return tables.reduce(
      (end, table) => Math.max(end, view.getUint32(table + 8) + view.getUint32(table + 12)),
      0,
    );
  } catch {
    // The header itself is cut short.
    return Infinity;
  }
}

function signatureOf(path: string, bytes: Uint8Array): string {
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (SIGNATURES.includes(signature)) return signature;
  throw new FileError(
    path,
    "The file is not a TrueType, OpenType or WOFF font. Download or export it again.",
  );
}

export function checkFont(path: string, bytes: Uint8Array): void {
  if (declaredLength(signatureOf(path, bytes), bytes) > bytes.length)
    throw new FileError(path, "The font is cut short. Download or export it again.");
}

export function fontOf(path: string, bytes: Uint8Array | undefined): FontFile {
  // A server may answer with a page in place of a missing file.
  if (bytes) signatureOf(path, bytes);
  return Object.assign(new FontFile(), { [FONT_BYTES]: bytes });
}
