import { dataAt, keyText, planAt, targetOf, type Data, type Route, type Site } from "#core/inner/index.js";
import { walkPlans } from "../node-keys.ts";
import type { OpenScene } from "../open-scene.ts";
import type { Transaction } from "../transaction.ts";
import { setProperty } from "./properties.ts";
import { inWritingOrder, referencesInValue, referenceTo, type Reference } from "./references.ts";
import { valueAt, withKeyRenamed, withValue } from "./writing.ts";

/** A value that a file gives to a node, by `props` or by an override. It can be given again once the node is declared anew. */
export interface GivenValue {
  readonly route: Route;
  readonly name: string;
  readonly site: Site;
  readonly references: readonly Reference[];
  /** Whether it is a `prop.pinnedNodes`, whose entries have nothing to do with each other. */
  readonly isPins?: boolean;
  /** The value, with these addresses for the nodes in it. */
  spelled(addressFor: (target: Route) => string | null): Data | undefined;
}

function withAddress(
  data: Data | undefined,
  { site, isKey }: Reference,
  depth: number,
  address: string | null,
): Data | undefined {
  const path = site.path.slice(depth);
  if (!isKey || address === null) return withValue(data, path, address);
  const mapping = path.slice(0, -1);
  return withValue(data, mapping, withKeyRenamed(dataAt(data, mapping), path.at(-1), address));
}

/** Also those that match no property. */
export function valuesGivenUnder(scene: OpenScene, top: Route): GivenValue[] {
  const found: GivenValue[] = [];
  walkPlans(planAt(scene.root, top), (plan, inner) => {
    const route = [...top, ...inner];
    for (const authored of plan.values) {
      const { site, data } = authored;
      if (site.file !== scene.file) continue;
      const references = referencesInValue(scene, route, authored).toSorted(inWritingOrder);
      const spelled: GivenValue["spelled"] = (addressFor) =>
        references.reduce<Data | undefined>(
          (value, each) => withAddress(value, each, site.path.length, addressFor(each.target)),
          data,
        );
      found.push({
        route,
        name: targetOf(authored),
        site,
        references,
        spelled,
        isPins: !!authored.property.kind.pins,
      });
    }
    for (const [key, site] of plan.strays) {
      const data = site.file === scene.file ? valueAt(site) : undefined;
      if (data !== undefined)
        found.push({ route, name: keyText(key), site, references: [], spelled: () => data });
    }
  });
  return found;
}

export function giveValues(transaction: Transaction, scene: OpenScene, values: readonly GivenValue[]): void {
  for (const { route, name, spelled } of values)
    setProperty(
      transaction,
      scene,
      scene.keyAt(route),
      name,
      spelled((target) => referenceTo(scene.root, target)),
    );
}
