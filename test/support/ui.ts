import { expect } from "vitest";
import { openApp } from "./app.ts";
import { centerOf, findColor } from "./pages.ts";

/**
 * Opens an application with a column of controls. `build` runs in the page with `add`, which puts a control in the
 * column, and what it returns becomes globals of the page.
 */
export async function openUi(page, build, files) {
  const { warnings } = await openApp(page, files);
  await page.evaluate(`(async () => {
    const column = root.addChild(new toolmode.VBoxContainer({ size: { x: 226, y: 0 } }));
    Object.assign(window, { column }, await (${build})(toolmode, (control) => column.addChild(control)));
  })()`);
  const role = (name, label) => page.getByRole(name, { name: label, exact: true });
  return {
    page,
    role,
    warnings,
    /** Clicks the canvas where a control is. */
    async click(name, label) {
      const { x, y } = await centerOf(role(name, label));
      await page.mouse.click(x, y);
    },
    press: async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    },
    eventually: (read) => expect.poll(() => page.evaluate(read)),
    pixels: (color) => expect.poll(async () => (await findColor(page, color)).count),
    areaOf: (color) => expect.poll(() => findColor(page, color)),
  };
}
