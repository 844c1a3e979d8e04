import type { Vec2 } from "../../properties/geometry.ts";
import { int } from "../../properties/kinds/number.ts";
import { arrangeTracks, rectOf, totalLength, type Span, type Track } from "../arithmetic.ts";
import { Container } from "../container.ts";
import type { Control } from "../control.ts";
import { trackOf } from "./box-container.ts";

/** Puts its children in rows of `columns`. A column or row expands if one of its children does. */
export class GridContainer extends Container.exporting({
  columns: int(1, { min: 1, max: 100_000 }),
  hSeparation: int(4),
  vSeparation: int(4),
}) {
  protected override onMeasure(items: readonly Control[]): Vec2 {
    const minimums = (tracks: readonly Track[]): number[] => tracks.map((track) => track.minimum);
    return {
      x: totalLength(minimums(gridTracks(items, this.columns, "x")), this.hSeparation),
      y: totalLength(minimums(gridTracks(items, this.columns, "y")), this.vSeparation),
    };
  }

  protected override onPlace(items: readonly Control[], size: Vec2): void {
    const count = this.columns;
    const columns = arrangeTracks(
      size.x,
      withEmptyColumns(gridTracks(items, count, "x"), count),
      this.hSeparation,
    );
    const rows = arrangeTracks(size.y, gridTracks(items, count, "y"), this.vSeparation);
    items.forEach((item, i) =>
      this.placeChild(item, rectOf(columns[i % count] as Span, rows[Math.floor(i / count)] as Span)),
    );
  }
}

/** Each column, or each row, asks for the most that any of its items does. */
function gridTracks(items: readonly Control[], columns: number, axis: "x" | "y"): Track[] {
  const tracks: Track[] = [];
  items.forEach((item, i) => {
    const index = axis === "x" ? i % columns : Math.floor(i / columns);
    const own = trackOf(item, axis);
    const shared = tracks[index] ?? own;
    tracks[index] = {
      minimum: Math.max(shared.minimum, own.minimum),
      weight: Math.max(shared.weight, own.weight),
    };
  });
  return tracks;
}

/** Columns with no child yet expand like the last that has one, so that widths hold while the first row fills. */
function withEmptyColumns(tracks: readonly Track[], columns: number): Track[] {
  const weight = tracks.at(-1)?.weight ?? 0;
  return [...tracks, ...Array.from({ length: columns - tracks.length }, () => ({ minimum: 0, weight }))];
}
