import type { Position } from "../../project/diagnostic.ts";
import type { DataPath } from "../../properties/data.ts";
import { LineIndex } from "../text/lines.ts";
import { EntryFinder } from "./entry-finder.ts";
import { isEmpty, type Entry, type YamlDocument } from "./syntax.ts";
import { bareValue } from "../../project/values/free-spellings.ts";
import { isStringTag } from "./scalar-reading.ts";

/** Finds paths in a file's text. Through an alias or a merge, a path leads to where the value is spelled. */
export class Locator {
  readonly #document: YamlDocument;
  readonly #finder = new EntryFinder();
  #lines: LineIndex | undefined;

  constructor(document: YamlDocument) {
    this.#document = document;
  }

  locate(path: DataPath, identity: number | undefined): Position {
    const { text, top } = this.#document;
    const { entry } = this.#follow(path, identity);
    this.#lines ??= new LineIndex(text);
    if (!entry) return this.#lines.positionOf(isEmpty(top) ? 0 : top.start);
    return this.#lines.positionOf(entry.key || isEmpty(entry.value) ? entry.start : entry.value.start);
  }

  commentInPlaceOf(path: DataPath, identity: number | undefined): string | undefined {
    const { entry, isExact } = this.#follow(path, identity);
    const value = entry?.value.target ?? entry?.value;
    if (!value || !isExact || !isEmpty(value)) return undefined;
    const comment = /[ \t]+(#\S+)/y;
    comment.lastIndex = value.end;
    return comment.exec(this.#document.text)?.[1];
  }

  settle(path: DataPath, identity: number | undefined, holder: object): boolean {
    const { entry, isExact } = this.#follow(path, identity);
    if (!entry || !isExact) return false;
    const key = path.at(-1) as string | number;
    const text = Reflect.get(holder, key) as string;
    const { style, tag, start, end } = entry.value.target ?? entry.value;
    if (style !== "plain" || isStringTag(tag) || this.#document.text.slice(start, end) !== text) return false;
    // A merge makes a second record with the same text. But in one that an edit has made, the text was put there as text.
    const around = this.#follow(path.slice(0, -1), identity).entry?.value ?? this.#document.top;
    if (entry.value.data !== text && around.data !== holder) return false;
    // The writer compares with these, and so leaves the spelling alone.
    entry.value.data = bareValue(text);
    Reflect.set(entry.parent.data as object, key, entry.value.data);
    return true;
  }

  /** The last entry that the file has on the way. */
  #follow(path: DataPath, identity: number | undefined): { entry: Entry | undefined; isExact: boolean } {
    const { top, nodes, repeatedNodes } = this.#document;
    let entry = identity === undefined ? undefined : (nodes.get(identity) ?? repeatedNodes.get(identity));
    if (identity !== undefined && !entry) return { entry, isExact: false };
    for (const step of path) {
      const inner = this.#finder.find(entry?.value ?? top, step);
      if (!inner) return { entry, isExact: false };
      entry = inner;
    }
    return { entry, isExact: true };
  }
}
