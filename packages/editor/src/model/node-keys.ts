import { outerDeclaration, type Plan, type ProjectFile, type Route } from "#core/inner/index.js";

/** Names one node of an open scene through edits, moves and rebuilds, for as long as its file is not read again. */
export type NodeKey = string;

export const ROOT_KEY: NodeKey = "root";

/** Whether `file` itself declares the node, rather than a scene that it instances or inherits. */
export function isOwn(plan: Plan, file: ProjectFile): boolean {
  return outerDeclaration(plan).site.file === file;
}

export function childKey(parentKey: NodeKey, child: Plan, file: ProjectFile): NodeKey {
  const { identity } = outerDeclaration(child).site;
  return isOwn(child, file) ? String(identity) : `${parentKey}/${identity}`;
}

export function keyAt(root: Plan, route: Route, file: ProjectFile): NodeKey | undefined {
  let plan: Plan | undefined = root;
  let key = ROOT_KEY;
  for (const index of route) {
    plan = plan.children[index];
    if (!plan) return undefined;
    key = childKey(key, plan, file);
  }
  return key;
}

/** Visits a plan and all under it, parents first. The route is only valid during the call. */
export function walkPlans(plan: Plan, visit: (plan: Plan, route: Route) => void, route: number[] = []): void {
  visit(plan, route);
  plan.children.forEach((child, i) => {
    route.push(i);
    walkPlans(child, visit, route);
    route.pop();
  });
}

const lastRoutes = new WeakMap<ProjectFile, Map<NodeKey, Route>>();

/** Most edits move nothing, so the route that a key had last time is tried first. */
export function routeOf(root: Plan, key: NodeKey, file: ProjectFile): Route | undefined {
  const known = lastRoutes.get(file)?.get(key);
  if (known && keyAt(root, known, file) === key) return known;
  return routesOf(root, file).get(key);
}

export function routesOf(root: Plan, file: ProjectFile): ReadonlyMap<NodeKey, Route> {
  const routes = new Map<NodeKey, Route>();
  const keys: NodeKey[] = [];
  walkPlans(root, (plan, route) => {
    keys[route.length] = route.length === 0 ? ROOT_KEY : childKey(keys[route.length - 1] ?? "", plan, file);
    routes.set(keys[route.length] ?? "", [...route]);
  });
  lastRoutes.set(file, routes);
  return routes;
}

export function startsWith(route: Route, prefix: Route): boolean {
  return prefix.length <= route.length && prefix.every((index, i) => route[i] === index);
}

export function compareRoutes(a: Route, b: Route): number {
  const i = a.findIndex((index, at) => index !== b[at]);
  return i < 0 || i >= b.length ? a.length - b.length : (a[i] ?? 0) - (b[i] ?? 0);
}
