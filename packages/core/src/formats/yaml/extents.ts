import { lineEnd, lineStart } from "../text/lines.ts";
import { skipTrivia, type Entry, type Syntax } from "./syntax.ts";

// Who owns the text between tokens. An entry owns the lines above it and the comment beside it; in a block,
// also the comments below it that are indented further than it is.

/** Where a block entry's lines end. */
export function blockEntryEnd(text: string, entry: Entry): number {
  let end = lineEnd(text, entry.value.end);
  for (let line = end; line < text.length;) {
    let first = line;
    while (text[first] === " " || text[first] === "\t") first++;
    const isComment = text[first] === "#";
    if (isComment ? first - line <= entry.parent.column : text[first] !== "\n") break;
    line = lineEnd(text, first);
    if (isComment) end = line;
  }
  return end;
}

/** The comments and blank lines above a block entry. */
export function linesAbove(text: string, { parent, index, start }: Entry): string {
  const previous = parent.entries[index - 1];
  return text.slice(
    previous ? blockEntryEnd(text, previous) : innerStart(text, parent),
    lineStart(text, start),
  );
}

/** Where the text begins that a value's own entries account for. */
export function innerStart(text: string, value: Syntax): number {
  return value.style === "block" ? Math.min(lineEnd(text, value.prefixEnd), value.start) : value.start;
}

/** Where the text ends that a value's own entries account for. */
export function innerEnd(text: string, value: Syntax): number {
  return value.style === "block" ? blockEntryEnd(text, value.entries.at(-1)!) : value.end;
}

/** The text between two entries of a flow collection, or between an entry and a bracket. */
export interface FlowGap {
  /** Undefined if there is no comma. */
  readonly beforeComma: string | undefined;
  /** The comment on the line of the earlier entry or the opening bracket, with the space before it. */
  readonly beside: string;
  /** The rest, which belongs to the later entry or the closing bracket. */
  readonly lead: string;
}

/** The gap before the entry at `index`; one past the last entry gives the gap before the closing bracket. */
export function flowGap(text: string, collection: Syntax, index: number): FlowGap {
  if (collection.style !== "flow") return { beforeComma: undefined, beside: "", lead: "" };
  const start = collection.entries[index - 1]?.value.end ?? collection.start + 1;
  const next = skipTrivia(text, start);
  const hasComma = text[next] === ",";
  const rest = text.slice(
    hasComma ? next + 1 : start,
    collection.entries[index]?.start ?? collection.end - 1,
  );
  const beside = /^[ \t]*#[^\n]*/.exec(rest)?.[0] ?? "";
  return {
    beforeComma: hasComma ? text.slice(start, next) : undefined,
    beside,
    lead: rest.slice(beside.length),
  };
}
