import { isHostClass } from "#core/project/class-table.js";
import { textOf } from "#core/project/fields.js";
import { fileTypeOf } from "#core/project/paths.js";
import { Registry } from "#core/project/registry/registry.js";
import { PackedScene } from "#core/project/scenes/packed-scene.js";
import { extendsClass } from "#core/properties/class-names.js";
import type { Class } from "#core/properties/property.js";
import { Texture2D } from "#core/resources/texture-2d.js";
import { allDocuments } from "../model/file-operations.ts";
import { walkPlans, type NodeKey } from "../model/node-keys.ts";
import type { OpenScene } from "../model/open-scene.ts";
import { ClassIcon, describeClass } from "../widgets/class-icon.tsx";
import type { Choice } from "../widgets/picker.tsx";
import { FileThumbnail } from "../widgets/thumbnail.tsx";
import type { Workbench } from "../workbench/workbench.ts";
import { FontFile } from "#core/resources/font-file.js";
import { ProjectSettings } from "#core/resources/project-settings.js";

// The lists that pickers offer.

/** The classes that extend `base`: the project's own first. */
export function classChoices(bench: Workbench, base: Class | string): Choice<string>[] {
  const { classes } = bench.workspace.library;
  const isOwn = (name: string): number => Number(isHostClass(bench.code.current.value.classes[name]));
  // These two come only from their own files.
  const names = classes
    .namesOf(base)
    .filter((name) => ![FontFile, ProjectSettings].some((type) => type === classes.find(name)))
    .sort((a, b) => isOwn(b) - isOwn(a) || a.localeCompare(b));
  return names.map((name) => ({
    value: name,
    label: name,
    detail: describeClass(classes.find(name) as Class),
    icon: <ClassIcon type={classes.find(name)} />,
  }));
}

export function fileChoice(bench: Workbench, path: string): Choice<string> {
  const slash = path.lastIndexOf("/") + 1;
  return {
    value: path,
    label: path.slice(slash),
    detail: path.slice(0, slash),
    icon: <FileThumbnail bench={bench} path={path} size={22} />,
  };
}

/** Whether a file holds a resource of this class. A resource file must have been fetched. */
export function holdsA({ workspace }: Workbench, path: string, target: Class | string): boolean {
  const { files, classes } = workspace.library;
  const type = {
    image: Texture2D,
    font: FontFile,
    scene: PackedScene,
    registry: Registry,
    resource: classes.find(textOf(files.get(path)?.data.type) ?? ""),
  }[fileTypeOf(path) ?? "resource"];
  return (
    type !== undefined &&
    extendsClass(type, typeof target === "string" ? (classes.find(target) ?? target) : target)
  );
}

export async function fileChoices(bench: Workbench, target: Class | string): Promise<Choice<string>[]> {
  await (target === PackedScene ? bench.workspace.refreshPaths() : allDocuments(bench.workspace));
  return bench.workspace.paths.value
    .filter((path) => holdsA(bench, path, target))
    .map((path) => fileChoice(bench, path));
}

export function nodeChoices(scene: OpenScene, target?: Class | string): Choice<NodeKey>[] {
  const choices: Choice<NodeKey>[] = [];
  walkPlans(scene.root, (plan, route) => {
    if (target && !extendsClass(plan.type, target)) return;
    choices.push({
      value: scene.keyAt(route),
      label: plan.name,
      detail: route.length > 1 ? scene.pathAt(route.slice(0, -1)) : "",
      icon: <ClassIcon type={plan.type} />,
    });
  });
  return choices;
}
