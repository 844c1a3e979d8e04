import type { Vec2 } from "../../properties/geometry.ts";
import { sides } from "../../properties/kinds/vector.ts";
import { inset, outset } from "../arithmetic.ts";
import { Container, largestOf } from "../container.ts";
import type { Control } from "../control.ts";

/** Keeps a margin around its children. */
export class MarginContainer extends Container.exporting({
  margins: sides(undefined, { whole: true }),
}) {
  protected override onMeasure(items: readonly Control[]): Vec2 {
    return outset(largestOf(items), this.margins);
  }

  protected override onPlace(items: readonly Control[], size: Vec2): void {
    for (const item of items) this.placeChild(item, inset(size, this.margins));
  }
}
