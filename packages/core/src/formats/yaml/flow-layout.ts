import { entriesOf, isList, isRecord } from "../../properties/data.ts";
import { indentationAt, shiftFragment, type Shift } from "../text/indentation.ts";
import { commentsInGap } from "./comments.ts";
import type { Draft } from "./draft.ts";
import { flowGap, innerEnd, innerStart } from "./extents.ts";
import { isShortList } from "./scalar-spelling.ts";
import type { Step } from "./steps.ts";
import type { Entry, Syntax } from "./syntax.ts";

/** Where a value is written between brackets, or on the line of a block entry. */
export interface FlowPlace {
  /** An indentation that is deep enough for any line of the value. */
  readonly indentation: string;
  /** How the value's old lines move. */
  readonly shift: Shift | undefined;
  /** Whether the value begins a line of its own between brackets. */
  readonly isOnOwnLine: boolean;
}

/** The white space of a flow collection, for entries that bring none of their own. */
export interface FlowLayout {
  readonly beforeFirst: string;
  readonly beforeOthers: string;
  readonly beforeClosing: string;
  readonly hasTrailingComma: boolean;
  /** The indentation of entries that begin a line. */
  readonly indentation: string;
}

/** How the lines of an entry's value move when it arrives from elsewhere. */
export function shiftOfMoved(text: string, entry: Entry | undefined, indentation: string): Shift | undefined {
  if (!entry || !text.slice(entry.start, entry.value.end).includes("\n")) return undefined;
  return { from: indentationAt(text, entry.value.start), to: indentation };
}

/** The layout of a flow collection that has entries in the file. */
export function layoutOf(text: string, source: Syntax, place: FlowPlace): FlowLayout {
  const lastLineBefore = (index: number): string => {
    const { lead } = flowGap(text, source, index);
    return shiftFragment(lead.slice(Math.max(lead.lastIndexOf("\n"), 0)), place.shift);
  };
  const beforeFirst = lastLineBefore(0);
  const isSpread = beforeFirst.startsWith("\n");
  const beforeOthers = source.entries.length > 1 ? lastLineBefore(1) : isSpread ? beforeFirst : " ";
  const closing = flowGap(text, source, source.entries.length);
  return {
    beforeFirst,
    beforeOthers,
    beforeClosing: shiftFragment(closing.lead, place.shift),
    hasTrailingComma: closing.beforeComma !== undefined,
    indentation: beforeOthers.startsWith("\n") ? beforeOthers.slice(1) : place.indentation,
  };
}

/** The layout of a collection that is new between brackets: one line, unless comments, JSON or its keys want more. */
export function newLayout({ document: { text }, style }: Draft, step: Step, place: FlowPlace): FlowLayout {
  const { data, value } = step;
  const old = value?.style === "block" ? text.slice(innerStart(text, value), innerEnd(text, value)) : "";
  // Keys with commas, such as the rows of a tile map, are hard to tell apart on one line.
  const hasCommas = isRecord(data) && entriesOf(data).some(([key]) => key.includes(","));
  const isSpread =
    hasCommas || commentsInGap(old).length > 0 || (style.isJson && place.isOnOwnLine && !isShortList(data));
  const indentation = place.indentation + style.flowIndent;
  const padding = isList(data) ? "" : " ";
  return {
    beforeFirst: isSpread ? `\n${indentation}` : padding,
    beforeOthers: isSpread ? `\n${indentation}` : " ",
    beforeClosing: isSpread ? `\n${place.indentation}` : padding,
    hasTrailingComma: false,
    indentation,
  };
}
