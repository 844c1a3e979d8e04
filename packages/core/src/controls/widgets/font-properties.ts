import { color } from "../../properties/kinds/color.ts";
import { int } from "../../properties/kinds/number.ts";
import { string } from "../../properties/kinds/string.ts";
import { later } from "../../properties/later-names.ts";
import { laterValue } from "../../properties/values.ts";
import { FontFile } from "../../resources/font-file.ts";
import { resource } from "../../resources/resource-kind.ts";
import type { Font } from "../../resources/text-measurer.ts";
import type { Node } from "../../tree/node.ts";

const EFFECT = { themed: true, group: "Outline and shadow" };

/** The properties of every control that shows text. */
export const FONT_PROPERTIES = {
  fontSize: int(16, { min: 1, max: 1024, themed: true }),
  fontColor: color("#e8eaf6", { themed: true }),
  fontFamily: string("system-ui, sans-serif", { themed: true }),
  font: later(
    resource(FontFile, { themed: true, description: "A font file, which comes before the family." }),
  ),
  fontWeight: later(
    int(400, { min: 100, max: 900, step: 100, themed: true, description: "400 is normal, and 700 is bold." }),
  ),
  lineSpacing: later(int(0, { themed: true, description: "Pixels added between lines." })),
  fontOutlineSize: later(int(0, { ...EFFECT, min: 0, max: 100 })),
  fontOutlineColor: later(color("#000000", EFFECT)),
  fontShadowColor: later(color("#00000000", EFFECT)),
  fontShadowOffsetX: later(int(1, { ...EFFECT, label: "Shadow X" })),
  fontShadowOffsetY: later(int(1, { ...EFFECT, label: "Shadow Y" })),
};

/**
 * The themed properties that `paint.text` reads: `fontSize`, `fontColor`, `font`, the outline, the shadow and the rest.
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

/** The font that a node's properties describe. */
export function fontOf(node: TextNode): Font {
  return {
    family: node.fontFamily,
    size: node.fontSize,
    file: laterValue(node, "font", null),
    weight: laterValue(node, "fontWeight", 400),
    lineSpacing: laterValue(node, "lineSpacing", 0),
  };
}
