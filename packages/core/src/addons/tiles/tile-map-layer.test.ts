import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DrawOrder } from "../../canvas/draw-order.ts";
import { hook, Node, Node2D, TileMapLayer, TileSet, vec } from "../../index.ts";
import { SEEDED, testTree } from "../../testing.fixture.ts";
import { SHOWN_AREA } from "../../tree/tree-parts.ts";
import { anyGrid, at, atlasOf, cellWithin, layerOf, plain } from "./tiles.fixture.ts";

const SCREEN = { x: 0, y: 0, width: 320, height: 180 };

/** Puts a layer in a tree that a renderer seems to draw. */
function shown(layer) {
  const { tree, root, errors } = testTree();
  tree[SHOWN_AREA].value = SCREEN;
  root.addChild(layer);
  tree.flush();
  return { tree, root, errors };
}

/** Each picture that a layer paints: its place in the image, and where its top left goes. */
const picturesOf = (layer) =>
  layer[hook.paint]().flatMap(({ textures, choices, matrices }) =>
    Array.from(choices, (choice, i) => ({
      from: at(textures[choice].region.x, textures[choice].region.y),
      to: at(matrices[6 * i + 4], matrices[6 * i + 5]),
    })),
  );

describe("the grid", () => {
  it("finds each cell at its own middle", () =>
    fc.assert(
      fc.property(anyGrid, fc.oneof(cellWithin(3), cellWithin(1_000_000)), (grid, cell) => {
        const layer = layerOf(grid);
        expect(layer.localToMap(layer.mapToLocal(cell))).toEqual(cell);
      }),
      SEEDED,
    ));

  it("finds each cell just inside all of its corners and sides", () =>
    fc.assert(
      fc.property(anyGrid, cellWithin(5), (grid, cell) => {
        const layer = layerOf(grid);
        const points = layer.tileSet
          .outlineOf(cell)
          .flatMap((corner, i, all) => [corner, vec.lerp(corner, all.at(i - 1), 0.5)]);
        expect(
          points.map((point) => layer.localToMap(vec.lerp(point, layer.mapToLocal(cell), 0.01))),
        ).toEqual(points.map(() => cell));
      }),
      SEEDED,
    ));

  it("says that it needs a tile set to convert a point", () =>
    expect(() => new TileMapLayer().localToMap(at(0, 0))).toThrow("to have a tile set"));
});

describe("a tile set", () => {
  it("cuts an image by its margin and spacing, and leaves out a tile that does not fit", () => {
    const atlas = atlasOf(2 + 17 * 3 + 15, 3 + 18 + 16, { margin: at(2, 3), spacing: at(1, 2) });
    const set = new TileSet({ atlases: [atlas] });
    expect(set.tilesOf(atlas).map(({ id }) => id)).toEqual([0, 1, 2, 3, 4, 5]);
    expect(set.getTile(5)).toMatchObject({
      place: at(2, 1),
      region: { x: 36, y: 21, width: 16, height: 16 },
    });
    expect(set.getTile(6)).toBeNull();
  });

  it("gives a tile that spans several the spacing between them, and lists none of those that it covers", () => {
    const atlas = atlasOf(50, 33, { spacing: at(1, 1) });
    const set = new TileSet({ atlases: [atlas], tiles: [[0, { span: at(2, 2) }]] });
    expect(set.getTile(0).region).toEqual({ x: 0, y: 0, width: 33, height: 33 });
    expect(set.tilesOf(atlas).map(({ id }) => id)).toEqual([0, 2, 5]);
  });

  it("stops a span at the edge of the image, where it covers nothing of the next row", () => {
    const atlas = atlasOf(48, 32);
    const set = new TileSet({ atlases: [atlas], tiles: [[2, { span: at(2, 1) }]] });
    expect(set.tilesOf(atlas).map(({ id }) => id)).toEqual([0, 1, 2, 3, 4, 5]);
    expect(set.getTile(2).region).toEqual({ x: 32, y: 0, width: 16, height: 16 });
  });

  it("finds each id in its own atlas", () => {
    const [ground, trees] = [atlasOf(32, 16), atlasOf(64, 48, { firstId: 100, tileSize: at(32, 48) })];
    const set = new TileSet({ atlases: [trees, null, ground] });
    expect([1, 2, 101, 102].map((id) => [ground, trees].indexOf(set.getTile(id)?.atlas))).toEqual([
      0, -1, 1, -1,
    ]);
    expect(set.getTile(101).region).toEqual({ x: 32, y: 0, width: 32, height: 48 });
  });

  it("keeps its ids when the image of an atlas with columns grows", () => {
    const atlas = atlasOf(32, 32, { columns: 100 });
    const set = new TileSet({ atlases: [atlas] });
    expect([set.getTile(101).place, set.getTile(2)]).toEqual([at(1, 1), null]);
    atlas.texture = atlasOf(64, 32).texture;
    expect([set.getTile(101).place, set.getTile(2).place]).toEqual([at(1, 1), at(2, 0)]);
  });
});

describe("collision", () => {
  const collision = [[at(0, 0), at(4, 0), at(0, 2)]];

  it.each([
    [{}, [0, 0, 4, 0, 0, 2]],
    [{ flipH: true }, [16, 0, 12, 0, 16, 2]],
    [{ flipV: true }, [0, 16, 4, 16, 0, 14]],
    [{ turns: 1 }, [16, 0, 16, 4, 14, 0]],
    [{ turns: 2 }, [16, 16, 12, 16, 16, 14]],
    [{ flipH: true, turns: 1 }, [16, 16, 16, 12, 14, 16]],
  ])("follows a cell with %o", (content, numbers) => {
    const layer = layerOf({ tiles: [[3, { collision }]] });
    layer.setCell(at(-1, 2), { tile: 3, ...content });
    expect(layer.getCollision(at(-1, 2))[0].flatMap(({ x, y }) => [x + 16, y - 32])).toEqual(numbers);
  });

  it("stands a tall tile's polygons on the bottom of its cell, and gives an empty cell none", () => {
    const layer = layerOf({ tiles: [[0, { collision, span: at(1, 3) }]] });
    layer.setCell(at(0, 0), 0);
    expect([layer.getCollision(at(0, 0)), layer.getCollision(at(1, 0))]).toEqual([
      [[at(0, -32), at(4, -32), at(0, -30)]],
      [],
    ]);
  });
});

