import type { Vec2 } from "../../properties/geometry.ts";
import { directed, isRightToLeft } from "../../resources/text-direction.ts";
import { estimateText, LINE_END, lineHeight, linePitch, type Font } from "../../resources/text-measurer.ts";
import { TEXT_MEASURER } from "../../tree/scene-tree.ts";
import { fontOf, type TextNode } from "./font-properties.ts";
import { graphemesOf, wordsOf } from "./line-breaks.ts";

/** Gives the width of a line in a font, by the measurer of the node's tree. */
function rulerOf(node: TextNode, font = fontOf(node)): (line: string) => number {
  const measure = node.tree?.[TEXT_MEASURER].value ?? estimateText;
  return (line) => measure(line, font);
}

/** The size of some text, in the node's font unless another is given. Without a browser, the width is an estimate. */
export function measureText(node: TextNode, text: string, font: Font = fontOf(node)): Vec2 {
  const widthOf = rulerOf(node, font);
  const lines = text.split(LINE_END);
  return {
    x: Math.ceil(lines.reduce((widest, line) => Math.max(widest, widthOf(line)), 0)),
    y: lineHeight(font) + (lines.length - 1) * linePitch(font),
  };
}

/** A line as it shows if it wraps at its end: without its spaces there, and with a soft hyphen made visible. */
function ended(line: string): string {
  return line.trimEnd().replace(/\xad$/, "-");
}

export function widestWord(node: TextNode, text: string): number {
  const widthOf = rulerOf(node);
  return Math.ceil(
    [...new Set(text.split(LINE_END).flatMap(wordsOf))].reduce(
      (widest, word) => Math.max(widest, widthOf(ended(word))),
      0,
    ),
  );
}

/** The text with line breaks added so that no line is wider than `width`. A word that is too wide by itself is split. */
export function wrapText(node: TextNode, text: string, width: number): string {
  const widthOf = rulerOf(node);
  const fits = (line: string): boolean => widthOf(ended(line)) <= width;
  const wrapped = text.split(LINE_END).flatMap((paragraph) => {
    const lines = [""];
    for (const word of fits(paragraph) ? [paragraph] : wordsOf(paragraph)) {
      for (const piece of fits(word) ? [word] : graphemesOf(word)) {
        if (lines.at(-1) === "" || fits(lines.at(-1) + piece)) lines[lines.length - 1] += piece;
        else lines.push(piece);
      }
    }
    const isReversed = isRightToLeft(paragraph);
    return lines.map((line) => directed(ended(line), isReversed));
  });
  return wrapped.join("\n");
}

/** As much of a line as fits, with an ellipsis if that is not all, or if the text goes on after it. */
export function shortened(node: TextNode, line: string, width: number, goesOn = false, font?: Font): string {
  const widthOf = rulerOf(node, font);
  if (!goesOn && line.length < 1000 && widthOf(line) <= width) return line;
  const pieces = graphemesOf(line.slice(0, 1000));
  const cut = (count: number): string => `${pieces.slice(0, count).join("").trimEnd()}…`;
  let [least, most] = [0, pieces.length];
  while (least < most) {
    const count = Math.ceil((least + most) / 2);
    if (widthOf(cut(count)) <= width) least = count;
    else most = count - 1;
  }
  return cut(least);
}
