import { shiftLines, spaces, type Shift } from "../text/indentation.ts";
import { commentsOf } from "./comments.ts";
import { linesAbove } from "./extents.ts";
import type { Step } from "./steps.ts";
import type { Entry, Syntax } from "./syntax.ts";

/** How the lines of a block entry move when it is written at `column`. */
export function shiftTo({ parent }: Entry, column: number): Shift | undefined {
  return parent.column === column ? undefined : { from: spaces(parent.column), to: spaces(column) };
}

/** The lines above an entry, indented for `column`. */
export function linesAboveAt(text: string, entry: Entry, column: number): string {
  if (entry.parent.style === "block") return shiftLines(linesAbove(text, entry), shiftTo(entry, column));
  const { above } = commentsOf(text, entry);
  return above.map((comment) => `${spaces(column)}${comment}\n`).join("");
}

/** Blank lines between items belong to the list: an item that arrives, or passes the first, takes its habit. */
export function withListSpacing(
  text: string,
  above: string,
  { entry }: Step,
  list: Syntax,
  isFirst: boolean,
): string {
  if (entry?.parent === list && (entry.index === 0) === isFirst) return above;
  const blankLines = (lines: string): string =>
    lines.slice(0, lines.lastIndexOf("\n", lines.search(/#|$/)) + 1);
  const model = list.entries[isFirst ? 0 : 1];
  return (model ? blankLines(linesAbove(text, model)) : "") + above.slice(blankLines(above).length);
}
