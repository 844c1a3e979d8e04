import { vec, type Rect, type Tile, type TileCell, type TileCells, type Vec2 } from "#core/index.js";
import { isRegular, type Layer } from "./cell-shapes.ts";

/** Tiles to paint together. Each has the cell that it would be in if the pointer were on cell 0, 0. */
export type Stamp = readonly (readonly [place: Vec2, content: TileCell])[];

export type Turning = "flipH" | "flipV" | "turn";

const ORIGIN = { x: 0, y: 0 };

/** `cell`, moved as far as `from` is from `to`. Where rows zigzag, adding their numbers would bend a shape. */
export function shifted(layer: Layer, cell: Vec2, from: Vec2, to: Vec2): Vec2 {
  if (isRegular(layer)) return { x: cell.x + to.x - from.x, y: cell.y + to.y - from.y };
  return layer.localToMap(
    vec.add(layer.mapToLocal(cell), vec.subtract(layer.mapToLocal(to), layer.mapToLocal(from))),
  );
}

export const middleOf = ({ x, y, width, height }: Rect): Vec2 => ({
  x: x + Math.floor((width - 1) / 2),
  y: y + Math.floor((height - 1) / 2),
});

export function boundsOf(places: readonly Vec2[]): Rect {
  const extreme = (axis: keyof Vec2, choose: typeof Math.min): number =>
    places.reduce((most, place) => choose(most, place[axis]), places[0]?.[axis] ?? 0);
  const [x, y] = [extreme("x", Math.min), extreme("y", Math.min)];
  return { x, y, width: extreme("x", Math.max) - x + 1, height: extreme("y", Math.max) - y + 1 };
}

export function stampOfTiles(tiles: readonly Tile[]): Stamp {
  const middle = middleOf(boundsOf(tiles.map(({ place }) => place)));
  return tiles.map(({ id, place }) => [
    vec.subtract(place, middle),
    { tile: id, flipH: false, flipV: false, turns: 0 },
  ]);
}

export function stampOfCells(layer: Layer, cells: TileCells, area: Rect): Stamp {
  return cells
    .entries(area)
    .map(([cell, content]) => [shifted(layer, cell, middleOf(area), ORIGIN), content]);
}

export function stamped(layer: Layer, cells: TileCells, stamp: Stamp, at: Vec2): TileCells {
  return stamp.reduce((all, [place, content]) => all.with(shifted(layer, place, ORIGIN, at), content), cells);
}

/** Repeats a stamp over some cells, with its top left at `start`. */
export function tiled(cells: TileCells, stamp: Stamp, places: readonly Vec2[], start: Vec2): TileCells {
  const { x, y, width, height } = boundsOf(stamp.map(([place]) => place));
  const byPlace = new Map(stamp.map(([place, content]) => [(place.y - y) * width + place.x - x, content]));
  const wrapped = (value: number, length: number): number => ((value % length) + length) % length;
  return places.reduce((all, place) => {
    const content = byPlace.get(
      wrapped(place.y - start.y, height) * width + wrapped(place.x - start.x, width),
    );
    return content ? all.with(place, content) : all;
  }, cells);
}

/** Gives a share of some cells one of the stamp's tiles each, by their probabilities. `chanceAt` gives from 0 to 1. */
export function scattered(
  layer: Layer,
  cells: TileCells,
  stamp: Stamp,
  places: readonly Vec2[],
  share: number,
  chanceAt: (place: Vec2) => number,
): TileCells {
  const weights = stamp.map(([, { tile }]) => layer.tileSet.getTile(tile)?.probability ?? 0);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return places.reduce((all, place) => {
    let left = (chanceAt(place) / share) * total;
    const content = stamp.find((_, i) => (left -= weights[i] as number) < 0)?.[1];
    return content ? all.with(place, content) : all;
  }, cells);
}

export function turned(layer: Layer, stamp: Stamp, turning: Turning): Stamp {
  const { shape, tileSize, staggerAxis } = layer.tileSet;
  const count = shape === "hexagonal" ? 6 : 4;
  const center = layer.mapToLocal(ORIGIN);
  const lineStep = layer.mapToLocal({ x: 1, y: 1 })[staggerAxis] - center[staggerAxis];
  // In these units the cells' middles lie as those of regular shapes do, so a turn takes each onto another.
  const unit =
    shape === "hexagonal" ? { ...tileSize, [staggerAxis]: (2 * lineStep) / Math.sqrt(3) } : tileSize;
  return stamp.map(([place, content]) => {
    const { x, y } = vec.scale(vec.subtract(layer.mapToLocal(place), center), {
      x: 1 / unit.x,
      y: 1 / unit.y,
    });
    const moved =
      turning === "turn"
        ? vec.rotate({ x, y }, (2 * Math.PI) / count)
        : turning === "flipH"
          ? { x: -x, y }
          : { x, y: -y };
    return [
      layer.localToMap(vec.add(center, vec.scale(moved, unit))),
      turning === "turn"
        ? { ...content, turns: (content.turns + 1) % count }
        : { ...content, [turning]: !content[turning], turns: (count - (content.turns % count)) % count },
    ];
  });
}
