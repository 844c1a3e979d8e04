import { describe, expect, it } from "vitest";
import { openEditor } from "../support/editor.ts";
import { art, sceneOf } from "../support/folders.ts";
import { centerOf, drag, shifted, useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

const [RED, GREEN, BLUE] = ["#ff0000", "#00ff00", "#0000ff"];
const box = (name, color, props) =>
  `{ name: ${name}, type: ColorRect, props: { color: "${color}", ${props} } }`;
const THREE = [
  box("R", RED, "position: [0, 0], size: [40, 40]"),
  box("G", GREEN, "position: [60, 20], size: [40, 40]"),
  box("B", BLUE, "position: [200, 100], size: [40, 40]"),
];

async function open(children, more = {}) {
  const editor = await openEditor(
    await newPage(),
    { "a.scene.yaml": sceneOf(...children), ...more },
    "a.scene.yaml",
  );
  const saved = async (pattern) => (await editor.save(), editor.read("a.scene.yaml").match(pattern));
  return { ...editor, saved };
}

describe("the viewport", () => {
  it("pans, zooms and frames", async () => {
    const { page, find, press, sizeOf } = await open(THREE);
    const red = await find(RED);
    await page.mouse.move(red.x, red.y);
    await page.mouse.down({ button: "middle" });
    await page.mouse.move(red.x + 50, red.y + 30, { steps: 3 });
    await page.mouse.up({ button: "middle" });
    expect(await find(RED)).toMatchObject({ left: red.left + 50, top: red.top + 30 });
    await page.mouse.wheel(0, -400);
    await expect.poll(() => sizeOf(RED)).toEqual([80, 80]);
    await page.mouse.click(red.x + 50, red.y + 30);
    await press("f", "Escape");
    await page.mouse.move(0, 0);
    await expect.poll(() => sizeOf(RED)).toEqual([160, 160]);
  });

  it("selects by click and marquee, but not what is locked", async () => {
    const { page, find, selected, press } = await open(THREE);
    const [red, green, blue] = [await find(RED), await find(GREEN), await find(BLUE)];
    await page.mouse.click(blue.x, blue.y);
    expect(await selected()).toEqual(["B"]);
    await drag(page, shifted(red, -40, -40), shifted(green, 40, 40));
    expect(await selected()).toEqual(["R", "G"]);
    await press("l", "Escape");
    await page.mouse.click(red.x, red.y);
    expect(await selected()).toEqual([]);
  });

  it("moves, snaps, nudges, resizes, aligns, distributes and anchors", async () => {
    const { page, find, press, saved, handle, row, menu, button } = await open(THREE);
    const positions = async () => (await saved(/(?<=position: )\[.*?\]/g)).join(" ");
    const red = await find(RED);
    await drag(page, red, shifted(red, 11, 5));
    await press("ArrowRight", "Shift+ArrowDown");
    expect(await positions()).toBe("[12, 15] [60, 20] [200, 100]");
    await press("g");
    await drag(page, await find(RED), shifted(await find(RED), -10, 20));
    await press("g");
    const corner = await centerOf(handle("Resize").nth(4));
    await drag(page, corner, shifted(corner, 20, 10));
    expect((await saved(/position: .*?size: \[.*?\]/))[0]).toBe("position: [0, 32], size: [60, 50]");

    await press("Mod+A");
    await button("Align").click();
    await menu("Align top");
    await button("Align").click();
    await menu("Distribute horizontally");
    expect(await positions()).toBe("[0, 20] [110, 20] [200, 20]");

    await row("B").click();
    await button("Anchor").click();
    await menu("Bottom right");
    expect((await saved(/name: B.*/))[0]).toContain(
      "position: [-40, -40], size: [40, 40], anchors: [1, 1, 1, 1], growH: begin, growV: begin",
    );
  });

  it("reorders by dragging inside a container", async () => {
    const cells = [
      ["R", RED],
      ["G", GREEN],
      ["B", BLUE],
    ].map(([name, color]) => box(name, color, "minSize: [40, 40]"));
    const { page, find, rows, press } = await open([
      `{ name: Row, type: HBoxContainer, children: [${cells}] }`,
    ]);
    await drag(page, await find(RED), shifted(await find(BLUE), 10));
    expect(await rows()).toEqual(["Top", "Row", "G", "B", "R"]);
    await press("Mod+Z");
    expect(await rows()).toEqual(["Top", "Row", "R", "G", "B"]);
  });

  it("creates nodes from dropped files, and rotates and scales a sprite", async () => {
    const world = "format: 1\nroot: { name: World, type: Node2D }\n";
    const { page, file, rows, handle, field, find, set } = await openEditor(
      await newPage(),
      { "a.scene.yaml": world, "big-coin.png": art("items/coin.png"), "part.scene.yaml": sceneOf(THREE[0]) },
      "a.scene.yaml",
    );
    await page.locator("canvas").press("0");
    await file("part.scene.yaml").dragTo(page.locator("canvas"), { targetPosition: { x: 100, y: 100 } });
    const canvas = await page.locator("canvas").boundingBox();
    expect((await find(RED)).left - canvas.x).toBeCloseTo(100, -1);
    await file("big-coin.png").dragTo(page.locator("canvas"), { targetPosition: { x: 300, y: 300 } });
    await expect.poll(rows).toEqual(["World", "Part", "BigCoin"]);
    // At 16 pixels, handles would cover it.
    await handle("Rotate").waitFor();
    expect(await handle("Scale").count()).toBe(0);
    for (const axis of ["X", "Y"]) await set(`Scale ${axis}`, 2);
    await expect.poll(() => handle("Scale").count()).toBe(4);

    const corner = await centerOf(handle("Scale").nth(2));
    await drag(page, corner, shifted(corner, 8, 8));
    const knob = await centerOf(handle("Rotate"));
    await drag(page, knob, { x: knob.x + 60, y: canvas.y + 300 });
    expect([await field("Scale X").inputValue(), await field("Rotation").inputValue()]).toEqual([
      "3",
      expect.stringMatching(/^(?:8[7-9]|9[0-3])°$/),
    ]);
  });

  it("drags a wall's columns and rows by the handles of its plugin", async () => {
    const { page, row, handle, field, press } = await openEditor(
      await newPage(),
      "showcase",
      "platformer.scene.yaml",
    );
    await row("Step").click();
    await press("0", "f", "0");
    for (const [label, right, down] of [
      ["Drag to set columns", 96, 0],
      ["Drag to set rows", 0, 48],
    ]) {
      const from = await centerOf(handle(label));
      await drag(page, from, shifted(from, right, down));
    }
    expect([await field("Columns").inputValue(), await field("Rows").inputValue()]).toEqual(["5", "2"]);
    await press("Mod+Z", "Mod+Z");
    expect([await field("Columns").inputValue(), await field("Rows").inputValue()]).toEqual(["3", "1"]);
  });
});
