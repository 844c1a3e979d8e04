import { hook } from "../../properties/hook.ts";
import type { Paint } from "../../resources/paint.ts";
import type { Rect, Vec2 } from "../../properties/geometry.ts";
import { bool } from "../../properties/kinds/bool.ts";
import { enumeration } from "../../properties/kinds/choice.ts";
import { string } from "../../properties/kinds/string.ts";
import type { Description } from "../accessibility.ts";
import { Control } from "../control.ts";
import { trackedSize } from "../own-area.ts";
import { FONT_PROPERTIES, measureText, textPaints, widestWord, wrapText } from "./text-layout.ts";

const ALIGNMENTS = ["begin", "center", "end"] as const;
/** Wrapped text asks for room for its longest word, up to this many times the font size. */
const LONGEST_KEPT_WORD = 10;

/** Shows plain text, and is at least as large as that. */
export class Label extends Control.exporting({
  text: string("", { multiline: true }),
  wrap: bool(false, { description: "Breaks lines at its width, and grows in height to fit them." }),
  ...FONT_PROPERTIES,
  textAlignH: enumeration(ALIGNMENTS),
  textAlignV: enumeration(ALIGNMENTS),
}) {
  static override name = "Label";

  /** Until it has been laid out, it has no width to wrap at. */
  get #lines(): string {
    const width = this.wrap ? trackedSize(this).x : 0;
    return width > 0 ? wrapText(this, this.text, width) : this.text;
  }

  protected override onMeasure(): Vec2 {
    const size = measureText(this, this.#lines);
    return this.wrap
      ? { x: Math.min(widestWord(this, this.text), LONGEST_KEPT_WORD * this.fontSize), y: size.y }
      : size;
  }

  override [hook.paint](area: Rect): readonly Paint[] {
    return textPaints(this, this.#lines, area, { alignH: this.textAlignH, alignV: this.textAlignV });
  }

  override [hook.describe](): Description {
    return { name: this.text };
  }
}
