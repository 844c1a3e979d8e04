import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { listFolder } from "#core/inner/disk.js";
import { fileTypeOf } from "#core/inner/index.js";
import { compile, saveTypes, TYPES_FILE } from "../server/compilation.ts";
import { LIBRARY_SAMPLE_FILES, libraryFiles } from "./library-starter.ts";
import { completeGameManifest, completeLibraryManifest, readManifest } from "./manifest.ts";
import { GAME_FILES, SAMPLE_FILES, VITE_CONFIG } from "./starter.ts";
import { configFileIn, findApp, foldersInPackage } from "./vite-config.ts";
import { withSlashes } from "../server/slashes.ts";

/** The folder with the application's package.json and Vite configuration, and the project folder, which may be inside it. */
async function locate(given: string): Promise<{ home: string; root: string; folder: string }> {
  const home = foldersInPackage(given).find((each) => configFileIn(each) !== undefined) ?? given;
  // The configuration may import what is not installed yet.
  const app = configFileIn(home) === undefined ? undefined : await findApp(home).catch(() => undefined);
  return { home, root: app?.root ?? home, folder: home === given ? (app?.folder ?? given) : given };
}

/** Writes those of the files that are not there, and the types. Returns their paths. */
async function writeMissing(folder: string, files: Readonly<Record<string, string>>): Promise<string[]> {
  const missing = Object.entries(files).filter(([path]) => !existsSync(join(folder, path)));
  for (const [path, text] of missing) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text, { flag: "wx" });
  }
  const written = missing.map(([path]) => path);
  if (existsSync(join(folder, TYPES_FILE))) return written;
  // Components may need packages that are not installed yet. The plugin writes the file again when it starts.
  saveTypes(
    folder,
    await compile({ folder }).then(
      ({ types }) => types,
      () => "export {};\n",
    ),
  );
  return [...written, TYPES_FILE];
}

function report(written: readonly string[], steps: readonly string[]): number {
  process.stdout.write(
    `${written.map((path) => `Wrote ${path}\n`).join("") || "Nothing was missing.\n"}\n${steps.join("\n")}\n`,
  );
  return 0;
}

/** Sets up a game in an empty folder, or adds what an application lacks. Returns the exit code. */
export async function init(given: string): Promise<number> {
  const { home, root, folder } = await locate(realpathSync(given));
  mkdirSync(folder, { recursive: true });
  const config = configFileIn(home);
  const isNew = config === undefined && !existsSync(join(home, "index.html"));
  const hasScenes = (await listFolder(folder)).some((path) => fileTypeOf(path) === "scene");
  const shown = (path: string): string => withSlashes(relative(home, join(folder, path)));
  const written = completeGameManifest(home, isNew) ? ["package.json"] : [];
  const configName = readManifest(home).manifest.type === "module" ? "vite.config.ts" : "vite.config.mts";
  const files = {
    ...(!config && { [configName]: VITE_CONFIG }),
    ...((isNew || !hasScenes) && SAMPLE_FILES),
    ...(isNew && GAME_FILES),
  };
  written.push(...(await writeMissing(folder, files)).map(shown));

  const lacksPlugin =
    config !== undefined && !readFileSync(join(home, config), "utf8").includes("toolmode/vite");
  const call =
    folder === root
      ? "toolmode()"
      : `toolmode({ folder: ${JSON.stringify(withSlashes(relative(root, folder)))} })`;
  const steps = [
    ...(lacksPlugin
      ? [`In ${config}, import { toolmode } from "toolmode/vite" and add ${call} to the plugins.`]
      : folder === root
        ? []
        : [`${config} must have ${call} among its plugins.`]),
    ...(isNew
      ? []
      : [
          `If you use TypeScript, have tsconfig.json include ${shown(TYPES_FILE)} and ${shown("components")}.`,
        ]),
    'Run "npm install" and then "npm run dev". The editor is at /__toolmode/ beside the game.',
  ];
  return report(written, steps);
}

/** Sets up a library: a package that is also a project, so that the editor can open it. Returns the exit code. */
export async function initLibrary(given: string): Promise<number> {
  const folder = realpathSync(given);
  const hasComponents = (await listFolder(join(folder, "components"))).length > 0;
  const written = completeLibraryManifest(folder) ? ["package.json"] : [];
  const { name = "" } = readManifest(folder).manifest;
  written.push(
    ...(await writeMissing(folder, { ...libraryFiles(name), ...(!hasComponents && LIBRARY_SAMPLE_FILES) })),
  );
  return report(written, [
    ...(existsSync(join(folder, "components/index.ts"))
      ? []
      : ["Export what games may import from components/index.ts."]),
    'Run "npm install" and then "npm run dev" to edit the library, and "npm pack" to pack it.',
    `In a game, install it and add ${name} to the libraries in the project settings.`,
  ]);
}
