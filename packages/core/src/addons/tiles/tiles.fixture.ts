import fc from "fast-check";
import { Texture2D, TileAtlas, TileMapLayer, TileSet } from "../../index.ts";

export const at = (x, y) => ({ x, y });
export const keyOf = ({ x, y }) => `${x},${y}`;
export const plain = (tile) => ({ tile, flipH: false, flipV: false, turns: 0 });

export const atlasOf = (width, height, more) =>
  new TileAtlas({ texture: new Texture2D({ region: { x: 0, y: 0, width, height } }), ...more });

/** A layer whose set has 400 tiles, 20 in each row. */
export function layerOf(set = {}, more = {}) {
  const { x, y } = set.tileSize ?? at(16, 16);
  return new TileMapLayer({ tileSet: new TileSet({ atlases: [atlasOf(20 * x, 20 * y)], ...set }), ...more });
}

export const cellWithin = (reach) =>
  fc
    .tuple(fc.integer({ min: -reach, max: reach }), fc.integer({ min: -reach, max: reach }))
    .map(([x, y]) => at(x, y));

/** Mostly beside the borders of blocks and regions, so that edits meet, and sometimes at the ends of the map. */
const coordinate = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(-65, -64, -17, -1, 0, 1, 2, 15, 16, 63, 64) },
  { weight: 2, arbitrary: fc.integer({ min: -70, max: 70 }) },
  { weight: 1, arbitrary: fc.constantFrom(-(2 ** 20), 2 ** 20 - 1) },
);
export const anyCell = fc.tuple(coordinate, coordinate).map(([x, y]) => at(x, y));

export const anyContent = fc.oneof(
  fc.constantFrom(null, plain(0), plain(1)),
  fc
    .tuple(fc.oneof(fc.nat(9_999_999), fc.constant(9_999_999)), fc.boolean(), fc.boolean(), fc.nat(5))
    .map(([tile, flipH, flipV, turns]) => ({ tile, flipH, flipV, turns })),
);

/** The properties of a tile set that make its grid. */
export const anyGrid = fc
  .record({
    shape: fc.constantFrom("square", "isometric", "staggered", "hexagonal"),
    tileSize: fc.constantFrom(at(16, 16), at(64, 32), at(14, 12), at(15, 33)),
    staggerAxis: fc.constantFrom("x", "y"),
    staggerIndex: fc.constantFrom("odd", "even"),
    hexSide: fc.constantFrom(0, 3, 10),
  })
  .map((grid) => ({ ...grid }));
