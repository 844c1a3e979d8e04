import {
  addressOf,
  outerDeclaration,
  planAt,
  resolveAddress,
  within,
  type Plan,
  type Route,
} from "#core/inner/index.js";
import { walkPlans, type NodeKey } from "../node-keys.ts";
import type { OpenScene } from "../open-scene.ts";
import type { Transaction } from "../transaction.ts";
import { newId } from "./new-records.ts";
import { forEachRecord, writeAt } from "./writing.ts";

// Other files can refer to a node without an id only by its path. So such a node keeps a list of the paths it has had.

/** The paths that some nodes have now, for those that will need them after a move. */
export function formerPathsOf(scene: OpenScene, keys: readonly NodeKey[]): Map<NodeKey, string[]> {
  return new Map(
    keys
      .filter((key) => hasUnidentified(scene.plan(key)))
      .map((key) => [key, knownPaths(scene.root, scene.route(key))]),
  );
}

/** Lists under each node's `formerly` those of its old paths that no longer lead to it. */
export function noteFormerPaths(
  transaction: Transaction,
  scene: OpenScene,
  oldPaths: ReadonlyMap<NodeKey, readonly string[]>,
): void {
  for (const [key, paths] of oldPaths) {
    const current = new Set(knownPaths(scene.root, scene.route(key), false));
    const formerly = paths.filter((path) => !current.has(path));
    const { site, formerly: written } = outerDeclaration(scene.plan(key));
    if (formerly.join("\n") !== written.join("\n"))
      writeAt(transaction, within(site, "formerly"), formerly.length > 0 ? formerly : undefined);
  }
  for (const key of oldPaths.keys()) {
    const { site, id } = outerDeclaration(scene.plan(key));
    if (id === undefined && isShadowed(scene.root, scene.route(key)))
      writeAt(transaction, within(site, "id"), newId());
  }
}

/** Whether a node, or one under it, has come to a path that still means another node, and so needs an id. */
function isShadowed(root: Plan, top: Route): boolean {
  let isFound = false;
  walkPlans(planAt(root, top), (_, inner) => {
    const route = [...top, ...inner];
    isFound ||= resolveAddress(root, addressOf(root, route))?.join() !== route.join();
  });
  return isFound;
}

function hasUnidentified(plan: Plan): boolean {
  let isFound = false;
  forEachRecord(outerDeclaration(plan).data, [], (record) => (isFound ||= record.id === undefined));
  return isFound;
}

/** Every path that leads to a node: by its name under each path of its parent, and its own former ones. */
function knownPaths(root: Plan, route: Route, withOwnFormer = true): string[] {
  if (route.length === 0) return [""];
  const plan = planAt(root, route);
  const byName = knownPaths(root, route.slice(0, -1)).map((path) =>
    path === "" ? plan.name : `${path}/${plan.name}`,
  );
  return [...new Set([...(withOwnFormer ? outerDeclaration(plan).formerly : []), ...byName])];
}
