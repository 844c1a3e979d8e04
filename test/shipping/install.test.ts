import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { editorIn } from "../support/editor.ts";
import { projectFolder, REPOSITORY } from "../support/folders.ts";
import { findColor, useBrowser } from "../support/pages.ts";
import { serveBuild, STRICT_POLICY } from "../support/static-site.ts";
import { run, startVite } from "../support/vite.ts";
import { tarball } from "../support/installed.ts";

const newPage = useBrowser();

const SOURCES = {
  "a tarball": tarball,
  "a git URL"() {
    const { folder, path } = projectFolder();
    for (const file of run(REPOSITORY, "git", "ls-files", "-co", "--exclude-standard").trim().split("\n"))
      if (existsSync(join(REPOSITORY, file))) cpSync(join(REPOSITORY, file), path(file));
    for (const args of [
      ["init"],
      ["add", "."],
      ["-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-m", "All"],
    ])
      run(folder, "git", ...args);
    return `git+${pathToFileURL(folder)}`;
  },
};

it.each(Object.keys(SOURCES))("goes from %s to a shipped game", { timeout: 600_000 }, async (source) => {
  const { folder, read, path } = projectFolder({ "package.json": "{}" });
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", SOURCES[source]());
  const installedFrom = JSON.parse(read("package.json")).dependencies.toolmode;
  run(folder, "npx", "toolmode", "init");
  expect(JSON.parse(read("package.json")).dependencies).toEqual({
    toolmode: installedFrom,
    "pixi.js": expect.any(String),
  });

  const url = await startVite(folder);
  const [game, editor] = [await newPage(), editorIn(await newPage())];
  const targetIn = (page, color) =>
    expect
      .poll(async () => (await findColor(page, color).catch(() => ({}))).width, { timeout: 60_000 })
      .toBeGreaterThan(110);
  await game.goto(url.origin);
  await targetIn(game, "#ff5d73");
  await editor.page.goto(url.href);
  await editor.started();
  await editor.row("Target").click();
  await editor.set("Color", "#00cc66");
  await editor.save();
  await targetIn(game, "#00cc66");

  run(folder, "npm", "run", "build", "--", "--base", "./");
  await game.goto((await serveBuild(path("dist"), STRICT_POLICY)).url);
  await targetIn(game, "#00cc66");
  const { x, y } = await findColor(game, "#00cc66");
  await game.mouse.click(x, y);
  await game.getByText("Score: 1").waitFor({ state: "attached" });
});
