import { describe, expect, it } from "vitest";
import { openEditor } from "../support/editor.ts";
import { sceneOf } from "../support/folders.ts";
import { useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

const COLORS = ["#ff0000", "#00ff00", "#0000ff", "#ffff00", "#ff00ff", "#00ffff", "#ff8000", "#8000ff"];
const GRID = `# A note that must stay.
format: 1
root:
  name: Top
  type: Control
  children:
    - name: Grid
      type: ArrowGridContainer
      props:
        columns: 2 # wide enough
        rows: 2
      children:
${COLORS.map((color, i) => `        - { name: Cell${i}, type: ColorRect, props: { minSize: [40, 40], color: "${color}" } }\n`).join("")}`;

const bar = (color, more = "") => `import { Control, prop } from "toolmode";
export class Bar extends Control.exporting({ length: prop.int(40)${more} }) {
  onDraw(graphics) { graphics.rect(0, 0, this.length, 20).fill("${color}"); }
}`;

describe("the live preview", () => {
  it("re-lays out a grid, pages with its arrow, undoes, saves and reloads", async () => {
    const { page, row, field, set, find, sizeOf, press, save, read, started } = await openEditor(
      await newPage(),
      { "grid.scene.yaml": GRID },
      "grid.scene.yaml",
    );
    const offsetOf = async (color) => {
      const [first, other] = [await find(COLORS[0]), await find(color)];
      return [other.left - first.left, other.top - first.top];
    };
    expect(await offsetOf(COLORS[2])).toEqual([0, 44]);

    await row("Grid").click();
    await set("Columns", 3);
    expect(await offsetOf(COLORS[2])).toEqual([88, 0]);
    await field("Orientation").selectOption("horizontal");
    expect(await offsetOf(COLORS[2])).toEqual([44, 0]);

    const last = await find(COLORS[4]);
    await page.mouse.click(last.right + 12, last.bottom + 2);
    await find(COLORS[7]);
    expect([await sizeOf(COLORS[0]), await field("Page").inputValue()]).toEqual([[0, 0], "1"]);

    await press("Mod+Z");
    expect(await field("Orientation").inputValue()).toBe("vertical");
    await save();
    expect(read("grid.scene.yaml")).toBe(GRID.replace("columns: 2", "columns: 3"));

    await page.reload();
    await started();
    await row("Grid").click();
    expect([await field("Columns").inputValue(), await offsetOf(COLORS[2])]).toEqual(["3", [88, 0]]);

    await row("Cell7").click();
    await find(COLORS[7]);
    expect(await page.title()).not.toContain("●");
  });

  it("redraws a user's component by the next frame, and draws nothing while idle", async () => {
    const page = await newPage();
    await page.addInitScript(() => {
      const request = (window.nativeFrame = window.requestAnimationFrame.bind(window));
      window.frameRequests = 0;
      window.requestAnimationFrame = (callback) => (window.frameRequests++, request(callback));
    });
    const { row, find, field } = await openEditor(
      page,
      {
        "components/bar.js": bar("#ff0000"),
        "a.scene.yaml": sceneOf("{ name: B, type: Bar, props: { size: [200, 20] } }"),
      },
      "a.scene.yaml",
    );
    await find("#ff0000");
    await row("B").click();
    await field("Length").focus();
    await page.evaluate(() => {
      const countRed = () => {
        const canvas = document.querySelector("canvas");
        const context = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
        context.drawImage(canvas, 0, 0);
        return context
          .getImageData(0, 0, canvas.width, canvas.height)
          .data.filter((value, i, data) => i % 4 === 0 && value === 255 && data[i + 1] === 0).length;
      };
      window.redAtNextFrame = new Promise((resolve) =>
        addEventListener("input", () => window.nativeFrame(() => resolve(countRed())), { once: true }),
      );
    });
    await page.keyboard.insertText("1");
    expect(await page.evaluate(() => window.redAtNextFrame)).toBe(
      20 * Number(await field("Length").inputValue()),
    );

    await page.waitForTimeout(700);
    const before = await page.evaluate(() => window.frameRequests);
    await page.waitForTimeout(1000);
    expect(await page.evaluate(() => window.frameRequests)).toBe(before);
  });

  it("follows a component's source, and keeps edits, selection and history through a syntax error", async () => {
    const files = {
      "components/bar.js": bar("#ff0000"),
      "a.scene.yaml": sceneOf("{ name: B, type: Bar }", "{ name: L, type: Later }"),
    };
    const { page, row, set, find, sizeOf, write, field, selected, problems, press } = await openEditor(
      await newPage(),
      files,
      "a.scene.yaml",
    );
    await row("B").click();
    await set("Length", 90);
    await page.evaluate(() => (window.isSamePage = true));

    write("components/bar.js", bar("#00ff00", ", extra: prop.bool()"));
    expect((await find("#00ff00")).width).toBe(90);
    await field("Extra").waitFor();

    write("components/bar.js", "export class {{");
    await expect
      .poll(problems)
      .toContainEqual(expect.stringMatching(/last good version[^]*components\/bar.js/));
    await set("Length", 70);
    expect(await sizeOf("#00ff00")).toEqual([70, 20]);

    write("components/bar.js", bar("#0000ff"));
    write("components/more/later.ts", 'import { Node } from "toolmode"; export class Later extends Node {}');
    await find("#0000ff");
    await expect.poll(problems).toEqual([]);
    await press("Mod+Z", "Mod+Z");
    expect([await sizeOf("#0000ff"), await selected(), await page.evaluate(() => window.isSamePage)]).toEqual(
      [[40, 20], ["B"], true],
    );
  });

  it("does not reload when the application beside it imports the same component", async () => {
    const files = {
      "components/bar.js": bar("#ff0000"),
      "a.scene.yaml": sceneOf("{ name: B, type: Bar }"),
      "index.html": '<script type="module" src="/main.js"></script>',
      "main.js": 'import { Bar } from "./components/bar.js"; document.title = Bar.name;',
    };
    const { page, server, find, write } = await openEditor(await newPage(), files, "a.scene.yaml");
    const game = await page.context().newPage();
    await game.goto(server.url.origin);
    await expect.poll(() => game.title()).toBe("Bar");
    await page.bringToFront();
    await page.evaluate(() => (window.isSamePage = true));
    write("components/bar.js", bar("#00ff00"));
    await find("#00ff00");
    expect(await page.evaluate(() => window.isSamePage)).toBe(true);
  });

  it("shows unsaved edits to a base scene and a resource in the scenes that use them", async () => {
    const files = {
      "components/lamp.js": `import { ColorRect, Resource, prop } from "toolmode";
        export class Glow extends Resource.exporting({ tint: prop.color("#ff0000") }) {}
        export class Lamp extends ColorRect.exporting({ glow: prop.resource(Glow) }) { onUpdate() { this.color = this.glow.tint; } }`,
      "glow.res.yaml": "format: 1\ntype: Glow\n",
      "base.scene.yaml": sceneOf("{ name: L, type: Lamp, props: { size: [30, 30], glow: glow.res.yaml } }"),
      "user.scene.yaml": sceneOf("{ name: I, scene: base.scene.yaml }"),
    };
    const { page, file, row, set, find, sizeOf, press, read } = await openEditor(
      await newPage(),
      files,
      "user.scene.yaml",
    );
    await file("base.scene.yaml").dblclick();
    await row("L").click();
    await set("Size X", 80);
    await page.getByRole("tab", { name: "user.scene.yaml" }).click();
    expect((await find("#ff0000")).width).toBe(80);
    await file("glow.res.yaml").dblclick();
    await set("Tint", "lime");
    expect(await sizeOf("#00ff00")).toEqual([80, 30]);
    await press("Mod+Z");
    expect([await sizeOf("#ff0000"), read("base.scene.yaml")]).toEqual([[80, 30], files["base.scene.yaml"]]);
  });

  it("marks a node whose hook overflows the stack, and goes on editing and saving", async () => {
    const deep = `import { Node, prop } from "toolmode";
      export class Deep extends Node.exporting({ endless: prop.bool() }) {
        onUpdate() { if (this.endless) this.onUpdate(); }
        getConfigurationWarnings() { return this.endless ? [] : ["It <b>ends</b>."]; }
      }`;
    const { row, field, problems, save, read, page, selected } = await openEditor(
      await newPage(),
      { "components/deep.js": deep, "a.scene.yaml": sceneOf("{ name: D, type: Deep }") },
      "a.scene.yaml",
    );
    await expect.poll(() => row("D").getAttribute("aria-description")).toContain("It <b>ends</b>.");
    await row("D").click();
    await field("Endless").check();
    await expect.poll(problems).toEqual([expect.stringContaining("call stack")]);
    await row("Top").click();
    await page.locator(".tm-problem").click();
    await save();
    expect([await selected(), await row("D").getAttribute("aria-description"), read("a.scene.yaml")]).toEqual(
      [["D"], expect.stringContaining("call stack"), expect.stringContaining("endless: true")],
    );
    await field("Endless").uncheck();
    await expect.poll(() => row("D").getAttribute("aria-description")).not.toContain("call stack");
  });

  it("draws again after the WebGL context is lost", async () => {
    const scene = sceneOf(
      '{ name: R, type: ColorRect, props: { color: "#ff0000" } }',
      '{ name: T, type: Label, props: { position: [60, 0], text: "█", fontSize: 40, fontColor: "#00ff00" } }',
    );
    const { page, find } = await openEditor(await newPage(), { "a.scene.yaml": scene }, "a.scene.yaml");
    const before = [await find("#ff0000"), await find("#00ff00")];
    await page.evaluate(async () => {
      const canvas = document.querySelector("canvas");
      const extension = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
      const event = (name) =>
        new Promise((resolve) => canvas.addEventListener(name, () => setTimeout(resolve)));
      await Promise.all([event("webglcontextlost"), extension.loseContext()]);
      await Promise.all([event("webglcontextrestored"), extension.restoreContext()]);
    });
    expect([await find("#ff0000"), await find("#00ff00")]).toEqual(before);
  });
});
