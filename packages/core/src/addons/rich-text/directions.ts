/** A part of a line that reads in one direction. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly isReversed: boolean;
}

const RIGHT_TO_LEFT =
  /[\u200f\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const LETTERS = /[\p{L}\u200e\u200f][\p{M}\p{N}]*/gu;

/** Whether a paragraph reads from right to left, which its first letter decides. */
export function readsReversed(paragraph: string): boolean {
  return RIGHT_TO_LEFT.test(/[\p{L}\u200e\u200f]/u.exec(paragraph)?.[0] ?? "");
}

/**
 * Splits a line where its direction changes, and gives the parts from left to right. What lies between letters of two
 * directions, or at an end, reads as the paragraph does. `offset` is added to each start and end.
 */
export function stretchesOf(line: string, offset: number, isReversed: boolean): Stretch[] {
  const against: { start: number; end: number }[] = [];
  let wasAgainst = false;
  for (const { 0: letter, index } of RIGHT_TO_LEFT.test(line) || isReversed ? line.matchAll(LETTERS) : []) {
    const isAgainst = readsReversed(letter) !== isReversed;
    if (isAgainst)
      against.push({
        start: (wasAgainst ? against.pop()?.start : index) as number,
        end: index + letter.length,
      });
    wasAgainst = isAgainst;
  }
  const edges = [0, ...against.flatMap(({ start, end }) => [start, end]), line.length];
  const stretches = edges
    .slice(1)
    .map((end, i) => ({
      start: offset + (edges[i] as number),
      end: offset + end,
      isReversed: isReversed !== (i % 2 === 1),
    }))
    .filter(({ start, end }) => start < end);
  return isReversed ? stretches.reverse() : stretches;
}
