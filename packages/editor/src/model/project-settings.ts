import { fileTypeOf, normalizePath, SETTINGS_PATH } from "#core/project/paths.js";
import { within, type Problem } from "#core/project/project-file.js";
import { dataAt } from "#core/properties/data.js";
import { didYouMean } from "#core/properties/suggestion.js";
import { detached } from "#core/reactive/context.js";
import { ProjectSettings } from "#core/resources/project-settings.js";
import type { Workspace } from "./workspace.ts";

/** The project's settings with any unsaved edits, if it has them and their file has been fetched. */
export function settingsOf({ library, files }: Workspace): ProjectSettings | undefined {
  const file = files.get(SETTINGS_PATH);
  const isSettings = file && !file.error && library.classes.find(String(file.data.type)) === ProjectSettings;
  return isSettings ? (detached(() => library.resources.ofFile(file)) as ProjectSettings) : undefined;
}

function tidied(path: string): string {
  try {
    return normalizePath(path);
  } catch {
    return path;
  }
}

/** What loading the settings does not show, since their main scene is not loaded with them. */
export function problemsInSettings(workspace: Workspace): Problem[] {
  const [settings, file] = [settingsOf(workspace), workspace.files.get(SETTINGS_PATH)];
  const scenes = workspace.paths.value.filter((path) => fileTypeOf(path) === "scene");
  if (!settings || !file || !workspace.files.store.list || scenes.includes(tidied(settings.mainScene)))
    return [];
  const path = settings.mainScene;
  return [
    {
      site: within(file.top, "props", "mainScene"),
      // An application that loads its own scenes needs no main one.
      severity: dataAt(file.data, ["props", "mainScene"]) === undefined ? "warning" : "error",
      message: `The main scene "${path}" is not a scene of the project.${didYouMean(path, scenes) || " Choose one in the project settings."}`,
    },
  ];
}

/** Whether a game may read `path` as data. It ships only if it is in one of these folders. */
export function isShippedData(path: string, dataFolders: readonly string[]): boolean {
  return (
    isDataPath(path) &&
    dataFolders.some((folder) => /^\.\/?$/.test(folder) || path.startsWith(`${tidied(folder)}/`))
  );
}

/** YAML or soda that is no scene, resource or registry. */
export function isDataPath(path: string): boolean {
  return !fileTypeOf(path) && /\.(?:ya?ml|soda)$/i.test(path);
}

export function whyNotShipped(path: string): string {
  return `The game reads ${path}, which does not ship with it. Add its folder to Data Folders in the project settings.`;
}
