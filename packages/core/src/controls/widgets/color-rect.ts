import { hook } from "../../properties/hook.ts";
import type { Paint, WholeFillPaint } from "../../resources/paint.ts";
import { ZERO, type Rect, type Vec2 } from "../../properties/geometry.ts";
import { enumeration } from "../../properties/kinds/choice.ts";
import { color } from "../../properties/kinds/color.ts";
import { STATE } from "../../tree/node-state.ts";
import { Control } from "../control.ts";
import { MEASURES, placerOf } from "../layout-protocol.ts";
import { isUnsized } from "../own-area.ts";

const UNSIZED: Vec2 = { x: 40, y: 40 };

/** A rectangle of one colour. Outside a container it is 40 × 40 until it is given a size. */
export class ColorRect extends Control.exporting({
  color: color("#ffffff"),
  pointerMode: enumeration(["auto", "catch", "ignore"], "catch"),
}) {
  protected override onMeasure(): Vec2 {
    return !placerOf(this.parent) && isUnsized(this) ? UNSIZED : ZERO;
  }

  /** Most are in containers, where there is nothing to measure. */
  override get [MEASURES](): boolean {
    const { tree, parent } = this[STATE];
    return !tree || !placerOf(parent) || this.onMeasure !== ColorRect.prototype.onMeasure;
  }

  override [hook.paint](area: Rect): readonly Paint[] {
    // What a subclass paints may depend on the size.
    const isWhole = this[hook.paint] === ColorRect.prototype[hook.paint];
    const fill: WholeFillPaint = { kind: "fill", area, color: this.color, isWhole };
    return [fill];
  }
}
