import { randomUUID } from "node:crypto";
import { posix, relative, resolve } from "node:path";
import type { Plugin } from "vite";
import { bundledProject } from "./bundled-project.ts";
import { componentModules } from "./component-modules.ts";
import { editorPage } from "./editor-page.ts";
import { fileService } from "./file-service.ts";
import { liveProject } from "./live-project.ts";
import { optionalParts } from "./optional-parts.ts";
import { resolveRuntime } from "./resolve-runtime.ts";
import type { Settings } from "./settings.ts";
import { keepClassNames } from "./class-names.ts";
import { portableParts } from "./compilation.ts";
import { withSlashes } from "./slashes.ts";

/** For the Vite plugin. */
export interface ToolmodeOptions {
  /** The project folder, which holds `components/`, from Vite's root. The root itself by default. */
  readonly folder?: string;
}

export const PLUGIN_NAME = "toolmode";

/**
 * Serves the editor beside your application, at `/__toolmode/`, and gives the application `toolmode/project`.
 *
 * @example
 * export default defineConfig({ plugins: [toolmode()] });
 */
export function toolmode({ folder = "." }: ToolmodeOptions = {}): Plugin[] {
  const settings: Settings = { given: folder, folder, app: { root: "." }, token: randomUUID() };
  const locate: Plugin = {
    name: PLUGIN_NAME,
    enforce: "pre",
    api: settings,
    config(config) {
      Object.assign(settings.app, portableParts(config));
      // No page imports the components, so Vite would find their packages late, and reload the page for them.
      const pages = config.optimizeDeps?.entries === undefined ? ["**/*.html"] : [];
      const components = posix.join(
        withSlashes(relative(config.root ?? ".", resolve(config.root ?? ".", folder))),
        "components",
      );
      return {
        optimizeDeps: {
          entries: [...pages, `${components}/**/*.{ts,tsx,js,jsx}`, `!${components}/**/*.{d,test,spec}.*`],
        },
      };
    },
    configResolved({ root, configFile, mode }) {
      settings.folder = resolve(root, folder);
      Object.assign(settings.app, { root, configFile, mode });
    },
  };
  return [
    locate,
    resolveRuntime(),
    editorPage(settings),
    fileService(settings),
    componentModules(settings),
    liveProject(settings),
    bundledProject(settings),
    optionalParts(),
    keepClassNames(),
  ];
}
