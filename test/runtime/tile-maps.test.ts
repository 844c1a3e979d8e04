import { PNG } from "pngjs";
import { expect, it } from "vitest";
import { openApp } from "../support/app.ts";
import { findColor, useBrowser } from "../support/pages.ts";
import { colorSheet } from "../support/tiles.ts";

const newPage = useBrowser();
const [RED, GREEN, BLUE] = ["#ff0000", "#00ff00", "#0000ff"];

/** Gives the page a `layer` in its tree, with a tile set of an image. */
async function withLayer(image, options = {}, atlas = {}) {
  const { page, warnings } = await openApp(await newPage(), { "tiles.png": image });
  await page.evaluate(
    async ([setProps, atlasProps]) => {
      app.stop();
      const texture = toolmode.Texture2D.from(await pixi.Assets.load("/tiles.png"));
      const atlases = [new toolmode.TileAtlas({ texture, ...atlasProps })];
      const tileSet = new toolmode.TileSet({ ...setProps, atlases });
      window.layer = root.addChild(new toolmode.TileMapLayer({ tileSet }));
      window.draw = (seconds = 0) => (tree.process(seconds), app.render());
    },
    [options, atlas],
  );
  const count = async (color) => (await findColor(page, color)).count;
  return { page, warnings, count };
}

it.each(["linear", "nearest"])("has no seams at any zoom or camera position, with %s", async (filter) => {
  const { page, warnings } = await withLayer(colorSheet([RED, GREEN, BLUE]));
  const faults = await page.evaluate((textureFilter) => {
    layer.textureFilter = textureFilter;
    for (let y = -120; y < 120; y++) for (let x = -120; x < 120; x++) layer.setCell({ x, y }, 1);
    const camera = root.addChild(new toolmode.Camera2D());
    const { gl } = app.renderer;
    const pixels = new Uint8Array(400 * 300 * 4);
    return [0.23, 0.5, 0.77, 1, 1.01, 1.5, 2.37, 7.3].flatMap((zoom) =>
      [0, 0.25, 0.5, 255.49, -700.7].flatMap((shift) => {
        Object.assign(camera, { zoom: { x: zoom, y: zoom }, position: { x: shift, y: -shift } });
        draw();
        gl.readPixels(0, 0, 400, 300, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
        const isWrong = pixels.some((value, i) => Math.abs(value - (i % 2) * 255) > 1);
        return isWrong ? `${zoom} at ${shift}` : [];
      }),
    );
  }, filter);
  expect([faults, warnings]).toEqual([[], []]);
});

it("draws a character behind the tall tiles below it, and over those above", async () => {
  const { page, count } = await withLayer(colorSheet([RED], 48), {}, { tileSize: { x: 16, y: 48 } });
  await page.evaluate(() => {
    root.addChild(new toolmode.Node2D({ name: "World", ySort: true }));
    layer.reparent(root.getNode("World"));
    layer.ySort = true;
    layer.setCell({ x: 2, y: 4 }, 0);
    window.hero = root.getNode("World").addChild(new toolmode.Node2D());
    hero.addChild(
      new toolmode.ColorRect({ color: "blue", position: { x: 0, y: -10 }, size: { x: 8, y: 10 } }),
    );
  });
  const shown = [];
  for (const y of [66, 78, 60]) {
    await page.evaluate((down) => ((hero.position = { x: 36, y: down }), draw()), y);
    shown.push(await count(BLUE));
  }
  expect(shown).toEqual([0, 80, 0]);
});

it("shows an animated tile's frames by the tree's time, and follows changes to cells", async () => {
  const frames = [0, 1].map((tile) => ({ tile, duration: 0.5 }));
  const { page, count } = await withLayer(colorSheet([RED, GREEN, BLUE]), { tiles: [[0, { frames }]] });
  const counts = async (change) => (await page.evaluate(change), [await count(RED), await count(GREEN)]);
  expect(await counts(() => (layer.setCell({ x: 1, y: 1 }, 0), draw(0.1)))).toEqual([256, 0]);
  expect(await counts(() => draw(0.5))).toEqual([0, 256]);
  expect(await counts(() => ((tree.paused = true), draw(0.5)))).toEqual([0, 256]);
  expect(await counts(() => (layer.setCell({ x: 2, y: 1 }, 1), draw()))).toEqual([0, 512]);
  expect(await counts(() => (layer.clear(), draw()))).toEqual([0, 0]);
});

it("flips and turns a cell's picture", async () => {
  const png = new PNG({ width: 16, height: 16 });
  for (let i = 0; i < 8; i++) png.data.set([255, 0, 0, 255], 4 * ((i >> 2) * 16 + (i % 4)));
  const { page } = await withLayer(PNG.sync.write(png));
  const { x, y } = await page.locator("canvas").boundingBox();
  const boxes = [];
  for (const way of [{}, { flipH: true }, { flipV: true }, { turns: 1 }, { flipH: true, turns: 1 }]) {
    await page.evaluate((more) => (layer.setCell({ x: 0, y: 0 }, { tile: 0, ...more }), draw()), way);
    const { left, top, width } = await findColor(page, RED);
    boxes.push(`${left - x} ${top - y} ${width}`);
  }
  expect(boxes).toEqual(["0 0 4", "12 0 4", "0 14 4", "14 0 2", "14 12 2"]);
});
