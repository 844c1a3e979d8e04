import fc from "fast-check";
import { expect, it } from "vitest";
import { TileCells } from "../../index.ts";
import { SEEDED } from "../../testing.fixture.ts";
import { anyCell, anyContent, at, keyOf, plain } from "./tiles.fixture.ts";

const inRows = (model) => [...model.values()].sort(([a], [b]) => a.y - b.y || a.x - b.x);

/** Each step changes the newest version or an older one, and may read one in between, which ends its draft. */
const histories = fc
  .array(fc.tuple(anyCell, anyContent, fc.option(fc.nat(), { freq: 2 }), fc.option(fc.nat(), { freq: 2 })), {
    maxLength: 30,
    size: "max",
  })
  .map((steps) => () => {
    const versions = [{ cells: new TileCells(), model: new Map() }];
    for (const [cell, content, from, read] of steps) {
      const base = versions.at(from === null || from % 3 > 0 ? -1 : from % versions.length);
      const model = new Map(base.model);
      if (content) model.set(keyOf(cell), [cell, content]);
      else model.delete(keyOf(cell));
      versions.push({ cells: base.cells.with(cell, content), model });
      if (read !== null && read % 3 === 0) void versions[read % versions.length].cells.size;
    }
    return versions;
  });

it("keeps every version as it was made, whichever is changed or read later", () =>
  fc.assert(
    fc.property(histories, anyCell, fc.boolean(), (make, cell, isBackwards) => {
      for (const { cells, model } of isBackwards ? make().reverse() : make()) {
        expect(cells.get(cell)).toEqual(model.get(keyOf(cell))?.[1] ?? null);
        expect([cells.size, cells.entries()]).toEqual([model.size, inRows(model)]);
      }
    }),
    { ...SEEDED, numRuns: 100 },
  ));

it("has the smallest bounds that hold its cells", () =>
  fc.assert(
    fc.property(histories, (make) => {
      const { cells, model } = make().at(-1);
      const [xs, ys] = ["x", "y"].map((axis) => inRows(model).map(([cell]) => cell[axis]));
      const [x, y] = [Math.min(...xs), Math.min(...ys)];
      expect(cells.bounds).toEqual(
        model.size > 0
          ? { x, y, width: Math.max(...xs) - x + 1, height: Math.max(...ys) - y + 1 }
          : { x: 0, y: 0, width: 0, height: 0 },
      );
    }),
    SEEDED,
  ));

it("lists just the cells in an area", () =>
  fc.assert(
    fc.property(histories, anyCell, fc.nat(140), fc.nat(140), (make, { x, y }, width, height) => {
      const { cells, model } = make().at(-1);
      expect(cells.entries({ x, y, width, height })).toEqual(
        inRows(model).filter(
          ([cell]) => cell.x >= x && cell.x < x + width && cell.y >= y && cell.y < y + height,
        ),
      );
    }),
    SEEDED,
  ));

it("names just the squares in which two versions differ", () =>
  fc.assert(
    fc.property(histories, fc.nat(), fc.nat(), (make, ...picks) => {
      const versions = make();
      const [a, b] = picks.map((pick) => versions[pick % versions.length]);
      const squares = [...a.model, ...b.model]
        .filter(([key]) => JSON.stringify(a.model.get(key)) !== JSON.stringify(b.model.get(key)))
        .map(([, [{ x, y }]]) => keyOf(at(x & -16, y & -16)));
      expect(a.cells.changedAreas(b.cells).map(keyOf).sort()).toEqual([...new Set(squares)].sort());
    }),
    SEEDED,
  ));

it("gives itself back when a cell already has the tile", () => {
  const cells = new TileCells([[at(1, 1), 4]]);
  expect(cells.with(at(1, 1), plain(4))).toBe(cells);
  expect(cells.with(at(9, 9), null)).toBe(cells);
});

it("reads the first version after a hundred thousand changes", () => {
  const first = new TileCells([[at(0, 0), 7]]);
  let last = first;
  for (let i = 0; i < 100_000; i++) last = last.with(at(i % 400, Math.floor(i / 400)), 1);
  expect([first.entries(), last.size]).toEqual([[[at(0, 0), plain(7)]], 100_000]);
});

it("reads a cell that is out of reach as empty, and refuses to set it", () => {
  const cells = new TileCells([[at(-(2 ** 20), 64), 1]]);
  expect(cells.get(at(2 ** 20, 0))).toBeNull();
  expect(() => cells.with(at(2 ** 20, 0), 1)).toThrow("too far away");
});

it("refuses a cell that is not whole, and a tile that is no id", () => {
  const cells = new TileCells();
  expect(() => cells.get(at(0.5, 0))).toThrow("localToMap");
  for (const tile of [-1, 1.5, 10_000_000, undefined])
    expect(() => cells.with(at(0, 0), tile)).toThrow("an id");
  expect(() => cells.with(at(0, 0), { tile: 1, turns: 6 })).toThrow("from 0 to 5");
});
