import {
  encodeKey,
  entriesOf,
  equalData,
  isList,
  isRecord,
  keyText,
  type Data,
} from "../../properties/data.ts";
import { FileError } from "../../project/diagnostic.ts";
import { normalizeLineEnds, restoreLineEnds } from "../text/line-ends.ts";
import { readDocument } from "../yaml/read-document.ts";
import { writeDocument } from "../yaml/write-document.ts";
import { isHolder, type Holder, type Key } from "./plain.ts";
import { readPlainYaml, type PlainYaml, type Spot } from "./plain-reader.ts";
import { presentAll, type Written } from "./written-form.ts";

// The writer of scene files keeps comments and spelling, but knows nothing of tags or of number bases.
// So a value that needs either goes through it as a unique word, which is then replaced.

/** A value of the old text. */
interface Old {
  readonly value: unknown;
  readonly spot: Spot | undefined;
  readonly data: Data | undefined;
}

/** The same text for equal values, whatever the order of their keys. */
function signature({ tag, scalar, items, entries }: Written): string {
  const inner =
    items?.map(signature).join() ??
    entries
      ?.map(([key, value]) => `${JSON.stringify(key)}:${signature(value)}`)
      .sort()
      .join();
  return `${tag ?? ""}${items ? `[${inner}]` : entries ? `{${inner}}` : typeof scalar === "string" ? JSON.stringify(scalar) : String(scalar)}`;
}

function asWritten({ spots }: PlainYaml, holder: unknown, key: Key): Written {
  const value = (holder as Holder)[key];
  const inner = (each: Key): Written => asWritten({ spots, documents: [] }, value, each);
  const form = Array.isArray(value)
    ? { items: value.map((_, i) => inner(i)) }
    : isHolder(value)
      ? { entries: Object.keys(value).map((each) => [each, inner(each)] as const) }
      : { scalar: value };
  return { ...form, style: {}, tag: spots.get(holder)?.get(key)?.tag };
}

class Merger {
  readonly snippets: string[] = [];
  /** Tags in the old text on values that are to lose them. */
  readonly staleTags: Spot["tagRange"][] = [];
  readonly word = `value${Math.random().toString(36).slice(2)}n`;
  readonly #plain: PlainYaml;

  constructor(plain: PlainYaml) {
    this.#plain = plain;
  }

  merge(written: Written, given: Old | undefined): Data {
    const { tag, scalar, items, entries } = written;
    const isAlike =
      given &&
      given.spot?.tag === tag &&
      !!items === Array.isArray(given.value) &&
      !!(items ?? entries) === isHolder(given.value);
    const old = isAlike ? given : undefined;
    if (old?.data !== undefined && !items && !entries && Object.is(scalar, old.value)) return old.data;
    if (given?.spot && given.spot.tagRange[0] >= 0 && !(old && (items ?? entries)))
      this.staleTags.push(given.spot.tagRange);
    if (items && (old ?? !(tag ?? written.style.flow))) return this.#list(items, old);
    if (entries && (old ?? !(tag ?? written.style.flow))) return this.#mapping(entries, old);
    const base = old?.spot?.text?.startsWith("0x") ? 16 : old?.spot?.text?.startsWith("0o") ? 8 : undefined;
    const style = { base, ...written.style } as const;
    const isOrdinary =
      typeof scalar === "number"
        ? Number.isFinite(scalar) && !style.base && !/e/.test(String(scalar))
        : !(typeof scalar === "string" && style.quote && !old);
    if (tag === undefined && !items && !entries && isOrdinary && !equalData(scalar as Data, given?.data))
      return scalar as Data;
    // Inside a list, so that it is spelled in a way that is safe both in and out of brackets.
    return `${this.word}${
      this.snippets.push(
        presentAll([{ style: {}, items: [{ ...written, style }] }], true)
          .trim()
          .slice(1, -1),
      ) - 1
    }x`;
  }

