import { namedPathsOf, pinStrayPaths } from "./pinned-paths.ts";
import { addressOf, type Route } from "#core/inner/index.js";
import type { NodeKey } from "../node-keys.ts";
import type { OpenScene } from "../open-scene.ts";
import type { Transaction } from "../transaction.ts";
import { keepingResources } from "./embedded-resources.ts";
import {
  inWritingOrder,
  referencesIntoInstances,
  referencesOf,
  respell,
  type Reference,
} from "./references.ts";
import { siteKey, valueAt, writeAt } from "./writing.ts";

function targetsBySite(references: readonly Reference[]): Map<string, string> {
  return new Map(references.map(({ site, target }) => [siteKey(site), target.join()]));
}

function respellAll(
  transaction: Transaction,
  scene: OpenScene,
  stale: readonly (readonly [Reference, Route])[],
): void {
  const { root } = scene;
  for (const [reference, target] of stale.toSorted(([a], [b]) => inWritingOrder(a, b)))
    respell(transaction, reference, reference.spell(root, target));
}

/**
 * Runs a change that adds, moves, renames or removes nodes, and keeps each reference in the file on its node.
 * A reference whose node is gone is removed. Returns the labels of those that a remaining node will miss.
 */
export function keepingReferences(transaction: Transaction, scene: OpenScene, change: () => void): string[] {
  return transaction.batch(() => {
    const paths = namedPathsOf(scene).map((each) => ({
      ...each,
      holder: scene.keyAt(each.holder),
      target: scene.keyAt(each.target),
    }));
    const lost = keepingAddresses(transaction, scene, change);
    const routes =
      paths.length > 0 ? scene.findAll(paths.flatMap(({ holder, target }) => [holder, target])) : undefined;
    pinStrayPaths(transaction, scene, paths, (key) => routes?.get(key));
    return lost;
  });
}

function keepingAddresses(transaction: Transaction, scene: OpenScene, change: () => void): string[] {
  const before = referencesOf(scene).map((reference) => ({
    reference,
    key: scene.keyAt(reference.target),
    address: addressOf(scene.root, reference.target),
  }));
  keepingResources(transaction, scene.file, change);
  if (before.length === 0) return [];
  const now = targetsBySite(referencesOf(scene));
  const routes = scene.findAll(before.map(({ key }): NodeKey => key));
  const stale: [Reference, Route][] = [];
  const dead: Reference[] = [];
  for (const { reference, key, address } of before) {
    const target = routes.get(key);
    if (valueAt(reference.site) === undefined) continue;
    if (!target) dead.push(reference);
    else if (now.get(siteKey(reference.site)) !== target.join() || addressOf(scene.root, target) !== address)
      stale.push([reference, target]);
  }
  // A key cannot be emptied. It stays, and shows under Problems.
  for (const { site, entry, isKey } of dead) if (!entry && !isKey) writeAt(transaction, site, null);
  respellAll(transaction, scene, stale);
  // Last first, so that the indices of the others hold.
  for (const entry of [...new Set(dead.map((each) => each.entry))].toReversed())
    if (entry) writeAt(transaction, entry.site, undefined);
  const halfAlive = new Set(
    before.filter(({ key }) => routes.has(key)).map(({ reference }) => reference.entry),
  );
  return dead.filter(({ entry }) => !entry?.owner || halfAlive.has(entry)).map(({ label }) => label);
}

/**
 * Runs a change that leaves every node where it is, but declares some in another file, which changes their addresses.
 * `users` are the scenes that instance or inherit this one, at any depth. Their references are kept too.
 */
export function keepingPlaces(
  transaction: Transaction,
  scene: OpenScene,
  users: readonly OpenScene[],
  change: () => void,
): void {
  const referencesIn = (each: OpenScene): Reference[] =>
    each === scene ? referencesOf(each) : [...referencesOf(each), ...referencesIntoInstances(each)];
  transaction.batch(() => {
    const before = new Map([scene, ...users].map((each) => [each, referencesIn(each)]));
    keepingResources(transaction, scene.file, change);
    const updated: string[] = [];
    for (const [each, references] of before) {
      // Until a child is back under its `parent`, the places of other nodes are not what they were.
      for (const isFirstPass of [true, false]) {
        const now = targetsBySite(referencesIn(each));
        const stale = references.filter(
          ({ site, target, entry }) =>
            (!entry && site.path.at(-1) === "parent" && site.path[0] === "children") === isFirstPass &&
            valueAt(site) !== undefined &&
            now.get(siteKey(site)) !== target.join(),
        );
        respellAll(
          transaction,
          each,
          stale.map((reference) => [reference, reference.target]),
        );
        if (stale.length > 0 && each !== scene) updated.push(each.file.path);
      }
    }
    transaction.report(updated, (paths) => `The references in ${paths} were updated too. Save to keep them.`);
  });
}
