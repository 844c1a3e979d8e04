import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import type { Plugin, ViteDevServer } from "vite";
import { DiskStore } from "#core/disk/disk-store.js";
import { fileTypeOf, SETTINGS_PATH } from "#core/project/paths.js";
import { isDataPath, isShippedData, whyNotShipped } from "../model/project-settings.ts";
import { messageOf } from "../model/saving.ts";
import { NOT_SHIPPED_HEADER } from "../model/service-protocol.ts";
import { compile, saveTypes, TYPES_FILE, type Compilation } from "./compilation.ts";
import { servedPath } from "./file-service.ts";
import { componentSources, fileSettings, importTable, isComponentSource } from "./project-folder.ts";
import { answer } from "./requests.ts";
import { CORE_DIST, EDITOR_DIST, PROJECT_MODULE } from "./resolve-runtime.ts";
import type { Settings } from "./settings.ts";
import { withSlashes } from "./slashes.ts";

const GAME_FILES = "@toolmode/";
const TYPES_DELAY_MILLISECONDS = 600;
const quoted = JSON.stringify;

async function moduleCode({ folder }: Settings, base: string): Promise<string> {
  const [{ components }, { saveName }] = await Promise.all([componentSources(folder), fileSettings(folder)]);
  return `import { openLiveProject } from ${quoted(`${EDITOR_DIST}/live.js`)};
export { nodeIn } from ${quoted(`${CORE_DIST}/project.js`)};
export const { load, save, store } = openLiveProject(${quoted(base + GAME_FILES)}, ${quoted(saveName)}, ${importTable(folder, components)}, import.meta.hot);`;
}

/** Writes the types again, one run at a time, a moment after files have changed. */
function typeWriter(settings: Settings, { config }: ViteDevServer): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let turn = Promise.resolve();
  async function write(): Promise<void> {
    if (existsSync(join(settings.folder, TYPES_FILE)))
      saveTypes(settings.folder, (await compile(settings)).types);
  }
  return () => {
    clearTimeout(timer);
    timer = setTimeout(
      () => (turn = turn.then(write).catch((error: unknown) => config.logger.warn(messageOf(error)))),
      TYPES_DELAY_MILLISECONDS,
    ).unref();
  };
}

/** In development: `toolmode/project` reads the files that a build would ship, as they are now. */
export function liveProject(settings: Settings): Plugin {
  let base = "/";
  /** A game gets its registries baked, as in a build. They hold until a resource or a component changes. */
  let baked: Promise<Compilation | undefined> | undefined;

  async function read(path: string): Promise<{ bytes: Uint8Array | string | undefined; warning?: string }> {
    const bytes = await new DiskStore(settings.folder).read(path);
    if (bytes && isDataPath(path) && !isShippedData(path, (await fileSettings(settings.folder)).dataFolders))
      return { bytes: undefined, warning: whyNotShipped(path) };
    if (!bytes || fileTypeOf(path) !== "registry") return { bytes };
    const compilation = await (baked ??= compile(settings).catch(() => undefined));
    return { bytes: compilation?.documents[path]?.text ?? bytes };
  }

  return {
    name: "toolmode:live-project",
    apply: "serve",
    enforce: "pre",
    load: (id) => (id === PROJECT_MODULE ? moduleCode(settings, base) : undefined),
    configureServer(server) {
      ({ base } = server.config);
      const updateTypes = typeWriter(settings, server);
      updateTypes();
      server.watcher.on("all", (event, file) => {
        const path = withSlashes(relative(settings.folder, file));
        const { moduleGraph } = server.environments.client;
        const module = moduleGraph.getModuleById(PROJECT_MODULE);
        if (fileTypeOf(path) ?? isComponentSource(path)) updateTypes();
        if (/\.(?:(?:res|registry)\.ya?ml|m?[jt]sx?)$/i.test(path) && path !== TYPES_FILE) baked = undefined;
        if (module && (path === SETTINGS_PATH || (isComponentSource(path) && event !== "change")))
          moduleGraph.invalidateModule(module);
      });
      server.middlewares.use((request, response, next) => {
        const [pathname = ""] = (request.url ?? "").split("?");
        if (request.method !== "GET" || !pathname.startsWith(base + GAME_FILES)) return next();
        Promise.resolve(pathname.slice((base + GAME_FILES).length))
          .then((given) => read(servedPath(decodeURIComponent(given), true)))
          .then(
            // Not 404, which a browser would log as an error. A game may ask for settings or a save that is not there.
            ({ bytes, warning = "" }) =>
              answer(response, bytes ? 200 : 204, bytes, {
                "Content-Type": "application/octet-stream",
                [NOT_SHIPPED_HEADER]: encodeURIComponent(warning),
              }),
            (error: unknown) => answer(response, 403, messageOf(error)),
          );
      });
    },
  };
}
