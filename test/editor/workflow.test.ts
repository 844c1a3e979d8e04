import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { describe, expect, it } from "vitest";
import { openEditor } from "../support/editor.ts";
import { art, sceneOf } from "../support/folders.ts";
import { useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

describe("working in the editor", () => {
  it("builds a screen from an empty project, saves it and plays it", async () => {
    const { page, button, pick, press, row, set, menu, field, save, read, find, sizeOf, run, rows } =
      await openEditor(await newPage(), {});
    const add = async (parent, type) => {
      await row(parent).click();
      await button("Add node").click();
      await pick(type);
    };
    await button("New scene…").click();
    await pick("interface");
    await press("Enter");
    await add("Main", "VBox");
    await button("Anchor").click();
    await menu("Centre");
    await add("VBoxContainer", "ColorRect");
    await set("Color", "#ff0000");
    await press("Escape");
    await row("ColorRect").dblclick();
    await page.keyboard.type("Curtain");
    await press("Enter");
    await add("VBoxContainer", "Button");
    await set("Text", "Open the curtain");
    await button("Connect a signal…").click();
    await field("To node").selectOption({ label: "VBoxContainer/Curtain" });
    await field("Method").selectOption("queueFree");
    await button("Connect").click();
    await save();
    const saved = read("main.scene.yaml");
    expect([await rows(), run("check").status]).toEqual([["Main", "VBoxContainer", "Curtain", "Button"], 0]);

    await button("Play").click();
    await button("Stop").waitFor();
    const face = await find("#3d4570");
    await page.mouse.click(face.x, face.y);
    await expect.poll(() => sizeOf("#ff0000")).toEqual([0, 0]);
    await press("Mod+Enter");
    await find("#ff0000");
    await save();
    expect(read("main.scene.yaml")).toBe(saved);
  });

  it("arranges the scene tree by mouse and keyboard, and copies between scenes", async () => {
    const files = {
      "a.scene.yaml": sceneOf(
        "{ name: A, type: ColorRect } # about A",
        "{ name: B, type: Control }",
        "{ name: C, type: Label }",
      ),
      "b.scene.yaml": sceneOf("{ name: Z, type: Node }"),
    };
    const { page, row, rows, press, field, file, save, read, selected, sizeOf } = await openEditor(
      await newPage(),
      files,
      "a.scene.yaml",
    );
    await row("A").dragTo(row("B"));
    await row("C").dragTo(row("B"), { targetPosition: { x: 80, y: 2 } });
    expect([await rows(), await row("A").getAttribute("aria-level")]).toEqual([["Top", "C", "B", "A"], "3"]);
    await row("C").click();
    await press("F2");
    await page.keyboard.type("B");
    await press("Enter");
    await page.getByText("already named").waitFor();
    await press("Escape", "Mod+ArrowDown", "ArrowUp", "h");
    expect([await rows(), await selected(), await sizeOf("#ffffff")]).toEqual([
      ["Top", "B", "A", "C"],
      ["A"],
      [0, 0],
    ]);
    await press("Mod+D", "Shift+ArrowUp", "Mod+C", "Delete");
    await field("Filter nodes").fill("lab");
    expect(await rows()).toEqual(["Top", "C"]);
    await field("Filter nodes").fill("");
    await press("Tab", "Mod+Z");

    await file("b.scene.yaml").dblclick();
    await row("Z").click();
    await press("Mod+V");
    expect(await rows()).toEqual(["Top", "Z", "A", "A2"]);
    await press("Mod+Z", "Mod+Shift+Z");
    await save();
    expect([read("a.scene.yaml"), read("b.scene.yaml")]).toEqual([
      expect.stringContaining("# about A"),
      expect.stringContaining("visible: false"),
    ]);
  });

  it("creates, renames and deletes files, and keeps their references", async () => {
    const files = {
      "coin.png": art("items/coin.png"),
      "a.scene.yaml": sceneOf(
        "{ name: Purse, type: Control, children: [{ name: T, type: TextureRect, props: { texture: coin.png } }] }",
      ),
    };
    const { page, row, menu, press, file, field, read, save, path, button, pick, rows } = await openEditor(
      await newPage(),
      files,
      "a.scene.yaml",
    );
    await row("Purse").click({ button: "right" });
    await menu("Save branch as scene…");
    await press("Enter");
    await expect.poll(rows).toEqual(["Top", "Purse"]);
    await save();

    await file("coin.png").click();
    await press("F2");
    await field("Path").fill("art/gold.png");
    await press("Enter");
    await file("art").waitFor();
    expect([read("purse.scene.yaml"), existsSync(path("coin.png"))]).toEqual([
      expect.stringContaining("texture: art/gold.png"),
      false,
    ]);

    await file("purse.scene.yaml").click({ button: "right" });
    await menu("New inherited scene…");
    await press("Enter");
    await expect.poll(rows).toEqual(["PurseVariant", "T"]);
    await press("Mod+K");
    await pick("new resource");
    await pick("SpriteLibrary");
    await press("Enter");
    await file("sprite-library.res.yaml").waitFor();

    await file("purse.scene.yaml").click();
    await press("Delete");
    await expect
      .poll(() => page.getByRole("dialog").getByRole("listitem").allInnerTexts())
      .toEqual(["a.scene.yaml", "purse-variant.scene.yaml"]);
    await button("Delete").click();
    await page.getByText('"purse.scene.yaml" is missing').first().waitFor();
  });

  it("works its menus by keyboard, remembers its layout, and asks before closing unsaved edits", async () => {
    const { page, press, started, row, set, button, read } = await openEditor(
      await newPage(),
      { "a.scene.yaml": sceneOf("{ name: A, type: Control }") },
      "a.scene.yaml",
    );
    await press("Tab", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowDown", "End", "Enter");
    const splitter = page.getByRole("separator", { name: "Resize the left panels" });
    await splitter.press("ArrowRight");
    await page.reload();
    await started();
    expect([
      await page.locator(".tm-editor").getAttribute("data-theme"),
      await splitter.getAttribute("aria-valuenow"),
    ]).toEqual(["light", "280"]);

    await row("A").click();
    await set("Size X", 5);
    await row("A").click();
    await press("Alt+W");
    await button("Save").last().click();
    await page.getByText("No scene is open").last().waitFor();
    expect(read("a.scene.yaml")).toContain("size: [5, 0]");
  });

  it("has nothing serious in an accessibility scan, in either theme", async () => {
    const { page, row, menu, press, property, write, problems } = await openEditor(
      await newPage(),
      "showcase",
      "platformer.scene.yaml",
    );
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core"), "utf8"));
    const findings = [];
    async function scan() {
      const { violations } = await page.evaluate(() => window.axe.run());
      findings.push(
        ...violations
          .filter(({ impact }) => impact === "serious" || impact === "critical")
          .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      );
    }
    write("styles/stone.res.yaml", "format: 1\ntype: WallStyle\nprops: { tile: gone.png }\n");
    await expect.poll(problems).toHaveLength(1);
    await row("Bridge").click();
    await property("style").getByRole("button", { name: "Expand" }).click();
    for (let theme = 0; theme < 2; theme++) {
      await scan();
      await press("Mod+K");
      await scan();
      await press("Escape");
      await menu("View");
      await scan();
      await menu("Light theme");
    }
    expect([...new Set(findings)]).toEqual([]);
  });
});
