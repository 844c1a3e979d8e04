import { FileBytes, FontFile, PackedScene, Registry, Texture2D } from "#core/index.js";
import { extendsClass, textOf, type Class } from "#core/inner/index.js";
import type { Workspace } from "./workspace.ts";

const CLASSES = {
  image: Texture2D,
  font: FontFile,
  bytes: FileBytes,
  scene: PackedScene,
  registry: Registry,
};

/** Whether a file holds a resource of this class. A resource file must have been fetched. */
export function holdsA(workspace: Workspace, path: string, target: Class | string): boolean {
  const { files, classes } = workspace.catalog;
  const kind = workspace.kindOf(path) ?? "resource";
  const type = kind === "resource" ? classes.find(textOf(files.get(path)?.data.type) ?? "") : CLASSES[kind];
  return (
    type !== undefined &&
    extendsClass(type, typeof target === "string" ? (classes.find(target) ?? target) : target)
  );
}
