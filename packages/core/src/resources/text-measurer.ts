export interface Font {
  readonly family: string;
  /** In pixels. */
  readonly size: number;
}

/** Gives the width of one line of text, in pixels. */
export type TextMeasurer = (line: string, font: Font) => number;

/** What a tree uses until it is mounted or given a measurer: 0.6 of the font size for each character. */
export const estimateText: TextMeasurer = (line, font) => Array.from(line).length * font.size * 0.6;

export function lineHeight(font: Font): number {
  return Math.ceil(font.size * 1.25);
}
