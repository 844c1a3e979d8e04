import { expect, it } from "vitest";
import { openEditor } from "../support/editor.ts";
import { sceneOf } from "../support/folders.ts";
import { blockFont } from "../support/font.ts";
import { useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

it("shows a dialog while it is visible, picks what is in it, and follows a font file as it changes", async () => {
  const scene = sceneOf(
    "{ name: Score, type: Label, props: { text: AA, font: blocks.otf, fontSize: 40, fontColor: red } }",
    "{ name: Ask, type: Dialog, props: { title: Sure, backdropColor: transparent }, children: [{ name: Swatch, type: ColorRect, props: { color: lime, minSize: [0, 60] } }] }",
  );
  const { page, row, field, find, sizeOf, selected, write, press, problems } = await openEditor(
    await newPage(),
    { "blocks.otf": blockFont(), "a.scene.yaml": scene },
    "a.scene.yaml",
  );
  const shape = async () => (([width, height]) => Math.round(width / height))(await sizeOf("#ff0000"));
  await expect.poll(shape).toBe(5);
  write("blocks.otf", blockFont(4));
  await expect.poll(shape).toBe(10);

  expect(await sizeOf("#00ff00")).toEqual([0, 0]);
  await row("Ask").click();
  await field("Visible").check();
  const { x, y } = await find("#00ff00");
  await page.mouse.click(x, y);
  await expect.poll(selected).toEqual(["Swatch"]);
  await press("Mod+Z");
  await expect.poll(() => sizeOf("#00ff00")).toEqual([0, 0]);
  expect(await problems()).toEqual([]);
});
