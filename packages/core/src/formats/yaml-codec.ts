import { refuseArgument } from "../reactive/arguments.ts";
import type { Codec } from "../project/codec.ts";
import { FileError } from "../project/diagnostic.ts";
import { MAX_FILE_BYTES } from "../project/limits.ts";
import type { OddSpace, SpacedSourceFile } from "../project/odd-spaces.ts";
import { bareValue } from "../project/values/free-spellings.ts";
import { dataAt, entriesOf, entryOf, equalData, isList, isRecord, type Data } from "../properties/data.ts";
import { decodeText, encodeText, type Encoding } from "./text/encoding.ts";
import { normalizeLineEnds, restoreLineEnds } from "./text/line-ends.ts";
import { Locator } from "./yaml/locator.ts";
import { findOddSpaces, readPasted } from "./yaml/pasted-text.ts";
import { MAX_DEPTH, TOO_DEEP } from "./yaml/problems.ts";
import { readLazily } from "./yaml/read-document.ts";
import type { Role, YamlDocument } from "./yaml/syntax.ts";
import { writeDocument } from "./yaml/write-document.ts";

/** Reads YAML, and writes edits back into the text that they came from. */
export const yamlCodec: Codec = {
  read(bytes, file): SpacedSourceFile {
    if (!ArrayBuffer.isView(bytes)) refuseArgument("yamlCodec.read", "bytes", bytes, "a Uint8Array");
    const original = readFile(bytes, file, "file");
    let known: Locator | undefined;
    let spaces: OddSpace[] | undefined;
    const locator = (): Locator => (known ??= new Locator(original.document()));
    return {
      data: original.data,
      locate: (path, identity) => locator().locate(path, identity),
      commentInPlaceOf: (path, identity) => locator().commentInPlaceOf(path, identity),
      settle: (path, identity, holder) => locator().settle(path, identity, holder),
      oddSpaces: () => (spaces ??= findOddSpaces(normalizeLineEnds(original.text))),
      write: (data) => writeFile(original, data, file),
    };
  },
  create: (data, file) => writeFile(readFile(new Uint8Array(), file, "file"), data, file),
};

interface YamlFile {
  readonly encoding: Encoding;
  /** With the line ends that the file has. */
  readonly text: string;
  readonly data: Data;
  document(): YamlDocument;
}

function readFile(bytes: Uint8Array, file: string, role: Role): YamlFile {
  if (bytes.length > MAX_FILE_BYTES) {
    const message = `This file is too large. The limit is ${MAX_FILE_BYTES / 1e6} MB a file: split it into several.`;
    throw new FileError(file, message);
  }
  const { text, encoding } = decodeText(bytes, file);
  const read = readPasted({ text: normalizeLineEnds(text), file }, (input) => readLazily(input, role));
  return { encoding, text, ...read };
}

function writeFile(
  { encoding, text, document, data: original }: YamlFile,
  data: Data,
  file: string,
): Uint8Array {
  if (equalData(original, data)) return encodeText(text, encoding);
  if (isDeeperThan(MAX_DEPTH, data)) throw new FileError(file, TOO_DEEP);
  const bytes = encodeText(restoreLineEnds(writeDocument(document(), data), text), encoding);
  let cause = "its text would read back as different data. Check for values that are not finite numbers.";
  try {
    const read = readFile(bytes, file, "value").data;
    if (equalData(read, data) || equalData(settledLike(data, read), data)) return bytes;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    cause = `its text could not be read again. ${error.diagnostic.message}`;
  }
  throw new FileError(file, `The file was not saved, because ${cause}`);
}

/** `read`, with each text such as `1.50` made a number where `model` has that number. See `SourceFile.settle`. */
function settledLike(model: Data | undefined, read: Data): Data {
  if (typeof read === "string") return bareValue(read) === model ? model : read;
  if (isList(read)) return read.map((item, i) => settledLike(dataAt(model, [i]), item));
  return isRecord(read)
    ? Object.fromEntries(entriesOf(read).map(([key, item]) => [key, settledLike(entryOf(model, key), item)]))
    : read;
}

function isDeeperThan(levels: number, data: Data | undefined): boolean {
  if (typeof data !== "object" || data === null) return false;
  return (
    levels === 0 ||
    (isList(data) ? data : Object.values(data)).some((inner) => isDeeperThan(levels - 1, inner))
  );
}
