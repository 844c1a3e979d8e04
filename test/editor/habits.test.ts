import { describe, expect, it } from "vitest";
import { openApp } from "../support/app.ts";
import { editorIn, openEditor } from "../support/editor.ts";
import { art, sceneOf } from "../support/folders.ts";
import { drag, shifted, useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

const BOX =
  '{ name: Box, type: ColorRect, props: { position: [100, 100], size: [80, 80], color: "#ff0000" } }';

describe("habits from other editors", () => {
  it("pans with Space from any panel, drags a tiny node, pastes siblings, and takes sums and degrees", async () => {
    const tiny =
      '{ name: Dot, type: Node2D, props: { position: [300, 100] }, children: [{ name: C, type: ColorRect, props: { size: [10, 10], color: "#00ff00" } }] }';
    const { page, row, rows, find, field, set, press, save, read } = await openEditor(
      await newPage(),
      { "a.scene.yaml": sceneOf(BOX, tiny) },
      "a.scene.yaml",
    );
    await row("Dot").click();
    const box = await find("#ff0000");
    await page.mouse.move(box.x, box.y);
    await page.keyboard.down("Space");
    await drag(page, box, shifted(box, 40));
    await page.keyboard.up("Space");
    expect([(await find("#ff0000")).x - box.x, await page.locator('[data-dirty="true"]').count()]).toEqual([
      40, 0,
    ]);

    await row("C").click();
    const dot = await find("#00ff00");
    await drag(page, shifted(dot, -3, -3), shifted(dot, 27, -3));
    expect([await field("Position X").inputValue(), await field("Size X").inputValue()]).toEqual([
      "30",
      "10",
    ]);

    await row("Dot").click();
    await set("Rotation", "2 * 45");
    await save();
    expect([await field("Rotation").inputValue(), read("a.scene.yaml")]).toEqual([
      "90°",
      expect.stringContaining("rotation: 1.570796"),
    ]);
    await row("Box").click();
    await press("Mod+C", "Mod+V", "Mod+V");
    expect(await rows()).toEqual(expect.arrayContaining(["Box2", "Box3"]));
    expect(await row("Box3").getAttribute("aria-level")).toBe("2");
  });

  it("adds to an instance's default slot, warns when a slot goes, and stops the game for another file", async () => {
    const files = {
      "ui/card.scene.yaml":
        "format: 1\nslots: { default: Foot }\nroot: { name: Card, type: VBoxContainer, children: [{ name: Foot, type: HBoxContainer }] }\n",
      "a.scene.yaml": sceneOf("{ name: One, scene: ui/card.scene.yaml }"),
    };
    const { page, row, button, pick, press, save, read } = await openEditor(
      await newPage(),
      files,
      "a.scene.yaml",
    );
    await row("One").click();
    await button("Add node").click();
    await pick("Button");
    await save();
    expect([read("a.scene.yaml").includes("parent"), await row("Button").getAttribute("aria-level")]).toEqual(
      [false, "4"],
    );

    await button("Play").click();
    await page.locator('[data-mode="playing"]').waitFor();
    await press("Mod+O");
    await pick("ui/card");
    await page.locator('[data-mode="selecting"]').waitFor();
    await row("Foot").click();
    await press("Delete");
    await page.getByText('This also removed the slot "default"').waitFor();
  });

  it("renames and deletes a folder", async () => {
    const files = {
      "art/a.png": art("items/coin.png"),
      "a.scene.yaml": sceneOf("{ name: S, type: Sprite2D, props: { texture: art/a.png } }"),
    };
    const { page, file, press, set, button, read, problems } = await openEditor(
      await newPage(),
      files,
      "a.scene.yaml",
    );
    await file("art").click();
    await press("F2");
    await set("Path", "images");
    await file("images").click();
    expect(read("a.scene.yaml")).toContain("images/a.png");
    await press("Delete");
    await page.getByRole("dialog").getByText("a.scene.yaml").waitFor();
    await button("Delete").click();
    await expect.poll(problems).toEqual([expect.stringContaining("images/a.png")]);
  });

  it("undoes recovered edits back to the last save, with the tabs in their order", async () => {
    const files = { "a.scene.yaml": sceneOf(BOX), "b.scene.yaml": sceneOf(BOX) };
    const { page, row, set, save, press, pick, field, started, read } = await openEditor(
      await newPage(),
      files,
      "a.scene.yaml",
    );
    await press("Mod+O");
    await pick("b.scene");
    await page.waitForURL(/b\.scene/);
    await row("Box").click();
    await set("Size X", 3);
    await save();
    await set("Size X", 4);
    await page.reload();
    await started();
    await row("Box").click();
    await press("Mod+Z");
    expect([await field("Size X").inputValue(), await page.locator('[data-dirty="true"]').count()]).toEqual([
      "3",
      0,
    ]);
    expect((await page.getByRole("tab").allInnerTexts()).map((text) => text[0])).toEqual(["a", "b"]);
    await set("Size X", 5);
    await save();
    expect(read("b.scene.yaml")).toBe(files["b.scene.yaml"].replace("[80, 80]", "[5, 80]"));
  });

  it("keeps two embedded editors, and the page's styles, apart", async () => {
    const embed = `import { BrowserStore, MemoryStore } from "toolmode";
import { createEditor } from "toolmode/editor";
document.head.insertAdjacentHTML("beforeend", "<style>h2 { margin: 40px } button { text-transform: uppercase }</style>");
for (const id of ["one", "two"]) {
  const element = document.body.appendChild(Object.assign(document.createElement("div"), { id, style: "height: 500px" }));
  await createEditor(element, { store: new BrowserStore(id, { fallback: new MemoryStore({ "a.scene.yaml": ${JSON.stringify(sceneOf(BOX))} }) }) });
}`;
    const { page } = await openApp(await newPage(), {
      "embed.js": embed,
      "embed.html": '<link rel="icon" href="data:,"><body><script type="module" src="/embed.js"></script>',
    });
    const [one, two] = ["#one", "#two"].map((id) => editorIn(page.locator(id)));
    await page.goto(new URL("/embed.html", page.url()).href);
    await two.started();
    await two.row("Box").click();
    await two.field("Size X").fill("7");
    await page.keyboard.press("Enter");
    await page.reload();
    await two.started();
    for (const editor of [one, two]) await editor.row("Box").click();
    expect([await one.field("Size X").inputValue(), await two.field("Size X").inputValue()]).toEqual([
      "80",
      "7",
    ]);
    expect([
      await page
        .locator("h2")
        .first()
        .evaluate((h2) => getComputedStyle(h2).marginTop),
      await page.getByRole("menuitem").first().innerText(),
    ]).toEqual(["0px", "File"]);
  });
});
