import { existsSync, rmSync } from "node:fs";
import { expect, it } from "vitest";
import { samples } from "../support/docs.ts";
import { openEditor } from "../support/editor.ts";
import { art, sceneOf } from "../support/folders.ts";
import { useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

const SHEETS = `import { defineFileType, prop, Resource, Control } from "toolmode";
export class Sheet extends Resource.exporting({ image: prop.texture() }) {}
export class Actor extends Control.exporting({ sheet: prop.resource(Sheet) }) {}
export const sheets = defineFileType({
  name: "sheet",
  extensions: [".json"],
  loadsAs: "resource",
  matches: ({ text }) => "image" in JSON.parse(text),
  parse: ({ text }, { resolve }) => ({ type: Sheet, props: { image: resolve(JSON.parse(text).image) } }),
});`;

it("shows, instances and follows the files of a project's own types", async () => {
  const [parser, map] = [samples("ts")["components/level-file.ts"], samples("text")["maps/cave.level"]];
  const {
    page,
    file,
    row,
    menu,
    find,
    sizeOf,
    press,
    pick,
    button,
    problems,
    write,
    read,
    path,
    save,
    field,
    run,
  } = await openEditor(
    await newPage(),
    {
      "components/level-file.ts": parser,
      "components/sheets.ts": SHEETS,
      "maps/cave.level": map,
      "maps/cave.legend": "X #ff0000\no #ffd700\n",
      "coin.png": art("items/coin.png"),
      "hero.json": '{ "image": "coin.png" }',
      "other.json": "{}",
      "main.scene.yaml": sceneOf("{ name: Hero, type: Actor }"),
    },
    "main.scene.yaml",
  );
  await file("hero.json").locator("img").waitFor();
  expect(await file("other.json").count()).toBe(0);
  await row("Hero").click();
  await field("Sheet").click();
  await pick("hero");

  await row("Top").click();
  await file("maps").dblclick();
  await file("cave.level").locator("img").waitFor();
  await file("cave.level").click({ button: "right" });
  await menu("Add to scene");
  await row("Cave").waitFor();
  await save();
  await press("f", "0");
  await expect.poll(() => sizeOf("#ff0000")).toEqual([160, 96]);
  expect([read("main.scene.yaml"), run("check").stdout]).toEqual([
    expect.stringMatching(/sheet: hero.json[^]*scene: maps\/cave.level/),
    "Checked 3 files: 0 errors, 0 warnings.\n",
  ]);

  // The file, a file that it reads, and its parser.
  write("maps/cave.level", `${map}XXXXX\n`);
  await expect.poll(() => sizeOf("#ff0000")).toEqual([160, 128]);
  write("maps/cave.legend", "X #00ff00\no #ffd700\n");
  await find("#00ff00");
  write("components/level-file.ts", parser.replace("CELL = 32", "CELL = 16"));
  await expect.poll(() => sizeOf("#00ff00")).toEqual([80, 64]);

  rmSync(path("maps/cave.legend"));
  await expect
    .poll(async () => (await problems()).join())
    .toContain('It needs "maps/cave.legend", which is missing');
  write("maps/cave.legend", "X #00ff00\n");
  await expect.poll(async () => (await problems()).join()).toMatch(/The legend has no "o"[^]*cave.level:4/);
  expect(run("check").stderr).toMatch(/^maps\/cave.level:4:3 +The legend has no "o"/);

  await file("cave.level").dblclick();
  await page.getByRole("note").getByText("read-only here").waitFor();
  await file("cave.level").click();
  await press("F2");
  await field("Path").fill("maps/pit.level");
  await button("Rename").click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await file("pit.level").waitFor();
  expect([existsSync(path("maps/cave.level")), read("main.scene.yaml")]).toEqual([
    false,
    expect.stringContaining("scene: maps/pit.level"),
  ]);
  await row("Level").waitFor();
});
