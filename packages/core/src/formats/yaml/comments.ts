import { lineEnd } from "../text/lines.ts";
import { blockEntryEnd, flowGap, innerEnd, innerStart, linesAbove } from "./extents.ts";
import { isBlockScalar, type Entry, type Syntax } from "./syntax.ts";

/** An entry's own comments, for when its text cannot be copied. Those inside its value are not among them. */
export interface EntryComments {
  readonly above: readonly string[];
  /** Between the start of the entry and its value. */
  readonly within: readonly string[];
  readonly beside: string | undefined;
  readonly below: readonly string[];
}

/** The comments in text that holds no scalar. */
export function commentsInGap(gap: string): string[] {
  return gap.match(/(?<=^|[ \t\n])#[^\n]*/g) ?? [];
}

export function commentsOf(text: string, entry: Entry | undefined): EntryComments {
  if (!entry) return { above: [], within: [], beside: undefined, below: [] };
  const { parent, index, key, value } = entry;
  const head = commentsBefore(text, key ? innerEnd(text, key) : entry.start, value);
  const ofKey = key ? [...commentsBefore(text, entry.start, key), ...commentsInside(text, key)] : [];
  if (parent.style !== "block") {
    const { beforeComma = "", beside } = flowGap(text, parent, index + 1);
    const [first, ...below] = commentsInGap(beforeComma + beside);
    const above = commentsInGap(flowGap(text, parent, index).lead);
    return { above, within: [...ofKey, ...head], beside: first, below };
  }
  const isBelowHead = value.style === "block" || isBlockScalar(value);
  const valueEnd = value.style === "block" ? innerEnd(text, value) : lineEnd(text, value.end);
  const beside = isBelowHead ? head.pop() : commentsInGap(text.slice(value.end, valueEnd))[0];
  const below = commentsInGap(text.slice(valueEnd, blockEntryEnd(text, entry)));
  return { above: commentsInGap(linesAbove(text, entry)), within: [...ofKey, ...head], beside, below };
}

/** The comments that outlive a removed entry, but for those above it. */
export function commentsLeftBy(text: string, entry: Entry): string[] {
  const { within, beside, below } = commentsOf(text, entry);
  return [...within, ...(beside ? [beside] : []), ...commentsInside(text, entry.value), ...below];
}

/** The comments inside a value. Those of node records are left out: they go with their node. */
export function commentsInside(text: string, value: Syntax): string[] {
  const ofEntries = value.entries.flatMap((entry) =>
    entry.isNode ? [] : [...commentsOf(text, entry).above, ...commentsLeftBy(text, entry)],
  );
  const opening = commentsInGap(flowGap(text, value, 0).beside);
  return [...opening, ...ofEntries, ...commentsInGap(flowGap(text, value, value.entries.length).lead)];
}

function commentsBefore(text: string, start: number, value: Syntax): string[] {
  const end = isBlockScalar(value) ? lineEnd(text, value.start) : innerStart(text, value);
  return commentsInGap(text.slice(start, end));
}
