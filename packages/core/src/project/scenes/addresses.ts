import { didYouMean } from "../../properties/suggestion.ts";
import type { ProjectFile } from "../project-file.ts";
import { outerDeclaration, planAt, type Plan, type Route } from "./plan.ts";

// A file refers to a node by an address: steps with "/" between them, each an id or a child's name.
// An id is looked up in the whole of the scene that the steps so far have reached. "." is the root.

interface SceneIndex {
  readonly byId: Map<string, Route>;
  readonly byFormerPath: Map<string, Route>;
}

const indexes = new WeakMap<Plan, Map<ProjectFile | undefined, SceneIndex>>();

/** The ids and former paths that `file` can use: its own, and those of the scenes that it inherits. */
function indexOf(root: Plan, file: ProjectFile | undefined): SceneIndex {
  const byFile = indexes.get(root) ?? new Map<ProjectFile | undefined, SceneIndex>();
  const known = byFile.get(file);
  if (known) return known;
  const index: SceneIndex = { byId: new Map(), byFormerPath: new Map() };
  const route: number[] = [];
  function visit(plan: Plan, files: readonly ProjectFile[]): void {
    // An instance has the same ids as every other instance of its scene, so they do not count out here.
    const own =
      plan === root || !plan.scene ? files : files.filter((other) => !plan.scene?.files.includes(other));
    for (const { site, id, formerly } of plan.declarations) {
      if (!own.includes(site.file)) continue;
      if (id !== undefined && !index.byId.has(id)) index.byId.set(id, [...route]);
      for (const path of formerly)
        if (!index.byFormerPath.has(path)) index.byFormerPath.set(path, [...route]);
    }
    if (own.length === 0) return;
    plan.children.forEach((child, i) => {
      route.push(i);
      visit(child, own);
      route.pop();
    });
  }
  const files = root.scene?.files ?? [];
  visit(root, file ? files.slice(0, files.indexOf(file) + 1) : files);
  indexes.set(root, byFile.set(file, index));
  return index;
}

const childIndexes = new WeakMap<readonly Plan[], Map<string, number>>();

function childIndex({ children }: Plan, name: string): number | undefined {
  let byName = childIndexes.get(children);
  if (!byName)
    childIndexes.set(
      children,
      (byName = new Map(children.map((child, i) => [child.name, i] as const).reverse())),
    );
  return byName.get(name);
}

export function stepsOf(address: string): string[] {
  return address.split("/").filter((step) => step !== "" && step !== ".");
}

/** The route from `root` to the node at `address`, counted from `start`. `file` is the one that gives the address. */
export function resolveAddress(
  root: Plan,
  address: string,
  file?: ProjectFile,
  start: Route = [],
): Route | undefined {
  const steps = stepsOf(address);
  let route = start;
  while (steps.length > 0) {
    if (steps[0] === "..") {
      if (route.length === 0) return undefined;
      route = route.slice(0, -1);
      steps.shift();
      continue;
    }
    const next = advance(planAt(root, route), steps, route.length === 0 ? file : undefined);
    if (!next) return undefined;
    route = [...route, ...next];
  }
  return route;
}

/** Like `resolveAddress`, by children's names alone. */
export function resolveNames(root: Plan, start: Route, path: string): Route | undefined {
  return stepsOf(path).reduce<Route | undefined>((route, name) => {
    const index = route && childIndex(planAt(root, route), name);
    return route && index !== undefined ? [...route, index] : undefined;
  }, start);
}

/** Takes one or more steps off the front of `steps`, and says where they lead. */
function advance(plan: Plan, steps: string[], file: ProjectFile | undefined): Route | undefined {
  const index = plan.scene && indexOf(plan, file);
  for (let count = index?.byFormerPath.size ? Math.min(steps.length, 128) : 0; count > 0; count--) {
    const former = index?.byFormerPath.get(steps.slice(0, count).join("/"));
    if (!former || isHandWrittenAt(plan, steps.slice(0, count))) continue;
    steps.splice(0, count);
    return former;
  }
  const step = steps.shift() ?? "";
  const child = childIndex(plan, step);
  return index?.byId.get(step) ?? (child === undefined ? undefined : [child]);
}

/**
 * A path that one node used to have, and another has now, still means the first: the editor refers to the second
 * by id. Unless someone wrote the second by hand, and so can only have meant that one.
 */
function isHandWrittenAt(root: Plan, names: readonly string[]): boolean {
  let plan = root;
  let isTouched = false;
  for (const name of names) {
    const child = plan.children[childIndex(plan, name) ?? -1];
    if (!child) return false;
    plan = child;
    isTouched ||= outerDeclaration(child).formerly.length > 0;
  }
  return !isTouched && outerDeclaration(plan).id === undefined;
}

/** An address for the node at `route` that survives as much as it can: by id wherever there is one. */
export function addressOf(root: Plan, route: Route): string {
  if (route.length === 0) return ".";
  for (let length = route.length; length > 0; length--) {
    const reached = route.slice(0, length);
    const { id } = outerDeclaration(planAt(root, reached));
    if (id !== undefined && root.scene && indexOf(root, undefined).byId.get(id)?.join() === reached.join())
      return joined(id, root, route, length);
  }
  return joined(planAt(root, route.slice(0, 1)).name, root, route, 1);
}

function joined(first: string, root: Plan, route: Route, taken: number): string {
  return taken === route.length
    ? first
    : `${first}/${addressOf(planAt(root, route.slice(0, taken)), route.slice(taken))}`;
}

export function whyNoNode(root: Plan, address: string): string {
  const candidates = [
    ...(root.scene ? indexOf(root, undefined).byId.keys() : []),
    ...root.children.map((child) => child.name),
  ];
  const scene = root.scene?.files.at(-1)?.path ?? "the scene";
  return `No node in ${scene} has the id or path "${address}".${didYouMean(address, candidates.slice(0, 500)) || " It may have been deleted."}`;
}
