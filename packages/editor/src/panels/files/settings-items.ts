import type { FontFile, MenuItem } from "#core/index.js";
import { fileTypeOf } from "#core/inner/index.js";
import { nameFromPath } from "../../workbench/node-commands.ts";
import type { Workbench } from "../../workbench/workbench.ts";

async function setMainScene({ settings, editing }: Workbench, path: string): Promise<void> {
  await settings.open();
  editing.run("Set Main Scene", (edit) => edit.set(settings.current, "mainScene", path));
}

export async function addFont(
  { settings, editing, workspace, notices }: Workbench,
  path: string,
): Promise<void> {
  await settings.open();
  const file = await workspace.prepare(path);
  if (file.error) throw file.error;
  const font = workspace.catalog.resources.ofFile(file) as FontFile;
  const { fonts } = settings.current;
  const free = (name: string, number = 1): string =>
    fonts.has(number > 1 ? name + number : name) ? free(name, number + 1) : number > 1 ? name + number : name;
  const name = [...fonts].find(([, other]) => other === font)?.[0] ?? free(nameFromPath(path));
  editing.run("Add font", (edit) => edit.set(settings.current, "fonts", new Map(fonts).set(name, font)));
  notices.say(`Use it by typing ${name} as a Font Family, or in a theme.`);
}

/** What a file's menu offers to make of it in the project settings. */
export function settingsItems(bench: Workbench, path: string): MenuItem[] {
  if (fileTypeOf(path) === "font")
    return [{ label: "Add to the project's fonts", callback: () => addFont(bench, path) }];
  return bench.workspace.kindOf(path) === "scene"
    ? [{ label: "Set as the main scene", callback: () => setMainScene(bench, path) }]
    : [];
}
