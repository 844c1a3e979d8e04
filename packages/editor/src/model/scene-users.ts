import { Dependencies, type ProjectFile } from "#core/inner/index.js";
import { usersOf } from "./file-operations.ts";
import { OpenScene } from "./open-scene.ts";
import type { Workspace } from "./workspace.ts";

/** The scenes that use a scene at any depth, and can be read and changed. Each comes after the scenes that it uses. */
export async function scenesUsing(workspace: Workspace, used: ProjectFile): Promise<OpenScene[]> {
  const files = new Set([used]);
  for (const { path } of files)
    for (const user of await usersOf(workspace, path))
      if (user.type === "scene" && !user.error) files.add(await workspace.prepare(user.path));
  files.delete(used);
  // A scene needs every file that a scene inside it needs, and that scene's own too.
  const needs = (file: ProjectFile): number => {
    const dependencies = new Dependencies(workspace.catalog, file);
    dependencies.missing();
    return dependencies.files.size;
  };
  return [...files]
    .filter((file) => !workspace.whyReadOnly(file.path) && canBePlanned(workspace, file))
    .map((file) => [file, needs(file)] as const)
    .sort((a, b) => a[1] - b[1])
    .map(([file]) => OpenScene.of(workspace, file));
}

function canBePlanned({ catalog }: Workspace, file: ProjectFile): boolean {
  try {
    return !!catalog.planOf(file);
  } catch {
    return false;
  }
}
