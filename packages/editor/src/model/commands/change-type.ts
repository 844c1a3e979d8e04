import { instantiate, outerDeclaration, planAt, problemsIn, type Site } from "#core/inner/index.js";
import type { NodeKey } from "../node-keys.ts";
import type { OpenScene } from "../open-scene.ts";
import type { Transaction } from "../transaction.ts";
import { valuesGivenUnder } from "./given-values.ts";
import { referencesOf } from "./references.ts";
import { setNodeKey } from "./structure.ts";
import { siteKey } from "./writing.ts";

/** A value that a node's old type took, and its new type does not. */
export interface Misfit {
  readonly site: Site;
  /** As in `Buy.icon`. */
  readonly label: string;
}

function isWithin(inner: Site, outer: Site): boolean {
  return inner.identity === outer.identity && outer.path.every((step, i) => inner.path[i] === step);
}

/** Only live nodes show that a signal or a method is missing. */
function faultySites({ workspace: { catalog }, file, root: plan }: OpenScene): Site[] {
  const live = plan.scene?.connections.length ? instantiate(catalog, plan) : undefined;
  live?.root.node.free();
  return [...problemsIn(catalog, file), ...(live?.problems ?? [])]
    .filter(({ severity, site }) => severity !== "warning" && site.file === file)
    .map(({ site }) => site);
}

/** Changes the class of some nodes. The values that no longer apply stay in the file, and are returned. */
export function changeTypes(
  transaction: Transaction,
  scene: OpenScene,
  keys: readonly NodeKey[],
  type: string,
): Misfit[] {
  const faulty = new Set(faultySites(scene).map(siteKey));
  const values = keys.flatMap((key) => {
    const { identity } = outerDeclaration(scene.plan(key)).site;
    return valuesGivenUnder(scene, scene.route(key)).filter(({ site }) => site.identity === identity);
  });
  const references = referencesOf(scene).filter(({ holder }) => holder);
  for (const key of keys) {
    const plan = scene.plan(key);
    setNodeKey(
      transaction,
      scene,
      key,
      "type",
      scene.isInstance(plan) && scene.baseOf(plan).typeName === type ? undefined : type,
    );
  }
  const faults = faultySites(scene).filter((site) => !faulty.has(siteKey(site)));
  const misfits = values.filter(({ site }) => faults.some((fault) => isWithin(fault, site)));
  const remaining = referencesOf(scene);
  const kept = new Set(remaining.map(({ site }) => siteKey(site)));
  const broken = [
    ...references.filter(
      ({ site }) => !kept.has(siteKey(site)) && !misfits.some((value) => isWithin(site, value.site)),
    ),
    ...remaining.filter(({ entry }) => entry && faults.some((fault) => isWithin(fault, entry.site))),
  ];
  transaction.report(
    broken.map(({ label }) => label),
    (list) => `A ${type} does not suit ${list}. That stays in the file, and shows under Problems.`,
    true,
  );
  return misfits.map(({ site, route, name }) => ({
    site,
    label: `${planAt(scene.root, route).name}.${name}`,
  }));
}
