import type { FontFile } from "./font-file.ts";

/** How some text is set. */
export interface Font {
  /** One or more CSS families, with commas between them. */
  readonly family: string;
  /** In pixels. */
  readonly size: number;
  /** Comes before `family`, which then gives only the characters that the file lacks. */
  readonly file?: FontFile | null;
  /** From 1 to 1000. Normal is 400, and bold is 700. */
  readonly weight?: number;
  readonly isItalic?: boolean;
  /** Pixels added between lines. */
  readonly lineSpacing?: number;
}

/** Gives the width of one line of text, in pixels. */
export type TextMeasurer = (line: string, font: Font) => number;

/** What a tree uses until it is mounted or given a measurer: 0.6 of the font size for each character that shows. */
export const estimateText: TextMeasurer = (line, font) =>
  (line.match(/[^\p{Cf}\p{Mn}]/gu)?.length ?? 0) * font.size * 0.6;

export const LINE_END = /\r\n|[\r\n]/;

export function lineHeight(font: Font): number {
  return Math.ceil(font.size * 1.25);
}

/** From the top of one line to the top of the next. */
export function linePitch(font: Font): number {
  return Math.max(1, lineHeight(font) + (font.lineSpacing ?? 0));
}
