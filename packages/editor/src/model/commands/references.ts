import {
  addressOf,
  dataAt,
  encodeKey,
  entriesOf,
  isList,
  isRecord,
  keyText,
  outerDeclaration,
  planAt,
  readValue,
  resolveAddress,
  resolveReference,
  textOf,
  within,
  type Authored,
  type DataPath,
  type Plan,
  type Route,
  type Site,
} from "#core/inner/index.js";
import { isOwn, walkPlans } from "../node-keys.ts";
import type { OpenScene } from "../open-scene.ts";
import type { Transaction } from "../transaction.ts";
import { updateAt, valueAt, withKeyRenamed, writeAt } from "./writing.ts";

// Every structural edit learns of references from `referencesOf`, and knows nothing of their kinds.
// To have a new kind carried through all of them, add a function to `KINDS`. A kind of property that
// sets `holdsNodes` needs none.

/** A place where a scene's file refers to one of its nodes. It is either in a node's record, or part of an entry. */
export interface Reference {
  readonly site: Site;
  /** The address is the key at `site`, not its value. */
  readonly isKey?: boolean;
  readonly target: Route;
  /** What a message calls it. */
  readonly label: string;
  /** The node that has it. Such a reference travels with that node, and is emptied if its target goes. */
  readonly holder?: Route;
  readonly entry?: Entry;
  /** The text that leads from this place to a node. */
  spell(root: Plan, target: Route): string;
}

/** An item of a section such as `connections`. It is removed if any of its nodes goes. */
export interface Entry {
  readonly site: Site;
  /** A copy of this node gets a copy of the entry. Without an owner the entry is the scene's, and is never copied. */
  readonly owner?: Route | undefined;
  /** Whether one of its addresses leads nowhere. */
  readonly isBroken: boolean;
}

/** `ends` are the places of the entry's addresses. One that is left out means the root. */
function entryReferences(
  { root, file }: OpenScene,
  path: DataPath,
  ends: readonly DataPath[],
  describe: (names: readonly string[]) => string,
  isOwnedByFirst = false,
): Reference[] {
  const targets = ends.map((end) =>
    resolveAddress(root, textOf(dataAt(file.data, [...path, ...end])) ?? "."),
  );
  const entry: Entry = {
    site: within(file.top, ...path),
    owner: isOwnedByFirst ? targets[0] : undefined,
    isBroken: targets.includes(undefined),
  };
  const label = describe(targets.map((target) => (target ? planAt(root, target).name : "?")));
  return targets.flatMap((target, i) =>
    target ? { site: within(entry.site, ...(ends[i] ?? [])), target, entry, label, spell: addressOf } : [],
  );
}

function namedEntries(section: string, end: DataPath, noun: string): (scene: OpenScene) => Reference[] {
  return (scene) => {
    const entries = scene.file.data[section];
    return (isRecord(entries) ? entriesOf(entries) : []).flatMap(([key]) =>
      entryReferences(scene, [section, key], [end], () => `the ${noun} "${keyText(key)}"`),
    );
  };
}

function connections(scene: OpenScene): Reference[] {
  const list = scene.file.data.connections;
  return (isList(list) ? list : []).flatMap((data, i) => {
    if (!isRecord(data)) return [];
    const member = textOf(data.method ?? data.set ?? data.toggle);
    return entryReferences(
      scene,
      ["connections", i],
      [["from"], ["to"]],
      ([from, to]) => `the connection ${from}.${textOf(data.signal)} → ${to}.${member}`,
      true,
    );
  });
}

/** The nodes that one value of the file refers to. `route` is the node that ends up with the value. */
export function referencesInValue(scene: OpenScene, route: Route, authored: Authored): Reference[] {
  if (!authored.property.kind.holdsNodes) return [];
  const found: Reference[] = [];
  const holder = authored.innerName === undefined ? route : scene.ownAncestor(route);
  const { name } = planAt(scene.root, holder);
  readValue(authored, {
    refer(data, kind, site) {
      const target = resolveReference(scene.root, holder, data, kind, scene.file);
      const isKey =
        site.path.length > authored.site.path.length &&
        site.path.at(-1) === encodeKey(data) &&
        valueAt(site) !== data;
      const label = authored.property.kind.pins
        ? `the link from ${name}'s ${authored.property.kind.pins.source} to ${planAt(scene.root, target).name}`
        : `the value of ${name}.${authored.name}`;
      found.push({ site, isKey, holder, target, label, spell: referenceTo });
      return null;
    },
  });
  return found;
}

function propertyValues(scene: OpenScene): Reference[] {
  const found: Reference[] = [];
  walkPlans(scene.root, (plan, route) => {
    for (const authored of plan.values)
      if (authored.property.kind.holdsNodes && authored.site.file === scene.file)
        found.push(...referencesInValue(scene, [...route], authored));
  });
  return found;
}

const KINDS: readonly ((scene: OpenScene) => Reference[])[] = [
  namedEntries("expose", ["node"], "exposed property"),
  namedEntries("slots", [], "slot"),
  connections,
  propertyValues,
];

export function referencesOf(scene: OpenScene): Reference[] {
  return KINDS.flatMap((find) => find(scene));
}

/**
 * The keys of `overrides`, and each `parent`. They count from an instance, so no edit to this file changes
 * what they mean, but an edit to the instance's scene may.
 */
export function referencesIntoInstances(scene: OpenScene): Reference[] {
  const found: Reference[] = [];
  walkPlans(scene.root, (plan, route) => {
    if (!isOwn(plan, scene.file) || !scene.isInstance(plan)) return;
    const { data, site } = outerDeclaration(plan);
    const holder = [...route];
    const add = (address: string | undefined, at: Site, isKey: boolean): void => {
      const inner = address === undefined ? undefined : resolveAddress(scene.baseOf(plan), address);
      const spell: Reference["spell"] = (root, target) =>
        addressOf(scene.baseOf(planAt(root, holder)), target.slice(holder.length));
      if (inner)
        found.push({
          site: at,
          isKey,
          holder,
          target: [...holder, ...inner],
          label: `an override of ${plan.name}`,
          spell,
        });
    };
    if (isRecord(data.overrides))
      for (const [key] of entriesOf(data.overrides)) add(keyText(key), within(site, "overrides", key), true);
    if (isList(data.children))
      data.children.forEach((child, i) =>
        add(textOf(dataAt(child, ["parent"])), within(site, "children", i, "parent"), false),
      );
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

type Place = Pick<Reference, "site" | "isKey">;

/** Writes another address in a reference's place. */
export function respell(transaction: Transaction, { site, isKey }: Place, address: string): void {
  if (!isKey) return writeAt(transaction, site, address);
  updateAt(transaction, { ...site, path: site.path.slice(0, -1) }, (record) =>
    withKeyRenamed(record, site.path.at(-1), address),
  );
}

/** A new key moves all that is under it, so keys are written last, and the deepest first. */
export function inWritingOrder(...places: [Place, Place]): number {
  const [a = 0, b = 0] = places.map(({ isKey, site }) => (isKey ? 1 / site.path.length : 0));
  return a - b;
}

/** Groups the references that are part of entries by their entry, in the file's order. */
export function byEntry(references: readonly Reference[]): Map<Entry, Reference[]> {
  const groups = new Map<Entry, Reference[]>();
  for (const reference of references)
    if (reference.entry) groups.set(reference.entry, [...(groups.get(reference.entry) ?? []), reference]);
  return groups;
}
