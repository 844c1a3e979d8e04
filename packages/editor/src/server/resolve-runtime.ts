import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";
import { withSlashes } from "./slashes.ts";

/** This code is bundled into the editor's `dist` folder. */
export const EDITOR_DIST = withSlashes(dirname(fileURLToPath(import.meta.url)));
export const CORE_DIST = withSlashes(join(EDITOR_DIST, "../../core/dist"));

/** The plugin makes this module for each project. */
const PROJECT_ENTRY = "toolmode/project";

export const PROJECT_MODULE = "\0toolmode-project";

export const ENTRIES = new Map([
  ["toolmode", `${CORE_DIST}/index.js`],
  ["toolmode/pixi", `${CORE_DIST}/pixi.js`],
  ["toolmode/game", `${CORE_DIST}/game.js`],
  ["toolmode/data", `${CORE_DIST}/data.js`],
  ["toolmode/project", `${CORE_DIST}/project.js`],
  ["toolmode/node", `${CORE_DIST}/node.js`],
  ["toolmode/editor", `${EDITOR_DIST}/index.js`],
]);

/** A package that our own code imports, other than Pixi. */
function isOwnDependency(id: string, importer = ""): boolean {
  return (
    /^@?[a-z]/.test(id) &&
    !/^(?:pixi\.js|node:)/.test(id) &&
    [CORE_DIST, EDITOR_DIST].some((folder) => importer.startsWith(`${folder}/`))
  );
}

/** The folder of the Pixi that is installed beside this package, if the project has none of its own. */
export function sparePixi(root: string): string | undefined {
  try {
    createRequire(resolve(root, "index.js")).resolve("pixi.js");
    return undefined;
  } catch {
    return withSlashes(dirname(createRequire(import.meta.url).resolve("pixi.js")));
  }
}

/** Whether the project's Pixi reads colours with the very package that we use. Older ones have a fork that rounds otherwise. */
function sharesColorParser(root: string): boolean {
  try {
    const pixi = sparePixi(root) ?? dirname(createRequire(resolve(root, "index.js")).resolve("pixi.js"));
    const require = createRequire(`${pixi}/index.js`);
    const { dependencies } = require("../package.json") as { dependencies: object };
    return (
      "colord" in dependencies &&
      require.resolve("colord") === createRequire(import.meta.url).resolve("colord")
    );
  } catch {
    return false;
  }
}

/**
 * Makes every import of `toolmode` the copy that is running, and of `pixi.js` one copy, also in a project folder
 * that has installed neither. Classes from two copies would not recognise each other.
 */
export function resolveRuntime(): Plugin {
  return {
    name: "toolmode:runtime",
    enforce: "pre",
    config({ root = process.cwd() }) {
      const pixi = sparePixi(root);
      return {
        resolve: pixi
          ? {
              alias: [
                { find: /^pixi\.js$/, replacement: `${pixi}/index.mjs` },
                { find: /^pixi\.js\/unsafe-eval$/, replacement: `${pixi}/unsafe-eval/init.mjs` },
              ],
            }
          : { dedupe: ["pixi.js"] },
        optimizeDeps: { include: ["pixi.js"], exclude: ["toolmode"] },
      };
    },
    resolveId(id, importer) {
      // They are ES modules, and are served as they are. Were Vite to discover one, it would reload the page to bundle it.
      if (this.environment.mode === "dev" && isOwnDependency(id, importer))
        return withSlashes(fileURLToPath(import.meta.resolve(id)));
      const isImportOf = (path: string, by: string): boolean =>
        id === path && importer?.split("?")[0] === `${CORE_DIST}/${by}`;
      if (id === PROJECT_ENTRY || isImportOf("./project.js", "game.js")) return PROJECT_MODULE;
      const { consumer, root } = this.environment.config;
      if (
        consumer === "client" &&
        isImportOf("./css-color.js", "properties/kinds/color.js") &&
        sharesColorParser(root)
      )
        return this.resolve("../../pixi/css-color.js", importer);
      const entry = ENTRIES.get(id);
      return entry && this.resolve(entry, importer);
    },
  };
}
