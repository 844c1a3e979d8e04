import { PAINT } from "../../canvas/canvas-item.ts";
import type { Paint } from "../../canvas/paint.ts";
import { nameClass } from "../../properties/class-names.ts";
import type { Vec2 } from "../../properties/geometry.ts";
import { bool } from "../../properties/kinds/bool.ts";
import { float } from "../../properties/kinds/number.ts";
import { DESCRIPTION, type Description } from "../accessibility.ts";
import { outset } from "../arithmetic.ts";
import { ownArea } from "../own-area.ts";
import { stylePaints, themedStyle } from "../style-paints.ts";
import { RangeControl } from "./range-control.ts";
import { FONT_PROPERTIES, measureText, textPaints } from "./text-layout.ts";

/** Shows how far a value is between its limits. */
export class ProgressBar extends RangeControl.exporting({
  step: float(0),
  showsPercentage: bool(),
  ...FONT_PROPERTIES,
  trackStyle: themedStyle(),
  fillStyle: themedStyle(),
}) {
  static {
    nameClass(this, "ProgressBar");
  }

  protected override onMeasure(): Vec2 {
    return this.showsPercentage
      ? outset(measureText(this, "100%"), { left: 4, top: 1, right: 4, bottom: 1 })
      : { x: 40, y: 10 };
  }

  override [PAINT](): readonly Paint[] {
    const area = ownArea(this);
    return [
      ...stylePaints(this.trackStyle, area),
      ...stylePaints(this.fillStyle, { ...area, width: Math.round(area.width * this.ratio) }),
      ...textPaints(this, this.showsPercentage ? `${Math.round(100 * this.ratio)}%` : "", area, {
        alignH: "center",
      }),
    ];
  }

  override [DESCRIPTION](): Description {
    return { ...super[DESCRIPTION](), role: "progressbar" };
  }
}
