import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { editorIn } from "../support/editor.ts";
import { art, BIN, projectFolder, sceneOf } from "../support/folders.ts";
import { blockFont } from "../support/font.ts";
import { installed } from "../support/installed.ts";
import { useBrowser } from "../support/pages.ts";
import { serve } from "../support/servers.ts";
import { serveBuild } from "../support/static-site.ts";
import { buildApp, VITE_CONFIG } from "../support/vite.ts";

const newPage = useBrowser();

const PAGE = '<link rel="icon" href="data:,"><script type="module" src="/main.js"></script>';
const MAIN = `import { load } from "toolmode/project";
load("main.scene.yaml").then((scene) => (document.title = scene.instantiate().children.map((node) => node.says()).join(" ")));`;
const appWith = (files) =>
  installed({ "vite.config.js": VITE_CONFIG, "index.html": PAGE, "main.js": MAIN, ...files });

async function expectTitle(folder, title) {
  const page = await newPage();
  await page.addInitScript(() => localStorage.setItem("most", "500"));
  await page.goto((await serveBuild(folder)).url);
  await expect.poll(() => page.title()).toBe(title);
}

describe("components that were written for a browser", () => {
  const NOISY = `import { sound } from "@pixi/sound";
import { Node, prop } from "toolmode";
const most = Number(localStorage.getItem("most") ?? 10);
const isSmall = window.matchMedia("(max-width: 600px)").matches && document.body.clientWidth < 600;
sound.volumeAll = isSmall ? 0.5 : 0.25;
export class Noisy extends Node.exporting({ gain: prop.int(0, { max: most }) }) {
  canvas = document.createElement("canvas");
  says() { return [this.gain, sound.volumeAll]; }
}`;

  it("are checked and compiled", async () => {
    const { folder, path, run, write } = appWith({
      "components/noisy.ts": NOISY,
      "main.scene.yaml": sceneOf("{ name: N, type: Noisy, props: { gain: 7 } }"),
    });
    expect(run("check")).toMatchObject({ status: 0, stderr: "" });
    write("main.scene.yaml", sceneOf("{ name: N, type: Noisy, props: { gian: 7 } }"));
    expect(run("check")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Did you mean "gain"?'),
    });

    // Its range is the browser's, not the one that the build saw.
    write("main.scene.yaml", sceneOf("{ name: N, type: Noisy, props: { gain: 300 } }"));
    expect(buildApp(folder)).toMatchObject({ status: 0 });
    await expectTitle(path("dist"), "300,0.25");
  });

  it("are built even if they cannot run in Node, while all else is still checked", async () => {
    const { folder, path, run, write } = appWith({
      "components/picky.ts": `import { Node, prop } from "toolmode";
const digits = localStorage.getItem("most").length;
export class Picky extends Node.exporting({ gain: prop.int() }) { says() { return this.gain + digits; } }`,
      "components/wide.ts": `import { Text } from "pixi.js";
import { Node } from "toolmode";
export class Wide extends Node { width = new Text({ text: "Hi" }).width; says() { return this.width > 0; } }`,
      "components/waiting.ts": `await new Promise((resolve) => requestAnimationFrame(resolve));`,
      "components/looping.ts": `const list = document.createElement("ul");\nwhile (list.firstChild) list.firstChild.remove();`,
      "main.scene.yaml": sceneOf("{ name: P, type: Picky, props: { gain: 4 } }", "{ name: W, type: Wide }"),
    });
    expect(buildApp(folder)).toMatchObject({ status: 0 });
    await expectTitle(path("dist"), "7 true");

    write("other.scene.yaml", sceneOf("{ name: A, type: Lable }"));
    write("components/wrong.ts", "\nundefined.name;");
    const { diagnostics } = JSON.parse(run("check", "--json").stdout);
    expect(diagnostics.map(({ severity, file, line }) => `${severity} ${file}:${line}`)).toEqual([
      "warning components/looping.ts:2",
      "warning components/picky.ts:2",
      "warning components/waiting.ts:1",
      "error components/wrong.ts:2",
      "warning main.scene.yaml:6",
      "warning main.scene.yaml:7",
      "error other.scene.yaml:6",
    ]);
  });
});

