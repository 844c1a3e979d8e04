import type { Vec2 } from "../../properties/geometry.ts";
import { enumeration } from "../../properties/kinds/choice.ts";
import { float } from "../../properties/kinds/number.ts";
import { Container, largestOf } from "../container.ts";
import type { Control } from "../control.ts";
import { trackedSize } from "../own-area.ts";

/** Gives its children a shape of one ratio, in its middle. */
export class AspectRatioContainer extends Container.exporting({
  ratio: float(1, { min: 0.001, max: 1000, step: 0.05, description: "Width divided by height." }),
  stretch: enumeration(["fit", "cover", "heightFromWidth", "widthFromHeight"], "fit", {
    description:
      "Fit stays inside its rectangle, and cover fills it. The other two make it grow along one side to keep the ratio.",
  }),
}) {
  protected override onMeasure(items: readonly Control[]): Vec2 {
    const { x, y } = largestOf(items);
    const width = Math.max(x, y * this.ratio);
    if (this.stretch === "heightFromWidth")
      return { x: width, y: Math.max(width, trackedSize(this).x) / this.ratio };
    if (this.stretch === "widthFromHeight")
      return { x: Math.max(width, trackedSize(this).y * this.ratio), y: width / this.ratio };
    return this.stretch === "fit" ? { x: width, y: width / this.ratio } : { x, y };
  }

  protected override onPlace(items: readonly Control[], size: Vec2): void {
    const width = (this.stretch === "cover" ? Math.max : Math.min)(size.x, size.y * this.ratio);
    const height = width / this.ratio;
    for (const item of items)
      this.placeChild(item, { x: (size.x - width) / 2, y: (size.y - height) / 2, width, height });
  }
}
