import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { openEditor } from "../support/editor.ts";
import { art, REPOSITORY } from "../support/folders.ts";
import { centerOf, drag, findColor, shifted, useBrowser } from "../support/pages.ts";
import { cellFinder, colorSheet, pictureOf, tiledMap } from "../support/tiles.ts";

const newPage = useBrowser();
const [RED, GREEN, BLUE] = ["#ff0000", "#00ff00", "#0000ff"];
const FILES = {
  "project.res.yaml": "format: 1\ntype: ProjectSettings\nprops: { designSize: [320, 160] }\n",
  "tiles.png": colorSheet([RED, GREEN, BLUE]),
  "tiles.res.yaml": "format: 1\ntype: TileSet\nprops:\n  atlases:\n    - props: { texture: tiles.png }\n",
  "a.scene.yaml": `format: 1
root:
  name: Top
  type: Node2D
  children:
    - name: Ground
      type: TileMapLayer
      props: { tileSet: tiles.res.yaml }
`,
};

async function open(files = {}) {
  const page = await newPage({ width: 1400, height: 860 });
  const editor = await openEditor(page, { ...FILES, ...files }, "a.scene.yaml");
  await editor.row("Ground").click();
  const tile = (id) => page.locator(`rect[data-tile="${id}"]`);
  await tile(0).waitFor();
  const at = await cellFinder(page, 320);
  return {
    ...editor,
    tile,
    at,
    click: (x, y, options) => page.mouse.click(at(x, y).x, at(x, y).y, options),
    stroke: (from, to) => drag(page, at(...from), at(...to)),
    picture: async () => (
      await editor.save(),
      pictureOf(parse(editor.read("a.scene.yaml")).root.children[0].props.cells)
    ),
    savedSet: async () => (await editor.save(), parse(editor.read("tiles.res.yaml")).props),
    isDirty: async () => (await page.locator('[data-dirty="true"]').count()) > 0,
  };
}

it("previews the stamp, paints a fast stroke without gaps as one undo step, and saves short lines", async () => {
  const { page, tile, at, click, press, picture, find, sizeOf, isDirty, read } = await open();
  await tile(1).click();
  await page.mouse.move(at(3, 3).x, at(3, 3).y);
  expect(await find(GREEN)).toMatchObject({ x: expect.closeTo(at(3, 3).x, -0.5) });
  await page.mouse.move(5, 5);
  await expect.poll(() => sizeOf(GREEN)).toEqual([0, 0]);
  expect(await isDirty()).toBe(false);

  await page.mouse.move(at(1, 1).x, at(1, 1).y);
  await page.mouse.down();
  for (const { x, y } of [at(9, 1), at(9, 3)]) await page.mouse.move(x, y);
  await page.mouse.up();
  const stroke = ["1 1 1 1 1 1 1 1 1", ". . . . . . . . 1", ". . . . . . . . 1"];
  expect(await picture()).toEqual(stroke);
  await press("Mod+Z");
  expect(await picture()).toEqual([]);
  await press("Mod+Shift+Z");
  expect(await picture()).toEqual(stroke);

  const before = read("a.scene.yaml").split("\n");
  await click(5, 1, { button: "right" });
  expect((await picture())[0]).toBe("1 1 1 1 . 1 1 1 1");
  const changed = read("a.scene.yaml")
    .split("\n")
    .filter((line, i) => line !== before[i]);
  expect(changed.map((line) => line.trim())).toEqual(['"0,1": . 1*4 . 1*4,']);

  await drag(page, at(1, 5), at(6, 5), { release: false });
  await press("Escape");
  await page.mouse.up();
  expect(await isDirty()).toBe(false);
});

it("has lines, rectangles, a bucket, an eraser and a picker, and stamps that flip and turn", async () => {
  const { page, tile, click, stroke, press, picture } = await open();
  await tile(0).click();
  await press("r");
  await stroke([1, 1], [5, 4]);
  await tile(1).click();
  await press("n");
  await stroke([1, 1], [4, 4]);
  await tile(2).click();
  await press("u");
  await click(5, 1);
  await press("e");
  await stroke([1, 4], [2, 4]);
  expect(await picture()).toEqual(["1 2 2 2 2", "0 1 2 2 2", "0 0 1 2 2", ". . 0 1 2"]);

  await press("Mod+Z", "Mod+Z", "Mod+Z", "Mod+Z", "b");
  await drag(page, await centerOf(tile(0)), await centerOf(tile(2)));
  await click(2, 1);
  await press("x");
  await click(2, 2);
  await press("x", "z");
  await click(4, 2);
  expect(await picture()).toEqual(["0 1 2 0r1", "2h 1h 0h 1r1", ". . . 2r1"]);

  await press("i");
  await stroke([3, 1], [3, 2]);
  await expect.poll(() => tile(1).getAttribute("data-selected")).toBe("false");
  await click(5, 1);
  expect((await picture()).map((row) => row.split(" ").at(-1))).toEqual(["2", "0h", "."]);
});

it("selects cells to move, copy, flip and delete them, and leaves the node alone", async () => {
  const { page, tile, click, stroke, press, picture, rows } = await open();
  await drag(page, await centerOf(tile(0)), await centerOf(tile(2)));
  await click(2, 1);
  await press("m");
  await stroke([2, 1], [3, 1]);
  await stroke([2, 1], [3, 2]);
  expect(await picture()).toEqual(["0 . . .", ". . 1 2"]);
  await press("x");
  expect(await picture()).toEqual(["0 . . .", ". . 2h 1h"]);
  await page.keyboard.down("Alt");
  await stroke([3, 2], [3, 1]);
  await page.keyboard.up("Alt");
  expect(await picture()).toEqual(["0 . 2h 1h", ". . 2h 1h"]);
  await press("Delete");
  expect([await picture(), await rows()]).toEqual([
    ["0 . . .", ". . 2h 1h"],
    ["Top", "Ground"],
  ]);
});

