import { relative } from "node:path";
import { normalizePath, type Plugin } from "vite";
import { componentSources, isComponentSource } from "./project-folder.ts";
import { EDITOR_DIST } from "./resolve-runtime.ts";
import type { Settings } from "./settings.ts";

export const BOOT_MODULE = "toolmode-editor-boot";

async function bootCode({ folder }: Settings): Promise<string> {
  const { components, plugins } = await componentSources(folder);
  const table = (paths: string[]): string =>
    `{ ${paths.map((path) => `${JSON.stringify(path)}: () => import(${JSON.stringify(normalizePath(`${folder}/${path}`))})`).join(", ")} }`;
  // Each module is imported by itself, so that one with an error does not take the others with it.
  return `import { boot } from ${JSON.stringify(`${EDITOR_DIST}/page.js`)};
import.meta.hot.accept();
boot({ components: ${table(components)}, plugins: ${table(plugins)} }, import.meta.hot, import.meta.url);`;
}

/** Gives the editor's page the project's components. The module that does so runs again whenever one changes. */
export function componentModules(settings: Settings): Plugin {
  return {
    name: "toolmode:components",
    apply: "serve",
    resolveId: (id) => (id === BOOT_MODULE ? id : undefined),
    load: (id) => (id === BOOT_MODULE ? bootCode(settings) : undefined),
    hotUpdate({ type, file, modules }) {
      const boot = this.environment.moduleGraph.getModuleById(BOOT_MODULE);
      const isComponent = isComponentSource(normalizePath(relative(settings.folder, file)));
      if (!boot || !isComponent) return undefined;
      // Vite passes no change on from a module that it has never managed to transform, or that is new.
      const known = modules.filter((module) => module.isSelfAccepting !== undefined && type !== "delete");
      for (const module of modules)
        this.environment.moduleGraph.invalidateModule(module, new Set(), Date.now(), true);
      return [...known, boot];
    },
  };
}
