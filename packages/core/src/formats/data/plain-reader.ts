import {
  CORE_SCHEMA,
  EVENT_ID,
  getScalarValue,
  NOT_RESOLVED,
  parseEvents,
  SCALAR_STYLE,
  type DocumentEvent,
  type Event,
  type MappingEvent,
  type ScalarEvent,
  type SequenceEvent,
} from "js-yaml";
import { FileError } from "../../project/diagnostic.ts";
import { refuseIfTooLarge } from "../../project/stores/store.ts";
import {
  conflictError,
  errorAt,
  MAX_DEPTH,
  RUNAWAY_ALIASES,
  syntaxError,
  type Input,
} from "../yaml/problems.ts";
import { checkValueBudget } from "../yaml/value-budget.ts";
import { isPlainObject, put, type Holder, type Key } from "./plain.ts";

/** Where a value stands in its text, and how it is written. */
export interface Spot {
  readonly offset: number;
  /** Where its key begins, or else its own offset. */
  readonly keyOffset: number;
  /** A tag that is not one of YAML's own scalar types: `Vec2` for `!Vec2`, and in full for any other. */
  readonly tag: string | undefined;
  readonly tagRange: readonly [start: number, end: number];
  /** The text of a scalar. */
  readonly text: string | undefined;
}

/** Documents as plain data, with no tag acted on. */
export interface PlainYaml {
  readonly documents: unknown[];
  /** By holder and key, in the text's order. The holder of a document is `documents`. */
  readonly spots: Map<unknown, Map<Key, Spot>>;
}

interface Read {
  readonly value: unknown;
  readonly spot: Spot;
  /** How many values and levels it has, with its aliases expanded. */
  readonly size: number;
  readonly depth: number;
}

const CORE = "tag:yaml.org,2002:";
const MAX_REPEATED_VALUES = 1_000_000;
const TOO_DEEP = `This file is nested too deeply. The limit is ${MAX_DEPTH} levels.`;

/** Reads text whose lines end in LF. Throws a `FileError` at the first thing that is not YAML. */
export function readPlainYaml(input: Input): PlainYaml {
  refuseIfTooLarge(input.file, input.text.length);
  checkValueBudget(input);
  let events: Event[];
  try {
    events = parseEvents(input.text, { maxDepth: MAX_DEPTH + 8 });
  } catch (error) {
    throw syntaxError(input, error);
  }
  const conflict = conflictError(input);
  if (conflict) throw conflict;
  return new PlainReader(input, events).read();
}

class PlainReader {
  readonly #input: Input;
  readonly #events: readonly Event[];
  readonly #spots: PlainYaml["spots"] = new Map();
  /** An anchor has no value while its own collection is being read. */
  readonly #anchors = new Map<string, Read | undefined>();
  #handles = new Map<string, string>();
  #next = 0;
  #lastOffset = 0;
  #repeated = 0;

  constructor(input: Input, events: readonly Event[]) {
    this.#input = input;
    this.#events = events;
  }

