import { vec, type Rect, type TileCells, type TileMapLayer, type TileSet, type Vec2 } from "#core/index.js";

// The cells that each tool covers, on any grid.

/** A layer that has a tile set. */
export type Layer = TileMapLayer & { readonly tileSet: TileSet };

/** More than this at once would hold up the page. */
const MOST_CELLS = 2_000_000;

export const isSameCell = (a: Vec2, b: Vec2 | undefined): boolean => a.x === b?.x && a.y === b.y;

/** Whether the cell to the right of any other is always one step in x. */
export const isRegular = ({ tileSet: { shape } }: Layer): boolean =>
  shape === "square" || shape === "isometric";

export function rectBetween(a: Vec2, b: Vec2): Rect {
  return {
    x: Math.min(a.x, b.x),
    y: Math.min(a.y, b.y),
    width: Math.abs(a.x - b.x) + 1,
    height: Math.abs(a.y - b.y) + 1,
  };
}

export function isInRect({ x, y }: Vec2, area: Rect): boolean {
  return x >= area.x && y >= area.y && x < area.x + area.width && y < area.y + area.height;
}

export function cellsOfRect({ x, y, width, height }: Rect): Vec2[] {
  if (width * height > MOST_CELLS)
    throw new RangeError("That is over two million cells. Zoom in, and fill a smaller area.");
  return Array.from({ length: width * height }, (_, i) => ({
    x: x + (i % width),
    y: y + Math.floor(i / width),
  }));
}

/** The rectangle of cells around an area of the layer's space. */
export function cellsAround(layer: Layer, { x, y, width, height }: Rect): Rect {
  const corners = [
    [x, y],
    [x + width, y],
    [x, y + height],
    [x + width, y + height],
  ].map(([left = 0, top = 0]) => layer.localToMap({ x: left, y: top }));
  const extreme = (choose: typeof Math.min): Vec2 => ({
    x: choose(...corners.map((cell) => cell.x)),
    y: choose(...corners.map((cell) => cell.y)),
  });
  return rectBetween(extreme(Math.min), extreme(Math.max));
}

/** Every cell that the pointer has crossed between two points. */
export function cellsCrossed(layer: Layer, from: Vec2, to: Vec2): Vec2[] {
  const { x, y } = layer.tileSet.tileSize;
  const count = Math.min(100_000, Math.ceil((4 * vec.distance(from, to)) / Math.min(x, y)));
  return Array.from({ length: count + 1 }, (_, i) =>
    layer.localToMap(vec.lerp(from, to, count ? i / count : 1)),
  ).filter((cell, i, all) => !isSameCell(cell, all[i - 1]));
}

/** A straight line that is one cell thick. */
export function cellsOfLine(layer: Layer, from: Vec2, to: Vec2): Vec2[] {
  // A little off the middle, so that a line along the cells' sides keeps to one side.
  if (!isRegular(layer))
    return cellsCrossed(
      layer,
      ...([from, to].map((cell) => vec.add(layer.mapToLocal(cell), { x: 0.01, y: 0.013 })) as [Vec2, Vec2]),
    );
  const count = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  return Array.from({ length: count + 1 }, (_, i) => {
    const { x, y } = vec.lerp(from, to, count ? i / count : 0);
    return { x: Math.round(x) + 0, y: Math.round(y) + 0 };
  });
}

/** With a cell added wherever two meet only at a corner, since a terrain joins along sides. */
export function joined(layer: Layer, path: readonly Vec2[]): Vec2[] {
  return path.flatMap((cell, i) => {
    const before = path[i - 1];
    if (!before) return cell;
    if (isRegular(layer))
      return before.x !== cell.x && before.y !== cell.y ? [{ x: cell.x, y: before.y }, cell] : cell;
    const beside = neighborsOf(layer, cell);
    const isBeside = (other: Vec2): boolean => beside.some((each) => isSameCell(each, other));
    const between = isBeside(before) ? undefined : neighborsOf(layer, before).find(isBeside);
    return between ? [between, cell] : cell;
  });
}

function neighborsOf(layer: Layer, cell: Vec2): Vec2[] {
  const { x, y } = cell;
  if (isRegular(layer))
    return [
      { x: x + 1, y },
      { x: x - 1, y },
      { x, y: y + 1 },
      { x, y: y - 1 },
    ];
  const [center, corners] = [layer.mapToLocal(cell), layer.tileSet.outlineOf(cell)];
  return corners.map((corner, i) =>
    layer.localToMap(vec.subtract(vec.add(corner, corners.at(i - 1) as Vec2), center)),
  );
}

/** The cells within `limit` that are joined to `start`, and have its tile. */
export function cellsFlooded(layer: Layer, cells: TileCells, start: Vec2, limit: Rect): Vec2[] {
  const tile = cells.get(start)?.tile;
  const keyOf = ({ x, y }: Vec2): number => (y - limit.y) * limit.width + x - limit.x;
  const [found, seen] = [[start], new Set([keyOf(start)])];
  for (const cell of found) {
    if (found.length > MOST_CELLS)
      throw new RangeError(
        "That would fill over two million cells. Zoom in, or close the gap in the outline.",
      );
    for (const next of neighborsOf(layer, cell))
      if (isInRect(next, limit) && seen.size < seen.add(keyOf(next)).size && cells.get(next)?.tile === tile)
        found.push(next);
  }
  return found;
}
