import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { editorIn } from "../support/editor.ts";
import { filesIn, projectFolder } from "../support/folders.ts";
import { installed, tarball } from "../support/installed.ts";
import { centerOf, findColor, useBrowser } from "../support/pages.ts";
import { run, VITE_CONFIG } from "../support/vite.ts";
import { checkEverywhere, expectSamePicture, launch, parityGame, parityLibrary } from "./places.ts";

// A feature that runs in a game gets a scenario in game/scenarios, or a node in game/start.scene.yaml.

const newPage = useBrowser();
const SLOW = { timeout: 600_000 };

const codeOf = ({ path, read }) =>
  readdirSync(path("dist/assets"))
    .map((name) => read(`dist/assets/${name}`))
    .join();
/** A text from the loader of documents, from the YAML parser, from classes that nothing uses, and from the editor. */
const partsIn = (project) =>
  ["Unknown class", "tag:yaml.org", "currentTab", "a class that nothing reaches", "tm-editor"].filter(
    (text) => codeOf(project).includes(text),
  );

/** No build has these, whatever its loader. */
const toolsIn = (project) =>
  ["the parser of", "a plugin of the library"].filter((text) => codeOf(project).includes(text));

describe("the editor, Play, development and a build give the same answers and picture", SLOW, () => {
  it("for a game that only loads, whose files are compiled", async () => {
    const project = installed({
      ...parityGame(),
      "components/words.ts":
        '// import { Project } from "toolmode";\nexport const text = \'import { store } from "toolmode/project"\';',
    });
    const page = await checkEverywhere(project, newPage);
    expect([partsIn(project), toolsIn(project)]).toEqual([[], []]);

    // The coin is scaled with sharp pixels, and the title is in the project's font.
    expect(await findColor(page, "#ffd700")).toMatchObject({ left: 60 });
    expect(await findColor(page, "#ff00ff")).toMatchObject({ right: 450, bottom: 350, count: 400 });
    expect((await findColor(page, "#00ff00")).count).toBe(256);
    const { x, y } = await centerOf(page.getByRole("button", { name: "Go" }));
    await page.mouse.move(x, y);
    await page.getByRole("tooltip", { name: "Starts" }).waitFor({ state: "attached" });
    await page.mouse.click(x, y);
    await page.keyboard.type("Ann");
    expect(await page.getByRole("textbox").inputValue()).toBe("Ann");
  });

  it("for a game with a registry", async () => {
    const project = installed(parityGame("registry"));
    await checkEverywhere(project, newPage);
    expect([partsIn(project), toolsIn(project)]).toEqual([["Unknown class"], []]);
  });

  it("for a game that saves and reads data", async () => {
    const project = installed(parityGame("registry", "saves"));
    await checkEverywhere(project, newPage);
    expect([partsIn(project).includes("tm-editor"), codeOf(project).includes("not for players")]).toEqual([
      false,
      false,
    ]);
    expect(toolsIn(project)).toEqual([]);
  });

  it.each([
    ["vite@6", "pixi.js@8.14.0", []],
    ["vite@7", "pixi.js@latest", ["registry", "saves"]],
  ])("with %s and %s", async (vite, pixi, additions) => {
    const project = projectFolder({
      ...parityGame(...additions),
      "package.json": '{ "type": "module" }',
      // Vite 6 builds for browsers without top-level await, unless it is told otherwise.
      "vite.config.js": VITE_CONFIG.replace("{ plugins", '{ build: { target: "es2022" }, plugins'),
    });
    run(project.folder, "npm", "install", "--prefer-offline", "--no-audit", vite, pixi, tarball());
    for (const [path, bytes] of Object.entries(parityLibrary())) project.write(path, bytes);
    expect(run(project.folder, "npm", "ls", "vite", "--parseable").trim().split("\n")).toHaveLength(1);
    await checkEverywhere(project, newPage);
    expect(run(project.folder, "npx", "toolmode", "types")).toContain("Wrote");
  });
});

describe("the editor, Play and a build give the same picture", SLOW, () => {
  /** Opens each scene in all three, at actual size. */
  async function compareScenes(files, scenes, size) {
    const project = installed({
      ...files,
      "vite.config.ts": VITE_CONFIG,
      "index.html": '<link rel="icon" href="data:,"><script type="module" src="/start.js"></script>',
      "start.js":
        'import "pixi.js/unsafe-eval";\nimport { startGame } from "toolmode/game";\nstartGame({ scene: location.hash.slice(1) });',
      "project.res.yaml": String(files["project.res.yaml"]).replace(/stretch: \w+/, "stretch: integer"),
    });
    const urls = await launch(project);
    const [built, editor] = [
      await newPage(size),
      editorIn(await newPage({ width: size.width + 700, height: size.height + 280 })),
    ];
    const { page, started, press, pick, play, game, button, problems } = editor;
    // Two games that draw every frame in software would leave little time for anything else.
    for (const each of [built, page])
      await each.addInitScript(() => {
        window.requestAnimationFrame = (callback) => setTimeout(() => callback(performance.now()), 400);
        window.cancelAnimationFrame = (handle) => clearTimeout(handle);
      });
    await page.goto(urls.editor.href);
    await started();
    for (const scene of scenes) {
      await built.goto(`${urls.built}?${scene}#${scene}`);
      await built.locator("progress").waitFor({ state: "detached" });
      await press("Mod+O");
      await pick(scene);
      await page.waitForURL(new RegExp(scene));
      await press("0");
      // Pans the game's screen into the corner of the viewport.
      const [screen, viewport] = await Promise.all(
        [".tm-screen", ".tm-viewport"].map((name) => page.locator(name).boundingBox()),
      );
      await page.mouse.move(viewport.x + 600, viewport.y + 400);
      await page.mouse.down({ button: "middle" });
      await page.mouse.move(2 * viewport.x + 610 - screen.x, 2 * viewport.y + 410 - screen.y);
      await page.mouse.up({ button: "middle" });
      // Only a game reads the shop's mods, and lets the runner fall.
      if (!/shop|platformer/.test(scene))
        await expectSamePicture(page, page.locator(".tm-screen"), built, `${scene} in the editor`);
      await play();
      await expectSamePicture(page, game.locator("canvas"), built, `${scene} in Play`);
      expect(await problems()).toEqual([]);
      await button("Stop").click();
    }
  }

  it("of the starter", () =>
    compareScenes(filesIn("examples/starter"), ["main.scene.yaml"], { width: 960, height: 540 }));

  it("of each scene of the showcase", () => {
    const files = filesIn("examples/showcase");
    // The animated scene never stands still. Its own test compares it at given times.
    const scenes = Object.keys(files).filter((path) => /^(?!animation\.)[^/]+\.scene\.yaml$/.test(path));
    expect(scenes.length).toBeGreaterThan(9);
    return compareScenes(files, scenes, { width: 1280, height: 720 });
  });
});
