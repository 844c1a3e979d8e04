import { COLLECTION_STYLE, EVENT_ID, getScalarValue, SCALAR_STYLE } from "js-yaml";
import type { AliasEvent, Event, MappingEvent, ScalarEvent, SequenceEvent } from "js-yaml";
import { lineStart } from "../text/lines.ts";
import { AliasTable } from "./alias-table.ts";
import { errorAt, type Input } from "./problems.ts";
import { isStringTag, readPlain } from "./scalar-reading.ts";
import { skipTrivia, type Entry, type Syntax } from "./syntax.ts";

/** A key that is a list or a mapping is kept as JSON, so aliases must not blow it up. */
const MAX_KEY_VALUES = 10_000;
const CHARACTERS_PER_VALUE = 32;
const NO_ENTRIES: readonly Entry[] = [];

/**
 * Turns the parser's events into a tree. Events give no place for dashes, colons, closing brackets or empty
 * values; since the text is known to be valid, each is the next token after the cursor.
 */
export class SyntaxBuilder {
  readonly #input: Input;
  readonly #text: string;
  readonly #events: readonly Event[];
  readonly #aliases: AliasTable;
  /** The first event opens the document. */
  #next = 1;
  #cursor: number;

  constructor(input: Input, events: readonly Event[], start: number) {
    this.#input = input;
    this.#text = input.text;
    this.#events = events;
    this.#aliases = new AliasTable(input);
    this.#cursor = start;
  }

  /** Builds the next value. Only scalars get their data here. */
  value(depth: number): Syntax {
    const event = this.#events[this.#next++];
    if (!event) return this.#begin("scalar");
    if (event.type === EVENT_ID.ALIAS) return this.#alias(event, depth);
    if (event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) {
      throw errorAt(this.#input, this.#cursor, "This is not valid YAML: a value is missing. Add one.");
    }
    this.#cursor = Math.max(this.#cursor, event.anchorEnd, event.tagEnd);
    const isScalar = event.type === EVENT_ID.SCALAR;
    const syntax = this.#begin(isScalar ? "scalar" : event.type === EVENT_ID.MAPPING ? "mapping" : "list");
    if (event.tagStart !== -1) syntax.tag = this.#text.slice(event.tagStart, event.tagEnd);
    if (event.anchorStart !== -1) syntax.anchor = this.#text.slice(event.anchorStart, event.anchorEnd);
    const endAnchor = syntax.anchor && this.#aliases.define(syntax.anchor, syntax, depth);
    const length = isScalar ? event.valueEnd - event.valueStart : 0;
    this.#aliases.count(1 + Math.floor(length / CHARACTERS_PER_VALUE), depth, this.#cursor);
    if (isScalar) this.#scalar(syntax, event);
    else this.#collection(syntax, event, depth);
    if (endAnchor) endAnchor();
    this.#cursor = syntax.end;
    return syntax;
  }

  #begin(kind: Syntax["kind"]): Syntax {
    return {
      kind,
      style: "plain",
      anchor: undefined,
      tag: undefined,
      prefixEnd: this.#cursor,
      start: this.#cursor,
      end: this.#cursor,
      column: 0,
      entries: NO_ENTRIES,
      target: undefined,
      hasLinks: false,
      data: null,
    };
  }

