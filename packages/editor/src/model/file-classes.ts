import { textOf } from "#core/project/fields.js";
import { Registry } from "#core/project/registry/registry.js";
import { PackedScene } from "#core/project/scenes/packed-scene.js";
import { extendsClass } from "#core/properties/class-names.js";
import type { Class } from "#core/properties/property.js";
import { FileBytes } from "#core/resources/file-bytes.js";
import { FontFile } from "#core/resources/font-file.js";
import { Texture2D } from "#core/resources/texture-2d.js";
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
