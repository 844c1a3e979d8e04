import type { Paint } from "../../resources/paint.ts";
import type { Rect, Vec2 } from "../../properties/geometry.ts";
import { color } from "../../properties/kinds/color.ts";
import { int } from "../../properties/kinds/number.ts";
import { string } from "../../properties/kinds/string.ts";
import type { Node } from "../../tree/node.ts";
import { TEXT_MEASURER } from "../../tree/scene-tree.ts";
import { estimateText, lineHeight, type Font } from "../../resources/text-measurer.ts";
import { alignedOffset, type Alignment } from "../arithmetic.ts";
import { guiOf } from "../gui.ts";

/** The properties of every control that shows text. */
export const FONT_PROPERTIES = {
  fontSize: int(16, { min: 1, max: 1024, themed: true }),
  fontColor: color("#e8eaf6", { themed: true }),
  fontFamily: string("system-ui, sans-serif", { themed: true }),
};

/**
 * The themed `fontSize`, `fontColor` and `fontFamily` that `paint.text` reads.
 *
 * @example
 * class Badge extends Control.exporting({ text: prop.string(), ...prop.font() }) {}
 */
export function font(): typeof FONT_PROPERTIES {
  return FONT_PROPERTIES;
}

/** A node with the properties of `prop.font`. */
export type TextNode = Node & {
  readonly fontFamily: string;
  readonly fontSize: number;
  readonly fontColor: string;
};

const LINE_END = /\r\n|[\r\n]/;
const LINE_ALIGNMENTS = { begin: "left", center: "center", end: "right" } as const;

export function fontOf({ fontFamily, fontSize }: TextNode): Font {
  return { family: fontFamily, size: fontSize };
}

/** Gives the width of a line in the node's font, by the measurer of its tree. */
function rulerOf(node: TextNode): (line: string) => number {
  const measure = node.tree?.[TEXT_MEASURER].value ?? estimateText;
  const own = fontOf(node);
  return (line) => measure(line, own);
}

/** The size of some text in a node's font. Without a browser, the width is an estimate. */
export function measureText(node: TextNode, text: string): Vec2 {
  const widthOf = rulerOf(node);
  const lines = text.split(LINE_END);
  return {
    x: Math.ceil(lines.reduce((widest, line) => Math.max(widest, widthOf(line)), 0)),
    y: lines.length * lineHeight(fontOf(node)),
  };
}

function graphemesOf(text: string): string[] {
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}

/** The pieces that a line may be broken between: after a space or a hyphen, and around each Chinese or Japanese character. */
function wordsOf(line: string): string[] {
  return line.split(/(?<=[ \t-])(?![ \t])|(?<=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}、。])(?![、。 ])/u);
}

export function widestWord(node: TextNode, text: string): number {
  const widthOf = rulerOf(node);
  return Math.ceil(
    text
      .split(LINE_END)
      .flatMap(wordsOf)
      .reduce((widest, word) => Math.max(widest, widthOf(word.trimEnd())), 0),
  );
}

/** The text with line breaks added so that no line is wider than `width`. A word that is too wide by itself is split. */
export function wrapText(node: TextNode, text: string, width: number): string {
  const widthOf = rulerOf(node);
  const fits = (line: string): boolean => widthOf(line.trimEnd()) <= width;
  const wrapped = text.split(LINE_END).flatMap((paragraph) => {
    const lines = [""];
    for (const word of wordsOf(paragraph)) {
      for (const piece of fits(word) ? [word] : graphemesOf(word)) {
        if (lines.at(-1) === "" || fits(lines.at(-1) + piece)) lines[lines.length - 1] += piece;
        else lines.push(piece);
      }
    }
    return lines.map((line) => line.trimEnd());
  });
  return wrapped.join("\n");
}

/** As much of a line as fits, with an ellipsis if that is not all. */
export function shortened(node: TextNode, line: string, width: number): string {
  const widthOf = rulerOf(node);
  if (line.length < 1000 && widthOf(line) <= width) return line;
  const pieces = graphemesOf(line.slice(0, 1000));
  let [least, most] = [0, pieces.length];
  while (least < most) {
    const count = Math.ceil((least + most) / 2);
    if (widthOf(`${pieces.slice(0, count).join("")}…`) <= width) least = count;
    else most = count - 1;
  }
  return `${pieces.slice(0, least).join("")}…`;
}

/**
 * Paints text in a node's font, at the left of an area and in the middle of its height unless told otherwise. Mark the
 * text of a field `isEditable`: it is then left out while the page shows it in a real input.
 */
export function textPaints(
  node: TextNode,
  text: string,
  area: Rect,
  options: { alignH?: Alignment; alignV?: Alignment; color?: string; isEditable?: boolean } = {},
): Paint[] {
  if (text === "" || (options.isEditable && isEditedInPage(node))) return [];
  const { alignH = "begin", alignV = "center" } = options;
  const size = measureText(node, text);
  const position = {
    x: area.x + alignedOffset(area.width, size.x, alignH),
    y: area.y + alignedOffset(area.height, size.y, alignV),
  };
  return [
    {
      kind: "text",
      text,
      font: fontOf(node),
      position,
      color: options.color ?? node.fontColor,
      align: LINE_ALIGNMENTS[alignH],
    },
  ];
}

function isEditedInPage(node: TextNode): boolean {
  const { hasFocus, tree } = node as TextNode & { readonly hasFocus?: boolean };
  return !!hasFocus && !!tree && guiOf(tree).isMirrored.value;
}
