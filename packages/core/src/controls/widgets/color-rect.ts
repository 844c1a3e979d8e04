import { PAINT } from "../../canvas/canvas-item.ts";
import type { Paint } from "../../canvas/paint.ts";
import { ZERO, type Vec2 } from "../../properties/geometry.ts";
import { enumeration } from "../../properties/kinds/choice.ts";
import { color } from "../../properties/kinds/color.ts";
import { STATE } from "../../tree/node-state.ts";
import { Control } from "../control.ts";
import { MEASURES, placerOf } from "../layout-protocol.ts";
import { isUnsized, ownArea } from "../own-area.ts";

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

  override [PAINT](): readonly Paint[] {
    return [{ kind: "fill", area: ownArea(this), isWhole: true, color: this.color }];
  }
}
