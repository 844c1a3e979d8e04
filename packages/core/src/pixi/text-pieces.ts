import type { TextPaint } from "../resources/paint.ts";
import { directed, isRightToLeft } from "../resources/text-direction.ts";
import { LINE_END, linePitch } from "../resources/text-measurer.ts";
import { measureLine } from "./measure-text.ts";

/** In pixels. Nearly every device allows this much. */
export const LARGEST_TEXTURE = 4096;

const SHARES = { left: 0, center: 0.5, right: 1 };

export type TextPiece = TextPaint & { readonly isPiece?: boolean };

/** Splits a text that is too large for one texture: into blocks of lines, and a very long line into runs of words. */
export function piecesOf(paint: TextPaint, resolution: number): TextPiece[] {
  const { text, font, position, align = "left" } = paint;
  const lines = text.split(LINE_END);
  const pitch = linePitch(font);
  // A line may be this wide, at the cost of some sharpness, since its letters join and its words may change places.
  const isLong = (line: string): boolean =>
    line.length * font.size > LARGEST_TEXTURE && measureLine(line, font) > LARGEST_TEXTURE;
  const count = lines.some(isLong) ? 1 : Math.ceil(LARGEST_TEXTURE / 2 / resolution / pitch);
  if (count > 1 && lines.length <= count) return [paint];

  const widths = lines.map((line) => measureLine(line, font));
  const widest = widths.reduce((a, b) => Math.max(a, b));
  const length = Math.ceil(LARGEST_TEXTURE / resolution / font.size);
  const runs = new RegExp(`.{1,${length}}(?: |$)|.{1,${length}}\\p{M}*`, "gsu");
  const pieces: TextPiece[] = [];
  for (let first = 0; first < lines.length; first += count) {
    const block = lines.slice(first, first + count).join("\n");
    const width = Math.max(...widths.slice(first, first + count));
    const left = position.x + (widest - width) * SHARES[align];
    const add = (part: string, x: number): number =>
      pieces.push({ ...paint, text: part, position: { x, y: position.y + first * pitch }, isPiece: true });
    if (count > 1 || !isLong(block)) {
      add(block, left);
      continue;
    }
    const isReversed = isRightToLeft(block);
    let before = 0;
    for (const [run] of block.matchAll(runs)) {
      const after = before + measureLine(run, font);
      add(directed(run, isReversed), left + (isReversed ? width - after : before));
      before = after;
    }
  }
  return pieces;
}