it("uses the app's aliases when the root and the project folder are elsewhere, and finds .jsx and .tsx", async () => {
  const component = (name) =>
    `import { Node } from "toolmode";\nimport { word } from "@/word.ts";\nexport class ${name} extends Node { says() { return word + __SUFFIX__; } }`;
  const { folder, path } = installed({
    "vite.config.js": `import { resolve } from "node:path";
import { toolmode } from "toolmode/vite";
export default { root: "web", define: { __SUFFIX__: '"!"' }, resolve: { alias: { "@": resolve("lib") } }, plugins: [toolmode({ folder: "game" })] };`,
    "lib/word.ts": 'export const word: string = "hi";',
    "web/index.html": PAGE,
    "web/main.js": MAIN,
    "web/game/components/one.tsx": component("One"),
    "web/game/components/two.jsx": component("Two"),
    "web/game/components/cave.tsx": '<?xml version="1.0"?>\n<tileset name="cave"/>',
    "web/game/main.scene.yaml": sceneOf("{ name: A, type: One }", "{ name: B, type: Two }"),
  });
  expect(buildApp(folder)).toMatchObject({ status: 0 });
  await expectTitle(path("web/dist"), "hi! hi!");
  for (const cwd of [folder, path("web/game")])
    expect(spawnSync(process.execPath, [BIN, "check"], { cwd, encoding: "utf8" })).toMatchObject({
      stderr: "",
      stdout: "Checked 1 file: 0 errors, 0 warnings.\n",
    });

  const { page, started, rows, problems, play } = editorIn(await newPage());
  await page.goto((await serve(path("web/game"))).url.href);
  await started();
  await play();
  expect([await rows(), await problems()]).toEqual([["Top", "A", "B"], []]);
});

it("builds with a configuration that is given in code", async () => {
  const { folder, path } = installed({
    "index.html": PAGE,
    "main.js": MAIN,
    "lib/word.js": 'export const word = "alias";',
    "components/one.js":
      'import { Node } from "toolmode";\nimport { word } from "~/word.js";\nexport class One extends Node { says() { return word; } }',
    "components/two.js":
      'import { Node } from "toolmode";\nimport word from "virtual:word";\nexport class Two extends Node { says() { return word; } }',
    "main.scene.yaml": sceneOf("{ name: A, type: One }", "{ name: B, type: Two }"),
    "build.js": `import { toolmode } from "toolmode/vite";
import { build } from "vite";
const words = { name: "words", resolveId: (id) => (id === "virtual:word" ? id : null), load: (id) => (id === "virtual:word" ? 'export default "plugin"' : null) };
await build({ base: "./", resolve: { alias: [{ find: /^~/, replacement: process.cwd() + "/lib" }] }, plugins: [toolmode(), words] });`,
  });
  expect(spawnSync(process.execPath, ["build.js"], { cwd: folder, encoding: "utf8" })).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining("one.js"),
  });
  await expectTitle(path("dist"), "alias plugin");
});

it("refuses a font that is not one or is cut short, and warns of a theme that misnames one", () => {
  const { run } = projectFolder({
    "main.scene.yaml": sceneOf("{ name: A, type: Node }"),
    "fonts/page.ttf": "<!doctype html>",
    "fonts/half.otf": blockFont().subarray(0, 600),
    "project.res.yaml":
      "format: 1\ntype: ProjectSettings\nprops:\n  fonts:\n    Page: fonts/page.ttf\n    HalfFont: fonts/half.otf\n  theme: { props: { fonts: { fontFamily: Half Font } } }\n",
  });
  const { status, stderr } = run("check");
  expect(status).toBe(1);
  expect(stderr).toMatch(/^project.res.yaml:5:\d+ .*not a TrueType, OpenType or WOFF font/m);
  expect(stderr).toMatch(/^project.res.yaml:6:\d+ .*cut short/m);
  expect(stderr).toMatch(/^project.res.yaml:7:\d+ .*no font named "Half Font". Did you mean "HalfFont"/m);
});

it("builds an app whose own sounds and sheets no scene uses, and ships none of them twice", () => {
  const { folder, path } = installed({
    "vite.config.js": VITE_CONFIG,
    "index.html": '<script type="module">import { startGame } from "toolmode/game"; startGame();</script>',
    "main.scene.yaml": sceneOf("{ type: Node }"),
    "public/step.wav": art("forest/step.wav"),
    "public/empty.mp3": "",
    "public/atlas.json":
      '{ "frames": { "a": { "frame": { "x": 0, "y": 0, "w": 1, "h": 1 } } }, "meta": { "image": "atlas.basis" } }',
  });
  const { status, stderr } = buildApp(folder);
  const sounds = readdirSync(path("dist"), { recursive: true }).filter(
    (name) => name.includes("step") && !name.endsWith(".js"),
  );
  expect([status, stderr, sounds]).toEqual([
    0,
    expect.stringContaining("No file of the project uses this one."),
    ["step.wav"],
  ]);
});