  #inside(old: Old | undefined, key: Key, data: Data | undefined): Old {
    return {
      value: (old?.value as Holder | undefined)?.[key],
      spot: this.#plain.spots.get(old?.value)?.get(key),
      data,
    };
  }

  #mapping(entries: NonNullable<Written["entries"]>, old: Old | undefined): Data {
    const wanted = new Map(entries);
    const kept = (isRecord(old?.data) ? entriesOf(old.data) : []).flatMap(([key, data]) => {
      const written = wanted.get(keyText(key));
      wanted.delete(keyText(key));
      return written ? [[key, this.merge(written, this.#inside(old, keyText(key), data))] as const] : [];
    });
    return Object.fromEntries([
      ...kept,
      ...[...wanted].map(([key, written]) => [encodeKey(key), this.merge(written, undefined)] as const),
    ]);
  }

  /** An item is matched to an equal one, wherever that was, or else to the next one that has no equal. */
  #list(items: readonly Written[], old: Old | undefined): Data {
    const before = isList(old?.data) ? old.data : [];
    const bySignature = new Map<string, number[]>();
    for (let i = before.length - 1; i >= 0; i--) {
      const key = signature(asWritten(this.#plain, old?.value, i));
      if (!bySignature.get(key)?.push(i)) bySignature.set(key, [i]);
    }
    const equals = items.map((item) => bySignature.get(signature(item))?.pop());
    const spare = [...bySignature.values()].flat().sort((a, b) => b - a);
    return items.map((item, i) => {
      const index = equals[i] ?? spare.pop();
      return this.merge(item, index === undefined ? undefined : this.#inside(old, index, before[index]));
    });
  }
}

/** Where each document of a text begins, with the comments and directives above it. */
function documentStarts(text: string): number[] {
  const starts = [0];
  let isOpen = false;
  for (const { 0: line, index } of text.matchAll(/[^\n]*\n/g)) {
    if (/^---\s/.test(line) && isOpen) starts.push(index);
    if (/^\.\.\.\s/.test(line) && isOpen) starts.push(index + line.length);
    isOpen = !/^\.\.\.\s/.test(line) && (isOpen || !/^(?:%|\s*#|\s*$)/.test(line));
  }
  return starts;
}

function editOne(text: string, written: Written, file: string, isRetry = false): string {
  const plain = readPlainYaml({ text, file });
  const document = readDocument({ text, file }, "value");
  const merger = new Merger(plain);
  const data = merger.merge(written, {
    value: plain.documents[0],
    spot: plain.spots.get(plain.documents)?.get(0),
    data: document.top.data,
  });
  if (merger.staleTags.length > 0 && !isRetry) {
    const ranges = [...new Map(merger.staleTags)].sort(([a], [b]) => b - a);
    return editOne(
      ranges.reduce((rest, [start, end]) => rest.slice(0, start) + rest.slice(end).replace(/^ +/, ""), text),
      written,
      file,
      true,
    );
  }
  if (equalData(data, document.top.data)) return text;
  return writeDocument(document, data).replaceAll(
    new RegExp(`(["']?)${merger.word}(\\d+)x\\1`, "g"),
    (_, _quote, index: string) => merger.snippets[Number(index)] ?? "",
  );
}

/** The text with one of its documents changed. Throws a `FileError` rather than give one that reads as anything else. */
export function editDocument(original: string, index: number, written: Written, file: string): string {
  const mark = original.startsWith("\uFEFF") ? "\uFEFF" : "";
  const text = normalizeLineEnds(original.slice(mark.length));
  const count = readPlainYaml({ text, file }).documents.length;
  if (index > 0 && !(index < count))
    throw new FileError(file, `There is no document ${index}: the text has ${count}, counted from 0.`);
  const [start = 0, end = text.length] = count > 1 ? documentStarts(text).slice(index, index + 2) : [];
  const edited =
    count === 0
      ? text + presentAll([written])
      : text.slice(0, start) + editOne(text.slice(start, end), written, file) + text.slice(end);
  const again = readPlainYaml({ text: edited, file });
  if (signature(asWritten(again, again.documents, index)) === signature(written))
    return mark + restoreLineEnds(edited, original.slice(mark.length));
  throw new FileError(
    file,
    "This edit cannot be made without changing what the text means. Write it anew with stringifyYaml.",
  );
}
