import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { normalizePath, type Plugin, type Rolldown } from "vite";
import { formatDiagnostic } from "#core/project/diagnostic.js";
import { compile, saveTypes, TYPES_FILE, type Compilation } from "./compilation.ts";
import { featuresFor, leanModule, withoutLabels, type Features } from "./features.ts";
import { gameCode } from "./game-code.ts";
import { CORE_DIST, PROJECT_ENTRY } from "./resolve-runtime.ts";
import type { Settings } from "./settings.ts";

const MODULE = "\0toolmode-project";
const DOCUMENT = "\0toolmode-file/";

const quoted = JSON.stringify;

/** In a build: checks the project, and makes `toolmode/project` a table of chunks and assets that load on demand. */
export function bundledProject(settings: Settings): Plugin {
  let compilation: Compilation;
  let entries: string[] = [];
  let features: Promise<Features | undefined> | undefined;
  /** Vite's own folders. An image in one is bundled only if a file uses it. */
  let foreignFolders: string[] = [];
  const pathOf = (path: string): string => normalizePath(join(settings.folder, path));

  const shippedImages = (): Compilation["images"] =>
    compilation.images.filter(
      ({ path, isUsed }) => isUsed || !foreignFolders.some((folder) => pathOf(path).startsWith(folder)),
    );

  async function findFeatures(context: Rolldown.PluginContext): Promise<Features | undefined> {
    const documents = Object.values(compilation.documents);
    const { lib, ssr } = context.environment.config.build;
    // What is built as a library, or for a server, is used by code that is not here to read.
    if (lib || ssr || documents.some(({ compiled }) => compiled === undefined)) return undefined;
    const components = documents.flatMap(({ classes }) =>
      classes.flatMap(([, source]) => (source ? pathOf(source.file) : [])),
    );
    return featuresFor([
      ...(await gameCode(context, [...entries, ...new Set(components)])),
      ...documents.flatMap(({ text, compiled = "" }) => [text, compiled]),
      ...shippedImages().map(({ path }) => path),
    ]);
  }

  function tableCode(isCompiled: boolean): string {
    const images = shippedImages();
    const sources = [
      ...images.map(({ path, size }, i) => `${quoted(path)}: [image${i}, ${quoted(size)}]`),
      ...Object.keys(compilation.documents).map(
        (path) => `${quoted(path)}: () => import(${quoted(`${DOCUMENT}${path}.js`)})`,
      ),
    ];
    const loader = isCompiled
      ? `import { openCompiled } from ${quoted(`${CORE_DIST}/project/compiled/open-compiled.js`)};
export const load = openCompiled(sources);`
      : `import { openBundle } from ${quoted(`${CORE_DIST}/project/bundle.js`)};
const bundle = openBundle(sources);
export const store = bundle.store;
export const load = (path, options) => bundle.project.load(path, options);`;
    // Never as a data URL, which a strict content security policy would not let it fetch.
    return `${images.map(({ path }, i) => `import image${i} from ${quoted(`${pathOf(path)}?url&no-inline`)};`).join("\n")}
export { nodeIn } from ${quoted(`${CORE_DIST}/project.js`)};
const sources = { ${sources.join(", ")} };
${loader}`;
  }

  function documentCode(
    { text, compiled, classes }: Compilation["documents"][string],
    isCompiled: boolean,
  ): string {
    const imports = classes.map(
      ([name, source], i) =>
        `import { ${quoted(source?.exportName ?? name)} as class${i} } from ${quoted(source ? pathOf(source.file) : `${CORE_DIST}/built-in-classes.js`)};`,
    );
    return `${imports.join("\n")}
export const ${isCompiled ? `compiled = ${compiled}` : `text = ${quoted(text)}`};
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
    async buildStart({ input }) {
      entries = Object.values(input);
      features = undefined;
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
    async load(id) {
      const path = id.startsWith(DOCUMENT) ? id.slice(DOCUMENT.length, -".js".length) : "";
      const document = path === "" ? undefined : compilation.documents[path];
      if (!document && id !== MODULE && !id.startsWith(`${CORE_DIST}/`)) return undefined;
      const found = await (features ??= findFeatures(this));
      if (document) return documentCode(document, !!found);
      return id === MODULE ? tableCode(!!found) : found && leanModule(id, found);
    },
    transform: {
      filter: { id: /\/core\/dist\// },
      handler: async (code, id) =>
        id.startsWith(CORE_DIST) && (await features) ? { code: withoutLabels(code), map: null } : undefined,
    },
  };
}
