import {
  addressOf,
  entriesOf,
  IDENTITY,
  isRecord,
  keyText,
  outerDeclaration,
  planAt,
  resolveAddress,
  textOf,
  type Data,
  type DataRecord,
  type Plan,
  type Route,
} from "#core/inner/index.js";
import { isOwn, ROOT_KEY, walkPlans, type NodeKey } from "../node-keys.ts";
import { OpenScene } from "../open-scene.ts";
import { EditError, type Transaction } from "../transaction.ts";
import { KEPT_BY_INSTANCE, pick } from "./branch-scenes.ts";
import { copyNodes } from "./clipping.ts";
import { recordsFor } from "./copying.ts";
import { giveValues, valuesGivenUnder } from "./given-values.ts";
import { keepingPlaces } from "./keeping-references.ts";
import { renewed } from "./new-records.ts";
import { Rewiring } from "./rewiring.ts";
import { insert } from "./structure.ts";
import { valueAt, withValue, writeAt } from "./writing.ts";

/** The children that the file adds to an instance, each with the route of the node that it is under. */
function addedChildren(scene: OpenScene, top: Route): { record: DataRecord; under: Route }[] {
  const added: { record: DataRecord; under: Route }[] = [];
  walkPlans(planAt(scene.root, top), (plan, inner) => {
    const under = [...top, ...inner.slice(0, -1)];
    if (inner.length > 0 && isOwn(plan, scene.file) && scene.ownAncestor(under).length === top.length)
      added.push({ record: outerDeclaration(plan).data, under });
  });
  return added;
}

/** What names one of the base scene's exposed properties must name the inner node's property instead. */
function bypassExposures(transaction: Transaction, scene: OpenScene, top: Route, base: OpenScene): void {
  const { exposed, connections = [] } = scene.root.scene ?? {};
  const uses = [
    ...[...(exposed?.values() ?? [])].map(({ site, route, name }) => ({
      site,
      route,
      name,
      keys: ["node", "prop"],
    })),
    ...connections.flatMap(({ site, to, method, effect }) =>
      effect ? { site, route: to, name: method, keys: ["to", effect] } : [],
    ),
  ];
  for (const {
    site,
    route,
    name,
    keys: [nodeKey = "", nameKey = ""],
  } of uses) {
    const inner = base.root.scene?.exposed.get(name);
    if (site.file !== scene.file || route.join() !== top.join() || inner?.site.file !== base.file) continue;
    const entry = withValue(valueAt(site), [nodeKey], addressOf(scene.root, [...top, ...inner.route]));
    writeAt(transaction, site, withValue(entry, [nameKey], inner.name));
  }
}

function refuseOrphans({ name }: Plan, { overrides }: DataRecord, base: OpenScene): void {
  const [orphan] =
    (isRecord(overrides) ? entriesOf(overrides) : []).find(
      ([key]) => !resolveAddress(base.root, keyText(key)),
    ) ?? [];
  if (orphan !== undefined)
    throw new EditError(
      `"${name}" has an override for "${keyText(orphan)}", which ${base.file.path} no longer has. It would be lost, so mend or remove it first.`,
    );
}

/**
 * Replaces an instance with a copy of its scene's nodes and wiring, and folds the overrides into them. Instances inside
 * that scene stay instances. `users` are the scenes that instance or inherit this one.
 */
export function makeLocal(
  transaction: Transaction,
  scene: OpenScene,
  key: NodeKey,
  users: readonly OpenScene[] = [],
): void {
  const top = scene.route(key);
  const plan = scene.plan(key);
  if (!scene.isOwn(key) || !scene.isInstance(plan))
    throw new EditError(
      `"${plan.name}" is not an instance that this scene places, so it cannot be made local.`,
    );
  const base = OpenScene.of(scene.workspace, outerDeclaration(scene.baseOf(plan)).site.file);
  const { data, site } = outerDeclaration(plan);
  refuseOrphans(plan, data, base);
  transaction.batch(() => {
    bypassExposures(transaction, scene, top, base);
    const added = addedChildren(scene, top);
    const values = valuesGivenUnder(scene, top).filter((given) => given.site.identity === site.identity);
    const clipping = copyNodes(base, [ROOT_KEY]);
    const copies = new Map<number | undefined, number>();
    const source = recordsFor(scene, clipping, false)[0] as DataRecord;
    const copy = renewed(source, copies);
    copies.set(source[IDENTITY] as number, site.identity as number);
    const groups = [...new Set([copy.groups ?? [], data.groups ?? []].flat() as Data[])];
    const own = {
      name: plan.name,
      ...pick(data, KEPT_BY_INSTANCE, true),
      ...pick(copy, KEPT_BY_INSTANCE, false),
      [IDENTITY]: site.identity,
    };
    const record = withValue(
      withValue(own, ["type"], textOf(data.type) ?? copy.type),
      ["groups"],
      groups.length > 0 ? groups : undefined,
    );
    const rewiring = new Rewiring(transaction, scene, clipping, copies);
    keepingPlaces(transaction, scene, users, () => {
      writeAt(transaction, site, record);
      for (const child of added)
        insert(transaction, scene, [child.record], { parent: scene.keyAt(child.under) });
      rewiring.held();
      giveValues(transaction, scene, values);
    });
    // The root takes over all that its base offered. Any other node has no way to offer it.
    const [carried, dropped] = [true, false].map((isCarried) =>
      clipping.entries.filter(({ owner }) => (owner !== "scene" || key === ROOT_KEY) === isCarried),
    );
    for (const entry of carried ?? []) rewiring.entry(entry, true);
    transaction.report(
      [...(dropped ?? []).flatMap(({ links }) => links[0]?.label ?? []), ...rewiring.lost],
      (list) => `${plan.name} no longer has ${list}. Its nodes keep their values.`,
    );
  });
}
