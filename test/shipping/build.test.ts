import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { starterSize } from "../benchmarks/starter-size.js";
import { editorIn } from "../support/editor.ts";
import { art, projectFolder, REPOSITORY, sceneOf } from "../support/folders.ts";
import { installed } from "../support/installed.ts";
import { useBrowser } from "../support/pages.ts";
import { serveBuild, STRICT_POLICY } from "../support/static-site.ts";

const newPage = useBrowser();

const tool = (cwd, path, ...args) =>
  spawnSync(process.execPath, [join(REPOSITORY, "node_modules", path), ...args], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, NODE_ENV: "production" },
  });
const build = (cwd, ...args) => tool(cwd, "vite/bin/vite.js", "build", ...args);

const APP = {
  "vite.config.ts":
    'import { toolmode } from "toolmode/vite";\nexport default { base: "/games/mine/", plugins: [toolmode()] };',
  "index.html": '<link rel="icon" href="data:,"><script type="module" src="/main.ts"></script>',
  "components/item.ts": `import { prop, Resource } from "toolmode";
export class Item extends Resource.exporting({ price: prop.int(), icon: prop.texture(), names: prop.map(prop.int(), prop.string()) }) {}`,
  "art/coin.png": art("items/coin.png"),
  "items/coin.res.yaml":
    "format: 1\ntype: Item\nprops: { price: 5, icon: art/coin.png, names: { 9: b, 2: a } }\n",
  "items/gem.res.yaml": "format: 1\ntype: Item\nprops: { price: 50 }\n",
  "items.registry.yaml": "format: 1\ntype: Item\nfolder: items\nindex: [price]\n",
  "card.scene.yaml": `${sceneOf("{ name: Title, type: Label }")}expose: { title: { node: Title, prop: text } }\n`,
  "later.scene.yaml": sceneOf("{ name: S, type: Slider }"),
  "main.ts": `import { load, nodeIn } from "toolmode/project";
const card = (await load("card.scene.yaml")).instantiate({ title: "Sword" });
const items = await load("items.registry.yaml");
const coin = await items.load(items.query({ price: 5 })[0]!);
document.title = JSON.stringify([nodeIn(card, "Title").text, coin.icon?.size.x, [...coin.names.keys()]]);`,
};

describe("a production build", () => {
  it("loads each file on demand from any base, and holds no parser, editor or unused control", async () => {
    const { folder, path, read } = installed(APP);
    expect(build(folder)).toMatchObject({ status: 0 });
    const [page, { url, requests }] = [await newPage(), await serveBuild(path("dist"), STRICT_POLICY)];
    await page.goto(url);
    await expect.poll(() => page.title()).toBe('["Sword",16,[9,2]]');
    expect([
      requests.filter((name) => /later|gem/.test(name)),
      requests.filter((name) => /coin-[\w-]+\.png/.test(name)).length,
    ]).toEqual([[], 1]);
    const code = readdirSync(path("dist/assets"))
      .map((name) => read(`dist/assets/${name}`))
      .join();
    expect([
      /tag:yaml\.org|tm-editor|additionalProperties|scrollOffset/.exec(code)?.[0],
      code.includes("knobColor"),
    ]).toEqual([undefined, true]);
  });

  // The benchmarks hold it to the budget, which it misses. This keeps it from growing unnoticed.
  it("of the starter has at most 57 kB gzipped on top of Pixi", async () =>
    expect(await starterSize()).toBeLessThanOrEqual(57_000));

  it("fails on an error, with its file and line", () => {
    const { folder } = installed({
      ...APP,
      "later.scene.yaml": sceneOf("{ name: S, type: Slider, props: { vlaue: 1 } }"),
    });
    expect(build(folder)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/later.scene.yaml:6:\d+ +Slider has no property "vlaue"/),
    });
  });

  it("of the showcase is a static editor that saves in the browser", async () => {
    const { folder } = projectFolder();
    expect(build(REPOSITORY, "examples/site", "--base", "./", "--outDir", folder)).toMatchObject({
      status: 0,
    });
    const { page, started, row, set, save, field, problems, play, button } = editorIn(await newPage());
    await page.goto(`${(await serveBuild(folder)).url}?open=hud.scene.yaml`);
    await started();
    await row("Hud").click();
    await set("Max Health", 250);
    await save();
    await page.reload();
    await started();
    await row("Hud").click();
    expect([await field("Max Health").inputValue(), await problems()]).toEqual(["250", []]);

    await play();
    await row("Hud").click();
    await page.locator('[data-property="maxHealth"]').getByText("250").waitFor();
    await button("Stop").click();
    await expect.poll(() => page.locator("canvas").count()).toBe(1);
  });
});

