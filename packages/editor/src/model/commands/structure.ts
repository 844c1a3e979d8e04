import {
  addressOf,
  IDENTITY,
  isList,
  isRecord,
  outerDeclaration,
  planAt,
  whyNotAName,
  within,
  type Data,
  type DataRecord,
  type Plan,
  type Route,
} from "#core/inner/index.js";
import { isOwn, ROOT_KEY, startsWith, type NodeKey } from "../node-keys.ts";
import type { OpenScene } from "../open-scene.ts";
import { EditError, type Transaction } from "../transaction.ts";
import { formerPathsOf, noteFormerPaths } from "./former-paths.ts";
import { keepingReferences } from "./keeping-references.ts";
import { renewed } from "./new-records.ts";
import { updateAt, withValue, writeAt } from "./writing.ts";

/** Where nodes go: under `parent`, and before one of its children or else last. */
export interface Destination {
  readonly parent: NodeKey;
  readonly before?: NodeKey | undefined;
}

function uniqueName(wanted: string, taken: Set<string>): string {
  const stem = wanted.replace(/\d{1,15}$/, "");
  let name = wanted;
  for (let number = Math.max(1, Number(wanted.slice(stem.length))) + 1; taken.has(name); number++)
    name = `${stem}${number}`;
  taken.add(name);
  return name;
}

function requireOwn(scene: OpenScene, key: NodeKey, verb: string): Plan {
  const plan = scene.plan(key);
  if (isOwn(plan, scene.file)) return plan;
  const { file } = outerDeclaration(plan).site;
  throw new EditError(
    `"${plan.name}" is part of ${file.path}, so it cannot be ${verb} here. Open that scene to change it.`,
  );
}

/** The `slot` or `parent` that puts a child of an instance under one of its inner nodes. */
function placement(scene: OpenScene, holder: Plan, inner: Route): { slot?: string; parent?: string } {
  if (!scene.isInstance(holder)) return {};
  const base = scene.baseOf(holder);
  const slots = [...(base.scene?.slots ?? [])];
  if ((base.scene?.slots.get("default") ?? []).join() === inner.join()) return {};
  const [slot] = slots.find(([, route]) => route.join() === inner.join()) ?? [];
  return slot === undefined ? { parent: addressOf(base, inner) } : { slot };
}

/** Puts records in the file as they are, but for a free name. */
export function insert(
  transaction: Transaction,
  scene: OpenScene,
  records: readonly DataRecord[],
  { parent, before }: Destination,
): NodeKey[] {
  const route = scene.route(parent);
  const holderRoute = scene.ownAncestor(route);
  const holder = planAt(scene.root, holderRoute);
  const home = placement(scene, holder, route.slice(holderRoute.length));
  const siblings = scene.plan(parent).children;
  const taken = new Set(siblings.map((child) => child.name));
  const placed = records.map((record) => {
    const wanted = String(record.name ?? record.type ?? "Node");
    const name = uniqueName(wanted, taken);
    const changes: [string, Data | undefined][] = [
      ["slot", home.slot],
      ["parent", home.parent],
      ["name", name === wanted ? (record.name ?? name) : name],
    ];
    return changes.reduce((data, [key, value]) => withValue(data, [key], value) as DataRecord, record);
  });
  // An instance's own children always come before those that are added to it.
  const next =
    before === undefined
      ? undefined
      : siblings.slice(scene.route(before).at(-1)).find((child) => isOwn(child, scene.file));
  const nextIdentity = next && outerDeclaration(next).site.identity;
  updateAt(transaction, within(outerDeclaration(holder).site, "children"), (children = []) => {
    if (children !== null && !isList(children))
      throw new EditError(`The children of "${holder.name}" are not a list. Mend that in the text first.`);
    const index = (children ?? []).findIndex((child) => isRecord(child) && child[IDENTITY] === nextIdentity);
    return (children ?? []).toSpliced(index < 0 ? Infinity : index, 0, ...placed);
  });
  return placed.map((record) => String(record[IDENTITY]));
}

/** Adds new nodes. Each, and each node under it, gets an id. */
export function addNodes(
  transaction: Transaction,
  scene: OpenScene,
  records: readonly DataRecord[],
  destination: Destination,
): NodeKey[] {
  let keys: NodeKey[] = [];
  // A new name could catch a path that was meant for another node.
  keepingReferences(
    transaction,
    scene,
    () =>
      (keys = insert(
        transaction,
        scene,
        records.map((record) => renewed(record)),
        destination,
      )),
  );
  return keys;
}

export function takeOut(
  transaction: Transaction,
  scene: OpenScene,
  keys: readonly NodeKey[],
  verb: string,
): DataRecord[] {
  if (keys.includes(ROOT_KEY)) throw new EditError(`The root of a scene cannot be ${verb}.`);
  const declarations = keys.map((key) => outerDeclaration(requireOwn(scene, key, verb)));
  for (const { site } of declarations.toReversed()) writeAt(transaction, site, undefined);
  return declarations.map(({ data }) => data);
}

export function removeNodes(transaction: Transaction, scene: OpenScene, keys: readonly NodeKey[]): void {
  const lost = keepingReferences(transaction, scene, () =>
    takeOut(transaction, scene, scene.topmost(keys), "deleted"),
  );
  transaction.report(lost, (list) => `This also removed ${list}. Undo brings it all back.`, true);
}

export function moveNodes(
  transaction: Transaction,
  scene: OpenScene,
  given: readonly NodeKey[],
  destination: Destination,
): void {
  const keys = scene.topmost(given);
  const parentRoute = scene.route(destination.parent);
  if (keys.some((key) => startsWith(parentRoute, scene.route(key))))
    throw new EditError("A node cannot be moved under itself.");
  const siblings = scene.plan(destination.parent).children.map((_, i) => scene.keyAt([...parentRoute, i]));
  const before =
    destination.before === undefined
      ? undefined
      : siblings.slice(siblings.indexOf(destination.before)).find((key) => !keys.includes(key));
  relocating(transaction, scene, keys, () =>
    insert(transaction, scene, takeOut(transaction, scene, keys, "moved"), { ...destination, before }),
  );
}

export function renameNode(transaction: Transaction, scene: OpenScene, key: NodeKey, name: string): void {
  const plan = requireOwn(scene, key, "renamed");
  const route = scene.route(key);
  const siblings = route.length === 0 ? [] : planAt(scene.root, route.slice(0, -1)).children;
  const isTaken = siblings.some((other, i) => i !== route.at(-1) && other.name === name);
  const problem =
    whyNotAName(name) ?? (isTaken ? `A sibling is already named "${name}". Choose another name.` : undefined);
  if (problem) throw new EditError(problem);
  if (name !== plan.name)
    relocating(transaction, scene, route.length === 0 ? [] : [key], () =>
      writeAt(transaction, within(outerDeclaration(plan).site, "name"), name),
    );
}

function relocating(
  transaction: Transaction,
  scene: OpenScene,
  keys: readonly NodeKey[],
  change: () => void,
): void {
  keepingReferences(transaction, scene, () => {
    const oldPaths = formerPathsOf(scene, keys);
    change();
    noteFormerPaths(transaction, scene, oldPaths);
  });
}

/** Sets or removes one of a node's own keys, such as `locked`, `groups` or `type`. */
export function setNodeKey(
  transaction: Transaction,
  scene: OpenScene,
  key: NodeKey,
  field: string,
  value: Data | undefined,
): void {
  writeAt(
    transaction,
    within(outerDeclaration(requireOwn(scene, key, "changed in this way")).site, field),
    value,
  );
}
