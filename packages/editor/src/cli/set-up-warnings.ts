import { hook, ProjectSettings, PropertySync, SceneTree } from "#core/index.js";
import {
  builtInClasses,
  outerDeclaration,
  SETTINGS_PATH,
  type Instance,
  type Problem,
  type ProjectFile,
} from "#core/inner/index.js";
import type { Workspace } from "../model/workspace.ts";

/** A user's hook may count on a running tree, and so does that of a sync node. */
const HOOKS = new Set(
  Object.values(builtInClasses).flatMap((type) =>
    "prototype" in type && type !== PropertySync
      ? (Reflect.get(type.prototype, hook.configurationWarnings) ?? [])
      : [],
  ),
);

export function settingsOf({ catalog, files }: Workspace): ProjectSettings | undefined {
  const file = files.get(SETTINGS_PATH);
  const settings = file && !file.error ? catalog.resources.ofFile(file) : undefined;
  return settings instanceof ProjectSettings ? settings : undefined;
}

/** What the built-in nodes of a scene say of how they are set up, as they do in the editor. The root may be meant for another scene. */
export function setUpWarnings(workspace: Workspace, file: ProjectFile, root: Instance): Problem[] {
  const tree = new SceneTree({ editorHint: true, settings: settingsOf(workspace) ?? new ProjectSettings() });
  const instances = [root];
  for (const { children } of instances) for (const child of children) if (child) instances.push(child);
  return instances.slice(1).flatMap(({ node, plan }): Problem[] => {
    if (!HOOKS.has(node[hook.configurationWarnings])) return [];
    const { site } = outerDeclaration(plan);
    if (site.file !== file) return [];
    // It sees the project's settings without entering the tree, which would run the hooks of a subclass.
    Object.defineProperty(node, "tree", { value: tree, configurable: true });
    const warnings = node[hook.configurationWarnings]?.() ?? [];
    Reflect.deleteProperty(node, "tree");
    return warnings.map((warning) => ({ site, severity: "warning", message: `${node.name}: ${warning}` }));
  });
}
