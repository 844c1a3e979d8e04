import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { expect, it } from "vitest";
import { openEditor } from "../support/editor.ts";
import { sceneOf } from "../support/folders.ts";
import { useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

const item = (props) => `format: 1\ntype: Item\nprops: { ${props} }\n`;
const SHOP = {
  "components/item.js": `import { Control, prop, Resource } from "toolmode";
const id = () => prop.registryId("items.registry.yaml");
export class Item extends Resource.exporting({ title: prop.string(), price: prop.int(), upgrade: id() }) {}
export class Chest extends Control.exporting({ prize: id(), odds: prop.map(id(), prop.int()), spare: prop.resource(Item), note: prop.string() }) {}`,
  "items.registry.yaml": "format: 1\ntype: Item\nfolder: items\nindex: [price]\n",
  "items/axe.res.yaml": item("title: Axe, price: 3"),
  "items/bow.res.yaml": item("title: Bow, price: 4, upgrade: axe"),
  "a.scene.yaml": sceneOf(
    "{ name: Chest, type: Chest, props: { prize: axe, odds: { axe: 2, bow: 1 }, spare: { props: { upgrade: axe } }, note: axe } }",
  ),
};

it("renames an id and a folder with all their uses, duplicates a file, and keeps a refused value out of the index", async () => {
  const { page, file, press, set, field, save, read, write, path, run, button, problems } = await openEditor(
    await newPage(),
    SHOP,
    "items.registry.yaml",
  );
  const listed = () => page.getByRole("dialog").getByRole("listitem").allInnerTexts();
  const closed = () => expect.poll(() => page.getByRole("dialog").count()).toBe(0);
  await page.getByRole("grid").getByText("axe", { exact: true }).first().click();
  await page.keyboard.type("adze\n");
  await button("Cancel").click();
  await page.getByRole("grid").getByText("axe", { exact: true }).first().click();
  await press("Delete");
  await page.getByText("A deleted id is still used in a.scene.yaml and items/bow.res.yaml").waitFor();
  await press("Mod+Z");
  await page.getByRole("rowheader", { name: "axe" }).click();
  await page.keyboard.type("hatchet\n");
  await expect
    .poll(listed)
    .toEqual([
      "a.scene.yaml: Chest.prize",
      "a.scene.yaml: Chest.odds",
      "a.scene.yaml: Chest.spare.upgrade",
      "items/bow.res.yaml: Item.upgrade",
    ]);
  await button("Rewrite them").click();
  await page.getByRole("gridcell", { name: "hatchet" }).waitFor();
  await press("Mod+Z");
  await expect.poll(() => page.getByRole("grid").getByText("axe", { exact: true }).count()).toBe(2);
  await press("Mod+Shift+Z");
  await save();
  await expect
    .poll(() => read("a.scene.yaml"))
    .toBe(SHOP["a.scene.yaml"].replaceAll(/(?<!note: )axe/g, "hatchet"));
  expect(read("items/bow.res.yaml")).toContain("upgrade: hatchet");

  await file("items").click();
  await press("F2");
  await expect.poll(listed).toEqual(["items.registry.yaml"]);
  // A store that is slow to answer.
  const bar = page.getByRole("progressbar", { name: "Moving items/" });
  await page.route(/gear/, (route) => bar.waitFor().then(() => route.continue()), { times: 1 });
  await set("Path", "data/gear");
  await page.getByRole("listbox", { name: "Project files" }).getByText("data", { exact: true }).waitFor();
  await closed();
  expect([read("items.registry.yaml"), existsSync(path("items"))]).toEqual([
    expect.stringMatching(/folder: data\/gear\n[^]*data\/gear\/axe.res.yaml/),
    false,
  ]);
  expect([run("check").stderr, await problems()]).toEqual(["", []]);

  await page.getByRole("gridcell", { name: "3", exact: true }).click();
  await page.keyboard.type("99\n");
  write("data/gear/axe.res.yaml", read("data/gear/axe.res.yaml").replace("price: 3", "price: 5"));
  await page.getByText("price is 99 here and 5 on disk").waitFor();
  await press("Mod+S");
  await page.getByText("so it was not overwritten").waitFor();
  expect(read("items.registry.yaml")).not.toContain("price: 99");
  await button("Keep mine").click();
  await expect.poll(() => read("items.registry.yaml")).toContain("price: 99");

  await file("a.scene.yaml").click();
  await press("Mod+D");
  expect(await field("Path").inputValue()).toBe("a-2.scene.yaml");
  await press("Enter");
  await page.getByRole("tab", { name: "a-2.scene.yaml", selected: true }).waitFor();
  expect(read("a-2.scene.yaml")).toBe(read("a.scene.yaml"));
});

it("says that a style is the theme's before it is edited, makes it unique, and finds the lines of unsaved problems", async () => {
  const theme =
    'format: 1\ntype: Theme\nprops:\n  styles:\n    Button.buttonStyle: { type: FlatStyleBox, props: { color: "#ff0000" } }\n';
  const themed = (name, y) =>
    `{ name: ${name}, type: Button, props: { text: ${name}, position: [0, ${y}], theme: theme.res.yaml } }`;
  const { page, row, property, button, find, save, read, press, pick, menu, problems } = await openEditor(
    await newPage(),
    {
      "theme.res.yaml": theme,
      "a.scene.yaml": sceneOf(themed("One", 0), themed("Two", 50)),
      "b.scene.yaml": sceneOf(themed("Three", 0)),
    },
    "a.scene.yaml",
  );
  await row("One").click();
  await property("buttonStyle").getByText("theme.res.yaml").waitFor();
  await property("buttonStyle").getByRole("button", { name: "Expand" }).click();
  await page
    .getByText(
      "Edits go to theme.res.yaml, for all that use it. In this scene, that is 2 nodes. The project refers to the file in 3 places.",
    )
    .waitFor();
  await button("Make unique").click();
  await property("color").getByRole("textbox").fill("#00ff00");
  await press("Enter");
  await Promise.all([find("#00ff00"), find("#ff0000")]);
  await save();
  expect([read("theme.res.yaml"), read("a.scene.yaml")]).toEqual([theme, expect.stringContaining("#00ff00")]);

  await row("Top").click();
  await press("A");
  await pick("Label");
  await row("Label").click({ button: "right" });
  await menu("Change type…");
  await pick("ColorRect");
  await button("Keep the values").click();
  await expect.poll(problems).toEqual([expect.stringContaining('no property "text"')]);
  const line = Number(/a.scene.yaml:(\d+)/.exec((await problems())[0])[1]);
  await save();
  expect(read("a.scene.yaml").split("\n")[line - 1]).toContain("text: Label");
});

it("merges what git changes under unsaved edits, and asks only about true clashes", async () => {
  const scene = (a, b) =>
    sceneOf(`{ name: A, type: Label, props: { ${a} } }`, `{ name: B, type: Label, props: { ${b} } }`);
  const { page, folder, row, set, field, press, button, save, read, write } = await openEditor(
    await newPage(),
    { "a.scene.yaml": scene("text: a", "text: b") },
    "a.scene.yaml",
  );
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], {
      cwd: folder,
      stdio: "pipe",
    });
  const [banner, valueOf] = [
    page.locator(".tm-banner"),
    (label) => expect.poll(() => field(label).inputValue()),
  ];
  for (const args of [["init"], ["add", "a.scene.yaml"], ["commit", "-m", "Start"]]) git(...args);
  await row("A").click();
  await set("Position X", 10);
  await save();
  await set("Font Size", 30);
  git("stash");
  await valueOf("Position X").toBe("0");
  git("stash", "pop");
  await valueOf("Position X").toBe("10");
  await valueOf("Font Size").toBe("30");
  await set("Position X", 20);
  git("stash");
  await banner.filter({ hasText: "A.position is [20, 0] here and not set on disk" }).waitFor();
  git("stash", "pop");
  await banner.waitFor({ state: "detached" });

  write("a.scene.yaml", scene("text: a, position: [70, 0], fontSize: 12", "text: theirs"));
  await button("Take theirs").click();
  await valueOf("Font Size").toBe("12");
  await row("A").click();
  await press("Mod+Z");
  await valueOf("Font Size").toBe("30");
  write("a.scene.yaml", scene("text: a, position: [80, 0], fontSize: 14", "text: theirs"));
  await button("Choose each…").click();
  await page.getByRole("radio", { name: "On disk: 14" }).click();
  await button("Merge").click();
  await banner.waitFor({ state: "detached" });
  await save();
  expect(read("a.scene.yaml")).toBe(scene("text: a, position: [20, 0], fontSize: 14", "text: theirs"));
});
