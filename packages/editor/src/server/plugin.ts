import { randomUUID } from "node:crypto";
import { relative, resolve } from "node:path";
import type { Plugin } from "vite";
import { bundledProject } from "./bundled-project.ts";
import { componentModules } from "./component-modules.ts";
import { editorPage } from "./editor-page.ts";
import { fileService } from "./file-service.ts";
import { joinedRuntime } from "./joined-runtime.ts";
import { liveProject } from "./live-project.ts";
import { optionalParts } from "./optional-parts.ts";
import { resolveRuntime } from "./resolve-runtime.ts";
import type { Settings } from "./settings.ts";
import { keepClassNames } from "./class-names.ts";
import { portableParts } from "./compilation.ts";
import { withSlashes } from "./slashes.ts";
import { findLibraries, type Libraries } from "#core/inner/disk.js";
import { packageOf } from "#core/inner/index.js";
import { followLibraries } from "./follow-libraries.ts";
import { packagedLibraries, resolveLibraries } from "./resolve-libraries.ts";

/** For the Vite plugin. */
export interface ToolmodeOptions {
  /** The project folder, which holds `components/`, from Vite's root. The root itself by default. */
  readonly folder?: string;
}

export const PLUGIN_NAME = "toolmode";

const NO_LIBRARIES: Libraries = { installed: [], missing: [], ownName: undefined, diagnostics: [] };

/**
 * Serves the editor beside your application, at `/__toolmode/`, and gives the application `toolmode/project`.
 *
 * @example
 * export default defineConfig({ plugins: [toolmode()] });
 */
export function toolmode({ folder = "." }: ToolmodeOptions = {}): Plugin[] {
  const settings: Settings = {
    given: folder,
    folder,
    app: { root: "." },
    libraries: NO_LIBRARIES,
    token: randomUUID(),
  };
  const locate: Plugin = {
    name: PLUGIN_NAME,
    enforce: "pre",
    api: settings,
    async config(config) {
      settings.libraries = await findLibraries(resolve(config.root ?? ".", folder));
      const libraries = packagedLibraries(settings.libraries);
      Object.assign(settings.app, portableParts(config));
      // No page imports the components, so Vite would find their packages late, and reload the page for them.
      const pages = config.optimizeDeps?.entries === undefined ? ["**/*.html"] : [];
      const components = [
        resolve(config.root ?? ".", folder, "components"),
        ...libraries.map((each) => each.components),
      ]
        .map((each) => withSlashes(relative(config.root ?? ".", each)))
        .flatMap((each) => [`${each}/**/*.{ts,tsx,js,jsx}`, `!${each}/**/*.{d,test,spec}.*`]);
      return {
        optimizeDeps: {
          entries: [...pages, ...components],
          exclude: libraries.map(({ name }) => packageOf(name)),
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
    joinedRuntime(),
    resolveLibraries(settings),
    followLibraries(settings),
    editorPage(settings),
    fileService(settings),
    componentModules(settings),
    liveProject(settings),
    bundledProject(settings),
    optionalParts(),
    keepClassNames(),
  ];
}
