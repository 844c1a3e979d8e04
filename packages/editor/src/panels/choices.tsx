import { FontFile, PackedScene, ProjectSettings } from "#core/index.js";
import { extendsClass, pathInLibrary, withoutQualifier, type Class } from "#core/inner/index.js";
import { holdsA } from "../model/file-classes.ts";
import { allDocuments } from "../model/file-operations.ts";
import { walkPlans, type NodeKey } from "../model/node-keys.ts";
import type { OpenScene } from "../model/open-scene.ts";
import { ClassIcon, describeClass } from "../widgets/class-icon.tsx";
import type { Choice } from "../widgets/picker.tsx";
import { FileThumbnail } from "../widgets/thumbnail.tsx";
import type { Workbench } from "../workbench/workbench.ts";

// The lists that pickers offer.

/** The classes that extend `base`: the project's own first, and then its libraries'. */
export function classChoices(bench: Workbench, base: Class | string): Choice<string>[] {
  const { classes } = bench.workspace.catalog;
  const { classes: own, libraries = {} } = bench.code.current.value;
  const ownTypes = new Set(Object.values(own));
  const libraryOf = (name: string): string | undefined =>
    Object.keys(libraries).find(
      (library) => classes.find(`${library}/${withoutQualifier(name)}`) === classes.find(name),
    );
  const rank = (name: string): number => (ownTypes.has(classes.find(name)) ? 0 : libraryOf(name) ? 1 : 2);
  // These two come only from their own files.
  const names = classes
    .namesOf(base)
    .filter((name) => ![FontFile, ProjectSettings].some((type) => type === classes.find(name)))
    .sort((a, b) => rank(a) - rank(b) || a.localeCompare(b));
  return names.map((name) => ({
    value: name,
    label: name,
    detail: [libraryOf(name), describeClass(classes.find(name) as Class)].filter(Boolean).join(" · "),
    icon: <ClassIcon type={classes.find(name)} />,
  }));
}

export function fileChoice(bench: Workbench, path: string): Choice<string> {
  const inner = bench.workspace.libraryOf(path) ? pathInLibrary(path) : path;
  const slash = path.length - inner.length + inner.lastIndexOf("/") + 1;
  return {
    value: path,
    label: path.slice(slash),
    detail: path.slice(0, slash),
    icon: <FileThumbnail bench={bench} path={path} size={22} />,
  };
}

export async function fileChoices(bench: Workbench, target: Class | string): Promise<Choice<string>[]> {
  await (target === PackedScene ? bench.workspace.refreshPaths() : allDocuments(bench.workspace));
  return bench.workspace.paths.value
    .filter((path) => holdsA(bench.workspace, path, target))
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
