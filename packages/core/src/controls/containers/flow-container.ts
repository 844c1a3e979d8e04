import type { Vec2 } from "../../properties/geometry.ts";
import { enumeration } from "../../properties/kinds/choice.ts";
import { int } from "../../properties/kinds/number.ts";
import { arrangeTracks, rectOf, totalLength, withSpareRoom, type Span } from "../arithmetic.ts";
import { Container, largestOf } from "../container.ts";
import type { Control } from "../control.ts";
import { trackedSize } from "../own-area.ts";
import { trackOf } from "./box-container.ts";

/** Puts its children in rows, and starts a new row when one is full. Its height follows from its width. */
export class FlowContainer extends Container.exporting({
  hSeparation: int(4),
  vSeparation: int(4),
  alignment: enumeration(["begin", "center", "end"], "begin", {
    description: "Where the children of a row go when none expands.",
  }),
}) {
  protected override onMeasure(items: readonly Control[]): Vec2 {
    // Until it has been laid out, it has no width to wrap at.
    const rows = this.#rows(items, trackedSize(this).x || Infinity);
    return {
      x: largestOf(items).x,
      y: totalLength(
        rows.map((row) => largestOf(row).y),
        this.vSeparation,
      ),
    };
  }

  protected override onPlace(items: readonly Control[], size: Vec2): void {
    let start = 0;
    for (const row of this.#rows(items, size.x)) {
      const down = { start, length: largestOf(row).y };
      const tracks = row.map((item) => trackOf(item, "x"));
      const used = totalLength(
        tracks.map(({ minimum }) => minimum),
        this.hSeparation,
      );
      const spans = arrangeTracks(
        size.x,
        withSpareRoom(size.x - used, tracks),
        this.hSeparation,
        this.alignment,
      );
      row.forEach((item, i) => this.placeChild(item, rectOf(spans[i] as Span, down)));
      start += down.length + this.vSeparation;
    }
  }

  #rows(items: readonly Control[], width: number): Control[][] {
    const rows: Control[][] = [];
    let used = 0;
    for (const item of items) {
      const row = rows.at(-1);
      used += this.hSeparation + item.measuredSize.x;
      if (row && used <= width) {
        row.push(item);
      } else {
        rows.push([item]);
        used = item.measuredSize.x;
      }
    }
    return rows;
  }
}
