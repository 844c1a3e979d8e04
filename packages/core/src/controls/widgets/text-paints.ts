import type { Rect } from "../../properties/geometry.ts";
import { laterValue } from "../../properties/values.ts";
import type { Paint, TextPaint } from "../../resources/paint.ts";
import { LINE_END, lineHeight, linePitch, type Font } from "../../resources/text-measurer.ts";
import { alignedOffset, type Alignment } from "../arithmetic.ts";
import { guiOf } from "../gui.ts";
import { fontOf, type TextNode } from "./font-properties.ts";
import { measureText, shortened } from "./text-layout.ts";

const LINE_ALIGNMENTS = { begin: "left", center: "center", end: "right" } as const;

/** For `paint.text`. */
export interface TextOptions {
  readonly alignH?: Alignment;
  readonly alignV?: Alignment;
  /** In place of the node's `fontColor`. */
  readonly color?: string;
  /** In place of the node's font, as in `{ ...paint.font(this), weight: 700 }`. */
  readonly font?: Font;
  /** Cuts the text to the area's width and height, and ends it with "…" there. */
  readonly ellipsis?: boolean;
  /** For the text of a field. It is left out while the page shows it in a real input. */
  readonly isEditable?: boolean;
}

function cutTo(node: TextNode, text: string, { width, height }: Rect, font: Font): string {
  const lines = text.split(LINE_END);
  const count = Math.max(1, 1 + Math.floor((height - lineHeight(font)) / linePitch(font)));
  return lines
    .slice(0, count)
    .map((line, i) => shortened(node, line, width, i === count - 1 && lines.length > count, font))
    .join("\n");
}

/**
 * Paints text in a node's font, with its shadow and outline. It is at the left of the area and in the middle of its
 * height, unless the options say otherwise.
 */
export function textPaints(node: TextNode, whole: string, area: Rect, options: TextOptions = {}): Paint[] {
  if (whole === "" || (options.isEditable && isEditedInPage(node))) return [];
  const { alignH = "begin", alignV = "center", font = fontOf(node), color = node.fontColor } = options;
  const text = options.ellipsis ? cutTo(node, whole, area, font) : whole;
  const size = measureText(node, text, font);
  const x = area.x + alignedOffset(area.width, size.x, alignH);
  const y = area.y + alignedOffset(area.height, size.y, alignV);
  const letters: TextPaint = {
    kind: "text",
    text,
    font,
    position: { x, y },
    color,
    align: LINE_ALIGNMENTS[alignH],
  };
  const paints = [letters];
  const spread = laterValue(node, "fontOutlineSize", 0);
  if (spread > 0)
    paints.unshift({ ...letters, spread, color: laterValue(node, "fontOutlineColor", "#000000") });
  const shadow = laterValue(node, "fontShadowColor", "#00000000");
  if (shadow.slice(7) !== "00") {
    const position = {
      x: x + laterValue(node, "fontShadowOffsetX", 1),
      y: y + laterValue(node, "fontShadowOffsetY", 1),
    };
    paints.unshift({ ...letters, spread, position, color: shadow });
  }
  return paints;
}

function isEditedInPage(node: TextNode): boolean {
  const { hasFocus, tree } = node as TextNode & { readonly hasFocus?: boolean };
  return !!hasFocus && !!tree && guiOf(tree).isMirrored.value;
}