it("scatters the chosen tiles over a share of the cells", async () => {
  const { page, tile, stroke, press, picture, button, set } = await open();
  await drag(page, await centerOf(tile(1)), await centerOf(tile(2)));
  await button("Scatter").click();
  await set("Density", 50);
  await button("Rectangle").click();
  await stroke([0, 0], [19, 9]);
  await press("Escape");
  const tiles = (await picture()).join(" ").split(" ");
  const painted = tiles.filter((each) => each !== ".").length;
  expect([[...new Set(tiles)].sort(), painted > 50 && painted < 150]).toEqual([[".", "1", "2"], true]);
});

it("paints a terrain, whose edges follow what is painted and erased", async () => {
  const { button, click, stroke, press, picture } = await open({
    "sheet.png": art("level/sheet.png"),
    "tiles.res.yaml": readFileSync(`${REPOSITORY}/examples/level-editor/tiles.res.yaml`),
  });
  await button("earth").click();
  await press("r");
  await stroke([1, 1], [3, 3]);
  expect(await picture()).toEqual(["0 1 2", "6 7 8", "12 13 14"]);
  await press("b");
  for (const y of [1, 2, 3]) await click(2, y, { button: "right" });
  expect(await picture()).toEqual(["3 . 3", "9 . 9", "15 . 15"]);
});

it("edits a tile's collision, data and frames, and keeps cells whose atlas is removed", async () => {
  const { page, tile, click, button, field, set, press, picture, savedSet, run } = await open();
  await tile(0).click();
  await click(1, 1);
  await button("Collision").click();
  await button("Solid").click();
  const corner = await centerOf(button("Point 0, 0"));
  await drag(page, corner, shifted(corner, 0, 56));
  await button("Point 16, 0").focus();
  await press("ArrowDown");
  await field("One way").check();
  await button("Tile").click();
  await set("Probability", 3);
  await tile(1).click();
  await tile(2).click({ modifiers: ["Shift"] });
  await button("Animate").click();
  await set("Frame Time", 0.5);
  expect((await savedSet()).tiles).toEqual({
    0: {
      collision: [
        [
          [0, 8],
          [16, 1],
          [16, 16],
          [0, 16],
        ],
      ],
      oneWay: true,
      probability: 3,
    },
    1: { frames: [1, 2].map((id) => ({ tile: id, duration: 0.5 })) },
  });

  await button("Atlas").click();
  await button("Remove atlas").click();
  expect(await picture()).toEqual(["0"]);
  expect(run("check").stderr).toContain("has no tile 0, which cells such as 1, 1 use");
});

it("follows a Tiled map as it is saved, in a scene that instances it, and reports a broken one", async () => {
  const page = await newPage({ width: 1400, height: 860 });
  const scene = "format: 1\nroot:\n  type: Node2D\n  children:\n    - { name: Cave, scene: cave.tmx }\n";
  const { find, sizeOf, write, run } = await openEditor(
    page,
    { ...FILES, "cave.tmx": tiledMap(["12", "00"]), "a.scene.yaml": scene },
    "a.scene.yaml",
  );
  const { width } = await find(RED);
  write("cave.tmx", tiledMap(["11", "03"]));
  await find(BLUE);
  expect([Math.round((await findColor(page, RED)).width / width), await sizeOf(GREEN)]).toEqual([2, [0, 0]]);

  write("cave.tmx", tiledMap(["11", "03"]).replace("</layer>", ""));
  expect(run("check").stderr).toMatch(/cave\.tmx:\d+:\d+/);
  write("cave.tmx", tiledMap(["22", "00"]));
  await find(GREEN);
  write("tiles.png", colorSheet([RED, BLUE, GREEN]));
  await find(BLUE);
});

it("does not paint over a Tiled map's layer, but paints with a tile set from Tiled", async () => {
  const map = tiledMap(["12", "00"]);
  const { page, row, tile, click, picture, isDirty, press } = await open({
    "set.tsx": /<tileset[^]*<\/tileset>/.exec(map)[0],
    "a.scene.yaml": `${FILES["a.scene.yaml"].replace("tiles.res.yaml", "set.tsx")}    - { name: Cave, scene: map.tmx }\n`,
    "map.tmx": map.replace("Ground", "Rock"),
  });
  await tile(2).click();
  await click(4, 4);
  expect(await picture()).toEqual(["2"]);
  await row("Cave").click();
  await press("ArrowRight");
  await row("Rock").click();
  await page.getByText("This layer is painted in map.tmx").waitFor();
  await press("e");
  await click(0, 0);
  expect(await isDirty()).toBe(false);
});

it("gives several tiles a new entry of data, and each keeps its own", async () => {
  const { page, tile, button, savedSet } = await open({
    "tiles.res.yaml": `${FILES["tiles.res.yaml"]}  tiles:\n    0: { data: { a: 1 } }\n    1: { data: { a: 2, loot: gem } }\n`,
  });
  await button("Tile").click();
  await drag(page, await centerOf(tile(0)), await centerOf(tile(1)));
  await page.getByRole("group", { name: "Tile", exact: true }).getByRole("button", { name: /^Add/ }).click();
  const { 0: first, 1: second } = (await savedSet()).tiles;
  expect([Object.keys(first.data).length, second.data]).toEqual([2, { ...first.data, a: 2, loot: "gem" }]);
});
