import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { normalizePath, type Plugin, type ViteDevServer } from "vite";
import { DiskStore } from "#core/disk/disk-store.js";
import { fileTypeOf } from "#core/project/paths.js";
import { messageOf } from "../model/saving.ts";
import { EDITOR_ROUTE, FILE_CHANGED } from "../model/service-protocol.ts";
import { compile, saveTypes, TYPES_FILE } from "./compilation.ts";
import { servedPath } from "./file-service.ts";
import { componentSources, isComponentSource } from "./project-folder.ts";
import { answer } from "./requests.ts";
import { CORE_DIST, PROJECT_ENTRY } from "./resolve-runtime.ts";
import type { Settings } from "./settings.ts";

const MODULE = "\0toolmode-project";
const GAME_FILES = "@toolmode/";
const TYPES_DELAY_MILLISECONDS = 600;

const quoted = JSON.stringify;

async function moduleCode({ folder }: Settings, base: string): Promise<string> {
  const { components } = await componentSources(folder);
  // Components are imported late, so that one of them can import this module.
  return `import { HttpStore, Project } from "toolmode";
import { yamlCodec } from "toolmode/data";
export { nodeIn } from ${quoted(`${CORE_DIST}/project.js`)};
const files = new HttpStore(${quoted(base + GAME_FILES)});
const used = new Set();
export const store = { read: (path, options) => (used.add(path), files.read(path, options)) };
let opening;
async function open() {
  const modules = await Promise.all([${components.map((path) => `import(${quoted(normalizePath(join(folder, path)))})`).join(", ")}]);
  const exports = modules.reverse().flatMap(Object.entries).map(([name, value]) => [name === "default" ? value?.name : name, value]);
  return new Project({ store, codec: yamlCodec, classes: Object.fromEntries(exports) });
}
export const load = async (path, options) => (await (opening ??= open())).load(path, options);
if (!location.pathname.endsWith(${quoted(EDITOR_ROUTE)})) import.meta.hot?.on(${quoted(FILE_CHANGED)}, (path) => used.has(path) && location.reload());`;
}

/** Writes the types again, one run at a time, a moment after files have changed. */
function typeWriter({ folder }: Settings, { config }: ViteDevServer): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let turn = Promise.resolve();
  async function write(): Promise<void> {
    if (existsSync(join(folder, TYPES_FILE))) saveTypes(folder, (await compile(folder)).types);
  }
  return () => {
    clearTimeout(timer);
    timer = setTimeout(
      () => (turn = turn.then(write).catch((error: unknown) => config.logger.warn(messageOf(error)))),
      TYPES_DELAY_MILLISECONDS,
    ).unref();
  };
}

/** In development: `toolmode/project` reads the files as they are, and restarts the game when one that it uses is saved. */
export function liveProject(settings: Settings): Plugin {
  let base = "/";
  return {
    name: "toolmode:live-project",
    apply: "serve",
    enforce: "pre",
    resolveId: (id) => (id === PROJECT_ENTRY ? MODULE : undefined),
    load: (id) => (id === MODULE ? moduleCode(settings, base) : undefined),
    configureServer(server) {
      ({ base } = server.config);
      const updateTypes = typeWriter(settings, server);
      updateTypes();
      server.watcher.on("all", (event, file) => {
        const path = normalizePath(relative(settings.folder, file));
        const module = server.environments.client.moduleGraph.getModuleById(MODULE);
        if (fileTypeOf(path) ?? isComponentSource(path)) updateTypes();
        if (module && isComponentSource(path) && event !== "change")
          server.environments.client.moduleGraph.invalidateModule(module);
      });
      server.middlewares.use((request, response, next) => {
        const [pathname = ""] = (request.url ?? "").split("?");
        if (request.method !== "GET" || !pathname.startsWith(base + GAME_FILES)) return next();
        const read = async (): Promise<Uint8Array | undefined> =>
          new DiskStore(settings.folder).read(
            servedPath(decodeURIComponent(pathname.slice((base + GAME_FILES).length))),
          );
        read().then(
          (bytes) =>
            answer(response, bytes ? 200 : 404, bytes, { "Content-Type": "application/octet-stream" }),
          (error: unknown) => answer(response, 403, messageOf(error)),
        );
      });
    },
  };
}
