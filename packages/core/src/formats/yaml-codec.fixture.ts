import { produce } from "immer";
import { FileError, formatDiagnostic } from "../project/diagnostic.ts";
import { IDENTITY, type DataRecord } from "../properties/data.ts";
import { yamlCodec } from "./yaml-codec.ts";

export const ENCODINGS = {
  "UTF-8": (text: string) => Buffer.from(text),
  "UTF-8 with a BOM": (text: string) => Buffer.from(`\uFEFF${text}`),
  "UTF-16 LE": (text: string) => Buffer.from(text, "utf16le"),
  "UTF-16 LE with a BOM": (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "UTF-16 BE": (text: string) => Buffer.from(text, "utf16le").swap16(),
  "UTF-16 BE with a BOM": (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
};

export function lines(...texts: string[]): string {
  return `${texts.join("\n")}\n`;
}

export function read(text: string | Uint8Array) {
  return yamlCodec.read(typeof text === "string" ? Buffer.from(text) : text, "a.yaml");
}

export function dataOf(text: string | Uint8Array): any {
  return read(text).data;
}

/** The text of a file after an edit of its data. */
export function edit(text: string, change: (data: any) => unknown): string {
  const source = read(text);
  const edited = produce(source.data as object, (draft) => void change(draft));
  return Buffer.from(source.write(edited as DataRecord)).toString();
}

/** The diagnostic with which reading fails, as one line. */
export function problemIn(text: string | Uint8Array): string {
  try {
    read(text);
  } catch (error) {
    if (error instanceof FileError) return formatDiagnostic(error.diagnostic);
    throw error;
  }
  return "no problem";
}

export function withoutIdentities(data: unknown): unknown {
  return JSON.parse(JSON.stringify(data, (key, value) => (key === IDENTITY ? undefined : value)));
}
