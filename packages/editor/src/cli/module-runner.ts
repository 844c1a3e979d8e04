import { pathToFileURL } from "node:url";
import type { ModuleEvaluator } from "vite/module-runner";
import type { BrowserStandIn } from "./browser-stand-in.ts";
import { shareRuntime } from "./share-runtime.ts";
import type { App } from "./vite-config.ts";
import type { Libraries } from "#core/inner/disk.js";
import { packageOf } from "#core/inner/index.js";
import { isInside } from "../server/project-folder.ts";
import { resolveLibraries } from "../server/resolve-libraries.ts";
import { CORE_DIST } from "../server/resolve-runtime.ts";

/** How long a module that has used a stand-in may wait at its top level, perhaps for an event that never comes. */
const PATIENCE_MILLISECONDS = 5000;

/** Tells a slow import, such as one of Pixi on a busy machine, from one that waits. */
interface Progress {
  /** Goes up as a module begins to run, and as a package has loaded. */
  steps: number;
  packagesLoading: number;
}

/** The app's own modules see the stand-in. Node's globals stay as they are, for Vite and its plugins. */
function evaluatorWith(browser: BrowserStandIn, progress: Progress): ModuleEvaluator {
  const names = Object.keys(browser.scope).join();
  return {
    // `new Function` puts two lines before its body.
    startOffset: 2,
    async runInlinedModule(context, code) {
      progress.steps++;
      const wrapper = new Function(
        names,
        `return async function (${Object.keys(context).join()}) {"use strict";${code}\n}`,
      );
      await wrapper(...Object.values(browser.scope))(...Object.values(context));
    },
    // A package that cannot be loaded in Node, such as one for sound, is rarely part of a declaration.
    runExternalModule(file) {
      progress.packagesLoading++;
      return import(/* @vite-ignore */ file)
        .catch(() => browser.anything)
        .finally(() => (progress.packagesLoading--, progress.steps++));
    },
  };
}

export interface ModuleRunner {
  import(file: string): Promise<Record<string, unknown>>;
  close(): Promise<void>;
}

/** Runs modules in this process, with the app's Vite, aliases and plugins. */
export async function startRunner(
  { vite, root, config }: App,
  libraries: Libraries,
  browser: BrowserStandIn,
): Promise<ModuleRunner> {
  // Pixi reads this as it is imported, and Node 20 does not have it.
  if (!("navigator" in globalThis)) Object.assign(globalThis, { navigator: { userAgent: "", platform: "" } });
  const { plugins, server: _server, build: _build, ...shared } = config;
  const server = await vite.createServer({
    ...shared,
    root,
    configFile: false,
    logLevel: "silent",
    appType: "custom",
    plugins: [
      shareRuntime(root),
      resolveLibraries({ libraries }),
      ...plugins.filter(({ name }) => !name.startsWith("toolmode")),
    ],
    // Even if the project has installed another copy than the one that is running.
    ssr: { noExternal: ["toolmode", ...libraries.installed.map(({ name }) => packageOf(name))] },
    resolve: { ...shared.resolve, dedupe: [...(shared.resolve?.dedupe ?? []), "pixi.js"] },
    server: { middlewareMode: true, hmr: false, ws: false, watch: null },
    // Otherwise it would bundle dependencies for a page, into the cache of the app's own server.
    optimizeDeps: { noDiscovery: true, include: [] },
    environments: {},
  });
  const progress: Progress = { steps: 0, packagesLoading: 0 };
  const runner = vite.createServerModuleRunner(server.environments.ssr, {
    hmr: false,
    evaluator: evaluatorWith(browser, progress),
  });
  return {
    import(file) {
      // A library that is a part of Toolmode imports the rest by relative paths, and must get the copy that is running.
      if (isInside(CORE_DIST, file)) return import(/* @vite-ignore */ pathToFileURL(file).href);
      const { uses } = browser;
      return new Promise((resolve, reject) => {
        let seen = progress.steps;
        function giveUp(): void {
          const isStuck = progress.steps === seen && progress.packagesLoading === 0;
          seen = progress.steps;
          if (isStuck && browser.uses > uses) reject(new Error("It waits for something at its top level."));
        }
        const timer = setInterval(giveUp, PATIENCE_MILLISECONDS);
        runner
          .import(file)
          .then(resolve, reject)
          .finally(() => clearInterval(timer));
      });
    },
    close: () => server.close(),
  };
}
