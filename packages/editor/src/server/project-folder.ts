import { readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { DiskStore } from "#core/disk/disk-store.js";
import { yamlCodec } from "#core/formats/yaml-codec.js";
import { ClassTable } from "#core/project/class-table.js";
import { FileCache } from "#core/project/file-cache.js";
import { SETTINGS_PATH } from "#core/project/paths.js";
import { readValue } from "#core/project/values/read-value.js";
import { describeResource } from "#core/project/values/resource-spelling.js";
import { schemaOf, type Slot } from "#core/properties/schema.js";
import { ProjectSettings } from "#core/resources/project-settings.js";
import { withSlashes } from "./slashes.ts";

const COMPONENT = /^components\/.*(?<!\.d|\.test|\.spec)\.(?:m?[jt]s|[jt]sx)$/;
const PLUGIN = /\.editor\.(?:m?[jt]s|[jt]sx)$/;

export function isComponentSource(path: string): boolean {
  return COMPONENT.test(path);
}

/** Tiled's tile sets end in `.tsx` too. */
async function isTileSet(file: string): Promise<boolean> {
  return (
    file.endsWith(".tsx") && /^\s*<(?:\?xml|tileset)\b/.test(await readFile(file, "utf8").catch(() => ""))
  );
}

/** The modules under `components/`: those that export classes, and those that extend the editor. */
export async function componentSources(folder: string): Promise<{ components: string[]; plugins: string[] }> {
  const paths: string[] = [];
  for (const name of await new DiskStore(join(folder, "components")).list()) {
    const path = `components/${name}`;
    if (isComponentSource(path) && !(await isTileSet(join(folder, path)))) paths.push(path);
  }
  return {
    components: paths.filter((path) => !PLUGIN.test(path)),
    plugins: paths.filter((path) => PLUGIN.test(path)),
  };
}

/** The code of an object that imports each module by itself, so that one with an error does not take the others with it. */
export function importTable(folder: string, paths: readonly string[]): string {
  const entry = (path: string): string =>
    `${JSON.stringify(path)}: () => import(${JSON.stringify(withSlashes(join(folder, path)))})`;
  return `{ ${paths.map(entry).join(", ")} }`;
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
