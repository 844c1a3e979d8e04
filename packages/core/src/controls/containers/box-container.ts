import type { Vec2 } from "../../properties/geometry.ts";
import { enumeration } from "../../properties/kinds/choice.ts";
import { int } from "../../properties/kinds/number.ts";
import { arrangeTracks, rectOf, totalLength, type Track } from "../arithmetic.ts";
import { Container, largestOf } from "../container.ts";
import type { Control } from "../control.ts";

const AXIS = Symbol("axis");

/** What an item asks of one axis. */
export function trackOf(item: Control, axis: "x" | "y"): Track {
  return {
    minimum: item.measuredSize[axis],
    weight: (axis === "x" ? item.expandH : item.expandV) ? item.stretchRatio : 0,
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
    const lengths = items.map((item) => item.measuredSize[axis]);
    return { ...largestOf(items), [axis]: totalLength(lengths, this.separation) };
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
