import fc from "fast-check";
import { expect, it } from "vitest";
import { SEEDED } from "../../testing.fixture.ts";
import { TABLE } from "./tile-set.ts";
import { anyGrid, at, cellWithin, keyOf, layerOf, plain } from "./tiles.fixture.ts";

const SLOTS = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const CORNERS = [0, 2, 6, 8];
const RUNS = { ...SEEDED, numRuns: 60 };

const wayOf = (slot) => [(slot % 3) - 1, Math.floor(slot / 3) - 1];
/** The two sides that a corner lies between. */
const sidesOf = (slot) => [3 + (slot % 3), slot - (slot % 3) + 1];

/** Every pattern that has one of `values` in each of `slots`. */
const patternsOf = (slots, values, middle) =>
  slots.reduce(
    (all, slot) => all.flatMap((pattern) => values.map((value) => pattern.with(slot, value))),
    [SLOTS.map((slot) => (slot === 4 ? middle : 0))],
  );
const sideSet = (terrain) => patternsOf([1, 3, 5, 7], [0, terrain], terrain);
const blobSet = (terrain) =>
  patternsOf(SLOTS.toSpliced(4, 1), [0, terrain], terrain).filter((pattern) =>
    CORNERS.every((slot) => !pattern[slot] || sidesOf(slot).every((side) => pattern[side])),
  );

const NAMES = [null, "grass", "sand"];
const terrainLayer = (patterns, grid) =>
  layerOf({
    ...grid,
    terrains: NAMES.slice(1).map((name) => ({ name })),
    tiles: patterns.map((terrain, id) => [id, { terrain }]),
  });

const strokes = fc.array(fc.tuple(fc.array(cellWithin(2), { minLength: 1, maxLength: 6 }), fc.nat(2)), {
  minLength: 1,
});
const fourSided = anyGrid.filter(({ shape }) => shape !== "hexagonal");
const neighborOf = (layer, cell, slot) => layer.tileSet[TABLE].grid.neighborOf(cell, ...wayOf(slot));
const patternsIn = (layer) =>
  Object.fromEntries(layer.getUsedCells().map((cell) => [keyOf(cell), layer.getTile(cell).terrain]));

/** Paints, and then checks that each cell reaches towards just those neighbours that `joins` allows. */
function expectJoined(layer, list, joins) {
  const model = new Map();
  for (const [cells, terrain] of list) {
    layer.setTerrain(cells, NAMES[terrain]);
    for (const cell of cells) model.set(keyOf(cell), [cell, terrain]);
  }
  const wanted = [...model.values()]
    .filter(([, terrain]) => terrain)
    .map(([cell, terrain]) => {
      const has = (slot) => model.get(keyOf(neighborOf(layer, cell, slot) ?? {}))?.[1] === terrain;
      return [keyOf(cell), SLOTS.map((slot) => (has(slot) && joins(slot, has) ? terrain : 0))];
    });
  expect(patternsIn(layer)).toEqual(Object.fromEntries(wanted));
}

it("joins cells along their sides, with 16 tiles for each terrain", () =>
  fc.assert(
    fc.property(fourSided, strokes, (grid, list) =>
      expectJoined(terrainLayer([1, 2].flatMap(sideSet), grid), list, (slot) => !CORNERS.includes(slot)),
    ),
    RUNS,
  ));

it("fills the corner between four cells, with 47 tiles for each terrain", () => {
  expect(blobSet(1)).toHaveLength(47);
  fc.assert(
    fc.property(fourSided, strokes, (grid, list) =>
      expectJoined(terrainLayer([1, 2].flatMap(blobSet), grid), list, (slot, has) =>
        sidesOf(slot).every(has),
      ),
    ),
    RUNS,
  );
});

it("joins a hexagon to its six neighbours", () =>
  fc.assert(
    fc.property(anyGrid, strokes, (grid, list) => {
      const slots = [...CORNERS, ...(grid.staggerAxis === "x" ? [1, 7] : [3, 5])];
      const patterns = [1, 2].flatMap((terrain) => patternsOf(slots, [0, terrain], terrain));
      expectJoined(terrainLayer(patterns, { ...grid, shape: "hexagonal" }), list, () => true);
    }),
    RUNS,
  ));

it("gives the four cells at a corner the terrain that was last painted there, when only corners are marked", () =>
  fc.assert(
    fc.property(fourSided, strokes, (grid, list) => {
      const layer = terrainLayer(patternsOf(CORNERS, [0, 1, 2], 0).slice(1), grid);
      const wanted = {};
      for (const [cells, terrain] of list) {
        layer.setTerrain(cells, NAMES[terrain]);
        for (const cell of cells)
          for (const corner of CORNERS) {
            const [across, down] = sidesOf(corner);
            for (const [slot, facing] of [
              [4, corner],
              [corner, 8 - corner],
              [across, corner + 2 * (4 - across)],
              [down, corner + 2 * (4 - down)],
            ])
              (wanted[keyOf(neighborOf(layer, cell, slot))] ??= SLOTS.map(() => 0))[facing] = terrain;
          }
      }
      expect(patternsIn(layer)).toEqual(
        Object.fromEntries(Object.entries(wanted).filter(([, pattern]) => pattern.some(Boolean))),
      );
    }),
    RUNS,
  ));

it("varies tiles that fit equally, never takes one with no probability, and keeps its choice when painted again", () => {
  const terrain = SLOTS.map(() => 1);
  const layer = layerOf({
    terrains: [{ name: "grass" }],
    tiles: [0, 3, 1].map((probability, id) => [id, { terrain, probability }]),
  });
  const field = Array.from({ length: 400 }, (_, i) => at(i % 20, Math.floor(i / 20)));
  layer.setTerrain(field, "grass");
  const { cells } = layer;
  expect([0, 1, 2].map((id) => Math.round(layer.getUsedCells(id).length / 100))).toEqual([0, 3, 1]);
  layer.setTerrain(field, "grass");
  expect(layer.cells).toBe(cells);
});

it("leaves a neighbour that is no part of any terrain", () => {
  for (const patterns of [sideSet(1), patternsOf(CORNERS, [0, 1], 0).slice(1)]) {
    const layer = terrainLayer(patterns);
    layer.setCell(at(1, 0), 300);
    layer.setTerrain([at(0, 0)], "grass");
    expect(layer.getCell(at(1, 0))).toEqual(plain(300));
  }
});

it("says which terrains there are, and that one has no tiles", () => {
  const layer = terrainLayer(sideSet(1));
  expect(() => layer.setTerrain([at(0, 0)], "lava")).toThrow("It has grass, sand.");
  expect(() => layer.setTerrain([at(0, 0)], "sand")).toThrow("No tile has the terrain");
});
