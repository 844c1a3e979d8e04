import type { FileContent } from "./file-type.ts";

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : "utf-8";
}

/** The text is decoded only if it is asked for, since the file may be a sound. */
export function contentOf(path: string, bytes: Uint8Array): FileContent {
  let text: string | undefined;
  return {
    path,
    bytes,
    get text() {
      return (text ??= new TextDecoder(encodingOf(bytes)).decode(bytes).replaceAll(/\r\n?/g, "\n"));
    },
  };
}

export function sizeText(bytes: number): string {
  if (bytes < 1e3) return `${bytes} bytes`;
  return bytes < 1e6 ? `${+(bytes / 1e3).toFixed(1)} kB` : `${+(bytes / 1e6).toFixed(1)} MB`;
}
