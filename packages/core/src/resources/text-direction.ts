const RIGHT_TO_LEFT =
  /[\u200f\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** Whether a text reads from right to left, which its first letter or direction mark decides. */
export function isRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(/[\p{L}\u200e\u200f]/u.exec(text)?.[0] ?? "");
}

/** A part of a paragraph, with an invisible mark in front if it would by itself read in the other direction. */
export function directed(part: string, isReversed: boolean): string {
  return isRightToLeft(part) === isReversed ? part : (isReversed ? "\u200f" : "\u200e") + part;
}
