import { Control, hook, prop, type Paint, type Rect } from "toolmode";
import { colorAt, gradient } from "./gradient.js";

/** Shows a gradient from left to right, in bands of one colour each. */
export class GradientRect extends Control.exporting({
  gradient: gradient(),
  bands: prop.int(64, { min: 2, max: 256 }),
}) {
  override [hook.paint]({ width, height }: Rect): Paint[] {
    const edge = (band: number): number => Math.round((band * width) / this.bands);
    return Array.from({ length: this.bands }, (_, band) => ({
      kind: "fill",
      area: { x: edge(band), y: 0, width: edge(band + 1) - edge(band), height },
      color: colorAt(this.gradient, band / (this.bands - 1)),
    }));
  }
}
