import { stat } from "node:fs/promises";
import { join } from "node:path";
import type { Plugin, ViteDevServer } from "vite";
import { SETTINGS_PATH } from "#core/inner/index.js";
import { messageOf } from "../model/saving.ts";
import { BOOT_MODULE, PLAY_MODULE } from "./component-modules.ts";
import { isInside, projectSources, type ProjectSources } from "./project-folder.ts";
import { packagedLibraries } from "./resolve-libraries.ts";
import { PROJECT_MODULE } from "./resolve-runtime.ts";
import type { Settings } from "./settings.ts";

/** The server's watcher emits this when a library has been added, removed, installed or updated. */
export const LIBRARIES_CHANGED = "toolmode:libraries";

/** Vite does not watch node_modules. */
const POLL_MILLISECONDS = 1500;

/** It differs once anything about the libraries does, even if one is installed again with the same version. */
async function fingerprintOf({ libraries, components, plugins }: ProjectSources): Promise<string> {
  const copies = libraries.installed.filter(({ root }) => root.includes("node_modules"));
  const stats = await Promise.all(
    copies.map(({ root }) => stat(join(root, "package.json")).catch(() => undefined)),
  );
  const modules = [...components, ...plugins].filter((path) =>
    copies.some(({ name }) => path.startsWith(`${name}:`)),
  );
  return JSON.stringify([libraries, stats.map((each) => each?.ctimeMs), modules]);
}

function watchLinked({ libraries }: Settings, { watcher }: ViteDevServer): void {
  for (const { root, folder, components } of packagedLibraries(libraries))
    if (!root.includes("node_modules")) watcher.add([folder, components]);
}

/** Has the editor import the libraries again, without a reload. */
async function reloadCode(
  { libraries }: Settings,
  { environments: { client } }: ViteDevServer,
): Promise<void> {
  const { moduleGraph } = client;
  const [seen, now] = [new Set<never>(), Date.now()];
  for (const module of moduleGraph.idToModuleMap.values()) {
    const { id, file, importedModules } = module;
    const isOfLibrary = packagedLibraries(libraries).some(({ root }) => file && isInside(root, file));
    // A module that has imported a package before it was a library has got a bundled copy.
    const hasCopy = [...importedModules].some((each) =>
      libraries.installed.some(({ name }) => each.file?.endsWith(`/deps/${name.replaceAll("/", "_")}.js`)),
    );
    if (isOfLibrary || hasCopy || id === PROJECT_MODULE)
      moduleGraph.invalidateModule(module, seen, now, true);
  }
  for (const id of [BOOT_MODULE, PLAY_MODULE]) {
    const module = moduleGraph.getModuleById(id);
    if (module) await client.reloadModule(module);
  }
}

/** Keeps `settings.libraries` up to date while the server runs, and the pages with it. */
export function followLibraries(settings: Settings): Plugin {
  return {
    name: "toolmode:follow-libraries",
    apply: "serve",
    async configureServer(server) {
      let known = await fingerprintOf(await projectSources(settings.folder));
      let turn: Promise<unknown> = Promise.resolve();
      async function update(): Promise<void> {
        const sources = await projectSources(settings.folder);
        const before = known;
        known = await fingerprintOf(sources);
        if (known === before) return;
        settings.libraries = sources.libraries;
        watchLinked(settings, server);
        (server.watcher as NodeJS.EventEmitter).emit(LIBRARIES_CHANGED);
        await reloadCode(settings, server);
      }
      const look = (): unknown =>
        (turn = turn.then(update).catch((error: unknown) => server.config.logger.warn(messageOf(error))));
      watchLinked(settings, server);
      server.watcher.on("all", (_event, file) => file.endsWith(SETTINGS_PATH) && look());
      const timer = setInterval(() => {
        const { installed, diagnostics } = settings.libraries;
        if (installed.length + diagnostics.length > 0) look();
      }, POLL_MILLISECONDS).unref();
      server.httpServer?.once("close", () => clearInterval(timer));
    },
  };
}
