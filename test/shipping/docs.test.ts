import { expect, it } from "vitest";
import { samples } from "../support/docs.ts";
import { art, sceneOf } from "../support/folders.ts";
import { blockFont } from "../support/font.ts";
import { installed } from "../support/installed.ts";
import { useBrowser } from "../support/pages.ts";
import { serveBuild } from "../support/static-site.ts";
import { colorSheet, tiledMap } from "../support/tiles.ts";
import { buildApp, VITE_CONFIG } from "../support/vite.ts";

const newPage = useBrowser();

const item = (price, rarity) => `format: 1\ntype: Item\nprops: { price: ${price}, rarity: ${rarity} }\n`;
const LEVEL = sceneOf("{ name: Floor, type: Wall }");

/** The files that the samples mention without showing them. */
const FILES = {
  "main.scene.yaml": sceneOf("{ name: Stars, type: Stars }"),
  "level.scene.yaml": LEVEL,
  "components/item.ts": `import { prop, Resource } from "toolmode";
export class Item extends Resource.exporting({ price: prop.int(), rarity: prop.enum(["common", "rare"]) }) {}`,
  "data/items/sword.res.yaml": item(60, "rare"),
  "food/apple.res.yaml": item(1, "common"),
  "maps/cave.legend": "X #556070\no #ffd700\n",
  "maps/cave.tmx": tiledMap(["12"]),
  "maps/tiles.png": colorSheet(["#ff0000", "#00ff00", "#0000ff"]),
  "fonts/pixel.woff2": blockFont(),
  "art/coin.png": art("items/coin.png"),
  "mods/mod.yaml": "name: Coins\nicon: !Resource art/coin.png\n",
};

/** Runs the sample that the address names, and then calls the recipe that it exports, if any. */
const MAIN = `import { Project } from "toolmode";
import { load } from "toolmode/project";
import { Progress } from "./components/progress.ts";

const RECIPES = {
  bargains: async (bargains, project) => [...(await bargains(project)).keys()],
  loadMod: async (loadMod, project) => (await loadMod(project, "mods/mod.yaml")).icon.size.x,
  saveAndLoad: async (saveAndLoad, project) => (await saveAndLoad(project, new Progress({ gold: 3 }), [])).gold,
};

window.outcome = (async () => {
  const exported = await import.meta.glob("./docs-*.ts")["./" + location.search.slice(1)]();
  const project = Project.of((await load("main.scene.yaml")).instantiate());
  const [name, call] = Object.entries(RECIPES).find(([name]) => name in exported) ?? [];
  return name ? { [name]: await call(exported[name], project) } : {};
})();`;

it("runs every sample of the docs in a minified build", { timeout: 600_000 }, async () => {
  const code = samples("ts");
  const { folder, path } = installed({
    ...code,
    ...samples("yaml"),
    ...samples("text"),
    ...FILES,
    "vite.config.js": VITE_CONFIG,
    "index.html":
      '<link rel="icon" href="data:,"><div id="editor" style="height:600px"></div><script type="module" src="/main.js"></script>',
    "main.js": MAIN,
  });
  expect(buildApp(folder)).toMatchObject({ status: 0 });
  const [{ url }, page] = [await serveBuild(path("dist")), await newPage()];
  // One sample fetches this from the root of its site.
  await page.route(new URL("/level.scene.yaml", url).href, (route) => route.fulfill({ body: LEVEL }));
  const complaints = [];
  page.on(
    "console",
    (message) =>
      /error|assert|warning/.test(message.type()) &&
      !message.text().includes("GL Driver") &&
      complaints.push(`${page.url()} ${message.text()}`),
  );
  const results = {};
  const names = Object.keys(code).filter((name) => name.startsWith("docs-"));
  for (const name of names) {
    await page.goto(`${url}?${name}`);
    Object.assign(results, await page.evaluate(() => window.outcome));
    await page.locator("progress").waitFor({ state: "detached" });
  }
  expect([names.length > 20, results, complaints]).toEqual([
    true,
    { bargains: ["sword"], loadMod: 16, saveAndLoad: 3 },
    [],
  ]);
});
