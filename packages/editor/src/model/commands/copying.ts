import { FORMAT } from "#core/project/migrations.js";
import { outerDeclaration, planAt, type Route } from "#core/project/scenes/plan.js";
import { identifiedResources } from "#core/project/values/resource-spelling.js";
import {
  entriesOf,
  entryOf,
  IDENTITY,
  isList,
  isRecord,
  type Data,
  type DataRecord,
} from "#core/properties/data.js";
import { ROOT_KEY, startsWith, type NodeKey } from "../node-keys.ts";
import type { OpenScene } from "../open-scene.ts";
import { EditError, type Transaction } from "../transaction.ts";
import { keepingReferences, referencesOf } from "./references.ts";
import { addNodes } from "./structure.ts";
import { absolutePath, mapRecords, withValue, writeAt } from "./writing.ts";

function relativePath(scene: OpenScene, from: Route, to: Route): string {
  const differsAt = from.findIndex((index, i) => index !== to[i]);
  const shared = differsAt < 0 ? from.length : differsAt;
  const down = to.slice(shared).map((_, i) => planAt(scene.root, to.slice(0, shared + i + 1)).name);
  return [...from.slice(shared).map(() => ".."), ...down].join("/") || ".";
}

/**
 * A node's record, able to stand in any scene: references inside the branch are paths, since copies get new ids,
 * and a resource that the branch shares with the rest of its file is written out.
 */
export function copyNode(scene: OpenScene, key: NodeKey): DataRecord {
  const route = scene.route(key);
  const plan = scene.plan(key);
  if (!scene.isOwn(key))
    throw new EditError(`"${plan.name}" is part of an instance. Copy the whole instance, or open its scene.`);
  const { data, site } = outerDeclaration(plan);
  const depth = absolutePath(site).length;
  const inner = referencesOf(scene).filter(
    ({ holder, target }) => holder && startsWith(holder, route) && startsWith(target, route),
  );
  const record = inner.reduce<Data | undefined>(
    (copy, { site: at, holder = [], target }) =>
      withValue(copy, absolutePath(at).slice(depth), relativePath(scene, holder, target)),
    data,
  );
  return withOwnResources(record as DataRecord, scene, key);
}

function withOwnResources(record: DataRecord, scene: OpenScene, key: NodeKey): DataRecord {
  const identified = identifiedResources(scene.file.top);
  if (identified.size === 0) return record;
  const newIds = new Map<Data | undefined, string>();
  function visit(data: Data): Data {
    if (isList(data)) return data.map(visit);
    if (!isRecord(data)) return data;
    const id = entryOf(data, "ref") ?? (IDENTITY in data ? undefined : entryOf(data, "id"));
    const definition = identified.get(String(id))?.data;
    if (newIds.has(id)) return { ref: newIds.get(id) };
    if (definition) newIds.set(id, `${String(id)}-${key}-${Math.random().toString(36).slice(2, 6)}`);
    const entries = entriesOf(definition ?? data).map(([name, value]) => [
      name,
      definition && name === "id" ? newIds.get(id) : visit(value),
    ]);
    return { ...(definition ? {} : data), ...(Object.fromEntries(entries) as DataRecord) };
  }
  return visit(record) as DataRecord;
}

/** Puts a copy of each node right after it. */
export function duplicateNodes(
  transaction: Transaction,
  scene: OpenScene,
  keys: readonly NodeKey[],
): NodeKey[] {
  if (keys.includes(ROOT_KEY))
    throw new EditError("The root of a scene cannot be duplicated. Copy it, and paste it under a node.");
  return scene.topmost(keys).flatMap((key) => {
    const route = scene.route(key);
    const parentRoute = route.slice(0, -1);
    const next = (route.at(-1) ?? 0) + 1;
    const before =
      next < planAt(scene.root, parentRoute).children.length
        ? scene.keyAt([...parentRoute, next])
        : undefined;
    return addNodes(transaction, scene, [copyNode(scene, key)], { parent: scene.keyAt(parentRoute), before });
  });
}

/** The properties that say where a branch is, which stay with its instance. */
const PLACEMENT = ["position", "anchors", "rotation", "scale"];
const KEPT_BY_INSTANCE = ["name", "id", "formerly", "slot", "parent", "locked"];

function pick(record: Data | undefined, keys: readonly string[], isWanted: boolean): DataRecord | undefined {
  const entries = isRecord(record)
    ? entriesOf(record).filter(([key]) => keys.includes(key) === isWanted)
    : [];
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** The document of a new scene that holds a branch of this one. */
export function branchAsScene(scene: OpenScene, key: NodeKey): DataRecord {
  if (key === ROOT_KEY) throw new EditError("The root is the scene already. Choose a node under it.");
  const route = scene.route(key);
  const outward = referencesOf(scene).find(
    ({ holder, target }) => holder && startsWith(holder, route) && !startsWith(target, route),
  );
  if (outward?.holder) {
    throw new EditError(
      `"${scene.pathAt(outward.holder)}" refers to "${scene.pathAt(outward.target)}", which is outside the branch. Clear that reference first.`,
    );
  }
  const record = mapRecords(
    copyNode(scene, key),
    (each) => withValue(each, ["formerly"], undefined) as DataRecord,
  );
  return {
    format: FORMAT,
    root: {
      name: scene.plan(key).name,
      ...pick(record, KEPT_BY_INSTANCE, false),
      props: pick(record.props, PLACEMENT, false),
    },
  };
}

/** Puts an instance of the scene at `path`, which must hold the same branch, in place of the branch. */
export function replaceWithInstance(
  transaction: Transaction,
  scene: OpenScene,
  key: NodeKey,
  path: string,
): void {
  const { data, site } = outerDeclaration(scene.plan(key));
  const instance = {
    [IDENTITY]: data[IDENTITY],
    ...pick(data, KEPT_BY_INSTANCE, true),
    scene: path,
    props: pick(data.props, PLACEMENT, true),
  };
  keepingReferences(transaction, scene, () => writeAt(transaction, site, instance), true);
}
