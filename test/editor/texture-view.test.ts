import { PNG } from "pngjs";
import { expect, it } from "vitest";
import { openEditor } from "../support/editor.ts";
import { sceneOf } from "../support/folders.ts";
import { centerOf, drag, shifted, useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

const [RED, BLUE] = ["#ff0000", "#0000ff"];

/** 32 × 16 pixels: a red square, then a blue one. */
function sheet() {
  const png = new PNG({ width: 32, height: 16 });
  for (let i = 0; i < 32 * 16; i++) png.data.set(i % 32 < 16 ? [255, 0, 0, 255] : [0, 0, 255, 255], 4 * i);
  return PNG.sync.write(png);
}

async function open(...children) {
  const files = { "a.scene.yaml": sceneOf(...children), "sheet.png": sheet() };
  const editor = await openEditor(await newPage(), files, "a.scene.yaml");
  const view = editor.page.getByRole("region", { name: "Texture view" });
  const picture = view.locator(".tm-texture-picture");
  return {
    ...editor,
    view,
    picture,
    numbers: () =>
      view.getByRole("spinbutton").evaluateAll((inputs) => inputs.map(({ value }) => Number(value))),
    widthOf: async (color) => (await editor.sizeOf(color))[0],
    edge: (name) => view.getByRole("slider", { name }),
    saved: async () => (await editor.save(), editor.read("a.scene.yaml").replaceAll(/\s+/g, " ")),
    /** Where a point of a texture that is `width` wide is on the page. */
    async at(x, y, width = 32) {
      const box = await picture.boundingBox();
      return { x: box.x + (x * box.width) / width, y: box.y + (y * box.width) / width };
    },
  };
}

it("cuts a sprite's region out of an image by dragging and by keys", async () => {
  const { page, row, button, view, picture, numbers, edge, at, press, widthOf, saved, property } = await open(
    "{ name: Hero, type: Sprite2D, props: { position: [100, 100], texture: sheet.png, textureFilter: nearest } }",
  );
  await row("Hero").click();
  await button("Cut out a region").click();

  await drag(page, await at(18.2, 2.3), await at(27.8, 10.1), { release: false });
  await expect.poll(async () => [await widthOf(RED), await widthOf(BLUE)]).toEqual([0, 10]);
  await press("Escape");
  await page.mouse.up();
  expect([await numbers(), await button("Undo").isDisabled()]).toEqual([[0, 0, 0, 0], true]);

  await drag(page, await at(18, 2), await at(28, 10));
  expect(await saved()).toMatch(
    /type: Texture2D,? props: (?:\{ )?atlas: sheet.png,? region: \[18, 2, 10, 8\]/,
  );
  await drag(page, await at(22, 6), await at(-3, 7));
  expect(await numbers()).toEqual([0, 3, 10, 8]);
  await drag(page, await at(10, 11), await at(13, 12));
  expect(await numbers()).toEqual([0, 3, 13, 9]);
  await press("Shift+ArrowRight", "ArrowUp", "Delete");
  expect(await numbers()).toEqual([10, 2, 13, 9]);
  await press("Tab", "ArrowLeft");
  expect([await numbers(), await edge("Left edge").getAttribute("aria-valuenow")]).toEqual([
    [9, 2, 14, 9],
    "9",
  ]);
  await press("Mod+Z", "Mod+Z", "Mod+Z", "Mod+Z");
  expect(await numbers()).toEqual([0, 3, 10, 8]);

  // Zooming keeps the pixel under the pointer, and a whole number of screen pixels to each.
  const [fitted, point] = [await picture.boundingBox(), await at(8, 8)];
  await page.mouse.move(point.x, point.y);
  await page.mouse.wheel(0, -100);
  await expect.poll(async () => (await picture.boundingBox()).width).toBeGreaterThan(fitted.width);
  expect([await at(8, 8), (await picture.boundingBox()).width % 32]).toEqual([point, 0]);
  await page.keyboard.down("Space");
  await drag(page, point, shifted(point, 30, 10));
  await page.keyboard.up("Space");
  expect([await at(8, 8), await numbers()]).toEqual([shifted(point, 30, 10), [0, 3, 10, 8]]);
  await press("f");
  expect(await picture.boundingBox()).toEqual(fitted);
  await press("Escape");
  expect(await view.count()).toBe(0);

  // The texture that the drag made has a row of its own for the region.
  await property("texture").getByRole("button", { name: "Expand" }).click();
  await button("Edit region").click();
  await view.getByLabel("Region Width").fill("6");
  await press("Enter");
  await expect.poll(() => widthOf(RED)).toBe(6);
  await row("Top").click();
  expect(await view.count()).toBe(0);
});

it("drags the margins of a nine-patch and of a style box", async () => {
  const blueHalf = "{ type: Texture2D, props: { atlas: sheet.png, region: [16, 0, 16, 16] } }";
  const { page, row, button, view, numbers, edge, at, press, widthOf, saved, property } = await open(
    "{ name: Patch, type: NinePatchRect, props: { size: [200, 40], texture: sheet.png, textureFilter: nearest } }",
    `{ name: Box, type: PanelContainer, props: { visible: false, panelStyle: { type: TextureStyleBox, props: { texture: ${blueHalf} } } } }`,
    "{ name: Bare, type: NinePatchRect }",
  );
  await row("Patch").click();
  await button("Edit margins").click();
  await drag(page, await centerOf(edge("Left margin")), shifted(await at(16, 8), -2), { release: false });
  await expect.poll(() => widthOf(RED)).toBe(16);
  await page.mouse.up();
  await drag(page, await at(32, 16), await at(2, 13));
  expect(await numbers()).toEqual([16, 0, 16, 3]);
  await edge("Top margin").press("ArrowDown");
  expect(await saved()).toContain("patchMargins: [16, 1, 16, 3]");
  await press("Mod+Z", "Mod+Z");
  expect(await numbers()).toEqual([16, 0, 0, 0]);

  await row("Box").click();
  await property("panelStyle").getByRole("button", { name: "Expand" }).click();
  await button("Edit margins").click();
  expect(await view.innerText()).toContain("16 × 16");
  await drag(page, await at(16, 8, 16), await at(11, 8, 16));
  expect(await saved()).toContain("patchMargins: [0, 0, 5, 0]");

  await row("Bare").click();
  await button("Edit margins").click();
  expect(await view.innerText()).toContain("Choose a texture in the inspector");
});
