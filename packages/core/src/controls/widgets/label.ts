import { hook } from "../../properties/hook.ts";
import type { Paint } from "../../resources/paint.ts";
import type { Rect, Vec2 } from "../../properties/geometry.ts";
import { bool } from "../../properties/kinds/bool.ts";
import { enumeration } from "../../properties/kinds/choice.ts";
import { string } from "../../properties/kinds/string.ts";
import type { Description } from "../accessibility.ts";
import { Control } from "../control.ts";
import { trackedSize } from "../own-area.ts";
import { FONT_PROPERTIES, fontOf } from "./font-properties.ts";
import { measureText, widestWord, wrapText } from "./text-layout.ts";
import { textPaints } from "./text-paints.ts";
import { int } from "../../properties/kinds/number.ts";
import { later } from "../../properties/later-names.ts";
import { laterValue } from "../../properties/values.ts";
import { LINE_END, lineHeight, linePitch } from "../../resources/text-measurer.ts";
import { alignedOffset } from "../arithmetic.ts";

const ALIGNMENTS = ["begin", "center", "end"] as const;
/** Wrapped text asks for room for its longest word, up to this many times the font size. */
const LONGEST_KEPT_WORD = 10;

/** Shows plain text, and is at least as large as that unless it has `ellipsis`. */
export class Label extends Control.exporting({
  text: string("", { multiline: true }),
  wrap: bool(false, { description: "Breaks lines at its width, and grows in height to fit them." }),
  ...FONT_PROPERTIES,
  textAlignH: enumeration(ALIGNMENTS),
  textAlignV: enumeration(ALIGNMENTS),
  ellipsis: later(
    bool(false, { description: "Lets it be smaller than its text, which then ends with an ellipsis." }),
  ),
  maxLines: later(int(0, { min: 0, description: "How many lines it shows at most. 0 means all." })),
}) {
  static override name = "Label";

  /** Until it has been laid out, it has no width to wrap at. */
  get #lines(): string {
    const width = this.wrap ? trackedSize(this).x : 0;
    return width > 0 ? wrapText(this, this.text, width) : this.text;
  }

  /** How high the lines are that it may show. */
  #heightOf(text: string, limit: number): number {
    const count = Math.min(text.split(LINE_END).length, limit || Infinity);
    const font = fontOf(this);
    return lineHeight(font) + (count - 1) * linePitch(font);
  }

  protected override onMeasure(): Vec2 {
    const ellipsis = laterValue(this, "ellipsis", false);
    const lines = this.#lines;
    const y = this.#heightOf(lines, laterValue(this, "maxLines", 0) || Number(ellipsis && this.wrap));
    return this.wrap && !ellipsis
      ? { x: Math.min(widestWord(this, this.text), LONGEST_KEPT_WORD * this.fontSize), y }
      : { x: measureText(this, ellipsis ? "…" : lines).x, y };
  }

  override [hook.paint](area: Rect): readonly Paint[] {
    const { textAlignH: alignH, textAlignV: alignV } = this;
    const [ellipsis, maxLines] = [laterValue(this, "ellipsis", false), laterValue(this, "maxLines", 0)];
    let text = this.#lines;
    if (maxLines > 0) {
      // With an ellipsis one more line is kept, which shows that the text goes on.
      const height = this.#heightOf(text, maxLines);
      area = { ...area, y: alignedOffset(area.height, height, alignV), height };
      text = text.split(LINE_END, maxLines + Number(ellipsis)).join("\n");
    }
    return textPaints(this, text, area, { alignH, alignV, ellipsis });
  }

  override [hook.describe](): Description {
    return { name: this.text };
  }
}
