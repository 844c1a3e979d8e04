import { lineStart } from "./lines.ts";

/** A change of indentation. Lines keep what they have beyond `from`; those with less end up at `to`. */
export interface Shift {
  readonly from: string;
  readonly to: string;
}

export function spaces(count: number): string {
  return " ".repeat(count);
}

/** The indentation of the line around `offset`, in which the dashes of list items count as spaces. */
export function indentationAt(text: string, offset: number): string {
  const line = text.slice(lineStart(text, offset), offset);
  return /^[ \t]*(?:- +)*/.exec(line)![0].replaceAll("-", " ");
}

/** Re-indents whole lines. */
export function shiftLines(lines: string, shift: Shift | undefined): string {
  if (!shift) return lines;
  return lines.replace(/[^\n]+/g, (line) =>
    line.startsWith(shift.from) || /[^ \t]/.test(line) ? shiftLine(line, shift) : "",
  );
}

/** Re-indents text that begins inside a line, and that something will follow on its last line. */
export function shiftFragment(fragment: string, shift: Shift | undefined): string {
  const second = shift ? fragment.indexOf("\n") + 1 : 0;
  if (!shift || second === 0) return fragment;
  const last = fragment.lastIndexOf("\n") + 1;
  const middle = shiftLines(fragment.slice(second, last), shift);
  return fragment.slice(0, second) + middle + shiftLine(fragment.slice(last), shift);
}

function shiftLine(line: string, { from, to }: Shift): string {
  return to + (line.startsWith(from) ? line.slice(from.length) : line.replace(/^[ \t]+/, ""));
}
