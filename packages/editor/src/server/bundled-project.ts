import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { normalizePath, type Plugin } from "vite";
import { formatDiagnostic } from "#core/project/diagnostic.js";
import { compile, saveTypes, TYPES_FILE, type Compilation } from "./compilation.ts";
import { CORE_DIST, PROJECT_ENTRY } from "./resolve-runtime.ts";
import type { Settings } from "./settings.ts";

const MODULE = "\0toolmode-project";
const DOCUMENT = "\0toolmode-file/";

const quoted = JSON.stringify;

/** In a build: checks the project, and makes `toolmode/project` a table of chunks and assets that load on demand. */
export function bundledProject(settings: Settings): Plugin {
  let compilation: Compilation;
  /** Vite's own folders. An image in one is bundled only if a file uses it. */
  let foreignFolders: string[] = [];
  const pathOf = (path: string): string => normalizePath(join(settings.folder, path));

  function tableCode(): string {
    const images = compilation.images.filter(
      ({ path, isUsed }) => isUsed || !foreignFolders.some((folder) => pathOf(path).startsWith(folder)),
    );
    const entries = [
      ...images.map(({ path }, i) => `${quoted(path)}: image${i}`),
      ...Object.keys(compilation.documents).map(
        (path) => `${quoted(path)}: () => import(${quoted(`${DOCUMENT}${path}.js`)})`,
      ),
    ];
    // Never as a data URL, which a strict content security policy would not let it fetch.
    return `${images.map(({ path }, i) => `import image${i} from ${quoted(`${pathOf(path)}?url&no-inline`)};`).join("\n")}
import { openBundle } from ${quoted(`${CORE_DIST}/project/bundle.js`)};
export { nodeIn } from ${quoted(`${CORE_DIST}/project.js`)};
const bundle = openBundle({ ${entries.join(", ")} });
export const store = bundle.store;
export const load = (path, options) => bundle.project.load(path, options);`;
  }

  function documentCode({ text, classes }: Compilation["documents"][string]): string {
    const imports = classes.map(
      ([name, source], i) =>
        `import { ${quoted(source?.exportName ?? name)} as class${i} } from ${quoted(source ? pathOf(source.file) : `${CORE_DIST}/built-in-classes.js`)};`,
    );
    return `${imports.join("\n")}
export const text = ${quoted(text)};
export const classes = { ${classes.map(([name], i) => `${quoted(name)}: class${i}`).join(", ")} };`;
  }

  return {
    name: "toolmode:bundled-project",
    apply: "build",
    enforce: "pre",
    configResolved({ root, publicDir, build }) {
      foreignFolders = [publicDir, build.outDir]
        .filter(Boolean)
        .map((folder) => `${normalizePath(resolve(root, folder))}/`);
    },
    async buildStart() {
      compilation = await compile(settings.folder);
      for (const path of Object.keys(compilation.documents)) this.addWatchFile(pathOf(path));
      const listed = (severity: string): string =>
        compilation.diagnostics
          .filter((each) => each.severity === severity)
          .map(formatDiagnostic)
          .join("\n");
      if (listed("warning") !== "") this.warn(listed("warning"));
      if (listed("error") !== "")
        this.error(Object.assign(new Error(`The project has errors:\n${listed("error")}`), { stack: "" }));
      if (existsSync(pathOf(TYPES_FILE))) saveTypes(settings.folder, compilation.types);
    },
    resolveId: (id) => (id === PROJECT_ENTRY ? MODULE : id.startsWith(DOCUMENT) ? id : undefined),
    load(id) {
      const document = id.startsWith(DOCUMENT)
        ? compilation.documents[id.slice(DOCUMENT.length, -".js".length)]
        : undefined;
      return id === MODULE ? tableCode() : document && documentCode(document);
    },
  };
}
