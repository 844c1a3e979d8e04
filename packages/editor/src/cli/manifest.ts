import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { messageOf } from "../model/saving.ts";
import { EDITOR_DIST } from "../server/resolve-runtime.ts";

// What `toolmode init` adds to a package.json.

type Table = Record<string, string | undefined>;
interface Manifest {
  name?: string;
  version?: string;
  private?: boolean;
  type?: string;
  scripts?: Table;
  dependencies?: Table;
  devDependencies?: Table;
  peerDependencies?: Table;
  peerDependenciesMeta?: Record<string, unknown>;
  main?: string;
  exports?: unknown;
  sideEffects?: unknown;
  toolmode?: unknown;
}

const OWN_FOLDER = resolve(EDITOR_DIST, "../../..");

export function readManifest(folder: string): { manifest: Manifest; text: string } {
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

/** Keeps the file's indentation and line ends. Says whether `complete` has added anything. */
function editManifest(folder: string, complete: (manifest: Manifest, isNew: boolean) => void): boolean {
  const { manifest, text } = readManifest(folder);
  const before = JSON.stringify(manifest);
  complete(manifest, text === "");
  if (JSON.stringify(manifest) === before) return false;
  const json = `${JSON.stringify(manifest, undefined, /^[ \t]+/m.exec(text)?.[0] ?? 2)}\n`;
  writeFileSync(join(folder, "package.json"), text.includes("\r\n") ? json.replaceAll("\n", "\r\n") : json);
  return true;
}

function nameFor(folder: string): string {
  return basename(folder)
    .toLowerCase()
    .replaceAll(/[^a-z\d]+/g, "-")
    .replace(/^-/, "");
}

/** Adds the packages that are missing. Toolmode and Pixi go into `table`. */
function addPackages(manifest: Manifest, table: "dependencies" | "devDependencies"): void {
  const own = readManifest(OWN_FOLDER).manifest.devDependencies;
  for (const [into, name, source] of [
    [table, "toolmode", ownSource()],
    [table, "pixi.js", own?.["pixi.js"]],
    ["devDependencies", "vite", own?.vite],
  ] as const)
    if (!manifest.dependencies?.[name] && !manifest.devDependencies?.[name])
      (manifest[into] ??= {})[name] = source;
}

function addScripts(manifest: Manifest, scripts: Table): void {
  for (const [name, script] of Object.entries(scripts)) (manifest.scripts ??= {})[name] ??= script;
}

/** Adds what a game lacks. Says whether it added anything. */
export function completeGameManifest(folder: string, isNewGame: boolean): boolean {
  return editManifest(folder, (manifest, isNew) => {
    if (isNew) Object.assign(manifest, { name: nameFor(folder) || "game", private: true });
    if (isNewGame) manifest.type ??= "module";
    addScripts(manifest, { dev: "vite", build: "vite build" });
    addPackages(manifest, "dependencies");
  });
}

/** Adds what a library lacks. Says whether it added anything. */
export function completeLibraryManifest(folder: string): boolean {
  return editManifest(folder, (manifest) => {
    const own = readManifest(OWN_FOLDER).manifest;
    // One letter before a colon would read as a drive.
    manifest.name ??= nameFor(folder).length > 1 ? nameFor(folder) : "my-library";
    manifest.version ??= "0.1.0";
    manifest.type ??= "module";
    manifest.toolmode ??= {};
    if (manifest.main === undefined || !existsSync(join(folder, manifest.main)))
      manifest.exports ??= "./components/index.ts";
    manifest.sideEffects ??= ["*.css"];
    addScripts(manifest, { dev: "toolmode dev", prepublishOnly: "toolmode check" });
    // Optional, so that npm fetches no copy for the library: it always gets the game's.
    for (const [name, range] of [
      ["toolmode", `>=${own.version}`],
      ["pixi.js", own.peerDependencies?.["pixi.js"]],
    ] as const) {
      (manifest.peerDependencies ??= {})[name] ??= range;
      (manifest.peerDependenciesMeta ??= {})[name] ??= { optional: true };
    }
    addPackages(manifest, "devDependencies");
  });
}
