import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { DiskStore } from "#core/disk/disk-store.js";
import { fileTypeOf } from "#core/project/paths.js";
import { messageOf } from "../model/saving.ts";
import { compile, saveTypes, TYPES_FILE } from "../server/compilation.ts";
import { EDITOR_DIST } from "../server/resolve-runtime.ts";
import { GAME_FILES, SAMPLE_FILES, VITE_CONFIG } from "./starter.ts";
import { configFileIn, findApp, foldersInPackage } from "./vite-config.ts";
import { withSlashes } from "../server/slashes.ts";

type Table = Record<string, string | undefined>;
interface Manifest {
  name?: string;
  private?: boolean;
  type?: string;
  scripts?: Table;
  dependencies?: Table;
  devDependencies?: Table;
  peerDependencies?: Table;
}

const OWN_FOLDER = resolve(EDITOR_DIST, "../../..");

function readManifest(folder: string): { manifest: Manifest; text: string } {
  const path = join(folder, "package.json");
  const text = existsSync(path) ? readFileSync(path, "utf8") : "";
  try {
    return { manifest: JSON.parse(text.replace(/^\uFEFF/, "") || "{}") as Manifest, text };
  } catch (error) {
    throw new Error(`${path} is not valid JSON, so nothing was changed. ${messageOf(error)}`, {
      cause: error,
    });
  }
}

/** The tarball or git URL that this copy came from, as the package that installed it has it. Under npx that is npx's own. */
function ownSource(): string {
  const installer = dirname(dirname(OWN_FOLDER));
  const { dependencies, devDependencies } =
    basename(dirname(OWN_FOLDER)) === "node_modules" ? readManifest(installer).manifest : ({} as Manifest);
  const source = dependencies?.toolmode ?? devDependencies?.toolmode ?? `file:${OWN_FOLDER}`;
  return source.startsWith("file:") ? `file:${resolve(installer, source.slice("file:".length))}` : source;
}

/** Adds what is missing, and keeps the file's indentation and line ends. Says whether it added anything. */
function completeManifest(folder: string, isNew: boolean): boolean {
  const { manifest, text } = readManifest(folder);
  const before = JSON.stringify(manifest);
  const own = readManifest(OWN_FOLDER).manifest;
  const need = (
    table: "dependencies" | "devDependencies",
    name: string,
    source: string | undefined,
  ): void => {
    if (!manifest.dependencies?.[name] && !manifest.devDependencies?.[name])
      (manifest[table] ??= {})[name] = source;
  };
  if (text === "")
    Object.assign(manifest, {
      name:
        basename(folder)
          .toLowerCase()
          .replaceAll(/[^a-z\d]+/g, "-")
          .replace(/^-/, "") || "game",
      private: true,
    });
  if (isNew) manifest.type ??= "module";
  manifest.scripts = {
    ...manifest.scripts,
    dev: manifest.scripts?.dev ?? "vite",
    build: manifest.scripts?.build ?? "vite build",
  };
  need("dependencies", "toolmode", ownSource());
  need("dependencies", "pixi.js", own.devDependencies?.["pixi.js"]);
  need("devDependencies", "vite", own.devDependencies?.vite);
  if (JSON.stringify(manifest) === before) return false;
  const json = `${JSON.stringify(manifest, undefined, /^[ \t]+/m.exec(text)?.[0] ?? 2)}\n`;
  writeFileSync(join(folder, "package.json"), text.includes("\r\n") ? json.replaceAll("\n", "\r\n") : json);
  return true;
}

/** The folder with the application's package.json and Vite configuration, and the project folder, which may be inside it. */
async function locate(given: string): Promise<{ home: string; root: string; folder: string }> {
  const home = foldersInPackage(given).find((each) => configFileIn(each) !== undefined) ?? given;
  // The configuration may import what is not installed yet.
  const app = configFileIn(home) === undefined ? undefined : await findApp(home).catch(() => undefined);
  return { home, root: app?.root ?? home, folder: home === given ? (app?.folder ?? given) : given };
}

/** Sets up a game in an empty folder, or adds what an application lacks. Returns the exit code. */
export async function init(given: string): Promise<number> {
  const { home, root, folder } = await locate(realpathSync(given));
  mkdirSync(folder, { recursive: true });
  const config = configFileIn(home);
  const isNew = config === undefined && !existsSync(join(home, "index.html"));
  const hasScenes = (await new DiskStore(folder).list()).some((path) => fileTypeOf(path) === "scene");
  const shown = (path: string): string => withSlashes(relative(home, join(folder, path)));
  const written = completeManifest(home, isNew) ? ["package.json"] : [];
  const configName = readManifest(home).manifest.type === "module" ? "vite.config.ts" : "vite.config.mts";
  const files = {
    ...(!config && { [configName]: VITE_CONFIG }),
    ...((isNew || !hasScenes) && SAMPLE_FILES),
    ...(isNew && GAME_FILES),
  };
  for (const [path, text] of Object.entries(files).filter(([each]) => !existsSync(join(folder, each)))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text, { flag: "wx" });
    written.push(shown(path));
  }
  if (!existsSync(join(folder, TYPES_FILE))) {
    // Components may need packages that are not installed yet. The plugin writes the file again when it starts.
    saveTypes(
      folder,
      await compile({ folder }).then(
        ({ types }) => types,
        () => "export {};\n",
      ),
    );
    written.push(shown(TYPES_FILE));
  }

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
  process.stdout.write(
    `${written.map((path) => `Wrote ${path}\n`).join("") || "Nothing was missing.\n"}\n${steps.join("\n")}\n`,
  );
  return 0;
}
