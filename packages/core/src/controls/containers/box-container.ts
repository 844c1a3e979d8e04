import type { Vec2 } from "../../properties/geometry.ts";
import { enumeration } from "../../properties/kinds/choice.ts";
import { int } from "../../properties/kinds/number.ts";
import { arrangeTracks, rectOf, totalLength, type Track } from "../arithmetic.ts";
import { Container } from "../container.ts";
import type { Control } from "../control.ts";
import { LAYOUT } from "../layout-protocol.ts";

const AXIS = Symbol("axis");

/** What a child asks of one axis. Its container hears of changes to that directly. */
export function trackOf(item: Control, axis: "x" | "y"): Track {
  const { measuredSize, weightH, weightV } = item[LAYOUT];
  return {
    minimum: axis === "x" ? measuredSize.x : measuredSize.y,
    weight: axis === "x" ? weightH : weightV,
  };
}

abstract class BoxContainer extends Container.exporting({
  separation: int(4, { description: "The gap between children." }),
  alignment: enumeration(["begin", "center", "end"], "begin", {
    description: "Where the children go when none expands.",
  }),
}) {
  abstract get [AXIS](): "x" | "y";

  protected override onMeasure(items: readonly Control[]): Vec2 {
    const axis = this[AXIS];
    const sizes = items.map((item) => item[LAYOUT].measuredSize);
    const along = totalLength(
      sizes.map((size) => size[axis]),
      this.separation,
    );
    const across = sizes.reduce((most, { x, y }) => Math.max(most, axis === "x" ? y : x), 0);
    return axis === "x" ? { x: along, y: across } : { x: across, y: along };
  }

  protected override onPlace(items: readonly Control[], size: Vec2): void {
    const axis = this[AXIS];
    const tracks = items.map((item) => trackOf(item, axis));
    const across = { start: 0, length: axis === "x" ? size.y : size.x };
    arrangeTracks(size[axis], tracks, this.separation, this.alignment).forEach((along, i) => {
      this.placeChild(items[i] as Control, axis === "x" ? rectOf(along, across) : rectOf(across, along));
    });
  }
}

/** Puts its children in a row. */
export class HBoxContainer extends BoxContainer {
  get [AXIS](): "x" {
    return "x";
  }
}

/** Puts its children in a column. */
export class VBoxContainer extends BoxContainer {
  get [AXIS](): "y" {
    return "y";
  }
}
