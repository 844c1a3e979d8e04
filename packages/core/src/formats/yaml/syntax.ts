import { IDENTITY, isRecord, type Data } from "../../properties/data.ts";

export type ScalarStyle = "plain" | "single" | "double" | "literal" | "folded";

/** A `pair` is a mapping without braces inside a flow list: `[a: 1]`. */
export type CollectionStyle = "block" | "flow" | "pair";

/** A value and the place of its text. All offsets count in the file's text with LF line ends. */
export interface Syntax {
  readonly kind: "scalar" | "alias" | "list" | "mapping";
  style: ScalarStyle | CollectionStyle;
  /** The name that this value defines, or that an alias refers to. */
  anchor: string | undefined;
  tag: string | undefined;
  /** The end of the anchor and the tag, or else of whatever came before the value. */
  prefixEnd: number;
  /** The first character after the anchor and the tag. */
  start: number;
  /** The end of the last token. An empty value ends where it starts. */
  end: number;
  /** The column, from 0, of a block collection's entries or of a block scalar's lines. */
  column: number;
  entries: readonly Entry[];
  /** What an alias refers to. */
  target: Syntax | undefined;
  /** Whether an anchor or an alias stands somewhere inside, so that the text cannot be copied blindly. */
  hasLinks: boolean;
  data: Data;
}

/** A list's item, or a mapping's key with its value. */
export interface Entry {
  readonly parent: Syntax;
  readonly index: number;
  /** Where the dash, the `?` or the key stands. */
  readonly start: number;
  readonly key: Syntax | undefined;
  /** The end of the dash or the colon, or of a key that has no colon. */
  readonly headEnd: number;
  readonly value: Syntax;
  /** The escaped key, or {@link MERGE}. */
  name: string | undefined;
  /** Whether this is the text of a node record, which takes its comments wherever it goes. */
  isNode: boolean;
}

/** A file's text with its values. */
export interface YamlDocument {
  readonly text: string;
  readonly top: Syntax;
  /** The entries that spell node records, by identity. */
  readonly nodes: ReadonlyMap<number, Entry>;
  /** For a node record inside an alias or a merge, the entry that it repeats. */
  readonly repeatedNodes: ReadonlyMap<number, Entry>;
}

/** The name of a `<<` entry. No escaped key can equal it. */
export const MERGE = "\0merge";

/** What a value is to a scene, which decides where records have identities. */
export type Role = "file" | "node" | "children" | "value";

/** The role of the value under `key`, or of a list's item if there is no key. */
export function roleInside(role: Role, key: string | undefined): Role {
  if (role === "node") return key === "children" ? "children" : "value";
  if (role === "children") return key === undefined ? "node" : "value";
  return role === "file" && key === "root" ? "node" : "value";
}

/** The entry that spells `data`, if that is a node record with text of its own in the file. */
export function nodeEntryOf(document: YamlDocument, data: Data): Entry | undefined {
  const identity = isRecord(data) ? data[IDENTITY] : undefined;
  return typeof identity === "number" ? document.nodes.get(identity) : undefined;
}

export function isBlockScalar({ style }: Syntax): boolean {
  return style === "literal" || style === "folded";
}

export function isEmpty({ start, end }: Syntax): boolean {
  return start === end;
}

/** False for a key that stands alone, as in `{ a, b }` or `? a`. */
export function hasValueIndicator({ key, headEnd }: Entry): boolean {
  return key?.end !== headEnd;
}

/** The first offset from `offset` on that is neither white space nor in a comment. */
export function skipTrivia(text: string, offset: number): number {
  for (let at = offset; ; at++) {
    const code = text.charCodeAt(at);
    if (code === 0x23) at = text.indexOf("\n", at);
    else if (code !== 0x20 && code !== 0x0a && code !== 0x09) return at;
    if (at === -1) return text.length;
  }
}
