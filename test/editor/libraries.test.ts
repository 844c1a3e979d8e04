import { mkdirSync, symlinkSync } from "node:fs";
import { expect, it } from "vitest";
import { editorIn, openEditor } from "../support/editor.ts";
import { art, projectFolder, sceneOf } from "../support/folders.ts";
import { drag, shifted, useBrowser } from "../support/pages.ts";
import { serve } from "../support/servers.ts";

const newPage = useBrowser();

const lamp = (color) => `import { Graphics } from "pixi.js";
import { Control, prop } from "toolmode";
import shade from "shades";
export class Lamp extends Control.exporting({ watts: prop.int(40) }) {
  onMeasure() { return { x: this.watts, y: 20 }; }
  onDraw(graphics) { if (graphics instanceof Graphics) graphics.rect(0, 0, this.watts, 20).fill(shade("${color}")); }
}`;

const KIT = {
  "package.json": '{ "name": "ui-kit", "type": "module", "exports": "./components/lamp.ts", "toolmode": {} }',
  "components/lamp.ts": lamp("ff0000"),
  "components/lamp.editor.ts":
    'export default (editor) => void editor.addPanel({ id: "lamps", title: "Lamps", dock: "right", mount() {} });',
  "art/coin.png": art("items/coin.png"),
  "ui/sign.scene.yaml": `# A sign.\n${sceneOf(
    "{ name: Light, type: Lamp, props: { watts: 60 } }",
    "{ name: Coin, type: TextureRect, props: { position: [0, 40], texture: art/coin.png } }",
  )}`,
};

/** A package that the library needs, and that a browser cannot run as it is. */
const SHADES = {
  "node_modules/shades/package.json": '{ "name": "shades", "version": "1.0.0" }',
  "node_modules/shades/index.js": 'module.exports = (digits) => "#" + digits;',
};

const settings = (names) => `format: 1\ntype: ProjectSettings\nprops:\n  libraries: [${names}]\n`;
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));

it("offers a library's classes, files and plugins, and keeps its files read-only", async () => {
  const editor = await openEditor(
    await newPage(),
    {
      ...under("node_modules/ui-kit", KIT),
      ...SHADES,
      "project.res.yaml": settings("ui-kit"),
      "components/big.ts": 'import { Lamp } from "ui-kit";\nexport class BigLamp extends Lamp {}',
      "main.scene.yaml": sceneOf("{ name: Title, type: Label }"),
    },
    "main.scene.yaml",
  );
  const { page, button, file, row, rows, set, field, press, menu, save, read, sizeOf, problems } = editor;
  await page.getByText("Lamps", { exact: true }).waitFor();
  await button("Add node").click();
  await page.getByRole("combobox", { name: "Search" }).fill("Lamp");
  await page.getByRole("option", { name: /^Lamp.*ui-kit/ }).click();
  await expect.poll(async () => (await sizeOf("#ff0000"))[0]).toBeGreaterThan(0);

  await row("Top").click();
  await file("ui-kit library").dblclick();
  await file("ui").dblclick();
  await file("sign.scene.yaml").click({ button: "right" });
  await menu("Add to scene");
  await row("Sign").waitFor();
  await save();
  expect(read("main.scene.yaml")).toMatch(/type: Lamp\n[^]*scene: "?ui-kit:ui\/sign.scene.yaml/);

  await file("sign.scene.yaml").click();
  await press("Delete");
  await page.locator(".tm-toast", { hasText: "belongs to the library ui-kit" }).waitFor();
  await button("Dismiss").click();
  await file("sign.scene.yaml").dblclick();
  await page.getByRole("note").getByText("belongs to the library ui-kit").waitFor();
  await row("Light").click();
  expect(await field("Watts").isDisabled()).toBe(true);
  const light = await editor.find("#ff0000");
  await drag(page, light, shifted(light, 60, 60));
  await page.locator(".tm-toast", { hasText: "ui-kit:ui/sign.scene.yaml cannot be changed" }).waitFor();
  expect([await rows(), await page.locator('[data-dirty="true"]').count()]).toEqual([
    ["Top", "Light", "Coin"],
    0,
  ]);

  await button("Duplicate…").click();
  await press("Enter");
  await page.waitForURL(/open=ui\/sign/);
  expect(read("ui/sign.scene.yaml")).toMatch(
    /^# A sign[^]*type: ui-kit\/Lamp[^]*texture: "?ui-kit:art\/coin.png/,
  );

  await file("sign.scene.yaml").dblclick();
  await button("Inherit…").click();
  await press("Enter");
  await page.waitForURL(/sign-variant/);
  await row("Light").click();
  await set("Watts", 90);
  await save();
  expect(read("sign-variant.scene.yaml")).toMatch(/ui-kit:ui\/sign.scene.yaml[^]*watts: 90/);
  expect([read("node_modules/ui-kit/ui/sign.scene.yaml"), await problems()]).toEqual([
    KIT["ui/sign.scene.yaml"],
    [],
  ]);
  await file(".. ui-kit:ui/").dblclick();
  await file(".. ui-kit:").dblclick();
  await file("main.scene.yaml").waitFor();
});

it("loses nothing while a library is missing, and follows as it is installed and updated", async () => {
  const scene = sceneOf(
    "{ name: Title, type: Label }",
    "{ name: Light, type: Lamp, props: { watts: 70 } }",
    "{ name: Sign, scene: ui-kit:ui/sign.scene.yaml, overrides: { Light: { watts: 30 } } }",
  );
  const { page, row, set, save, read, write, problems, find } = await openEditor(
    await newPage(),
    { "project.res.yaml": settings("ui-kit"), "main.scene.yaml": scene },
    "main.scene.yaml",
  );
  await expect
    .poll(async () => (await problems()).join())
    .toContain("ui-kit is not installed. Install the package ui-kit");
  await row("Title").click();
  await set("Text", "Hi");
  await save();
  expect(read("main.scene.yaml")).toBe(scene.replace("type: Label", "type: Label, props: { text: Hi }"));

  await page.evaluate(() => (window.isSamePage = true));
  function install(color) {
    const code = lamp(color).replace('import shade from "shades"', 'const shade = (digits) => "#" + digits');
    for (const [path, content] of Object.entries({ ...KIT, "components/lamp.ts": code }).reverse())
      write(`node_modules/ui-kit/${path}`, content);
  }
  install("ff0000");
  await find("#ff0000");
  await expect.poll(problems).toEqual([]);
  install("00ff00");
  await find("#00ff00");
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);
});