  #alias(event: AliasEvent, depth: number): Syntax {
    const syntax = this.#begin("alias");
    syntax.start = event.anchorStart - 1;
    syntax.end = this.#cursor = event.anchorEnd;
    syntax.anchor = this.#text.slice(event.anchorStart, event.anchorEnd);
    syntax.target = this.#aliases.resolve(syntax.anchor, depth, syntax.start);
    return syntax;
  }

  #scalar(syntax: Syntax, event: ScalarEvent): void {
    const { style, valueStart, valueEnd } = event;
    const value = getScalarValue(this.#text, event);
    syntax.data = style === SCALAR_STYLE.PLAIN && !isStringTag(syntax.tag) ? readPlain(value) : value;
    if (style === SCALAR_STYLE.LITERAL_BLOCK || style === SCALAR_STYLE.FOLDED_BLOCK) {
      syntax.style = style === SCALAR_STYLE.LITERAL_BLOCK ? "literal" : "folded";
      syntax.start = skipTrivia(this.#text, this.#cursor);
      syntax.end = valueEnd - 1;
      syntax.column = event.indent;
      this.#dropBlankLines(syntax, valueStart);
    } else if (valueStart !== -1) {
      const quote = style === SCALAR_STYLE.PLAIN ? 0 : 1;
      if (quote) syntax.style = style === SCALAR_STYLE.SINGLE_QUOTED ? "single" : "double";
      syntax.start = valueStart - quote;
      syntax.end = valueEnd + quote;
    }
  }

  /** Blank lines after a block scalar are spacing between entries, unless a `+` makes them part of it. */
  #dropBlankLines(syntax: Syntax, bodyStart: number): void {
    if (this.#text.slice(syntax.start, syntax.start + 3).includes("+")) return;
    while (syntax.end >= bodyStart) {
      const line = this.#text.slice(lineStart(this.#text, syntax.end), syntax.end);
      if (/[^ ]/.test(line) || (syntax.column !== -1 && line.length > syntax.column)) return;
      syntax.end -= line.length + 1;
    }
  }

  #collection(syntax: Syntax, event: MappingEvent | SequenceEvent, depth: number): void {
    const { links } = this.#aliases;
    const entries: Entry[] = [];
    syntax.style = this.#styleOf(event);
    if (syntax.style !== "pair") syntax.start = event.start;
    if (syntax.style === "block") syntax.column = this.#columnOf(syntax.start);
    this.#cursor = syntax.style === "flow" ? syntax.start + 1 : syntax.start;
    while (this.#events[this.#next]?.type !== EVENT_ID.POP) {
      entries.push(this.#entry(syntax, entries.length, depth + 1));
    }
    this.#next++;
    syntax.entries = entries;
    syntax.end = syntax.style === "flow" ? this.#nextAfterComma() + 1 : this.#cursor;
    syntax.hasLinks = this.#aliases.links !== links;
  }

  #styleOf(event: MappingEvent | SequenceEvent): Syntax["style"] {
    if (event.style === COLLECTION_STYLE.BLOCK) return "block";
    if (event.type === EVENT_ID.SEQUENCE) return "flow";
    const first = this.#events[this.#next];
    const isBraceOfKey = first?.type === EVENT_ID.MAPPING && first.start === event.start;
    return this.#text[event.start] === "{" && !isBraceOfKey ? "flow" : "pair";
  }

  #entry(parent: Syntax, index: number, depth: number): Entry {
    const start = (this.#cursor = this.#nextAfterComma());
    const key = parent.kind === "mapping" ? this.#key(parent, depth) : undefined;
    if (!key && parent.style === "block") this.#cursor++;
    const headEnd = this.#cursor;
    return { parent, index, start, key, headEnd, value: this.value(depth), name: undefined, isNode: false };
  }

  /** Builds a key, and moves past its colon if it has one. */
  #key(parent: Syntax, depth: number): Syntax {
    const isExplicit = this.#isIndicator("?", this.#cursor);
    if (isExplicit) this.#cursor++;
    const { size } = this.#aliases;
    const key = this.value(depth);
    if (key.kind !== "scalar" && this.#aliases.size - size > MAX_KEY_VALUES) {
      throw errorAt(this.#input, key.start, "This key is too large. Use a name or a short list.");
    }
    const next = skipTrivia(this.#text, this.#cursor);
    const hasColon =
      isExplicit && parent.style === "block"
        ? this.#isIndicator(":", next) && this.#columnOf(next) === parent.column
        : this.#text[next] === ":";
    if (hasColon) this.#cursor = next + 1;
    return key;
  }

  #nextAfterComma(): number {
    const next = skipTrivia(this.#text, this.#cursor);
    return this.#text[next] === "," ? skipTrivia(this.#text, next + 1) : next;
  }

  #isIndicator(character: string, offset: number): boolean {
    return this.#text[offset] === character && " \t\n".includes(this.#text.charAt(offset + 1));
  }

  #columnOf(offset: number): number {
    return offset - lineStart(this.#text, offset);
  }
}
