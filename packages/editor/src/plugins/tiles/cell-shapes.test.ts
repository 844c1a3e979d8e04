import fc from "fast-check";
import { expect, it } from "vitest";
import { anyGrid, at, cellWithin, keyOf, layerOf } from "#core/addons/tiles/tiles.fixture.js";
import { TileCells, vec } from "#core/index.js";
import { SEEDED } from "#core/testing.fixture.js";
import { cellsCrossed, cellsFlooded, cellsOfLine, cellsOfRect, joined, rectBetween } from "./cell-shapes.ts";

/** Two cells that share one corner touch there, and two that share two have a side in common. */
function sharedCorners({ tileSet }, a, b) {
  const others = tileSet.outlineOf(b);
  return tileSet.outlineOf(a).filter((corner) => others.some((other) => vec.distance(corner, other) < 1e-6))
    .length;
}

const gapsIn = (layer, path, corners) =>
  path.filter((cell, i) => i > 0 && sharedCorners(layer, cell, path[i - 1]) < corners);
const anyPoint = cellWithin(1000).map((point) => vec.scale(point, 0.25));

it("leaves no gap in a stroke, however far the pointer jumps", () =>
  fc.assert(
    fc.property(anyGrid, anyPoint, anyPoint, (grid, from, to) => {
      const layer = layerOf(grid);
      const path = cellsCrossed(layer, from, to);
      expect([path[0], path.at(-1), gapsIn(layer, path, 1)]).toEqual([
        layer.localToMap(from),
        layer.localToMap(to),
        [],
      ]);
    }),
    SEEDED,
  ));

it("draws a line from one cell to the other, with no gap and no cell twice", () =>
  fc.assert(
    fc.property(anyGrid, cellWithin(12), cellWithin(12), (grid, from, to) => {
      const layer = layerOf(grid);
      const path = cellsOfLine(layer, from, to);
      expect([path[0], path.at(-1), gapsIn(layer, path, 1)]).toEqual([from, to, []]);
      expect(new Set(path.map(keyOf)).size).toBe(path.length);
    }),
    SEEDED,
  ));

it("joins a terrain's stroke along the sides of its cells", () =>
  fc.assert(
    fc.property(anyGrid, anyPoint, anyPoint, (grid, from, to) => {
      const layer = layerOf(grid);
      for (const path of [
        cellsCrossed(layer, from, to),
        cellsOfLine(layer, layer.localToMap(from), layer.localToMap(to)),
      ])
        expect(gapsIn(layer, joined(layer, path), 2)).toEqual([]);
    }),
    SEEDED,
  ));

it("floods the cells that have the same tile and are joined by sides, up to its limit", () => {
  const limit = rectBetween(at(-3, -3), at(3, 3));
  fc.assert(
    fc.property(
      anyGrid,
      fc.array(fc.tuple(cellWithin(4), fc.nat(1)), { maxLength: 70, size: "max" }),
      cellWithin(3),
      (grid, entries, start) => {
        const [layer, cells] = [layerOf(grid), new TileCells(entries)];
        const alike = cellsOfRect(limit).filter((cell) => cells.get(cell)?.tile === cells.get(start)?.tile);
        const wanted = new Map([[keyOf(start), start]]);
        for (const cell of wanted.values())
          for (const other of alike)
            if (!wanted.has(keyOf(other)) && sharedCorners(layer, cell, other) === 2)
              wanted.set(keyOf(other), other);
        expect(cellsFlooded(layer, cells, start, limit).map(keyOf).sort()).toEqual([...wanted.keys()].sort());
      },
    ),
    { ...SEEDED, numRuns: 60 },
  );
});

it("fills a rectangle from any two corners, and refuses a huge one", () => {
  expect(cellsOfRect(rectBetween(at(0, -1), at(-1, 0))).map(keyOf)).toEqual(["-1,-1", "0,-1", "-1,0", "0,0"]);
  expect(() => cellsOfRect(rectBetween(at(0, 0), at(2000, 2000)))).toThrow("two million cells");
});
