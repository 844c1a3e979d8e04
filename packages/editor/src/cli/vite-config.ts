import { existsSync, readdirSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type * as vite from "vite";
import type { AppConfig } from "../server/compilation.ts";
import { PLUGIN_NAME } from "../server/plugin.ts";
import type { Settings } from "../server/settings.ts";

/** The Vite application around a project. Components may rely on its aliases and plugins. */
export interface App {
  readonly vite: typeof vite;
  readonly root: string;
  readonly folder: string;
  readonly config: Omit<vite.UserConfig, "plugins"> & { readonly plugins: vite.Plugin[] };
}

/** The app's own Vite or, if it has none, the one that is installed beside this package. */
async function importVite(folder: string): Promise<typeof vite> {
  let entry = "vite";
  try {
    const manifest = createRequire(join(folder, "index.js")).resolve("vite/package.json");
    entry = pathToFileURL(join(dirname(manifest), "dist/node/index.js")).href;
  } catch {
    // It has none.
  }
  return (await import(/* @vite-ignore */ entry)) as typeof vite;
}

export function configFileIn(folder: string): string | undefined {
  return readdirSync(folder).find((name) => /^vite\.config\.[cm]?[jt]s$/.test(name));
}

async function flatten(option: vite.PluginOption): Promise<vite.Plugin[]> {
  const settled = await option;
  if (!Array.isArray(settled)) return settled ? [settled as vite.Plugin] : [];
  return (await Promise.all(settled.map(flatten))).flat();
}

async function readConfig(
  own: typeof vite,
  file: string | undefined,
  mode = "development",
): Promise<App["config"]> {
  const { config = {} } =
    (file === undefined
      ? undefined
      : await own.loadConfigFromFile({ command: "serve", mode }, file, dirname(file), "silent")) ?? {};
  return { ...config, plugins: await flatten(config.plugins) };
}

/** The app that a running Vite has described. */
export async function appFrom(
  folder: string,
  { root, configFile, mode, alias = [], define }: AppConfig,
): Promise<App> {
  const own = await importVite(configFile === undefined ? root : dirname(configFile));
  const read = await readConfig(own, configFile, mode);
  const config = own.mergeConfig({ ...read, plugins: [] }, { mode, define, resolve: { alias: [...alias] } });
  return { vite: own, root, folder, config: { ...config, plugins: read.plugins } };
}

/** `folder` and those above it, as far as the package that it is in. */
export function foldersInPackage(folder: string): string[] {
  const folders = [folder];
  for (let at = folder; !existsSync(join(at, "package.json")); folders.push((at = dirname(at))))
    if (dirname(at) === at) return [folder];
  return folders;
}

/**
 * The app for a folder that was named on the command line. That may be the project folder, or the one with the Vite
 * configuration, if the plugin's `folder` or Vite's `root` puts the two apart.
 */
export async function findApp(given: string): Promise<App> {
  const start = realpathSync(given);
  const own = await importVite(start);
  for (const home of foldersInPackage(start)) {
    const name = configFileIn(home);
    if (name === undefined) continue;
    // A configuration counts its relative paths from where Vite is run.
    const previous = process.cwd();
    process.chdir(home);
    const reading = readConfig(own, join(home, name)).finally(() => process.chdir(previous));
    // One further up may have nothing to do with this project.
    const config =
      home === start ? await reading : await reading.catch(() => ({ plugins: [] }) as App["config"]);
    const settings = config.plugins.find((plugin) => plugin.name === PLUGIN_NAME)?.api as
      | Settings
      | undefined;
    const root = settings ? resolve(home, config.root ?? ".") : home;
    const folder = resolve(root, settings?.given ?? ".");
    if (home === start || folder === start) return { vite: own, root, folder, config };
  }
  return { vite: own, root: start, folder: start, config: { plugins: [] } };
}
