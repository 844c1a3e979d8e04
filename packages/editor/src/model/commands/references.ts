import { textOf } from "#core/project/fields.js";
import { within, type Site } from "#core/project/project-file.js";
import { addressOf, resolveAddress } from "#core/project/scenes/addresses.js";
import { resolveReference } from "#core/project/scenes/node-references.js";
import { outerDeclaration, planAt, type Plan, type Route } from "#core/project/scenes/plan.js";
import { readValue } from "#core/project/values/read-value.js";
import { dataAt, entriesOf, isList, isRecord, type DataPath } from "#core/properties/data.js";
import { walkPlans } from "../node-keys.ts";
import type { OpenScene } from "../open-scene.ts";
import type { Transaction } from "../transaction.ts";
import { absolutePath, writeAt } from "./writing.ts";

/** A place where a scene's file refers to one of its nodes. */
export interface Reference {
  readonly site: Site;
  readonly target: Route;
  /** For a `prop.node` value, the node that has it. */
  readonly holder?: Route;
  /** For an exposed property, a slot or a connection: the entry that means nothing without the node. */
  readonly entry?: Site;
}

export function referencesOf(scene: OpenScene): Reference[] {
  const { root, file } = scene;
  const found: Reference[] = [];
  const addPart = (entry: DataPath, ...rest: DataPath): void => {
    const address = textOf(dataAt(file.data, [...entry, ...rest]));
    const target = address === undefined ? undefined : resolveAddress(root, address);
    if (target)
      found.push({ site: within(file.top, ...entry, ...rest), target, entry: within(file.top, ...entry) });
  };
  const { expose, slots, connections } = file.data;
  if (isRecord(expose)) for (const [key] of entriesOf(expose)) addPart(["expose", key], "node");
  if (isRecord(slots)) for (const [key] of entriesOf(slots)) addPart(["slots", key]);
  if (isList(connections))
    connections.forEach((_, i) => ["from", "to"].forEach((end) => addPart(["connections", i], end)));

  walkPlans(root, (plan, route) => {
    for (const authored of plan.values) {
      if (authored.site.file !== file || !authored.property.kind.holdsNodes) continue;
      const holder = authored.innerName !== undefined ? scene.ownAncestor([...route]) : [...route];
      readValue(authored, {
        refer: (data, kind, site) => (
          found.push({ site, holder, target: resolveReference(root, holder, data, kind, file) }),
          null
        ),
      });
    }
  });
  return found;
}

/** How a `prop.node` value refers to a node: by id if it has one, or else by a path from the root. */
export function referenceTo(root: Plan, target: Route): string {
  const address = addressOf(root, target);
  const isById = target.some(
    (_, i) => outerDeclaration(planAt(root, target.slice(0, i + 1))).id === address.split("/")[0],
  );
  return isById ? address : `/${address === "." ? "" : address}`;
}

/**
 * Runs a change to the scene's structure, and keeps each reference in the file on its node.
 * One whose node is gone is removed. `keepsRoutes` says that nodes are to be known by their place, not their key.
 */
export function keepingReferences(
  transaction: Transaction,
  scene: OpenScene,
  change: () => void,
  keepsRoutes = false,
): void {
  transaction.batch(() => {
    const before = referencesOf(scene).map((reference) => ({
      ...reference,
      key: scene.keyAt(reference.target),
      address: addressOf(scene.root, reference.target),
    }));
    change();
    const after = new Map(referencesOf(scene).map(({ site, target }) => [siteKey(site), target.join()]));
    const dead = new Map<string, Site>();
    for (const { site, entry, key, target: oldTarget, address: oldAddress } of before) {
      if (!exists(site)) continue;
      const target = keepsRoutes ? oldTarget : scene.find(key);
      if (!target) {
        if (entry) dead.set(siteKey(entry), entry);
        else writeAt(transaction, site, null);
      } else if (after.get(siteKey(site)) !== target.join() || addressOf(scene.root, target) !== oldAddress) {
        writeAt(transaction, site, entry ? addressOf(scene.root, target) : referenceTo(scene.root, target));
      }
    }
    // Last first, so that the indices of the others hold.
    for (const entry of [...dead.values()].reverse()) writeAt(transaction, entry, undefined);
  });
}

function siteKey({ identity, path }: Site): string {
  return JSON.stringify([identity, path]);
}

function exists(site: Site): boolean {
  try {
    return dataAt(site.file.data, absolutePath(site)) !== undefined;
  } catch {
    return false;
  }
}
