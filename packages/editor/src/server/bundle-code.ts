import { BUILT_IN_PREFIX, fileTypeOf } from "#core/inner/index.js";
import type { Compilation, CompiledDocument } from "./compilation.ts";
import { fileAt, importTable, libraryNames, type Places } from "./project-folder.ts";
import { CORE_DIST, EDITOR_DIST } from "./resolve-runtime.ts";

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
/** Stands for a component's module, with only its classes, so that a parser beside them is left out. */
export const CLASSES_PREFIX = "\0toolmode-classes/";

const MAKERS: Readonly<Record<string, string>> = { font: "fontOf", bytes: "bytesOf" };

const quoted = JSON.stringify;
const core = (path: string): string => quoted(`${CORE_DIST}/${path}.js`);

export interface Shipment extends Places {
  readonly saveName: string;
  readonly compilation: Compilation;
  /** The files that are fetched as they are. One in Vite's public folder has its URL from the base. */
  readonly files: readonly {
    readonly path: string;
    readonly size?: unknown;
    readonly publicUrl?: string | undefined;
    /** For an attachment: what the bundler calls the asset that it has been given. */
    readonly reference?: string | undefined;
  }[];
}

function tableCode(shipment: Shipment): string {
  const { components, besideParsers, extensions } = shipment.compilation;
  const idOf = (path: string): string =>
    Object.hasOwn(besideParsers, path) ? `${CLASSES_PREFIX}${path}.js` : fileAt(shipment, path);
  const names = { ...libraryNames(shipment.libraries), builtExtensions: extensions };
  return `{ ...${quoted(names)}, components: ${importTable(components, idOf)} }`;
}

export function classesCode(path: string, shipment: Shipment): string {
  const names = shipment.compilation.besideParsers[path] ?? [];
  return `export { ${names.map((name) => quoted(name)).join(", ")} } from ${quoted(fileAt(shipment, path))};`;
}

function openingCode(loader: Loader, shipment: Shipment): string {
  const { saveName, compilation } = shipment;
  if (loader === "project")
    return `import { bundledStore } from ${core("project/bundle")};
import { openShippedProject } from ${quoted(`${EDITOR_DIST}/shipped.js`)};
export const { load, save, store } = openShippedProject(bundledStore(sources), ${quoted(saveName)}, ${tableCode(shipment)});`;
  const own = shipment.libraries.ownName && `${shipment.libraries.ownName}:`;
  const [open, module] =
    loader === "compiled"
      ? ["openCompiled", "project/compiled/open-compiled"]
      : ["openBundle", "project/bundle"];
  return `import { bytesOf } from ${core("project/values/bytes")};
import { fontOf } from ${core("project/values/fonts")};
import { textureOf } from ${core("project/values/images")};
import { noteClassName } from ${core("properties/class-names")};
import { ${open} } from ${core(module)};
${compilation.askedFor.map((name) => `noteClassName(${quoted(name)});`).join("")}
const loadPath = ${open}(sources, ${quoted(compilation.extensions)});
export const load = ${own ? `(path, options) => loadPath(path?.startsWith?.(${quoted(own)}) ? path.slice(${own.length}) : path, options)` : "loadPath"};`;
}

/** `toolmode/project` once the loader is known: a table of chunks and assets that load on demand. */
export function loaderCode(loader: Loader, shipment: Shipment): string {
  const { files, compilation, libraries } = shipment;
  // Never as a data URL, which a strict content security policy would not let it fetch.
  const urls = files.map(({ path, publicUrl, reference }, i) =>
    reference !== undefined
      ? `const url${i} = import.meta.ROLLUP_FILE_URL_${reference};`
      : publicUrl === undefined
        ? `import url${i} from ${quoted(`${fileAt(shipment, path)}?url&no-inline`)};`
        : `const url${i} = import.meta.env.BASE_URL + ${quoted(publicUrl)};`,
  );
  const sources = [
    ...files.map(
      ({ path, size }, i) =>
        `${quoted(path)}: [url${i}${loader === "compiled" ? `, ${MAKERS[fileTypeOf(path) ?? ""] ?? "textureOf"}, ${quoted(size)}` : ""}]`,
    ),
    ...Object.keys(compilation.documents).map(
      (path) => `${quoted(path)}: () => import(${quoted(`${DOCUMENT_PREFIX}${path}.js`)})`,
    ),
  ];
  // The code of a project that is a library calls its files as it would in another project.
  const aliases = libraries.ownName
    ? `for (const path in sources) sources[${quoted(`${libraries.ownName}:`)} + path] = sources[path];`
    : "";
  return `${urls.join("\n")}
const sources = { ${sources.join(", ")} };${aliases}
${openingCode(loader, shipment)}`;
}

export function documentCode(
  loader: Loader,
  { text, kind, compiled, classes }: CompiledDocument,
  places: Places,
): string {
  if (loader === "project") return `export const text = ${quoted(text)}, kind = ${quoted(kind)};`;
  const imports = classes.map(
    ([name, source], i) =>
      `import { ${quoted(source?.exportName ?? name.replace(BUILT_IN_PREFIX, ""))} as class${i} } from ${source ? quoted(fileAt(places, source.file)) : core("built-in-classes")};`,
  );
  return `${imports.join("\n")}
export const ${loader === "compiled" ? `compiled = ${compiled}` : `text = ${quoted(text)}, kind = ${quoted(kind)}`};
export const classes = { ${classes.map(([name], i) => `${quoted(name)}: class${i}`).join(", ")} };`;
}

/** To follow a component's own code: gives its classes the names that they are exported under, as a project does. */
export function namingCode(id: string, shipment: Shipment): string {
  const renamed = shipment.compilation.renamed.filter(([, { file }]) => fileAt(shipment, file) === id);
  const naming = renamed.map(
    ([name, { exportName }], i) => `
import { ${quoted(exportName)} as __toolmodeClass${i} } from ${quoted(id)};
__toolmodeName(__toolmodeClass${i}, ${quoted(name)});`,
  );
  return naming.length === 0
    ? ""
    : `\nimport { nameClass as __toolmodeName } from ${core("properties/class-names")};${naming.join("")}`;
}
