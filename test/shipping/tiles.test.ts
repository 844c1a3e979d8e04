import { expect, it } from "vitest";
import { parse } from "yaml";
import { editorIn } from "../support/editor.ts";
import { art } from "../support/folders.ts";
import { installed } from "../support/installed.ts";
import { centerOf, drag, findColor, shifted, useBrowser } from "../support/pages.ts";
import { serveBuild, STRICT_POLICY } from "../support/static-site.ts";
import { cellFinder, colorSheet, pictureOf, tiledMap } from "../support/tiles.ts";
import { buildApp, startVite, VITE_CONFIG } from "../support/vite.ts";

const newPage = useBrowser();
const WALKER = `
import { ColorRect, currentScene, inputActions, Node2D, prop, TileMapLayer } from "toolmode";

export class Walker extends Node2D.exporting({ speed: prop.float(60) }) {
  protected override onReady(): void {
    this.addChild(new ColorRect({ color: "#ff00ff", position: { x: -4, y: -8 }, size: { x: 8, y: 8 } }));
  }
  protected override onProcess(seconds: number): void {
    const layer = currentScene(this.tree!)!.getNode("Ground", TileMapLayer);
    const isFree = (x: number, y: number) => !layer.getTile(layer.localToMap({ x, y }))?.collision.length;
    const { x, y } = this.position;
    if (isFree(x, y + 0.5)) this.position = { x, y: y + 4 };
    else if (inputActions(this).isDown("right"))
      for (let i = 0; i < Math.round(this.speed * seconds); i++)
        if (isFree(this.position.x + 4, y - 1)) this.position = { x: this.position.x + 1, y };
  }
}`;

const filesFor = (mainScene) => ({
  "components/walker.ts": WALKER,
  "project.res.yaml": `format: 1\ntype: ProjectSettings\nprops: { mainScene: ${mainScene}, designSize: [320, 160], inputActions: { right: [ArrowRight] } }`,
  "vite.config.js": VITE_CONFIG,
  "index.html": '<!doctype html><script type="module" src="/main.ts"></script>',
  "main.ts": 'import "pixi.js/unsafe-eval";\nimport { startGame } from "toolmode/game";\nawait startGame();',
});

/** Builds the game, lets its walker fall and then walk, and gives the corner of its feet after each. */
async function walkInBuild({ folder, path }, tileColor) {
  expect(buildApp(folder)).toMatchObject({ status: 0 });
  const page = await newPage({ width: 320, height: 160 });
  await page.addInitScript(() => {
    window["__PIXI_APP_INIT__"] = (app) => {
      window.advance = (count) =>
        Array.from({ length: count }, () => app.ticker.update(app.ticker.lastTime + 100));
    };
  });
  await page.goto((await serveBuild(path("dist"), STRICT_POLICY)).url);
  await expect.poll(async () => (await findColor(page, tileColor)).count).toBeGreaterThan(0);
  const feet = [];
  for (const isWalking of [false, true]) {
    if (isWalking) await page.keyboard.down("ArrowRight");
    await page.evaluate(() => window.advance(80));
    const { right, bottom } = await findColor(page, "#ff00ff");
    feet.push([right, bottom]);
  }
  return feet;
}

it("goes from an image to a level of terrain that a build walks through", { timeout: 300_000 }, async () => {
  const project = installed({
    ...filesFor("level.scene.yaml"),
    "sheet.png": art("level/sheet.png"),
    "level.scene.yaml":
      "format: 1\nroot:\n  name: Level\n  type: Node2D\n  children:\n    - { name: Hero, type: Walker, props: { position: [40, 16] } }\n",
  });
  const editor = editorIn(await newPage({ width: 1400, height: 960 }));
  const { page, row, button, pick, press, file, set } = editor;
  await page.goto((await startVite(project.folder)).href);
  await editor.started();
  await row("Level").click();
  await button("Add node").click();
  await pick("TileMapLayer");
  await row("TileMapLayer").click();
  await press("F2");
  await page.keyboard.type("Ground");
  await press("Enter");
  await file("sheet.png").dragTo(page.getByText("Drop an image here"));

  await button("Terrains").click();
  await button("Add terrain").click();
  await set("Name of ground", "earth");
  await button("Zoom the palette out").click();
  const tile = (id) => page.locator(`rect[data-tile="${id}"]`);
  const [first, second] = [await centerOf(tile(0)), await centerOf(tile(1))];
  /** A third of a tile, counted over the whole image. */
  const part = (x, y) => shifted(first, ...[x, y].map((count) => ((count - 1) * (second.x - first.x)) / 3));
  for (const y of [1, 2, 3, 4, 5, 6, 7, 10]) await drag(page, part(1, y), part(7, y));
  await drag(page, part(10, 1), part(10, 7));
  await page.mouse.click(part(10, 10).x, part(10, 10).y);
  await button("Collision").click();
  await drag(page, part(1, 1), part(10, 10));
  await button("Solid").click();

  await button("Paint").click();
  await button("earth").click();
  const at = await cellFinder(page, 320);
  await drag(page, at(1, 4), at(4, 4));
  await press("r");
  await drag(page, at(1, 7), at(9, 8));
  await drag(page, at(9, 6), at(9, 6));
  await editor.save();
  expect(pictureOf(parse(project.read("level.scene.yaml")).root.children[1].props.cells)).toEqual([
    "300 301 301 302 . . . . .",
    ". . . . . . . . .",
    ". . . . . . . . 3",
    "0 1 1 1 1 1 1 1 102",
    "200 201 201 201 201 201 201 201 202",
  ]);
  await page.close();

  // It lands on the ledge, and then walks off it and on to the wall.
  expect(await walkInBuild(project, "#60b657")).toEqual([
    [44, 64],
    [144, 112],
  ]);
});

it(
  "walks a component from a Tiled map's object through that map in a build",
  { timeout: 300_000 },
  async () => {
    const objects = `
 <objectgroup id="2" name="Things">
  <object id="1" name="Hero" type="Walker" x="24" y="8">
   <properties><property name="speed" type="float" value="90"/></properties><point/>
  </object>
 </objectgroup>`;
    const project = installed({
      ...filesFor("maps/cave.tmx"),
      "maps/tiles.png": colorSheet(["#ff0000", "#00ff00", "#0000ff"]),
      "maps/cave.tmx": tiledMap(["00000000", "00000000", "11100000", "00002201", "11111111"], objects),
    });
    expect(await walkInBuild(project, "#ff0000")).toEqual([
      [28, 32],
      [112, 64],
    ]);
  },
);
