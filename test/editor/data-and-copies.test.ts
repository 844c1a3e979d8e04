import { expect, it } from "vitest";
import { parse } from "yaml";
import { openApp } from "../support/app.ts";
import { openEditor } from "../support/editor.ts";
import { projectFolder, sceneOf } from "../support/folders.ts";
import { findColor, useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

const CHEST = `import { Node, prop } from "toolmode";
export class Chest extends Node.exporting({ loot: prop.data() }) {}`;

it("edits free-form data as a tree, by mouse and by keyboard", async () => {
  const scene = sceneOf(
    `name: C
      type: Chest
      props:
        loot:
          gold: 1.50 # each
          drops:
            - { name: axe, rare: false }
            - null`,
    `{ name: Long, type: Chest, props: { loot: [${Array.from({ length: 20 }, (_, i) => i)}] } }`,
  );
  const page = await newPage({ width: 1280, height: 720 });
  const editor = await openEditor(
    page,
    { "components/chest.js": CHEST, "a.scene.yaml": scene },
    "a.scene.yaml",
  );
  const { row, button, field, press, menu, set } = editor;
  const saved = async () => (await editor.save(), editor.read("a.scene.yaml"));
  const loot = async () => JSON.stringify(parse(await saved()).root.children[0].props.loot);
  const focused = () => expect.poll(() => page.evaluate("document.activeElement.ariaLabel"));
  await row("C").click();
  await button("Expand").click();
  await button("Expand Loot.drops").click();
  await button("Expand Loot.drops[0]").click();
  await field("Value of Loot.drops[0].rare").check();
  await set("Value of Loot.drops[0].name", "12");
  expect(await saved()).toBe(scene.replace("axe, rare: false", '"12", rare: true'));
  await button("Options for Loot.drops[0].name").click();
  await menu("Number");
  await button("Options for Loot.drops[1]").click();
  await menu("Remove");
  await button("Add entry to Loot").click();
  await focused().toBe("Key of Loot.key");
  await page.keyboard.type("gold");
  expect(await page.locator(":focus").getAttribute("title")).toBe('Another entry has the key "gold".');
  await press("Escape", "Mod+A");
  await page.keyboard.type("__proto__");
  await press("Tab", "Enter");
  await focused().toBe("Value of Loot.__proto__[0]");
  await page.keyboard.type("hi");
  await press("ArrowUp", "Alt+ArrowUp");
  await focused().toBe("Add item to Loot.__proto__");
  const edited = '{"gold":1.5,"__proto__":["hi"],"drops":[{"name":12,"rare":true}]}';
  expect(await loot()).toBe(edited);

  await press("ArrowLeft", "ArrowDown", "Delete");
  expect(await loot()).toBe('{"gold":1.5,"__proto__":["hi"]}');
  await press("Mod+Z");
  expect(await loot()).toBe(edited);
  await set("Value of Loot.gold", "lots");
  expect(await field("Value of Loot.gold").inputValue()).toBe("1.5");
  await press(...Array.from({ length: 9 }, () => "Mod+Z"));
  expect(await loot()).toBe('{"gold":1.5,"drops":[{"name":"axe","rare":false},null]}');

  await row("Long").click();
  await button("Add item to Loot").click();
  await focused().toBe("Value of Loot[20]");
  expect(await page.locator(".tm-pager").innerText()).toContain("2 / 2");
});

it("sets, dumps and describes free-form data on the command line", () => {
  const { run, read } = projectFolder({
    "components/chest.js": CHEST,
    "a.scene.yaml": sceneOf("{ name: C, type: Chest }"),
  });
  expect(run("set", "a.scene.yaml", "C", "loot", '{ a: [1.0, "1.0"], ref: x }').status).toBe(0);
  expect(JSON.parse(run("dump", "a.scene.yaml").stdout).children[0].props.loot).toEqual({
    a: [1, "1.0"],
    ref: "x",
  });
  run("schema", "--out", "schemas");
  expect(read("schemas/scene.schema.json")).toContain('"loot":{"examples":[{}]}');
});

it("turns, scales and tints each copy of a sprite, and draws a style behind an arrow grid", async () => {
  const { page, warnings } = await openApp(await newPage({ width: 500, height: 400 }));
  const bounds = await page.evaluate(() => {
    const { ArrowGridContainer, MultiSprite, SpriteLibrary, Texture2D, TextureStyleBox } = toolmode;
    const canvas = Object.assign(document.createElement("canvas"), { width: 20, height: 10 });
    Object.assign(canvas.getContext("2d"), { fillStyle: "#fff" }).fillRect(0, 0, 20, 10);
    const texture = Texture2D.from(pixi.Texture.from(canvas));
    root.addChild(
      new MultiSprite({
        library: new SpriteLibrary({ textures: [["a", texture]] }),
        spriteId: "a",
        offset: { x: 10, y: 0 },
        positions: [50, 150, 250, 390].map((x) => ({ x, y: 50 })).concat({ x: 100, y: 20 }),
        rotations: [Math.PI / 2],
        scales: [
          { x: 2, y: 1 },
          { x: -1, y: 3 },
          { x: 1, y: 1 },
          { x: 0, y: 0 },
        ],
        colors: ["#ff0000", "#00ff00", "#0000ff80"],
        modulate: "#80ffff",
      }),
    );
    tree.flush();
    const { x, y, width, height } = mounted.container.getBounds();
    const backgroundStyle = new TextureStyleBox({ texture, tint: "#ff8800" });
    window.grid = root.addChild(
      new ArrowGridContainer({ position: { x: 0, y: 120 }, background: "red", backgroundStyle }),
    );
    return [x, y, width, height].map(Math.round);
  });
  const box = (color) =>
    expect.poll(() =>
      findColor(page, color).then(({ left, top, width, height }) => [left, top, width, height]),
    );
  await box("#800000").toEqual([45, 50, 10, 40]);
  await box("#00ff00").toEqual([130, 35, 20, 30]);
  await box("#000080").toEqual([250, 45, 20, 10]);
  await box("#80ffff").toEqual([100, 15, 20, 10]);
  expect(bounds).toEqual([45, 15, 225, 75]);
  await page.evaluate(() => (grid.size = { x: 300, y: 170 }));
  await box("#ff8800").toEqual([0, 120, 300, 170]);
  expect(warnings).toEqual([]);
});