describe("a layer", () => {
  it("sets, lists and erases cells", () => {
    const layer = layerOf({ tiles: [[2, { data: { solid: true } }]] });
    layer.setCell(at(4, 1), 2);
    layer.setCell(at(-3, -2), 1);
    expect([layer.getUsedCells(), layer.getUsedCells(2)]).toEqual([[at(-3, -2), at(4, 1)], [at(4, 1)]]);
    expect(layer.usedRect).toEqual({ x: -3, y: -2, width: 8, height: 4 });
    expect([layer.getCell(at(4, 1)), layer.getTile(at(4, 1)).data]).toEqual([plain(2), { solid: true }]);
    layer.eraseCell(at(4, 1));
    expect([layer.getCell(at(4, 1)), layer.getTile(at(4, 1))]).toEqual([null, null]);
    layer.clear();
    expect(layer.getUsedCells()).toEqual([]);
  });

  it("updates a component that reads it once for many changes, and not for a change that changes nothing", () => {
    const [layer, seen] = [layerOf(), []];
    class Minimap extends Node {
      onUpdate() {
        seen.push(layer.getTile(at(1, 0))?.data.name ?? layer.getUsedCells().length);
      }
    }
    const { tree, root } = shown(layer);
    root.addChild(new Minimap());
    for (const change of [
      () => {},
      () => [0, 1, 2].forEach((x) => layer.setCell(at(x, 0), 5)),
      () => layer.setCell(at(1, 0), 5),
      () => (layer.tileSet.tiles = new Map([[5, { data: { name: "lava" } }]])),
    ]) {
      change();
      tree.flush();
    }
    expect(seen).toEqual([0, 3, "lava"]);
  });

  it("paints each of its cells once after any edits, on any grid", () =>
    fc.assert(
      fc.property(
        anyGrid,
        fc.array(fc.tuple(cellWithin(40), fc.option(fc.nat(399), { freq: 4 }))),
        (grid, edits) => {
          const layer = layerOf(grid);
          const { tree, errors } = shown(layer);
          const sorted = (list) => list.map((each) => JSON.stringify(each)).sort();
          for (const [cell, tile] of edits) {
            layer.setCell(cell, tile);
            tree.flush();
            const wanted = layer.getUsedCells().map((used) => ({
              from: at(layer.getTile(used).region.x, layer.getTile(used).region.y),
              to: vec.subtract(layer.mapToLocal(used), vec.scale(grid.tileSize, 0.5)),
            }));
            expect(sorted(picturesOf(layer))).toEqual(sorted(wanted));
          }
          expect(errors).toEqual([]);
        },
      ),
      { ...SEEDED, numRuns: 60 },
    ));

  it("paints all that is on the screen and little else of a large map, as the screen moves", () => {
    const layer = layerOf();
    for (let i = 0; i < 200 * 200; i++) layer.setCell(at(i % 200, Math.floor(i / 200)), 1);
    const { tree } = shown(layer);
    for (const corner of [0, 16, 160, 2400]) {
      tree[SHOWN_AREA].value = { x: corner, y: corner, width: 320, height: 160 };
      tree.flush();
      const places = picturesOf(layer).map(({ to }) => vec.subtract(to, at(corner, corner)));
      expect(places.filter(({ x, y }) => x >= 0 && x < 320 && y >= 0 && y < 160)).toHaveLength(200);
      expect(places.length).toBeLessThan(1000);
    }
  });

  it("shows an animated tile's frames as time passes, and holds while the tree is paused", () => {
    const frames = [
      { tile: 1, duration: 0.1 },
      { tile: 2, duration: 0.3 },
    ];
    const layer = layerOf({ tiles: [[0, { frames }]] });
    layer.setCell(at(0, 0), 0);
    const { tree } = shown(layer);
    const after = (seconds) => (tree.process(seconds), picturesOf(layer)[0].from.x / 16);
    expect([0, 0.05, 0.05, 0.25, 0.05, 40.1].map(after)).toEqual([1, 1, 2, 2, 1, 2]);
    tree.paused = true;
    expect([after(0.3), layer.getCell(at(0, 0))]).toEqual([2, plain(0)]);
  });
});

it("draws a character over the rows above it, and under those below it, while it y-sorts", () => {
  const layer = layerOf({ tiles: [[3, { ySortOrigin: 40 }]] }, { ySort: true });
  for (const [cell, tile] of [
    [at(0, 0), 1],
    [at(0, 2), 2],
    [at(1, 0), 3],
  ])
    layer.setCell(cell, tile);
  const hero = layer.addChild(new Node2D());
  const { tree } = shown(layer);
  function orderAt(y) {
    hero.position = at(0, y);
    tree.flush();
    return new DrawOrder(layer).steps.flatMap(({ node }) =>
      node === hero ? "hero" : picturesOf(node).map(({ from }) => from.x / 16),
    );
  }
  expect([0, 20, 44, 50].map(orderAt)).toEqual([
    ["hero", 1, 2, 3],
    [1, "hero", 2, 3],
    [1, 2, "hero", 3],
    [1, 2, 3, "hero"],
  ]);
  expect(layer.children).toEqual([hero]);
});
