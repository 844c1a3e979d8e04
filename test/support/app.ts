import { projectFolder } from "./folders.ts";
import { serve } from "./servers.ts";

const MAIN = `import * as pixi from "pixi.js";
import * as toolmode from "toolmode";
import { yamlCodec } from "toolmode/data";
import { mount, pixiTexture, setFilters } from "toolmode/pixi";
const app = new pixi.Application();
await app.init({ width: 400, height: 300, background: "#000000", preference: location.hash.slice(1) || "webgl" });
document.body.prepend(app.canvas);
const tree = new toolmode.SceneTree();
Object.assign(window, { pixi, toolmode, yamlCodec, mount, pixiTexture, setFilters, app, tree, root: tree.root, mounted: mount(tree, app) });`;

/** Opens a user's own Pixi application, 400 × 300, with an empty tree mounted. Its variables are globals of the page. */
export async function openApp(
  page,
  files = {},
  preference = "",
  started = () => page.waitForFunction(() => window.mounted),
) {
  const project = projectFolder({
    ...files,
    "index.html":
      '<link rel="icon" href="data:,"><body style="margin:0"><input><script type="module" src="/main.js"></script>',
    "main.js": MAIN,
  });
  const warnings = [];
  page.on(
    "console",
    (message) =>
      ["warning", "error"].includes(message.type()) &&
      !message.text().includes("GL Driver") &&
      warnings.push(message.text()),
  );
  await page.goto(`${(await serve(project.folder)).url.origin}/#${preference}`);
  await started();
  return { page, warnings };
}