it("follows a linked library as it is edited, with one copy of Toolmode and Pixi", async () => {
  const decoy = (name) => ({
    [`node_modules/${name}/package.json`]: JSON.stringify({ name, type: "module", exports: "./index.js" }),
    [`node_modules/${name}/index.js`]: `throw new Error("The library's own ${name} is in use.");`,
  });
  const kit = projectFolder({ ...KIT, ...SHADES, ...decoy("toolmode"), ...decoy("pixi.js") });
  const game = projectFolder({
    "project.res.yaml": settings(""),
    "main.scene.yaml": sceneOf("{ name: Sign, scene: ui-kit:ui/sign.scene.yaml }"),
  });
  mkdirSync(game.path("node_modules"));
  symlinkSync(kit.folder, game.path("node_modules/ui-kit"), "junction");
  const { page, started, problems, find, press, play } = editorIn(await newPage());
  await page.goto((await serve(game.folder)).url.href);
  await started();
  await expect.poll(async () => (await problems()).join()).toContain("add ui-kit to the libraries");

  game.write("project.res.yaml", settings("ui-kit"));
  await find("#ff0000");
  await started();
  await press("0");
  kit.write("components/lamp.ts", lamp("0000ff"));
  expect((await find("#0000ff")).width).toBe(60);
  kit.write("ui/sign.scene.yaml", KIT["ui/sign.scene.yaml"].replace("60", "80"));
  await expect.poll(async () => (await find("#0000ff")).width).toBe(80);
  await play();
  expect([await problems(), game.run("check").stderr]).toEqual([[], ""]);
});

it("opens a new library as a project, whose code loads its files by the library's name", async () => {
  const { run, write, path } = projectFolder();
  run("init", "--library", "my-kit");
  write(
    "my-kit/components/deck.ts",
    `import { Control } from "toolmode";
import { load } from "toolmode/project";
export class Deck extends Control {
  static tool = true;
  async onReady() { this.addChild((await load("my-kit:card.scene.yaml")).instantiate(), { internal: true }); }
}`,
  );
  write("my-kit/main.scene.yaml", sceneOf("{ name: Deck, type: Deck }"));
  const { page, started, find, problems } = editorIn(await newPage());
  await page.goto((await serve(path("my-kit"))).url.href);
  await started();
  // The card's badge is 72 × 28, at whatever zoom.
  const { width, height } = await find("#5b6cff");
  expect([width / height, await problems()]).toEqual([expect.closeTo(72 / 28, 0), []]);
});
