import { FileError } from "../../project/diagnostic.ts";
import { normalizeLineEnds } from "./line-ends.ts";
import { positionOf } from "./lines.ts";

/** How a file turns characters into bytes. */
export interface Encoding {
  readonly name: "utf-8" | "utf-16le" | "utf-16be";
  readonly hasByteOrderMark: boolean;
}

const BYTE_ORDER_MARK = "\uFEFF";
const REPLACEMENT = "\uFFFD";

/** The text of a file, without its byte order mark. Throws a `FileError` if it is not UTF-8 or UTF-16. */
export function decodeText(bytes: Uint8Array, file: string): { text: string; encoding: Encoding } {
  if (isUtf32(bytes)) throw new FileError(file, "This file looks like UTF-32. Save it as UTF-8.");
  const name = detectEncoding(bytes);
  const decoded = new TextDecoder(name, { ignoreBOM: true }).decode(bytes);
  const hasByteOrderMark = decoded.startsWith(BYTE_ORDER_MARK);
  const invalid = firstInvalidCharacter(decoded, bytes, name);
  if (invalid !== undefined) {
    const before = normalizeLineEnds(decoded.slice(hasByteOrderMark ? 1 : 0, invalid + 1));
    const cause =
      name === "utf-8"
        ? "This character is not valid UTF-8; the file was probably saved in a legacy code page."
        : "This character is not valid UTF-16.";
    throw new FileError(file, `${cause} Save the file as UTF-8.`, positionOf(before, before.length - 2));
  }
  return { text: hasByteOrderMark ? decoded.slice(1) : decoded, encoding: { name, hasByteOrderMark } };
}

/** The inverse of {@link decodeText}. */
export function encodeText(text: string, { name, hasByteOrderMark }: Encoding): Uint8Array {
  return encode(hasByteOrderMark ? BYTE_ORDER_MARK + text : text, name);
}

function encode(text: string, name: Encoding["name"]): Uint8Array {
  if (name === "utf-8") return new TextEncoder().encode(text);
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), name === "utf-16le");
  return new Uint8Array(view.buffer);
}

function isUtf32(bytes: Uint8Array): boolean {
  const start = bytes.subarray(0, 4).join();
  return start === "255,254,0,0" || start === "0,0,254,255";
}

function detectEncoding(bytes: Uint8Array): Encoding["name"] {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Text holds no NUL, so zero bytes are the upper halves of ASCII characters, unless they are strays.
  const sample = bytes.subarray(0, 4096);
  let even = 0;
  let odd = 0;
  for (let i = 0; i + 1 < sample.length; i += 2) {
    if (sample[i] === 0) even++;
    if (sample[i + 1] === 0) odd++;
  }
  const beginsWithAscii = (bytes[0] === 0) !== (bytes[1] === 0);
  if (Math.abs(even - odd) < (beginsWithAscii ? 2 : Math.max(sample.length / 8, 2))) return "utf-8";
  return odd > even ? "utf-16le" : "utf-16be";
}

/** The offset of the first replacement character that the decoder made up, rather than found in the file. */
function firstInvalidCharacter(text: string, bytes: Uint8Array, name: Encoding["name"]): number | undefined {
  if (!text.includes(REPLACEMENT)) return undefined;
  const again = encode(text, name);
  if (again.length === bytes.length && again.every((value, i) => value === bytes[i])) return undefined;
  const genuine = encode(REPLACEMENT, name);
  let counted = 0;
  let byte = 0;
  for (let at = text.indexOf(REPLACEMENT); at !== -1; at = text.indexOf(REPLACEMENT, at + 1)) {
    if (at > counted) byte += encode(text.slice(counted, at), name).length;
    if (genuine.some((value, i) => bytes[byte + i] !== value)) return at;
    byte += genuine.length;
    counted = at + 1;
  }
  return undefined;
}
