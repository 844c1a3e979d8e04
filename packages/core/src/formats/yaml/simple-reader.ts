import { EVENT_ID, getScalarValue, SCALAR_STYLE, type Event, type ScalarEvent } from "js-yaml";
import { nextIdentity } from "../../project/codec.ts";
import { encodeKey, IDENTITY, isRecord, type Data, type DataRecord } from "../../properties/data.ts";
import { MAX_DEPTH } from "./problems.ts";
import { readPlain } from "./scalar-reading.ts";
import { roleInside, type Entry, type Role, type Syntax } from "./syntax.ts";

// Most files are simple: they have no anchors, tags, merges, collections as keys, or faults. Their data comes straight
// from the parser's events, and the tree of where each value stands is built only for a diagnostic or a save.

/** Each method gives undefined as soon as it meets something that is not simple. */
class SimpleReader {
  readonly #text: string;
  readonly #events: readonly Event[];
  readonly #items: Data[] = [];
  readonly #keys: (string | undefined)[] = Array.from({ length: 256 });
  /** The first event opens the document. */
  #next = 1;

  constructor(text: string, events: readonly Event[]) {
    this.#text = text;
    this.#events = events;
  }

  document(role: Role): Data | undefined {
    const data = this.#value(role, 0);
    return this.#next === this.#events.length - 1 ? data : undefined;
  }

  #value(role: Role, depth: number): Data | undefined {
    const event = this.#events[this.#next++];
    if (
      event?.type !== EVENT_ID.SCALAR &&
      event?.type !== EVENT_ID.MAPPING &&
      event?.type !== EVENT_ID.SEQUENCE
    )
      return undefined;
    if (event.anchorStart !== -1 || event.tagStart !== -1 || depth > MAX_DEPTH) return undefined;
    if (event.type === EVENT_ID.SCALAR) return this.#scalar(event);
    return event.type === EVENT_ID.MAPPING ? this.#mapping(role, depth + 1) : this.#list(role, depth + 1);
  }

  #scalar(event: ScalarEvent): Data {
    const text = getScalarValue(this.#text, event);
    return event.style === SCALAR_STYLE.PLAIN ? readPlain(text) : text;
  }

  #isAtEnd(): boolean {
    const isAtEnd = this.#events[this.#next]?.type === EVENT_ID.POP;
    if (isAtEnd) this.#next++;
    return isAtEnd;
  }

  #list(role: Role, depth: number): Data | undefined {
    // Gathered on one stack, since an array that has been pushed to keeps room for many more.
    const start = this.#items.length;
    while (!this.#isAtEnd()) {
      const item = this.#value(roleInside(role, undefined), depth);
      if (item === undefined) return undefined;
      this.#items.push(item);
    }
    return this.#items.splice(start);
  }

  #key(depth: number): string | undefined {
    const event = this.#events[this.#next] as ScalarEvent;
    // A file has few different keys. Knowing one again spares making a string, and looking that up as a property name.
    const length = event.valueEnd - event.valueStart;
    const slot = (31 * length + this.#text.charCodeAt(event.valueStart)) & 255;
    const known = this.#keys[slot];
    const isBare =
      event.type === EVENT_ID.SCALAR &&
      event.style === SCALAR_STYLE.PLAIN &&
      event.anchorStart === -1 &&
      event.tagStart === -1;
    if (isBare && known?.length === length && this.#text.startsWith(known, event.valueStart)) {
      this.#next++;
      return known;
    }
    const key = this.#value("value", depth);
    if (key === undefined || key === "<<" || (typeof key === "object" && key !== null)) return undefined;
    const name = encodeKey(key);
    if (isBare && name === key) this.#keys[slot] = name;
    return name;
  }

  #mapping(role: Role, depth: number): Data | undefined {
    const record: Record<string, Data | undefined> = {};
    while (!this.#isAtEnd()) {
      const name = this.#key(depth);
      if (name === undefined || Object.hasOwn(record, name)) return undefined;
      if ((record[name] = this.#value(roleInside(role, name), depth)) === undefined) return undefined;
    }
    if (role === "node") record[IDENTITY] = nextIdentity();
    return record;
  }
}

/** The data of a document, if it is a simple one. */
export function readSimple(text: string, events: readonly Event[], role: Role): Data | undefined {
  return new SimpleReader(text, events).document(role);
}

/** Gives the tree of a simple document the data that was read from it, and notes the entries of its nodes. */
export function attachData(syntax: Syntax, data: Data, role: Role, nodes: Map<number, Entry>): void {
  syntax.data = data;
  for (const entry of syntax.entries) {
    const name = (entry.name = entry.key && encodeKey(entry.key.data));
    if (entry.value.kind === "scalar") continue;
    const inner = (data as DataRecord)[name ?? entry.index] as Data;
    const innerRole = roleInside(role, name);
    entry.isNode = innerRole === "node" && isRecord(inner);
    if (entry.isNode) nodes.set((inner as DataRecord)[IDENTITY] as number, entry);
    attachData(entry.value, inner, innerRole, nodes);
  }
}
