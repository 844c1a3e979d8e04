import { join } from "node:path";
import { fileTypeOf } from "#core/project/paths.js";
import { BUILT_IN_PREFIX } from "#core/properties/class-names.js";
import type { Compilation, CompiledDocument } from "./compilation.ts";
import { importTable } from "./project-folder.ts";
import { CORE_DIST, EDITOR_DIST } from "./resolve-runtime.ts";
import { withSlashes } from "./slashes.ts";

// The source of the modules that stand for a project in a build.

/**
 * How much of the loader a game can reach. All three give the same nodes and resources.
 *
 * - `compiled`: it only loads, and its files come worked out.
 * - `documents`: it has a registry, whose entries are worked out as they are loaded.
 * - `project`: it has a whole `Project`, as in development, which can save and can read any class.
 */
export type Loader = "compiled" | "documents" | "project";

export const DOCUMENT_PREFIX = "\0toolmode-file/";

const quoted = JSON.stringify;
const core = (path: string): string => quoted(`${CORE_DIST}/${path}.js`);

export interface Shipment {
  readonly folder: string;
  readonly saveName: string;
  readonly compilation: Compilation;
  /** The files that are fetched as they are. One in Vite's public folder has its URL from the base. */
  readonly files: readonly {
    readonly path: string;
    readonly size?: unknown;
    readonly publicUrl?: string | undefined;
  }[];
}

function openingCode(loader: Loader, { folder, saveName, compilation }: Shipment): string {
  if (loader === "project")
    return `import { bundledStore } from ${core("project/bundle")};
import { openShippedProject } from ${quoted(`${EDITOR_DIST}/shipped.js`)};
export const { load, save, store } = openShippedProject(bundledStore(sources), ${quoted(saveName)}, ${importTable(folder, compilation.components)});`;
  const [open, module] =
    loader === "compiled"
      ? ["openCompiled", "project/compiled/open-compiled"]
      : ["openBundle", "project/bundle"];
  return `import { fontOf } from ${core("project/values/fonts")};
import { textureOf } from ${core("project/values/images")};
import { noteClassName } from ${core("properties/class-names")};
import { ${open} } from ${core(module)};
${compilation.askedFor.map((name) => `noteClassName(${quoted(name)});`).join("")}
export const load = ${open}(sources);`;
}

/** `toolmode/project` once the loader is known: a table of chunks and assets that load on demand. */
export function loaderCode(loader: Loader, shipment: Shipment): string {
  const { folder, files, compilation } = shipment;
  // Never as a data URL, which a strict content security policy would not let it fetch.
  const urls = files.map(({ path, publicUrl }, i) =>
    publicUrl === undefined
      ? `import url${i} from ${quoted(`${withSlashes(join(folder, path))}?url&no-inline`)};`
      : `const url${i} = import.meta.env.BASE_URL + ${quoted(publicUrl)};`,
  );
  const sources = [
    ...files.map(
      ({ path, size }, i) =>
        `${quoted(path)}: [url${i}${loader === "compiled" ? `, ${fileTypeOf(path) === "font" ? "fontOf" : "textureOf"}, ${quoted(size)}` : ""}]`,
    ),
    ...Object.keys(compilation.documents).map(
      (path) => `${quoted(path)}: () => import(${quoted(`${DOCUMENT_PREFIX}${path}.js`)})`,
    ),
  ];
  return `${urls.join("\n")}
const sources = { ${sources.join(", ")} };
${openingCode(loader, shipment)}`;
}

export function documentCode(
  loader: Loader,
  { text, compiled, classes }: CompiledDocument,
  folder: string,
): string {
  if (loader === "project") return `export const text = ${quoted(text)};`;
  const imports = classes.map(
    ([name, source], i) =>
      `import { ${quoted(source?.exportName ?? name.replace(BUILT_IN_PREFIX, ""))} as class${i} } from ${source ? quoted(withSlashes(join(folder, source.file))) : core("built-in-classes")};`,
  );
  return `${imports.join("\n")}
export const ${loader === "compiled" ? `compiled = ${compiled}` : `text = ${quoted(text)}`};
export const classes = { ${classes.map(([name], i) => `${quoted(name)}: class${i}`).join(", ")} };`;
}

/** To follow a component's own code: gives its classes the names that they are exported under, as a project does. */
export function namingCode(id: string, { folder, compilation }: Shipment): string {
  const renamed = compilation.renamed.filter(([, { file }]) => withSlashes(join(folder, file)) === id);
  const naming = renamed.map(
    ([name, { exportName }], i) => `
import { ${quoted(exportName)} as __toolmodeClass${i} } from ${quoted(id)};
__toolmodeName(__toolmodeClass${i}, ${quoted(name)});`,
  );
  return naming.length === 0
    ? ""
    : `\nimport { nameClass as __toolmodeName } from ${core("properties/class-names")};${naming.join("")}`;
}
