import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { samples } from "../support/docs.ts";
import { editorIn } from "../support/editor.ts";
import { art, REPOSITORY } from "../support/folders.ts";
import { installed } from "../support/installed.ts";
import { centerOf, findColor, useBrowser } from "../support/pages.ts";
import { serveBuild, STRICT_POLICY } from "../support/static-site.ts";
import { buildApp, startVite } from "../support/vite.ts";

const newPage = useBrowser();
const PAGE = ["docs/first-game.md"];
const SHIRT = "#d94f4f";

/** Plays the game, which is in the page or in its frame. */
async function walkAndPause(page, game) {
  const shirt = () => findColor(page, SHIRT, game.locator("canvas"));
  const steps = async () => Number(/\d+/.exec(await game.getByText(/^Steps/).textContent())[0]);
  const sounds = () => game.locator("canvas").evaluate(() => window.sounds);
  await expect.poll(async () => (await shirt()).count).toBeGreaterThan(0);
  const start = await shirt();
  // Frames are given one at a time, since screenshots take too long to stop at the right place.
  const walk = async (key, frames) => {
    await page.keyboard.down(key);
    await game.locator("canvas").evaluate((_, count) => window.advance(count), frames);
    await page.keyboard.up(key);
    await game.locator("canvas").evaluate(() => window.advance(20));
  };
  await walk("ArrowDown", 4);
  expect([(await shirt()).count < start.count / 3, (await steps()) > 0]).toEqual([true, true]);
  await walk("ArrowDown", 3);
  // It is in front of the tree now, and the camera has it in the same place.
  expect(await shirt()).toMatchObject({
    count: expect.closeTo(start.count, -2.5),
    y: expect.closeTo(start.y, -0.8),
  });
  await expect.poll(sounds).toBeGreaterThan(0);

  await walk("p", 1);
  const before = await steps();
  await walk("d", 5);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowLeft");
  expect([await steps(), await game.getByRole("slider").getAttribute("aria-valuenow")]).toEqual([
    before,
    "0.9",
  ]);
  const { x, y } = await centerOf(game.getByRole("button", { name: "Resume" }));
  await page.mouse.click(x, y);
  await walk("ArrowRight", 5);
  expect([(await steps()) > before, await game.getByRole("slider").count()]).toEqual([true, 0]);
}

async function watchedPage(size) {
  const page = await newPage(size);
  await page.addInitScript(() => {
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (...args) {
      window.sounds = (window.sounds ?? 0) + 1;
      start.apply(this, args);
    };
    let app;
    window["__PIXI_APP_INIT__"] = (made) => (app = made);
    window.advance = async (count) => {
      for (let i = 0; i < count; i++) app.ticker.update(app.ticker.lastTime + 100);
    };
    window.holdFrames = () => app.stop();
  });
  return page;
}

it("goes from an empty project to the game of the manual's page", { timeout: 400_000 }, async () => {
  const { folder, path, write, run } = installed({});
  expect(run("init")).toMatchObject({ status: 0 });
  for (const name of ["walker.png", "oak.png", "step.wav"]) write(`art/${name}`, art(`forest/${name}`));
  for (const [name, text] of Object.entries({ ...samples("yaml", PAGE), ...samples("ts", PAGE) }))
    write(name, text);
  expect([run("types").status, run("check").stdout]).toEqual([
    0,
    expect.stringContaining("0 errors, 0 warnings"),
  ]);
  write(
    "src/slip.ts",
    'import { inputActions, Node } from "toolmode";\ninputActions(new Node()).isDown("puase");',
  );
  const { stdout } = spawnSync(
    process.execPath,
    [`${REPOSITORY}/node_modules/typescript/bin/tsc`, "--noEmit"],
    { cwd: folder, encoding: "utf8" },
  );
  expect(stdout.trim().split("\n")).toEqual([expect.stringMatching(/^src.slip.ts.*"puase"/)]);

  const editor = editorIn(await watchedPage({ width: 1400, height: 800 }));
  await editor.page.goto((await startVite(folder)).href);
  await editor.started();
  await editor.find(SHIRT);
  await (await editor.play()).evaluate(() => window.holdFrames());
  await walkAndPause(editor.page, editor.game);
  await editor.page.close();

  expect(buildApp(folder)).toMatchObject({ status: 0 });
  const page = await watchedPage({ width: 960, height: 540 });
  await page.goto((await serveBuild(path("dist"), STRICT_POLICY)).url);
  await page.getByText("Steps: 0").waitFor({ state: "attached" });
  await page.evaluate(() => (window.holdFrames(), window.advance(1)));
  await walkAndPause(page, page);
});
