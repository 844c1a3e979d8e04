import fc from "fast-check";
import { expect, it } from "vitest";
import { anyGrid, at, cellWithin, keyOf, layerOf, plain } from "#core/addons/tiles/tiles.fixture.js";
import { TileCells, vec } from "#core/index.js";
import { SEEDED } from "#core/testing.fixture.js";
import { cellsOfRect, rectBetween } from "./cell-shapes.ts";
import { middleOf, scattered, stamped, stampOfCells, stampOfTiles, tiled, turned } from "./stamp.ts";

const NONE = new TileCells();
const anyStamp = fc.uniqueArray(
  fc.tuple(
    cellWithin(6),
    fc
      .tuple(fc.nat(9), fc.boolean(), fc.boolean(), fc.nat(3))
      .map(([tile, flipH, flipV, turns]) => ({ tile, flipH, flipV, turns })),
  ),
  { selector: ([place]) => keyOf(place), minLength: 1 },
);
const tilesIn = (cells) => cells.entries().map(([, { tile }]) => tile);

it("is the same after a full circle of turns, or two of the same flip", () =>
  fc.assert(
    fc.property(anyGrid, anyStamp, (grid, stamp) => {
      const layer = layerOf(grid);
      const circle = Array.from({ length: grid.shape === "hexagonal" ? 6 : 4 }, () => "turn");
      for (const turnings of [circle, ["flipH", "flipH"], ["flipV", "flipV"]])
        expect(turnings.reduce((each, turning) => turned(layer, each, turning), stamp)).toEqual(stamp);
    }),
    SEEDED,
  ));

it.each([
  ["flipH", ({ x, y }) => at(-x, y)],
  ["flipV", ({ x, y }) => at(x, -y)],
  ["turn", ({ x, y }) => at(-y, x)],
])(
  "moves its whole picture as one for a %s, however its tiles are flipped and turned already",
  (turning, move) => {
    const collision = [[at(1, 2), at(7, 3), at(4, 9)]];
    const layer = layerOf({ tiles: Array.from({ length: 10 }, (_, id) => [id, { collision }]) });
    function pointsOf(stamp) {
      layer.cells = stamped(layer, NONE, stamp, at(0, 0));
      return stamp.flatMap(([place]) =>
        layer.getCollision(place)[0].map((point) => vec.subtract(point, at(8, 8))),
      );
    }
    fc.assert(
      fc.property(anyStamp, (stamp) => {
        expect(pointsOf(turned(layer, stamp, turning)).map(keyOf)).toEqual(
          pointsOf(stamp).map(move).map(keyOf),
        );
      }),
      { ...SEEDED, numRuns: 50 },
    );
  },
);

it("keeps the shape of the cells that it was picked from, wherever it is put", () =>
  fc.assert(
    fc.property(anyGrid, anyStamp, cellWithin(50), (grid, entries, to) => {
      const [layer, cells] = [layerOf(grid), new TileCells(entries)];
      const stamp = stampOfCells(layer, cells, cells.bounds);
      const seenFrom = (middle, all) =>
        all
          .entries()
          .map((entry) =>
            JSON.stringify(entry.with(0, vec.subtract(layer.mapToLocal(entry[0]), layer.mapToLocal(middle)))),
          )
          .sort();
      expect(seenFrom(to, stamped(layer, NONE, stamp, to))).toEqual(seenFrom(middleOf(cells.bounds), cells));
    }),
    SEEDED,
  ));

it("is held by its middle when it comes from the palette", () => {
  const { tileSet } = layerOf();
  expect(stampOfTiles([21, 22, 23].map((id) => tileSet.getTile(id)))).toEqual([
    [at(-1, 0), plain(21)],
    [at(0, 0), plain(22)],
    [at(1, 0), plain(23)],
  ]);
});

it("repeats over an area in both directions from its start, and leaves the cells under its holes", () => {
  const stamp = [
    [at(-1, 0), plain(1)],
    [at(1, 0), plain(2)],
  ];
  const row = cellsOfRect(rectBetween(at(-3, 5), at(2, 5)));
  const ground = new TileCells(row.map((cell) => [cell, 9]));
  expect(tilesIn(tiled(ground, stamp, row, at(0, 5)))).toEqual([1, 9, 2, 1, 9, 2]);
});

it("scatters over a share of the cells, by the probabilities of its tiles", () => {
  const layer = layerOf({ tiles: [0, 3, 1].map((probability, id) => [id, { probability }]) });
  const stamp = stampOfTiles([0, 1, 2].map((id) => layer.tileSet.getTile(id)));
  const row = cellsOfRect(rectBetween(at(0, 0), at(7, 0)));
  expect(tilesIn(scattered(layer, NONE, stamp, row, 0.5, ({ x }) => x / 8))).toEqual([1, 1, 1, 2]);
});