  read(): PlainYaml {
    const documents: unknown[] = [];
    const spots = new Map<Key, Spot>();
    for (; this.#next < this.#events.length; this.#next++) {
      const event = this.#events[this.#next++] as DocumentEvent;
      this.#anchors.clear();
      this.#handles = new Map([
        ["!", "!"],
        ["!!", CORE],
        ...event.directives.flatMap((each) =>
          each.kind === "tag" ? [[each.handle, each.prefix] as const] : [],
        ),
      ]);
      const { value, spot } = this.#node();
      spots.set(documents.push(value) - 1, spot);
    }
    return { documents, spots: this.#spots.set(documents, spots) };
  }

  #node(): Read {
    const event = this.#events[this.#next++] as Exclude<
      Event,
      { type: typeof EVENT_ID.DOCUMENT | typeof EVENT_ID.POP }
    >;
    const anchor =
      event.anchorStart < 0 ? undefined : this.#input.text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return this.#alias(anchor ?? "", event.anchorStart - 1);
    const start =
      event.type !== EVENT_ID.SCALAR
        ? event.start
        : event.valueStart -
          Number(event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED);
    const offset = (this.#lastOffset =
      event.tagStart >= 0 ? event.tagStart : start >= 0 ? start : this.#lastOffset);
    const tag = this.#tagOf(event);
    const text = event.type === EVENT_ID.SCALAR ? getScalarValue(this.#input.text, event) : undefined;
    const isOwn =
      tag === "!" || /^tag:yaml\.org,2002:(?:str|int|float|bool|null|map|seq|merge)$/.test(tag ?? "");
    const spot: Spot = {
      offset,
      keyOffset: offset,
      text,
      tagRange: [event.tagStart, event.tagEnd],
      tag: isOwn ? undefined : tag?.replace(/^!/, ""),
    };
    if (anchor !== undefined) this.#anchors.set(anchor, undefined);
    const read =
      event.type === EVENT_ID.SCALAR
        ? { value: this.#scalar(event, text ?? "", tag), spot, size: 1, depth: 0 }
        : this.#collection(event, spot);
    if (anchor !== undefined && !this.#anchors.get(anchor)) this.#anchors.set(anchor, read);
    return read;
  }

  #alias(anchor: string, offset: number): Read {
    const target = this.#anchors.get(anchor);
    if (!target)
      throw this.#error(
        offset,
        this.#anchors.has(anchor)
          ? `The value of &${anchor} would contain itself. Remove this alias.`
          : `No anchor &${anchor} comes before this alias. Define it first, or quote text that begins with *.`,
      );
    if ((this.#repeated += target.size) > MAX_REPEATED_VALUES) throw this.#error(offset, RUNAWAY_ALIASES);
    return target;
  }

  #tagOf({ tagStart, tagEnd }: ScalarEvent | MappingEvent | SequenceEvent): string | undefined {
    if (tagStart < 0) return undefined;
    const written = this.#input.text.slice(tagStart, tagEnd);
    if (written.startsWith("!<")) return written.slice(2, -1);
    const [handle = "!"] = /^![\w-]*!/.exec(written) ?? [];
    const prefix = this.#handles.get(handle);
    if (prefix === undefined)
      throw this.#error(tagStart, `No %TAG line of this document defines ${handle}. Add one.`);
    return written === "!" ? written : prefix + written.slice(handle.length);
  }

  #scalar({ style }: ScalarEvent, text: string, tag: string | undefined): unknown {
    const own = tag?.startsWith(CORE) ? CORE_SCHEMA.lookupScalarTag(tag) : undefined;
    // What a tag of the application's means is for that tag to say, so its value is read as if it had none.
    if (!own)
      return style === SCALAR_STYLE.PLAIN && tag !== "!"
        ? CORE_SCHEMA.resolveImplicitScalarTag(text).value
        : text;
    const value = own.resolve(text, true, own.tagName);
    if (value !== NOT_RESOLVED) return value;
    throw this.#error(
      this.#lastOffset,
      `${JSON.stringify(text)} is not a !!${own.tagName.slice(CORE.length)}. Change it, or remove the tag.`,
    );
  }

  #collection({ type }: MappingEvent | SequenceEvent, spot: Spot): Read {
    const holder = (type === EVENT_ID.SEQUENCE ? [] : {}) as Holder;
    const spots = new Map<Key, Spot>();
    const merged: Holder[] = [];
    let [size, depth] = [1, 1];
    while (this.#events[this.#next]?.type !== EVENT_ID.POP) {
      const isPlainKey = (this.#events[this.#next] as ScalarEvent).style === SCALAR_STYLE.PLAIN;
      const key = type === EVENT_ID.MAPPING ? this.#node() : undefined;
      const item = this.#node();
      [size, depth] = [size + item.size, Math.max(depth, item.depth + 1)];
      if (depth > MAX_DEPTH) throw this.#error(item.spot.offset, TOO_DEEP);
      if (key?.value === "<<" && isPlainKey) {
        merged.push(...this.#mergeSources(item));
        continue;
      }
      const name = !key ? spots.size : (key.spot.text ?? JSON.stringify(key.value));
      if (key && String(name).length > 100_000)
        throw this.#error(key.spot.offset, "This key is too large. Use a name.");
      if (key && spots.has(name))
        throw this.#error(key.spot.offset, `Duplicate key "${name}". Remove or rename one of them.`);
      put(holder, name, item.value);
      spots.set(name, key ? { ...item.spot, keyOffset: key.spot.offset } : item.spot);
    }
    this.#next++;
    for (const source of merged) {
      for (const [name, inherited] of this.#spots.get(source) ?? []) {
        if (spots.has(name)) continue;
        put(holder, name, source[name]);
        spots.set(name, inherited);
      }
    }
    this.#spots.set(holder, spots);
    return { value: holder, spot, size, depth };
  }

  #mergeSources({ value, spot }: Read): Holder[] {
    const sources = [value].flat();
    if (sources.every(isPlainObject)) return sources;
    throw this.#error(
      spot.offset,
      'Only mappings can be merged. Write "<<: *anchor", or quote "<<" if it is a plain key.',
    );
  }

  #error(offset: number, message: string): FileError {
    return errorAt(this.#input, offset, message);
  }
}
