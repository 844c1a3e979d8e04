import { readFile, realpath, stat } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { yamlCodec } from "../formats/yaml-codec.ts";
import type { Diagnostic } from "../project/diagnostic.ts";
import { howToInstall, libraryOf, packageOf } from "../project/libraries/library-paths.ts";
import { librariesNamedIn } from "../project/libraries/library-settings.ts";
import { SETTINGS_PATH } from "../project/paths.ts";
import { positionOf, ProjectFile, within } from "../project/project-file.ts";

/** A library, and where it is on disk. */
export interface InstalledLibrary {
  readonly name: string;
  /** The package's folder, through any links. */
  readonly root: string;
  /** The package's folder as `node_modules` has it. */
  readonly link: string;
  /** What its paths count from. */
  readonly folder: string;
  /** The folder of its modules. */
  readonly components: string;
}

/** The libraries that a project names, and those that they name. */
export interface Libraries {
  readonly installed: readonly InstalledLibrary[];
  /** Named, but not there. */
  readonly missing: readonly string[];
  /** The name of the project, if it is a library itself. Its code calls its files by that name. */
  readonly ownName: string | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** The `toolmode` entry of a package.json, or the entry inside that for a subpath such as `./forms`. */
interface Layout {
  readonly folder?: unknown;
  readonly components?: unknown;
  readonly [subpath: `./${string}`]: Layout | undefined;
}

interface Manifest {
  readonly name?: unknown;
  readonly toolmode?: Layout;
}

async function manifestIn(folder: string): Promise<Manifest | undefined> {
  try {
    return JSON.parse((await readFile(join(folder, "package.json"), "utf8")).trim()) as Manifest;
  } catch {
    return undefined;
  }
}

function foldersAbove(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersAbove(dirname(folder))];
}

/** Looks where Node would, but needs no entry in the package's `exports`. */
async function findPackage(
  name: string,
  from: string,
): Promise<{ link: string; manifest: Manifest } | undefined> {
  const places =
    name === "toolmode"
      ? [resolve(dirname(fileURLToPath(import.meta.url)), "../../../..")]
      : foldersAbove(from).map((folder) => join(folder, "node_modules", name));
  for (const link of places) {
    const manifest = await manifestIn(link);
    if (manifest) return { link, manifest };
  }
  return undefined;
}

/** A library, or why the package has none of that name. Nothing if the package is not installed. */
async function findLibrary(name: string, from: string): Promise<InstalledLibrary | string | undefined> {
  const found = await findPackage(packageOf(name), from);
  if (!found) return undefined;
  const subpath = name.slice(packageOf(name).length);
  const layout = subpath ? found.manifest.toolmode?.[`./${subpath.slice(1)}`] : found.manifest.toolmode;
  const root = await realpath(found.link);
  const inPackage = (path: unknown): string | undefined =>
    typeof path === "string" && !path.split(/[/\\]/).includes("..") ? join(root, path, ".") : undefined;
  const folder = inPackage(layout?.folder) ?? join(root, subpath, ".");
  const components = inPackage(layout?.components) ?? join(folder, "components");
  for (const needed of layout?.components === undefined ? [folder] : [folder, components]) {
    if (!(await stat(needed).catch(() => undefined))?.isDirectory())
      return `The package ${packageOf(name)} has no folder "${needed.slice(root.length + 1)}" for the library ${name}. Check the name, and build the package if it needs that.`;
  }
  return { name, root, link: found.link, folder, components };
}

async function settingsIn(folder: string, path: string): Promise<ProjectFile> {
  return new ProjectFile(path, await readFile(join(folder, SETTINGS_PATH)).catch(() => undefined), yamlCodec);
}

async function ownNameOf(folder: string): Promise<string | undefined> {
  for (const above of foldersAbove(folder)) {
    const manifest = await manifestIn(above);
    if (manifest) return manifest.toolmode && typeof manifest.name === "string" ? manifest.name : undefined;
  }
  return undefined;
}

/** Finds the libraries of the project in a folder. It runs none of their code. */
export async function findLibraries(given: string): Promise<Libraries> {
  const project = await realpath(given).catch(() => given);
  const ownName = await ownNameOf(project);
  const installed = new Map<string, InstalledLibrary>();
  const missing = new Set<string>();
  const diagnostics: Diagnostic[] = [];
  const askers = [{ folder: project, path: SETTINGS_PATH }];
  for (const { folder, path } of askers) {
    const settings = await settingsIn(folder, path);
    for (const [i, name] of librariesNamedIn(settings.data).entries()) {
      // The inspector adds an empty item, to be filled in.
      if (name === "" || missing.has(name)) continue;
      const report = (message: string, severity: Diagnostic["severity"] = "error"): unknown =>
        diagnostics.push({
          severity,
          file: path,
          ...positionOf(within(settings.top, "props", "libraries", i)),
          message,
        });
      if (libraryOf(`${name}:file`) !== name || name === "toolmode") {
        report(
          `${JSON.stringify(name)} is not the name of a library. Give that of its package, such as ui-kit or @acme/ui-kit.`,
        );
        continue;
      }
      const found = await findLibrary(name, folder);
      const known = installed.get(name);
      if (typeof found === "object" && found.folder === project) continue;
      if (known) {
        if (typeof found === "object" && found.root !== known.root)
          report(
            `The library ${name} is installed twice, and the copy in ${known.link} is used. Run "npm dedupe".`,
            "warning",
          );
      } else if (typeof found === "object") {
        installed.set(name, found);
        askers.push({ folder: found.folder, path: `${name}:${SETTINGS_PATH}` });
      } else {
        missing.add(name);
        report(found ?? `${howToInstall(name, true)} Files that use it lose nothing meanwhile.`);
      }
    }
  }
  return { installed: [...installed.values()], missing: [...missing], ownName, diagnostics };
}
