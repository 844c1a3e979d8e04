import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Plugin, ResolvedConfig, ViteDevServer } from "vite";
import { fileTypeOf, hasEnding, SETTINGS_PATH } from "#core/inner/index.js";
import { DiskStore } from "#core/node.js";
import { isDataPath, isForGames, isShippedData, whyNotShipped } from "../model/project-settings.ts";
import { messageOf } from "../model/saving.ts";
import { FOR_PARSER, NOT_SHIPPED_HEADER } from "../model/service-protocol.ts";
import { compile, saveTypes, TYPES_FILE, type Compilation } from "./compilation.ts";
import { isServed, readServed, refuseToServe, servedPath } from "./served-files.ts";
import {
  componentTable,
  fileSettings,
  isComponentSource,
  pathsOf,
  projectSources,
} from "./project-folder.ts";
import { answer } from "./requests.ts";
import { CORE_DIST, EDITOR_DIST, PROJECT_MODULE } from "./resolve-runtime.ts";
import type { Settings } from "./settings.ts";
import { LIBRARIES_CHANGED } from "./follow-libraries.ts";

const GAME_FILES = "@toolmode/";
const TYPES_DELAY_MILLISECONDS = 600;
const quoted = JSON.stringify;

async function moduleCode({ folder }: Settings, base: string): Promise<string> {
  const [sources, { saveName }] = await Promise.all([projectSources(folder), fileSettings(folder)]);
  return `import { openLiveProject } from ${quoted(`${EDITOR_DIST}/live.js`)};
export { nodeIn } from ${quoted(`${CORE_DIST}/project.js`)};
export const { load, save, store } = openLiveProject(${quoted(base + GAME_FILES)}, ${quoted(saveName)}, ${componentTable(sources)}, import.meta.hot);`;
}

/** Writes the types again, one run at a time, a moment after files have changed. */
function typeWriter(
  settings: Settings,
  { config }: ViteDevServer,
  onCompiled: (compilation: Compilation) => void,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let turn = Promise.resolve();
  async function write(): Promise<void> {
    if (!existsSync(join(settings.folder, TYPES_FILE))) return;
    const compilation = await compile(settings);
    onCompiled(compilation);
    saveTypes(settings.folder, compilation.types);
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

  /** Those of the project's file types, as of the last time that the types were written. */
  let extensions: readonly string[] = [];

  async function read(
    path: string,
    isForParser: boolean,
    config: ResolvedConfig,
  ): Promise<{ bytes: Uint8Array | string | undefined; warning?: string }> {
    if (!isForParser && !isForGames(path)) refuseToServe(path);
    const bytes = await readServed(new DiskStore(settings.folder), path, settings, config);
    if (
      bytes &&
      !isForParser &&
      isDataPath(path) &&
      !isShippedData(path, (await fileSettings(settings.folder)).dataFolders)
    )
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
      const updateTypes = typeWriter(settings, server, (compilation) => ({ extensions } = compilation));
      updateTypes();
      server.watcher.on("all", (event, file) => {
        const [path = ""] = pathsOf(settings, file);
        const isComponent = isComponentSource(settings, file);
        const { moduleGraph } = server.environments.client;
        const module = moduleGraph.getModuleById(PROJECT_MODULE);
        const isTyped = hasEnding(path, extensions) && isServed(path);
        if (fileTypeOf(path) || isComponent || isTyped) updateTypes();
        if (/\.(?:(?:res|registry)\.ya?ml|m?[jt]sx?)$/i.test(file) && path !== TYPES_FILE) baked = undefined;
        if (module && (path === SETTINGS_PATH || (isComponent && event !== "change")))
          moduleGraph.invalidateModule(module);
      });
      server.watcher.on(LIBRARIES_CHANGED, () => ((baked = undefined), updateTypes()));
      server.middlewares.use((request, response, next) => {
        const [pathname = "", query] = (request.url ?? "").split("?");
        if (request.method !== "GET" || !pathname.startsWith(base + GAME_FILES)) return next();
        Promise.resolve(pathname.slice((base + GAME_FILES).length))
          .then((given) => read(servedPath(decodeURIComponent(given)), query === FOR_PARSER, server.config))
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
