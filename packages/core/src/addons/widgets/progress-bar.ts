import {
  hook,
  paint,
  prop,
  RangeControl,
  type Description,
  type Paint,
  type Rect,
  type Vec2,
} from "../../public.ts";

/** Shows how far a value is between its limits. */
export class ProgressBar extends RangeControl.exporting({
  step: prop.float(0),
  showsPercentage: prop.bool(),
  ...prop.font(),
  trackStyle: prop.style(),
  fillStyle: prop.style(),
}) {
  static override name = "ProgressBar";

  protected override onMeasure(): Vec2 {
    if (!this.showsPercentage) return { x: 40, y: 10 };
    const { x, y } = paint.measureText(this, "100%");
    return { x: x + 8, y: y + 2 };
  }

  override [hook.paint](area: Rect): readonly Paint[] {
    const text = this.showsPercentage ? `${Math.round(100 * this.ratio)}%` : "";
    return [
      ...paint.style(this.trackStyle, area),
      ...paint.style(this.fillStyle, { ...area, width: Math.round(area.width * this.ratio) }),
      ...paint.text(this, text, area, { alignH: "center" }),
    ];
  }

  override [hook.describe](): Description {
    return { ...super[hook.describe](), role: "progressbar" };
  }
}
