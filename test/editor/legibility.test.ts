import { PNG } from "pngjs";
import { expect, it } from "vitest";
import { openEditor } from "../support/editor.ts";
import { sceneOf } from "../support/folders.ts";
import { useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

const LONG = "AVeryLongNameThatHasNoChanceOfFittingInAnyPanelOfTheEditorHoweverWideItsWindowMayBeOnAnyScreen";

/** The contrast between the pixels at the left of an element: the one just outside it, and its border. */
async function borderContrast(page, locator) {
  const { x, y, height } = await locator.boundingBox();
  const clip = { x: Math.round(x) - 1, y: Math.round(y + height / 2), width: 2, height: 1 };
  const { data } = PNG.sync.read(await page.screenshot({ clip }));
  const linear = (value) => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4);
  const lights = [0, 4].map(
    (at) => 0.05 + 0.2126 * linear(data[at]) + 0.7152 * linear(data[at + 1]) + 0.0722 * linear(data[at + 2]),
  );
  return Math.max(...lights) / Math.min(...lights);
}

it("gives cut text a tooltip, shows check boxes clearly, and keeps many tabs within reach", async () => {
  const names = [`${LONG}.scene.yaml`, ...Array.from({ length: 9 }, (_, i) => `level-${i}.scene.yaml`)];
  const scene = sceneOf(`{ name: ${LONG}, type: Label, props: { text: ${LONG} } }`);
  const { page, row, field, button, menu, press, pick } = await openEditor(
    await newPage(),
    Object.fromEntries(names.map((name) => [name, scene])),
    names[0],
  );
  async function tooltipOf(locator) {
    await locator.hover();
    return locator.evaluate((element) => element.closest("[title]")?.title);
  }
  const tab = (name) => page.getByRole("tab", { name });

  await row(LONG).click();
  const heading = page.locator(".tm-subject strong");
  for (const cut of [
    heading,
    field("Text"),
    row(LONG).getByText(LONG),
    tab(LONG).getByText(LONG),
    page.getByRole("option").getByText(LONG),
  ])
    expect(await tooltipOf(cut)).toContain(LONG);
  expect(await heading.getAttribute("title")).toBe(null);
  expect(await tooltipOf(page.locator(".tm-subject .tm-row-detail"))).toBeUndefined();
  await press("Mod+O");
  expect(await tooltipOf(page.getByRole("dialog").locator(".tm-row-name", { hasText: LONG }))).toContain(
    LONG,
  );
  await press("Escape");

  for (let themes = 0; themes < 2; themes++) {
    await field("Clip Contents").scrollIntoViewIfNeeded();
    expect(await borderContrast(page, field("Clip Contents"))).toBeGreaterThan(3);
    await menu("View", "Light theme");
  }

  async function isInStrip(name) {
    const [strip, box] = [await page.getByRole("tablist").boundingBox(), await tab(name).boundingBox()];
    return box.x > strip.x - 1 && box.x + box.width < strip.x + strip.width + 1;
  }
  for (const name of names.slice(1)) {
    await press("Mod+O");
    await pick(name);
    await page.getByRole("tab", { name, selected: true }).waitFor();
  }
  expect([await isInStrip(names[9]), await isInStrip(LONG)]).toEqual([true, false]);
  await page.setViewportSize({ width: 1050, height: 720 });
  await expect.poll(() => isInStrip(names[9])).toBe(true);
  await tab(names[9]).hover();
  await page.mouse.wheel(0, -3000);
  await expect.poll(() => isInStrip(LONG)).toBe(true);

  await button("List tabs").click();
  expect(await tooltipOf(page.getByRole("menu").getByText(LONG))).toContain(LONG);
  await menu(names[5]);
  await expect.poll(() => isInStrip(names[5])).toBe(true);
  await tab(names[5]).click({ button: "right" });
  await menu("Close other tabs");
  await expect.poll(() => page.getByRole("tab").allInnerTexts()).toEqual([names[5]]);
  await button("List tabs").click();
  await menu("Close all tabs");
  await expect.poll(() => page.getByRole("tab").count()).toBe(0);
});
