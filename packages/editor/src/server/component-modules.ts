import type { Plugin } from "vite";
import { componentTable, fileAt, importTable, isComponentSource, projectSources } from "./project-folder.ts";
import { EDITOR_DIST } from "./resolve-runtime.ts";
import type { Settings } from "./settings.ts";

export const BOOT_MODULE = "toolmode-editor-boot";
export const PLAY_MODULE = "toolmode-play-boot";

async function bootCode({ folder }: Settings): Promise<string> {
  const sources = await projectSources(folder);
  const plugins = importTable(sources.plugins, (path) => fileAt(sources, path));
  return `import { boot } from ${JSON.stringify(`${EDITOR_DIST}/page.js`)};
import.meta.hot.accept();
boot({ ...${componentTable(sources)}, plugins: ${plugins}, diagnostics: ${JSON.stringify(sources.libraries.diagnostics)} }, import.meta.hot, import.meta.url);`;
}

async function playCode({ folder }: Settings): Promise<string> {
  return `import { bootPlay } from ${JSON.stringify(`${EDITOR_DIST}/play.js`)};
import.meta.hot.accept();
bootPlay(${componentTable(await projectSources(folder))}, import.meta.hot);`;
}

/** Gives the editor's page and Play's the project's components. The modules that do so run again whenever one changes. */
export function componentModules(settings: Settings): Plugin {
  return {
    name: "toolmode:components",
    apply: "serve",
    resolveId: (id) => (id === BOOT_MODULE || id === PLAY_MODULE ? id : undefined),
    load: (id) =>
      id === BOOT_MODULE ? bootCode(settings) : id === PLAY_MODULE ? playCode(settings) : undefined,
    hotUpdate({ type, file, modules }) {
      const { moduleGraph } = this.environment;
      const boots = [BOOT_MODULE, PLAY_MODULE].flatMap((id) => moduleGraph.getModuleById(id) ?? []);
      const isComponent = isComponentSource(settings, file);
      if (boots.length === 0 || !isComponent) return undefined;
      // Vite passes no change on from a module that it has never managed to transform, or that is new.
      const known = modules.filter((module) => module.isSelfAccepting !== undefined && type !== "delete");
      for (const module of modules) moduleGraph.invalidateModule(module, new Set(), Date.now(), true);
      return [...known, ...boots];
    },
  };
}
