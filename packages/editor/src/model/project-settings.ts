import { ProjectSettings } from "#core/index.js";
import {
  dataAt,
  detached,
  didYouMean,
  encodeKey,
  fileTypeOf,
  isSurelyLibrary,
  libraryOf,
  normalizePath,
  originOf,
  SETTINGS_PATH,
  within,
  type Problem,
} from "#core/inner/index.js";
import type { Workspace } from "./workspace.ts";

/** The project's settings with any unsaved edits, if it has them and their file has been fetched. */
export function settingsOf({ catalog, files }: Workspace): ProjectSettings | undefined {
  const file = files.get(SETTINGS_PATH);
  const isSettings = file && !file.error && catalog.classes.find(String(file.data.type)) === ProjectSettings;
  return isSettings ? (detached(() => catalog.resources.ofFile(file)) as ProjectSettings) : undefined;
}

function tidied(path: string): string {
  try {
    return normalizePath(path);
  } catch {
    return path;
  }
}

/** What loading the settings does not show. */
export function problemsInSettings(workspace: Workspace): Problem[] {
  return [...problemsWithMainScene(workspace), ...problemsWithThemeFonts(workspace)];
}

/** Any other name may be a font of the system, so only a near miss is reported. */
function problemsWithThemeFonts(workspace: Workspace): Problem[] {
  const settings = settingsOf(workspace);
  const origin = settings?.theme && originOf(settings.theme);
  if (!settings?.theme || !origin) return [];
  const names = [...settings.fonts.keys()];
  return [...settings.theme.fonts].flatMap(([key, family]): Problem[] => {
    const hint = names.some((name) => family.toLowerCase().includes(name.toLowerCase()))
      ? ""
      : didYouMean(family, names);
    const message = `The project has no font named "${family}".${hint}`;
    return hint
      ? [{ site: within(origin.site, "props", "fonts", encodeKey(key)), severity: "warning", message }]
      : [];
  });
}

/** The main scene is not loaded with the settings. */
function problemsWithMainScene(workspace: Workspace): Problem[] {
  const [settings, file] = [settingsOf(workspace), workspace.files.get(SETTINGS_PATH)];
  const scenes = workspace.pathsOf("scene");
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
    dataFolders.some((folder) =>
      /^\.\/?$/.test(folder)
        ? !isSurelyLibrary(libraryOf(path) ?? "")
        : path.startsWith(`${tidied(folder)}/`),
    )
  );
}

/** YAML or soda that is no scene, resource or registry. */
export function isDataPath(path: string): boolean {
  return !fileTypeOf(path) && /\.(?:ya?ml|soda)$/i.test(path);
}

/** Whether a game's own `store` may ask for a file. The others are only for parsers. */
export function isForGames(path: string): boolean {
  return !!fileTypeOf(path) || isDataPath(path);
}

export function whyNotShipped(path: string): string {
  return `The game reads ${path}, which does not ship with it. Add its folder to Data Folders in the project settings.`;
}
