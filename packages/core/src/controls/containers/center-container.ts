import type { Vec2 } from "../../properties/geometry.ts";
import { fitSpan, rectOf } from "../arithmetic.ts";
import { Container } from "../container.ts";
import type { Control } from "../control.ts";

/** Keeps its children in its middle, at their least size. */
export class CenterContainer extends Container {
  protected override onPlace(items: readonly Control[], size: Vec2): void {
    for (const item of items) {
      const { x, y } = item.measuredSize;
      this.placeChild(item, rectOf(fitSpan(0, size.x, x, "center"), fitSpan(0, size.y, y, "center")));
    }
  }
}
