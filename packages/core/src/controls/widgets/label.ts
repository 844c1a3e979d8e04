import { PAINT } from "../../canvas/canvas-item.ts";
import type { Paint } from "../../canvas/paint.ts";
import type { Vec2 } from "../../properties/geometry.ts";
import { enumeration } from "../../properties/kinds/choice.ts";
import { string } from "../../properties/kinds/string.ts";
import { alignedOffset } from "../arithmetic.ts";
import { Control } from "../control.ts";
import { ownArea } from "../own-area.ts";
import { FONT_PROPERTIES, fontOf, measureText } from "./text-layout.ts";

const ALIGNMENTS = ["begin", "center", "end"] as const;
const LINE_ALIGNMENTS = { begin: "left", center: "center", end: "right" } as const;

/** Shows plain text, and is at least as large as that. */
export class Label extends Control.exporting({
  text: string("", { multiline: true }),
  ...FONT_PROPERTIES,
  textAlignH: enumeration(ALIGNMENTS),
  textAlignV: enumeration(ALIGNMENTS),
}) {
  protected override onMeasure(): Vec2 {
    return measureText(this, this.text, fontOf(this));
  }

  override [PAINT](): readonly Paint[] {
    const { text, textAlignH, textAlignV } = this;
    if (text === "") return [];
    const font = fontOf(this);
    const size = measureText(this, text, font);
    const { width, height } = ownArea(this);
    const position = {
      x: alignedOffset(width, size.x, textAlignH),
      y: alignedOffset(height, size.y, textAlignV),
    };
    return [
      { kind: "text", text, font, position, color: this.fontColor, align: LINE_ALIGNMENTS[textAlignH] },
    ];
  }
}
