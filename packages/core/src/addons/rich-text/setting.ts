import { paint, type Rect, type Vec2 } from "../../public.ts";
import { readsReversed, stretchesOf, type Stretch } from "./directions.ts";
import type { Look, Parsed, Span } from "./markup.ts";

/** Measures for `setText`. */
export interface Ruler {
  /** The size of some text in the look of a span, or that of the span's icon. */
  sizeOf(span: Pick<Span, "look" | "icon">, text: string): Vec2;
  fontSizeOf(look: Look): number;
  readonly lineSpacing: number;
}

/** A part of one span on one line. */
export interface Run extends Stretch {
  readonly span: Span;
  readonly text: string;
  readonly area: Rect;
  readonly baseline: number;
}

export interface Line {
  /** From left to right, starting at 0. */
  readonly runs: readonly Run[];
  readonly width: number;
  readonly align: Look["align"];
}

export interface Setting {
  readonly lines: readonly Line[];
  readonly size: Vec2;
}

/** Shares of the font size: from the top of a line of text to its baseline, and from there up to the middle of an icon. */
const ASCENT = 0.97;
const MIDDLE = 0.35;

let segmenter: Intl.Segmenter | undefined;

/** Where each character ends, as a reader counts them: an accent stays with its letter, and an emoji stays whole. */
export function characterEnds(text: string): number[] {
  segmenter ??= new Intl.Segmenter("en");
  let end = 0;
  // Line by line, since a segmenter takes time that grows with the square of the length in some engines.
  return text
    .split(/(?<=\n)/)
    .flatMap((line) =>
      Array.from((segmenter as Intl.Segmenter).segment(line), ({ segment }) => (end += segment.length)),
    );
}

/** The parts of spans that lie between two offsets, each with its text. */
function partsIn(
  { text, spans }: Parsed,
  from: number,
  to: number,
): Pick<Run, "span" | "start" | "end" | "text">[] {
  let [first, last] = [0, spans.length];
  while (first < last) {
    const middle = (first + last) >> 1;
    if ((spans[middle] as Span).end <= from) first = middle + 1;
    else last = middle;
  }
  const parts = [];
  for (let span = spans[first]; span && span.start < to && from < to; span = spans[++first]) {
    const [start, end] = [Math.max(from, span.start), Math.min(to, span.end)];
    parts.push({ span, start, end, text: text.slice(start, end) });
  }
  return parts;
}

/** A paragraph ends at a line break, and where the alignment changes. */
function paragraphsOf({ text, spans }: Parsed): [start: number, end: number][] {
  const paragraphs: [number, number][] = [];
  let start = 0;
  spans.forEach((span, i) => {
    if (span.start > start && text[span.start] !== "\n" && span.look.align !== spans[i - 1]?.look.align)
      paragraphs.push([start, (start = span.start)]);
    for (const { index } of text.slice(span.start, span.end).matchAll(/\n/g)) {
      paragraphs.push([start, span.start + index]);
      start = span.start + index + 1;
    }
  });
  return [...paragraphs, [start, text.length]];
}

/** Where some text ends without the spaces at its end. */
function trimmed({ text }: Parsed, from: number, to: number): number {
  return from + text.slice(from, to).trimEnd().length;
}

/** A soft hyphen shows only at the end of a line. */
function shown(text: string, endsLine: boolean): string {
  return endsLine ? text.replace(/\xad$/, "-") : text;
}

function widthOf(parsed: Parsed, ruler: Ruler, from: number, to: number): number {
  const end = trimmed(parsed, from, to);
  return partsIn(parsed, from, end).reduce(
    (sum, part) => sum + ruler.sizeOf(part.span, shown(part.text, part.end === end)).x,
    0,
  );
}

function wordsIn({ text }: Parsed, from: number, to: number): [start: number, end: number][] {
  let end = from;
  return paint.words(text.slice(from, to)).map((word) => [end, (end += word.length)]);
}

export function widestWord(parsed: Parsed, ruler: Ruler): number {
  return paragraphsOf(parsed)
    .flatMap(([from, to]) => wordsIn(parsed, from, to))
    .reduce((widest, [from, to]) => Math.max(widest, widthOf(parsed, ruler, from, to)), 0);
}

/** Where each line of a paragraph starts. A word that is too wide by itself is split. */
function lineStarts(parsed: Parsed, ruler: Ruler, from: number, to: number, width: number): number[] {
  const fits = (start: number, end: number): boolean => widthOf(parsed, ruler, start, end) <= width;
  const starts = [from];
  if (width === Infinity || fits(from, to)) return starts;
  for (const [start, end] of wordsIn(parsed, from, to)) {
    let at = start;
    for (const next of fits(start, end)
      ? [end]
      : characterEnds(parsed.text.slice(start, end)).map((each) => start + each)) {
      const lineStart = starts.at(-1) as number;
      if (at > lineStart && trimmed(parsed, at, next) > at && !fits(lineStart, next)) starts.push(at);
      at = next;
    }
  }
  return starts;
}

function setLine(
  parsed: Parsed,
  ruler: Ruler,
  whole: Stretch,
  top: number,
): Line & { readonly height: number } {
  const spans = partsIn(parsed, whole.start, whole.end);
  // The browser orders the words of a single span, by all of Unicode's rules.
  const stretches =
    spans.length > 1
      ? stretchesOf(parsed.text.slice(whole.start, whole.end), whole.start, whole.isReversed)
      : [whole];
  const parts = stretches.flatMap(({ start, end, isReversed }) => {
    const inOrder = partsIn(parsed, start, end).map((part) => {
      const text = shown(part.text, part.end === whole.end);
      const [size, fontSize] = [ruler.sizeOf(part.span, text), ruler.fontSizeOf(part.span.look)];
      const above = Math.round(part.span.icon ? MIDDLE * fontSize + size.y / 2 : ASCENT * fontSize);
      return { ...part, text, isReversed, size, above };
    });
    return isReversed ? inOrder.reverse() : inOrder;
  });
  // An empty line, and one of small icons, is as high as text would be there.
  const look = (spans[0] ?? partsIn(parsed, whole.start, whole.start + 1)[0])?.span.look ?? {};
  const strut = { size: ruler.sizeOf({ look }, ""), above: Math.round(ASCENT * ruler.fontSizeOf(look)) };
  const above = parts.reduce((most, part) => Math.max(most, part.above), strut.above);
  const below = [strut, ...parts].reduce((most, part) => Math.max(most, part.size.y - part.above), 0);
  let width = 0;
  const runs = parts.map(({ size, above: own, ...part }): Run => {
    const area = { x: width, y: top + above - own, width: size.x, height: size.y };
    width += size.x;
    return { ...part, area, baseline: top + above };
  });
  return { runs, width, align: look.align, height: above + below };
}

/** Breaks text into lines that are no wider than `width`, and places each run on its line. */
export function setText(parsed: Parsed, ruler: Ruler, width: number): Setting {
  const lines: Line[] = [];
  let [top, bottom, widest] = [0, 0, 0];
  for (const [from, to] of paragraphsOf(parsed)) {
    const isReversed = readsReversed(parsed.text.slice(from, to));
    const starts = lineStarts(parsed, ruler, from, to, width);
    for (const [i, start] of starts.entries()) {
      const line = setLine(
        parsed,
        ruler,
        { start, end: trimmed(parsed, start, starts[i + 1] ?? to), isReversed },
        top,
      );
      lines.push(line);
      bottom = top + line.height;
      top += Math.max(1, line.height + ruler.lineSpacing);
      widest = Math.max(widest, line.width);
    }
  }
  return { lines, size: { x: widest, y: bottom } };
}
