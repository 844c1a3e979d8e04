import { PNG } from "pngjs";
import { expect, it } from "vitest";
import { firefoxPage } from "../support/firefox.ts";
import { installed } from "../support/installed.ts";
import { checkAnswers, launch, parityGame } from "./places.ts";

it("runs a built game, the editor and Play in Firefox", { timeout: 600_000 }, async () => {
  const project = installed(parityGame("registry", "saves"));
  const [urls, page] = [await launch(project), await firefoxPage()];
  const uncaught = [];
  page.on("pageerror", (error) => uncaught.push(error.message));
  async function countOf(...rgb) {
    const { data } = PNG.sync.read(Buffer.from(await page.screenshot()));
    return data.filter((_, i) => i % 4 === 0 && rgb.every((level, c) => data[i + c] === level)).length;
  }

  await page.goto(urls.built);
  await checkAnswers(page, "the build");
  // The corner and the shaded coin, at twice their size.
  await expect.poll(async () => [await countOf(255, 0, 255), await countOf(0, 255, 0)]).toEqual([1600, 1024]);
  const go = await (await page.$('[role="button"]')).boundingBox();
  await page.mouse.click(go.x + 10, go.y + 10);
  await page.waitForSelector("input:focus");
  await page.keyboard.type("Ann");
  expect(await page.$eval("input", ({ value }) => value)).toBe("Ann");

  await page.goto(`${urls.editor}?open=start.scene.yaml`);
  await page.waitForSelector('.tm-editor[aria-busy="false"]');
  await checkAnswers(page, "the editor");
  await page.click('[role="treeitem"][aria-label="Corner"]');
  await (await page.waitForSelector('[data-property="color"] input')).click({ count: 3 });
  await page.keyboard.type("#00ffff\n");
  await page.click(".tm-top-bar .tm-primary");
  await page.waitForSelector('[aria-label="Running tree"]');
  await checkAnswers(await (await page.$("iframe")).contentFrame(), "Play");
  await expect.poll(() => countOf(0, 255, 255)).toBe(400);
  await page.click(".tm-top-bar .tm-primary");
  await page.click('.tm-top-bar [data-dirty="true"]');
  await expect.poll(() => project.read("start.scene.yaml")).toContain("#00ffff");
  expect(uncaught).toEqual([]);
});
