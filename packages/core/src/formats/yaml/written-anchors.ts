import { entryOf, equalData, isList, type Data } from "../../properties/data.ts";
import {
  hasValueIndicator,
  isEmpty,
  nodeEntryOf,
  type Entry,
  type Role,
  type Syntax,
  type YamlDocument,
} from "./syntax.ts";

/** What each anchor means at the point that writing has reached, and so which old text still holds. */
export class WrittenAnchors {
  readonly #document: YamlDocument;
  readonly #values = new Map<string, { data: Data | undefined }>();

  constructor(document: YamlDocument) {
    this.#document = document;
  }

  /** Call before writing the anchor of `syntax`, and call the result once `data` is written. */
  define(syntax: Syntax | undefined, data: Data): (() => void) | undefined {
    if (syntax?.anchor === undefined || syntax.kind === "alias") return undefined;
    const value: { data: Data | undefined } = { data: undefined };
    this.#values.set(syntax.anchor, value);
    return () => {
      value.data = data;
    };
  }

  valueOf(alias: Syntax): Data | undefined {
    return this.#values.get(alias.anchor!)?.data;
  }

  /** Whether the text of `syntax`, copied to this point, would give `data`. */
  stillSpells(syntax: Syntax, data: Data, role: Role): boolean {
    if (syntax.kind === "alias") return this.canStandFor(this.valueOf(syntax), data, role);
    return syntax.entries.length === 0
      ? equalData(syntax.data, data)
      : syntax.data === data && !syntax.hasLinks;
  }

  /** Whether an entry's dash, or its key, can be copied for an entry named `name`. */
  stillNames(entry: Entry, name: string | undefined): boolean {
    // A lone `?` would run into a comma that came to follow it.
    if (entry.key && isEmpty(entry.key) && !hasValueIndicator(entry)) return false;
    return entry.name === name && (!entry.key || this.stillSpells(entry.key, entry.key.data, "value"));
  }

  /** Whether an alias or a merge that gives `shared` can replace `data` without losing a node's comments. */
  canStandFor(shared: Data | undefined, data: Data, role: Role): boolean {
    return equalData(shared, data) && !this.#holdsSpelledNode(data, role);
  }

  #holdsSpelledNode(data: Data, role: Role): boolean {
    const children = role === "node" ? entryOf(data, "children") : role === "children" ? data : undefined;
    if (!isList(children)) return false;
    return children.some(
      (child) => nodeEntryOf(this.#document, child) || this.#holdsSpelledNode(child, "node"),
    );
  }
}
