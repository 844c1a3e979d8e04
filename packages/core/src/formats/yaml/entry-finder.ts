import { MERGE, type Entry, type Syntax } from "./syntax.ts";

/** Finds the entry that gives a collection's key or index its value, through aliases and merges. */
export class EntryFinder {
  readonly #indices = new Map<Syntax, Map<string | undefined, Entry>>();

  find(collection: Syntax, step: string | number): Entry | undefined {
    const syntax = collection.target ?? collection;
    if (typeof step === "number") return syntax.kind === "list" ? syntax.entries[step] : undefined;
    const own = this.#own(syntax, step);
    const merge = own ? undefined : this.#own(syntax, MERGE)?.value;
    if (!merge) return own;
    const merged = merge.target ?? merge;
    for (const source of merged.kind === "list" ? merged.entries.map(({ value }) => value) : [merged]) {
      const entry = this.find(source, step);
      if (entry) return entry;
    }
    return undefined;
  }

  #own(mapping: Syntax, name: string): Entry | undefined {
    if (mapping.entries.length <= 16) return mapping.entries.find((entry) => entry.name === name);
    let index = this.#indices.get(mapping);
    if (!index) {
      index = new Map(mapping.entries.map((entry) => [entry.name, entry]));
      this.#indices.set(mapping, index);
    }
    return index.get(name);
  }
}
