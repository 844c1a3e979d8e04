import { readFile } from "node:fs/promises";
import { dirname, join, relative } from "node:path";
import { yamlCodec } from "#core/data.js";
import { ProjectSettings } from "#core/index.js";
import { findLibraries, listFolder, type Libraries } from "#core/inner/disk.js";
import {
  ClassTable,
  describeResource,
  FileCache,
  libraryOf,
  pathInLibrary,
  readValue,
  schemaOf,
  SETTINGS_PATH,
  type Slot,
} from "#core/inner/index.js";
import { DiskStore } from "#core/node.js";
import { withSlashes } from "./slashes.ts";
import type { LibraryNames } from "../model/classes.ts";
import { isProgram, mayBeProgram } from "../model/program-files.ts";

const MODULE = /(?<!\.d|\.test|\.spec)\.(?:m?[jt]s|[jt]sx)$/;
const PLUGIN = /\.editor\.(?:m?[jt]s|[jt]sx)$/;

/** Where the files of a project and of its libraries are on disk. */
export interface Places {
  readonly folder: string;
  readonly libraries: Libraries;
}

/** With the paths of the modules that export classes, and of those that extend the editor. */
export interface ProjectSources extends Places {
  readonly components: readonly string[];
  readonly plugins: readonly string[];
}

/** The file that a path stands for, as Vite spells it. */
export function fileAt({ folder, libraries }: Places, path: string): string {
  const library = libraries.installed.find(({ name }) => name === libraryOf(path));
  return withSlashes(library ? join(library.folder, pathInLibrary(path)) : join(folder, path));
}

export function isInside(folder: string, file: string): boolean {
  return withSlashes(file).startsWith(withSlashes(`${folder}/`));
}

/** The paths that a file on disk goes by. A project that is a library has two for each. */
export function pathsOf({ folder, libraries: { installed, ownName } }: Places, file: string): string[] {
  // One folder may lie inside another.
  const [home] = [{ name: "", folder }, ...installed]
    .filter((each) => isInside(each.folder, file))
    .sort((a, b) => b.folder.length - a.folder.length);
  if (!home) return [];
  const path = withSlashes(relative(home.folder, file));
  return home.name ? [`${home.name}:${path}`] : ownName ? [path, `${ownName}:${path}`] : [path];
}

export function isComponentSource({ folder, libraries }: Places, file: string): boolean {
  const folders = [join(folder, "components"), ...libraries.installed.map(({ components }) => components)];
  return MODULE.test(file) && folders.some((each) => isInside(each, file));
}

async function modulesIn(folder: string): Promise<string[]> {
  const files: string[] = [];
  for (const name of (await listFolder(folder)).filter((each) => MODULE.test(each))) {
    const file = join(folder, name);
    const bytes = mayBeProgram(name) && (await readFile(file).catch(() => undefined));
    if (!bytes || isProgram(name, bytes)) files.push(file);
  }
  return files;
}

/** Finds the modules under `components/`, in the project and in its libraries. It runs none. */
export async function projectSources(folder: string): Promise<ProjectSources> {
  const libraries = await findLibraries(folder);
  const paths = (await modulesIn(join(folder, "components"))).map((file) =>
    withSlashes(relative(folder, file)),
  );
  for (const library of libraries.installed)
    for (const file of await modulesIn(library.components))
      paths.push(`${library.name}:${withSlashes(relative(library.folder, file))}`);
  return {
    folder,
    libraries,
    components: paths.filter((path) => !PLUGIN.test(path)),
    plugins: paths.filter((path) => PLUGIN.test(path)),
  };
}

export function libraryNames({ installed, missing, ownName }: Libraries): LibraryNames {
  return { libraries: installed.map(({ name }) => name), missingLibraries: missing, ownName };
}

/** The code of an object that imports each module by itself, so that one with an error does not take the others with it. */
export function importTable(paths: readonly string[], idOf: (path: string) => string): string {
  const entry = (path: string): string =>
    `${JSON.stringify(path)}: () => import(${JSON.stringify(idOf(path))})`;
  return `{ ${paths.map(entry).join(", ")} }`;
}

/** The code of a `ComponentTable`. */
export function componentTable(sources: ProjectSources): string {
  const components = importTable(sources.components, (path) => fileAt(sources, path));
  return `{ ...${JSON.stringify(libraryNames(sources.libraries))}, components: ${components} }`;
}

/** The name in the nearest package.json. Unlike a folder's name or a URL, it is the same wherever the game is built. */
async function packageName(folder: string): Promise<string> {
  const text = await readFile(join(folder, "package.json"), "utf8").catch(() => undefined);
  if (text === undefined) return dirname(folder) === folder ? "" : packageName(dirname(folder));
  return String((JSON.parse(text.trim()) as { name?: unknown }).name ?? "");
}

/** The settings that say where a game's files are. They are read without running any component. */
export async function fileSettings(
  folder: string,
): Promise<Pick<ProjectSettings, "dataFolders" | "saveName">> {
  const file = await new FileCache(new DiskStore(folder), yamlCodec).read(SETTINGS_PATH);
  const { values } = describeResource(
    file.data,
    file.top,
    undefined,
    new ClassTable({}, { ProjectSettings }),
    [],
  );
  function read<Name extends "dataFolders" | "saveName">(name: Name): ProjectSettings[Name] {
    const slot = schemaOf(ProjectSettings).byName.get(name) as Slot;
    const authored = values.get(slot);
    return (
      authored ? readValue(authored, { refer: () => null }) : slot.property.defaultValue
    ) as ProjectSettings[Name];
  }
  return {
    dataFolders: read("dataFolders"),
    saveName: read("saveName") || (await packageName(folder)) || "game",
  };
}
