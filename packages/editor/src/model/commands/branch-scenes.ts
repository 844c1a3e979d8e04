import {
  addressOf,
  entriesOf,
  FORMAT,
  IDENTITY,
  isRecord,
  outerDeclaration,
  planAt,
  type Data,
  type DataRecord,
  type Route,
} from "#core/inner/index.js";
import { ROOT_KEY, startsWith, type NodeKey } from "../node-keys.ts";
import type { OpenScene } from "../open-scene.ts";
import { EditError, type Transaction } from "../transaction.ts";
import { definitionsIn, withDefinitions } from "./embedded-resources.ts";
import { giveValues, valuesGivenUnder, type GivenValue } from "./given-values.ts";
import { keepingPlaces } from "./keeping-references.ts";
import { byEntry, referencesOf, type Entry, type Reference } from "./references.ts";
import { absolutePath, mapRecords, valueAt, withValue, writeAt } from "./writing.ts";

/** The properties that say where a branch is, which stay with its instance. */
const PLACEMENT = ["position", "anchors", "rotation", "scale"];
/** What a node has for the sake of the file that it stands in. */
export const KEPT_BY_INSTANCE = ["name", "id", "formerly", "slot", "parent", "locked"];

export function pick(
  record: Data | undefined,
  keys: readonly string[],
  isWanted: boolean,
): DataRecord | undefined {
  const entries = isRecord(record)
    ? entriesOf(record).filter(([key]) => keys.includes(key) === isWanted)
    : [];
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** The entries that lie wholly inside a branch and belong to a node, not to the scene. They go to the new file. */
function innerEntries(scene: OpenScene, top: Route): [Entry, Reference[]][] {
  return [...byEntry(referencesOf(scene))].filter(
    ([{ owner, isBroken }, ends]) =>
      owner && !isBroken && ends.every(({ target }) => startsWith(target, top)),
  );
}

function leadsOut({ references }: GivenValue, top: Route): boolean {
  return references.some(({ target }) => !startsWith(target, top));
}

/** An address that will count from the branch's root. Ids under that root stay as they are. */
function addressWithin({ root }: OpenScene, top: Route, target: Route): string {
  const hasId = target.some(
    (_, i) =>
      i >= top.length &&
      outerDeclaration(planAt(root, target.slice(0, i + 1))).id === addressOf(root, target).split("/")[0],
  );
  return hasId ? addressOf(root, target) : addressOf(planAt(root, top), target.slice(top.length));
}

/** The document of a new scene that holds a branch of this one, and the wiring inside it. */
export function branchAsScene(scene: OpenScene, key: NodeKey): DataRecord {
  if (key === ROOT_KEY) throw new EditError("The root is the scene already. Choose a node under it.");
  const top = scene.route(key);
  const plan = scene.plan(key);
  if (!scene.isOwn(key))
    throw new EditError(`"${plan.name}" is part of an instance. Open its scene to save it.`);
  const { data, site } = outerDeclaration(plan);
  const depth = absolutePath(site).length;
  let branch: Data | undefined = data;
  for (const given of valuesGivenUnder(scene, top).filter(({ references }) => references.length > 0)) {
    const value =
      leadsOut(given, top) && !given.isPins
        ? undefined
        : given.spelled((target) =>
            startsWith(target, top) ? `/${addressWithin(scene, top, target)}`.replace("/.", "/") : null,
          );
    branch = withValue(branch, absolutePath(given.site).slice(depth), value);
  }
  const record = mapRecords(
    withDefinitions(branch as DataRecord, definitionsIn(scene.file), new Map()),
    (each) => withValue(each, ["formerly"], undefined) as DataRecord,
  );
  const sections: Record<string, Data[]> = {};
  for (const [entry, ends] of innerEntries(scene, top))
    (sections[String(entry.site.path[0])] ??= []).push(
      ends.reduce(
        (item, end) => withValue(item, end.site.path.slice(2), addressWithin(scene, top, end.target)),
        valueAt(entry.site),
      ) ?? null,
    );
  return {
    format: FORMAT,
    root: {
      name: plan.name,
      ...pick(record, KEPT_BY_INSTANCE, false),
      props: pick(record.props, PLACEMENT, false),
    },
    ...sections,
  };
}

/**
 * Puts an instance of the scene at `path`, which `branchAsScene` made, in place of the branch. Wiring that crosses the
 * branch's edge stays in this file. `users` are the scenes that instance or inherit this one.
 */
export function replaceWithInstance(
  transaction: Transaction,
  scene: OpenScene,
  key: NodeKey,
  path: string,
  users: readonly OpenScene[] = [],
): void {
  const top = scene.route(key);
  const { data, site } = outerDeclaration(scene.plan(key));
  const instance = {
    [IDENTITY]: data[IDENTITY],
    ...pick(data, KEPT_BY_INSTANCE, true),
    scene: path,
    props: pick(data.props, PLACEMENT, true),
  };
  transaction.batch(() => {
    const outward = valuesGivenUnder(scene, top).filter((given) => leadsOut(given, top));
    const used = new Map<string, string>();
    withDefinitions(data, definitionsIn(scene.file), used);
    for (const [entry] of innerEntries(scene, top).toReversed()) writeAt(transaction, entry.site, undefined);
    keepingPlaces(transaction, scene, users, () => {
      writeAt(transaction, site, instance);
      giveValues(transaction, scene, outward);
    });
    const split = [...definitionsIn(scene.file).keys()].filter((id) => used.has(id)).map((id) => `"${id}"`);
    transaction.report(
      split,
      (list) => `${path} has its own copy of the embedded resource ${list}. To share it, save it as a file.`,
      true,
    );
  });
}
