import { describe, expect, it } from "vitest";
import { art, sceneOf } from "../support/folders.ts";
import { blockFont } from "../support/font.ts";
import { installed } from "../support/installed.ts";
import { findColor, useBrowser } from "../support/pages.ts";
import { serveBuild, STRICT_POLICY } from "../support/static-site.ts";
import { buildApp, VITE_CONFIG } from "../support/vite.ts";

const newPage = useBrowser();

const GAME = {
  "vite.config.js": VITE_CONFIG,
  "index.html": '<link rel="icon" href="data:,"><script type="module" src="/main.js"></script>',
  "main.js": `import "pixi.js/unsafe-eval";
import { startGame } from "toolmode/game";
import { load } from "toolmode/project";
Object.assign(window, { startGame, load });`,
  "coin.png": art("items/coin.png"),
  "main.scene.yaml": sceneOf(
    "{ name: Red, type: ColorRect, props: { size: [100, 100], color: red } }",
    "{ name: Go, type: CheckBox, props: { text: Go, position: [200, 100] } }",
    "{ name: Coin, type: Sprite2D, props: { texture: coin.png, position: [200, 20] } }",
  ),
};

async function shipped(files) {
  const { folder, path } = installed(files);
  expect(buildApp(folder)).toMatchObject({ status: 0 });
  return (await serveBuild(path("dist"), STRICT_POLICY)).url;
}

describe("startGame", () => {
  it("ships a font file that a scene names, and says what is wrong with its options", async () => {
    const label = "{ type: Label, props: { text: AA, font: blocks.otf, fontSize: 20, fontColor: red } }";
    const url = await shipped({
      ...GAME,
      "blocks.otf": blockFont(),
      "main.scene.yaml": sceneOf(label),
      "project.res.yaml": "format: 1\ntype: ProjectSettings\nprops: { designSize: [800, 600] }",
    });
    const page = await newPage({ width: 800, height: 600 });
    await page.goto(url);
    expect(await page.evaluate(() => startGame(5).catch(({ message }) => message))).toMatch(
      /^startGame needs/,
    );
    await page.evaluate(async () => void (await startGame()));
    await expect.poll(async () => (await findColor(page, "#ff0000")).width).toBe(80);
  });

  it("stretches to the window as the settings say, and takes input where things are drawn", async () => {
    const url = await shipped({
      ...GAME,
      "project.res.yaml": "format: 1\ntype: ProjectSettings\nprops: { designSize: [320, 180] }",
    });
    const page = await newPage({ width: 800, height: 800 });
    await page.goto(url);
    await page.evaluate(async () => void (window.game = await startGame()));
    const seen = async () => {
      const { x, y, width, height } = await page.locator("canvas").boundingBox();
      return [
        x,
        y,
        width,
        height,
        (await findColor(page, "#ff0000")).width,
        await page.evaluate(() => game.tree.viewportSize.y),
      ];
    };
    const stretch = (mode) =>
      page.evaluate(async (value) => void ((await load("project.res.yaml")).stretch = value), mode);
    await expect.poll(seen).toEqual([0, 175, 800, 450, 250, 180]);
    await page.mouse.click(2.5 * 210, 175 + 2.5 * 110);
    await expect.poll(() => page.getByRole("checkbox").getAttribute("aria-checked")).toBe("true");
    expect(await page.getByRole("checkbox").boundingBox()).toMatchObject({ x: 500, y: 425 });
    await stretch("integer");
    await expect.poll(seen).toEqual([80, 220, 640, 360, 200, 180]);
    await page.setViewportSize({ width: 1000, height: 600 });
    await expect.poll(seen).toEqual([20, 30, 960, 540, 300, 180]);
    // Another design size, which takes just as many pixels.
    const design = (x, y) =>
      page.evaluate(async (size) => void ((await load("project.res.yaml")).designSize = size), { x, y });
    await design(480, 270);
    await expect.poll(() => page.getByRole("checkbox").boundingBox()).toMatchObject({ x: 420, y: 230 });
    await design(320, 180);
    await page.setViewportSize({ width: 800, height: 800 });
    await stretch("expand");
    await expect.poll(seen).toEqual([0, 0, 800, 800, 250, 320]);
    await stretch("none");
    await expect.poll(seen).toEqual([0, 0, 800, 800, 100, 800]);
    await page.evaluate(() => game.stop());
    expect(await page.locator("body > div").count()).toBe(0);

    const sharp = await newPage({ width: 800, height: 800 }, { deviceScaleFactor: 2 });
    await sharp.goto(url);
    expect(
      await sharp.evaluate(async () => {
        const parent = document.body.appendChild(document.createElement("main"));
        parent.style.cssText = "width:640px;height:400px";
        const { canvas } = (await startGame({ parent })).app;
        return [canvas.width, canvas.clientWidth, parent.contains(canvas)];
      }),
    ).toEqual([1280, 640, true]);
  });

  it("needs no settings, shows progress, and says why loading failed", async () => {
    const [url, page] = [await shipped(GAME), await newPage({ width: 500, height: 400 })];
    await page.goto(url);
    let answer;
    await page.route(
      /coin.*png/,
      async (route) => route.fulfill(await new Promise((resolve) => (answer = resolve))),
      { times: 1 },
    );
    await page.evaluate(() => void (window.started = startGame().catch((error) => error.message)));
    await expect
      .poll(
        async () =>
          !!answer &&
          (await page.getByRole("progressbar", { name: "Loading" }).evaluate((bar) => bar.value)) > 0,
      )
      .toBe(true);
    answer({ status: 503 });
    const message = "Cannot fetch coin.png: the server answered 503.";
    expect([await page.getByRole("alert").innerText(), await page.evaluate(() => started)]).toEqual([
      `The game could not be started.\n${message}`,
      message,
    ]);

    await page.reload();
    expect(await page.evaluate(async () => (await startGame()).tree.viewportSize)).toEqual({
      x: 500,
      y: 400,
    });
    expect(await page.getByRole("progressbar").count()).toBe(0);
  });
});
