import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Plugin, Rollup } from "vite";
import { findLibraries } from "#core/inner/disk.js";
import { formatDiagnostic } from "#core/inner/index.js";
import { DiskStore } from "#core/node.js";
import { isShippedData } from "../model/project-settings.ts";
import {
  CLASSES_PREFIX,
  classesCode,
  DOCUMENT_PREFIX,
  documentCode,
  loaderCode,
  namingCode,
  type Loader,
  type Shipment,
} from "./bundle-code.ts";
import { compile, saveTypes, TYPES_FILE, type Compilation } from "./compilation.ts";
import { connectingCode } from "./optional-parts.ts";
import { fileAt, fileSettings } from "./project-folder.ts";
import { importsProject } from "./project-imports.ts";
import { CORE_DIST, PROJECT_MODULE } from "./resolve-runtime.ts";
import type { Settings } from "./settings.ts";
import { withSlashes } from "./slashes.ts";
import { hasInspectorText, withoutInspectorText } from "./inspector-text.ts";

/** It waits until the game's own modules have been read, so it is apart from the module that those import. */
const LOADER_MODULE = "\0toolmode-loader";

/** `jump-sound.wav` for the attachment `sounds/jump.wav#sound.wav.bytes`. */
function assetName(path: string): string {
  return path
    .replace(/^.*[/:]/, "")
    .replace(/\..*#/, "-")
    .replace(/\.bytes$/, "");
}

function report(context: Rollup.PluginContext, { diagnostics }: Compilation): void {
  const listed = (severity: string): string =>
    diagnostics
      .filter((each) => each.severity === severity)
      .map(formatDiagnostic)
      .join("\n");
  if (listed("warning") !== "") context.warn(listed("warning"));
  if (listed("error") !== "")
    context.error(Object.assign(new Error(`The project has errors:\n${listed("error")}`), { stack: "" }));
}

/** In a build: checks the project, and makes `toolmode/project` a table of chunks and assets that load on demand. */
export function bundledProject(settings: Settings): Plugin {
  let shipment: Shipment;
  let entries: string[] = [];
  let loader: Promise<Loader> | undefined;
  let publicFolder: string | undefined;
  let outFolder = "";
  const pathOf = (path: string): string => fileAt(settings, path);

  async function chooseLoader(context: Rollup.PluginContext): Promise<Loader> {
    const { compilation } = shipment;
    const documents = Object.values(compilation.documents);
    const { lib, ssr } = context.environment.config.build;
    const components = documents.flatMap(({ classes }) =>
      classes.flatMap(([, source]) => (source ? pathOf(source.file) : [])),
    );
    // What is built as a library, or for a server, is used by code that is not here to read.
    if (
      lib ||
      ssr ||
      compilation.needsBrowser ||
      (await importsProject(context, [...entries, ...components]))
    )
      return "project";
    return documents.every(({ compiled }) => compiled !== undefined) ? "compiled" : "documents";
  }

  async function filesFor(context: Rollup.PluginContext, chosen: Loader): Promise<Shipment["files"]> {
    const { dataFolders } = await fileSettings(settings.folder);
    const all = chosen === "project" ? await new DiskStore(settings.folder).list() : [];
    const data = all
      .filter((path) => isShippedData(path, dataFolders))
      .map((path) => ({ path, isUsed: false }));
    return [...shipment.compilation.assets, ...data]
      .filter(({ path, isUsed }) => isUsed || !pathOf(path).startsWith(outFolder))
      .map((file) => {
        const copyOf = "copyOf" in file ? file.copyOf : undefined;
        const path = pathOf(copyOf ?? file.path);
        // Vite copies these already.
        const isPublic = !file.isUsed && publicFolder !== undefined && path.startsWith(publicFolder);
        if ("bytes" in file && file.bytes && !(isPublic && copyOf))
          return {
            ...file,
            reference: context.emitFile({ type: "asset", name: assetName(file.path), source: file.bytes }),
          };
        return {
          ...file,
          publicUrl: isPublic
            ? path
                .slice(publicFolder?.length)
                .split("/")
                .map(encodeURIComponent)
                .join("/")
                .replaceAll("%40", "@")
            : undefined,
        };
      });
  }

  return {
    name: "toolmode:bundled-project",
    apply: "build",
    enforce: "pre",
    configResolved({ root, publicDir, build }) {
      publicFolder = publicDir ? `${withSlashes(resolve(root, publicDir))}/` : undefined;
      outFolder = `${withSlashes(resolve(root, build.outDir))}/`;
    },
    async buildStart({ input }) {
      entries = Object.values(input);
      loader = undefined;
      const [compilation, { saveName }, libraries] = await Promise.all([
        compile(settings),
        fileSettings(settings.folder),
        findLibraries(settings.folder),
      ]);
      settings.libraries = libraries;
      shipment = { folder: settings.folder, libraries, saveName, compilation, files: [] };
      for (const path of [...Object.keys(compilation.documents), ...compilation.parserSources])
        this.addWatchFile(pathOf(path));
      report(this, compilation);
      if (existsSync(pathOf(TYPES_FILE))) saveTypes(settings.folder, compilation.types);
    },
    resolveId: (id) =>
      id === LOADER_MODULE || id.startsWith(DOCUMENT_PREFIX) || id.startsWith(CLASSES_PREFIX)
        ? id
        : undefined,
    async load(id) {
      if (id === PROJECT_MODULE)
        return `export { nodeIn } from ${JSON.stringify(`${CORE_DIST}/project.js`)};\nexport * from ${JSON.stringify(LOADER_MODULE)};`;
      if (id.startsWith(CLASSES_PREFIX))
        return classesCode(id.slice(CLASSES_PREFIX.length, -".js".length), shipment);
      if (id !== LOADER_MODULE && !id.startsWith(DOCUMENT_PREFIX)) return undefined;
      const chosen = await (loader ??= chooseLoader(this));
      if (id === LOADER_MODULE)
        return loaderCode(chosen, { ...shipment, files: await filesFor(this, chosen) });
      const document = shipment.compilation.documents[id.slice(DOCUMENT_PREFIX.length, -".js".length)];
      const connecting = chosen === "compiled" && document?.hasConnections ? connectingCode() : "";
      return document && documentCode(chosen, document, shipment) + connecting;
    },
    async transform(code, id) {
      if (id.startsWith(`${CORE_DIST}/`) && hasInspectorText(code))
        return (await (loader ??= chooseLoader(this))) === "project"
          ? undefined
          : withoutInspectorText(code, this.parse(code));
      const naming = namingCode(id, shipment);
      return naming === "" ? undefined : { code: code + naming, map: null };
    },
  };
}
