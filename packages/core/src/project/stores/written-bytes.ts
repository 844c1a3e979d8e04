import { refuseArgument } from "../../reactive/arguments.ts";

/** The bytes to keep for what a store's `write` was given. Text is taken as UTF-8, as a disk would take it. */
export function writtenBytes(caller: string, content: Uint8Array | string): Uint8Array {
  if (typeof content === "string") return new TextEncoder().encode(content);
  return ArrayBuffer.isView(content) ? content : refuseArgument(caller, "bytes", content, "a Uint8Array");
}