it("generates types by which a wrong path, property, node or id does not compile", () => {
  const wrong = [
    'load("crad.scene.yaml")',
    '(await load("card.scene.yaml")).instantiate({ titel: "" })',
    '(await load("card.scene.yaml")).instantiate({ title: 5 })',
    'nodeIn(card, "Titel")',
    'items.load("coins")',
    "items.query({ prize: 5 })",
  ];
  const { folder, run } = installed({
    ...APP,
    "main.ts": APP["main.ts"] + wrong.map((code) => `\n// @ts-expect-error\n${code};`).join(""),
  });
  expect([run("index").status, run("types").status]).toEqual([0, 0]);
  expect(
    tool(
      folder,
      "typescript/bin/tsc",
      ..."--strict --noEmit --types node --module nodenext --target es2023 main.ts toolmode-env.d.ts".split(
        " ",
      ),
    ),
  ).toMatchObject({ status: 0, stdout: "" });
});

it.each([{ named: ["game"] }, { named: [] }])(
  "sets up a folder of an existing application, given $named",
  ({ named }) => {
    const config =
      named.length > 0
        ? "export default {};"
        : 'export default { plugins: [{ name: "toolmode", api: { given: "game" } }] };';
    const { run, path } = projectFolder({ "vite.config.js": config, "index.html": "", "package.json": "{}" });
    expect(run("init", ...named).stdout).toContain('toolmode({ folder: "game" })');
    expect(readdirSync(path("game")).sort()).toEqual(["components", "main.scene.yaml", "toolmode-env.d.ts"]);
  },
);

it("adds to an existing application without replacing anything", () => {
  const own = {
    "vite.config.js": "export default {};",
    "index.html": "Mine",
    "package.json": '{\r\n\t"scripts": { "dev": "mine" }\r\n}\r\n',
  };
  const { run, read } = projectFolder(own);
  expect(run("init")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("add toolmode() to the plugins"),
  });
  expect([
    read("vite.config.js"),
    read("index.html"),
    read("package.json"),
    run("check").status,
    run("init").stdout,
  ]).toEqual([
    own["vite.config.js"],
    "Mine",
    expect.stringContaining('\r\n\t\t"dev": "mine"'),
    0,
    expect.stringContaining("Nothing was missing"),
  ]);
});

it("makes no import cycle when it moves code to the modules that need it", () => {
  const project = installed({
    ...APP,
    "main.ts": ["", "/pixi", "/game", "/data", "/project"]
      .map((entry, i) => `import * as all${i} from "toolmode${entry}";\nconsole.log(all${i});`)
      .join("\n"),
    "vite.config.ts": `import { writeFileSync } from "node:fs";
import { toolmode } from "toolmode/vite";
function buildEnd() {
  const ids = [...this.getModuleIds()].filter((id) => /core\\/dist|toolmode-(slot|key)/.test(id));
  writeFileSync("graph.json", JSON.stringify(ids.map((id) => [id, this.getModuleInfo(id).importedIds])));
}
export default { plugins: [toolmode(), { name: "graph", buildEnd }] };`,
  });
  expect(build(project.folder).status).toBe(0);
  const graph = new Map(JSON.parse(project.read("graph.json")));
  expect([...graph.keys()].filter((id) => id.includes("toolmode-slot")).length).toBeGreaterThan(3);
  // Modules whose imports are all gone are taken away, until only those in or above a cycle could be left.
  for (let size; size !== graph.size;) {
    size = graph.size;
    for (const [id, imports] of graph) if (!imports.some((other) => graph.has(other))) graph.delete(id);
  }
  expect([...graph.keys()]).toEqual([]);
});
