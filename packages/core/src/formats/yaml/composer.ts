import { nextIdentity } from "../../project/codec.ts";
import { MAX_NODES } from "../../project/limits.ts";
import { encodeKey, IDENTITY, isList, isRecord, keyText, type Data } from "../../properties/data.ts";
import { positionOf } from "../text/lines.ts";
import { EntryFinder } from "./entry-finder.ts";
import { mergedEntries } from "./merges.ts";
import { errorAt, RUNAWAY_ALIASES, type Input } from "./problems.ts";
import { MERGE, roleInside, type Entry, type Role, type Syntax } from "./syntax.ts";

/** The JSON of a key inside a key doubles its backslashes at every level. */
const MAX_KEY_LENGTH = 100_000;

type OpenRecord = Record<string, Data | undefined>;

/** Gives the collections and aliases of a tree their data, and node records their identities. */
export class Composer {
  readonly nodes = new Map<number, Entry>();
  readonly repeatedNodes = new Map<number, Entry>();
  readonly #input: Input;
  readonly #finder = new EntryFinder();

  constructor(input: Input) {
    this.#input = input;
  }

  compose(syntax: Syntax, role: Role): Data {
    if (syntax.kind === "scalar") return syntax.data;
    if (syntax.target) syntax.data = this.#repeat(syntax.target.data, syntax, role);
    else if (syntax.kind === "mapping") syntax.data = this.#mapping(syntax, role);
    else syntax.data = syntax.entries.map((entry) => this.#valueOf(entry, role));
    return syntax.data;
  }

  #valueOf(entry: Entry, parentRole: Role): Data {
    const role = roleInside(parentRole, entry.name);
    const data = this.compose(entry.value, role);
    if (role === "node" && isRecord(data)) {
      entry.isNode = true;
      identify(data, entry, this.nodes);
    }
    return data;
  }

  /** Merged keys stand where the `<<` does, even those that a later entry overrides. */
  #mapping(mapping: Syntax, role: Role): Data {
    const record: OpenRecord = {};
    let inherited: Set<string> | undefined;
    for (const entry of mapping.entries) {
      const name = (entry.name = this.#nameOf(entry.key!));
      const isTaken = name === MERGE ? inherited : Object.hasOwn(record, name) && !inherited?.delete(name);
      if (isTaken) throw this.#duplicateError(entry, name);
      if (name === MERGE) inherited = this.#merge(entry, record);
      else record[name] = this.#valueOf(entry, role);
    }
    if (inherited && role !== "value") {
      for (const name of inherited) record[name] = this.#repeatInside(record[name]!, mapping, name, role);
    }
    return record;
  }

  #nameOf(key: Syntax): string {
    if (key.kind === "scalar") {
      return key.data === "<<" && key.style === "plain" && !isTagged(key) ? MERGE : encodeKey(key.data);
    }
    // An alias of a node record would otherwise bring its identity into the key.
    const json = JSON.stringify(this.compose(key, "value"), (inner, value: Data) =>
      inner === IDENTITY ? undefined : value,
    );
    const name = encodeKey(JSON.parse(json) as Data);
    if (name.length <= MAX_KEY_LENGTH) return name;
    throw errorAt(this.#input, key.start, "This key is too large. Use a name or a short list.");
  }

  /** Adds the merged keys that `record` lacks, and returns them. */
  #merge(entry: Entry, record: OpenRecord): Set<string> {
    const merged = mergedEntries(this.compose(entry.value, "value"));
    if (!merged) {
      const message = 'Only mappings can be merged. Write "<<: *anchor", or quote "<<" if it is a plain key.';
      throw errorAt(this.#input, entry.start, message);
    }
    const added = new Set<string>();
    for (const [name, data] of merged) {
      if (Object.hasOwn(record, name)) continue;
      record[name] = data;
      added.add(name);
    }
    return added;
  }

  /** The data of `syntax` for use in a second place: shared, but for node records and what holds them. */
  #repeat(data: Data, syntax: Syntax, role: Role): Data {
    if (role === "children" && isList(data)) {
      return data.map((item, index) => this.#repeatInside(item, syntax, index, role));
    }
    if (role !== "node" || !isRecord(data)) return data;
    const copy: OpenRecord = { ...data };
    if (isList(data.children)) copy.children = this.#repeatInside(data.children, syntax, "children", role);
    return copy;
  }

  #repeatInside(data: Data, parent: Syntax, step: string | number, parentRole: Role): Data {
    const role = roleInside(parentRole, typeof step === "string" ? step : undefined);
    if (role === "value") return data;
    const entry = this.#finder.find(parent, step)!;
    const copy = this.#repeat(data, entry.value, role);
    if (role === "node" && isRecord(copy)) {
      if (this.repeatedNodes.size >= MAX_NODES) throw errorAt(this.#input, parent.start, RUNAWAY_ALIASES);
      identify(copy, entry, this.repeatedNodes);
    }
    return copy;
  }

  #duplicateError(entry: Entry, name: string): Error {
    const first = entry.parent.entries.find((other) => other.name === name)!;
    const lines = [first, entry].map(({ start }) => positionOf(this.#input.text, start).line);
    const fix = name === MERGE ? 'Merge a list instead: "<<: [*a, *b]".' : "Remove or rename one of them.";
    const key = name === MERGE ? "<<" : keyText(name);
    const message = `Duplicate key "${key}", on line ${lines[0]} and again on line ${lines[1]}. ${fix}`;
    return errorAt(this.#input, entry.start, message);
  }
}

function isTagged({ tag }: Syntax): boolean {
  return tag !== undefined && tag !== "!!merge";
}

/** The record must be new: nothing else may hold it yet. */
function identify(record: OpenRecord, entry: Entry, entries: Map<number, Entry>): void {
  const identity = nextIdentity();
  record[IDENTITY] = identity;
  entries.set(identity, entry);
}
