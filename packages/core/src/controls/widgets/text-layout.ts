import type { Vec2 } from "../../properties/geometry.ts";
import { color } from "../../properties/kinds/color.ts";
import { int } from "../../properties/kinds/number.ts";
import { string } from "../../properties/kinds/string.ts";
import type { Node } from "../../tree/node.ts";
import { TEXT_MEASURER } from "../../tree/scene-tree.ts";
import { estimateText, lineHeight, type Font } from "../../tree/text-measurer.ts";

/** The properties of every control that shows text. */
export const FONT_PROPERTIES = {
  fontSize: int(16, { min: 1, max: 1024 }),
  fontColor: color("#e8eaf6"),
  fontFamily: string("system-ui, sans-serif"),
};

export function fontOf({ fontFamily, fontSize }: { fontFamily: string; fontSize: number }): Font {
  return { family: fontFamily, size: fontSize };
}

/** The room that text takes, by the measurer of the node's tree. */
export function measureText(node: Node, text: string, font: Font): Vec2 {
  const measure = node.tree?.[TEXT_MEASURER].value ?? estimateText;
  const lines = text.split(/\r\n|[\r\n]/);
  const width = lines.reduce((widest, line) => Math.max(widest, measure(line, font)), 0);
  return { x: Math.ceil(width), y: lines.length * lineHeight(font) };
}
