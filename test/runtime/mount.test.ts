/* global app, mount, mounted, pixi, root, toolmode, tree, yamlCodec */
import { PNG } from "pngjs";
import { describe, expect, it } from "vitest";
import { openApp } from "../support/app.ts";
import { findColor, useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

const [RED, GREEN, BLUE] = ["#ff0000", "#00ff00", "#0000ff"];

/** Two pixels: red, then green. */
const PAIR = PNG.sync.write(
  Object.assign(new PNG({ width: 2, height: 1 }), { data: Buffer.from([255, 0, 0, 255, 0, 255, 0, 255]) }),
);

const boxOf = async (page, color) => {
  const { count, left, top, width, height } = await findColor(page, color);
  return count === 0 ? [] : [left, top, width, height];
};

describe("a mounted tree", () => {
  it("draws each stretch mode, sharply under nearest filtering", async () => {
    const { page, warnings } = await openApp(await newPage(), { "pair.png": PAIR });
    await page.evaluate(() => {
      const texture = new toolmode.Texture2D({ url: "/pair.png" });
      window.picture = root
        .addChild(new toolmode.Control({ textureFilter: "nearest" }))
        .addChild(new toolmode.TextureRect({ texture, size: { x: 100, y: 100 } }));
    });
    const cases = [
      [{ stretch: "fill" }, [0, 0, 50, 100]],
      [{ stretch: "fit" }, [0, 25, 50, 50]],
      [{ stretch: "cover", flipH: true }, [50, 0, 50, 100]],
      [{ stretch: "center", flipH: false }, [49, 50, 1, 1]],
      [{ stretch: "tile", textureScale: 10 }, [0, 0, 90, 100]],
    ];
    for (const [values, box] of cases) {
      await page.evaluate((given) => void Object.assign(window.picture, given), values);
      await expect.poll(() => boxOf(page, RED)).toEqual(box);
    }
    expect((await findColor(page, RED)).count).toBe(5000);
    await page.evaluate(
      () => void Object.assign(window.picture, { stretch: "fill", textureFilter: "linear" }),
    );
    await expect.poll(async () => (await findColor(page, RED)).width).toBeLessThan(30);
    await page.evaluate(() => window.picture.free());
    await expect.poll(() => boxOf(page, RED)).toEqual([]);
    expect(warnings).toEqual([]);
  });

  it("draws sprites, copies, onDraw and a component's own Pixi object, and shows each default", async () => {
    const { page, warnings } = await openApp(await newPage(), { "pair.png": PAIR });
    await page.evaluate(async () => {
      const {
        ArrowGridContainer,
        Button,
        ColorRect,
        HttpStore,
        Label,
        MultiSprite,
        Node2D,
        PanelContainer,
        Project,
        prop,
        SpriteLibrary,
        Sprite2D,
        Texture2D,
      } = toolmode;
      const atlas = await new Project({ store: new HttpStore("/"), codec: yamlCodec }).load("pair.png");
      const half = (x) => new Texture2D({ atlas, region: { x, y: 0, width: 1, height: 1 } });
      const world = root.addChild(
        new Node2D({ position: { x: 100, y: 100 }, scale: { x: 10, y: 10 }, textureFilter: "nearest" }),
      );
      world.addChild(new Sprite2D({ texture: half(0), scale: { x: 2, y: 4 }, rotation: Math.PI / 2 }));
      world.addChild(
        new MultiSprite({
          library: new SpriteLibrary({ textures: [["leaf", half(1)]] }),
          spriteId: "leaf",
          centered: false,
          positions: [
            { x: 5, y: 0 },
            { x: 8, y: 2 },
          ],
        }),
      );
      class Dial extends Node2D.exporting({ length: prop.int(10) }) {
        own = this.addDisplayObject(new pixi.Graphics().rect(0, 20, 5, 5).fill("#ffff00"));
        draws = 0;
        onDraw(graphics) {
          this.draws++;
          graphics.rect(0, 0, this.length, 10).fill("#0000ff");
        }
      }
      window.dial = root.addChild(new Dial({ position: { x: 300, y: 0 } }));
      [
        new ColorRect(),
        new Button(),
        new PanelContainer(),
        new ArrowGridContainer(),
        new Label({ text: "█", fontSize: 40 }),
      ].forEach((node, i) => (root.addChild(node).position = { x: i * 60, y: 180 }));
    });
    await expect.poll(() => boxOf(page, RED)).toEqual([80, 90, 40, 20]);
    expect([await boxOf(page, GREEN), (await findColor(page, GREEN)).count]).toEqual([
      [150, 100, 40, 30],
      200,
    ]);
    for (const color of ["#ffffff", "#3d4570", "#262a41", "#404040", "#e8eaf6"])
      expect((await findColor(page, color)).count, color).toBeGreaterThan(50);

    const draws = await page.evaluate(() => {
      for (const change of [
        { position: { x: 310, y: 0 } },
        { visible: false, length: 20 },
        { length: 30 },
        { visible: true },
      ]) {
        Object.assign(window.dial, change);
        tree.flush();
      }
      return window.dial.draws;
    });
    expect([draws, await boxOf(page, BLUE), await boxOf(page, "#ffff00")]).toEqual([
      2,
      [310, 0, 30, 10],
      [310, 20, 5, 5],
    ]);
    expect([await page.evaluate(() => (window.dial.free(), window.dial.own.destroyed)), warnings]).toEqual([
      true,
      [],
    ]);
  });

  it("takes real clicks, the wheel and keys, but not from under the application's own objects or from a text field", async () => {
    const { page } = await openApp(await newPage(), { "pair.png": PAIR });
    await page.evaluate(() => {
      const { ArrowGridContainer, Button, ColorRect, Texture2D, TextureButton } = toolmode;
      window.log = [];
      const grid = (window.grid = root.addChild(new ArrowGridContainer({ columns: 1, rows: 1 })));
      for (const color of ["#ff0000", "#00ff00", "#0000ff"])
        grid.addChild(new ColorRect({ color, minSize: { x: 50, y: 50 } }));
      const buttons = [
        new Button({ name: "Text", text: "Go" }),
        new TextureButton({ name: "Image", texture: new Texture2D({ url: "/pair.png" }) }),
      ];
      buttons.forEach((button, i) => {
        Object.assign(root.addChild(button), {
          position: { x: 200, y: 100 + i * 60 },
          size: { x: 100, y: 50 },
        });
        button.pressed.connect(() => window.log.push(button.name));
      });
      const cover = app.stage.addChild(
        new pixi.Graphics({ eventMode: "static" }).rect(270, 100, 30, 50).fill("gray"),
      );
      cover.on("pointertap", () => window.log.push("cover"));
    });
    const pageNow = () => page.evaluate(() => window.grid.page);
    await page.mouse.click(25, 86);
    await expect.poll(() => boxOf(page, GREEN)).toEqual(expect.arrayContaining([0, 24]));
    await page.mouse.wheel(0, 120);
    await expect.poll(pageNow).toBe(2);
    await page.keyboard.press("Home");
    await page.locator("input").press("End");
    expect(await pageNow()).toBe(0);

    for (const [x, y] of [
      [220, 120],
      [285, 120],
      [220, 180],
    ])
      await page.mouse.click(x, y);
    await page.keyboard.press("Space");
    expect(await page.evaluate(() => window.log)).toEqual(["Text", "cover", "Image", "Image"]);
  });

  it("leaves no view or listener behind 10,000 freed nodes, off-page children, or itself", async () => {
    const { page, warnings } = await openApp(await newPage());
    const counts = await page.evaluate(async () => {
      const { ArrowGridContainer, ColorRect, Label } = toolmode;
      const objects = (container) => container.children.reduce((sum, child) => sum + objects(child), 1);
      const census = () => (
        app.render(),
        [objects(app.stage), app.ticker.count, app.renderer.listenerCount("resize")]
      );
      class Ticking extends ColorRect {
        onProcess() {}
        onDraw(graphics) {
          graphics.rect(0, 0, 1, 1).fill("red");
        }
      }
      const empty = census();
      const references = Array.from(
        { length: 10_000 },
        (_, i) =>
          new WeakRef(
            root.addChild(i % 100 ? new ColorRect() : i % 200 ? new Ticking() : new Label({ text: "x" })),
          ),
      );
      const full = census();
      root.children.forEach((node) => node.free());
      const freed = census();
      for (let i = 0; i < 3; i++) await new Promise((resolve) => setTimeout(resolve)).then(() => window.gc());
      const alive = references.filter((reference) => reference.deref()).length;

      const grid = root.addChild(new ArrowGridContainer({ columns: 2, rows: 2 }));
      for (let i = 0; i < 1000; i++) grid.addChild(new ColorRect());
      for (let i = 0; i < 20; i++) if (grid.nextPage()) tree.flush();
      const paged = census()[0];
      mounted.unmount();
      const unmounted = census();
      mount(tree, app);
      app.destroy(true, { children: true });
      grid.columns = 3;
      tree.flush();
      return { empty, full, freed, alive, paged, unmounted };
    });
    expect(counts).toMatchObject({
      freed: counts.empty,
      alive: 0,
      unmounted: [1, counts.empty[1], counts.empty[2] - 1],
    });
    expect([counts.full[0] > 10_000, counts.full[1], counts.paged < 30, warnings]).toEqual([
      true,
      counts.empty[1] + 1,
      true,
      [],
    ]);
  });
});
