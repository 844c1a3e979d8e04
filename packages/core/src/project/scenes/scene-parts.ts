import { equalData, isRecord, keyText } from "../../properties/data.ts";
import { AnyProperty } from "../../properties/property.ts";
import { didYouMean } from "../../properties/suggestion.ts";
import { Fields } from "../fields.ts";
import { within } from "../project-file.ts";
import { resolveAddress, whyNoNode } from "./addresses.ts";
import { planAt, schemaOfPlan, type Exposure, type Plan, type Route, type SceneParts } from "./plan.ts";
import { isNameTaken } from "../../properties/later-names.ts";
import type { Authored } from "../values/authored.ts";
import { connectionKey, readConnection } from "./connections.ts";

const KEYS = ["format", "uid", "root", "expose", "slots", "connections"];
const KEPT = "It is kept in the file.";

const NO_PARTS: SceneParts = { files: [], exposed: new Map(), slots: new Map(), connections: [] };

/**
 * Makes a plan the root of the scene in `document`, with what that exposes, its slots and its connections.
 * `previous` is what the scene had before an edit; what is still the same is kept, so that nothing is rebuilt for it.
 * The values that connections set are added to `authored`.
 */
export function asSceneRoot(
  plan: Plan,
  document: Fields,
  previous: SceneParts | undefined,
  authored: Authored[],
): Plan {
  document.expectKeys(KEYS);
  const inherited = plan.scene ?? NO_PARTS;
  const files = [...inherited.files, document.site.file];
  const root: Plan = { ...plan, scene: { ...inherited, files } };
  const find = (fields: Fields, key: string): Route | undefined => {
    const address = fields.text(key) ?? ".";
    return resolveAddress(root, address) ?? fields.report(key, `${whyNoNode(root, address)} ${KEPT}`);
  };

  const slots = new Map(inherited.slots);
  const declaredSlots = document.record("slots");
  for (const key of declaredSlots?.keys ?? []) {
    const route = declaredSlots && find(declaredSlots, key);
    if (route) slots.set(keyText(key), route);
  }

  const exposed = new Map(inherited.exposed);
  const declaredExposures = document.record("expose");
  for (const key of declaredExposures?.keys ?? []) {
    const entry = declaredExposures?.record(key);
    const route = entry && find(entry, "node");
    const exposure = route && readExposure(keyText(key), entry, root, route);
    if (exposure) exposed.set(keyText(key), exposure);
  }

  const connections = [...inherited.connections];
  const known = new Set(connections.map(connectionKey));
  document.list("connections").forEach((data, i) => {
    const entry = new Fields(
      isRecord(data) ? data : {},
      within(document.site, "connections", i),
      document.problems,
    );
    const connection = readConnection(
      entry,
      find,
      (route, name) => (route.length === 0 && exposed.get(name)) || planAt(root, route),
      authored,
    );
    // One that a base scene has too must still fire only once.
    if (connection && known.size < known.add(connectionKey(connection)).size) connections.push(connection);
  });

  const keptExposed = previous && sameExposures(previous.exposed, exposed) ? previous.exposed : exposed;
  return { ...root, scene: { files, slots, exposed: keptExposed, connections } };
}

function readExposure(name: string, entry: Fields, root: Plan, route: Route): Exposure | undefined {
  entry.expectKeys(["node", "prop", "label", "description", "group", "formerly"]);
  const target = planAt(root, route);
  const schema = schemaOfPlan(target);
  const innerName = entry.text("prop") ?? name;
  const slot = schema.find(innerName);
  if (!slot || slot.property.kind.name === "action") {
    const hint = didYouMean(innerName, schema.byName.keys());
    return entry.report(
      "prop",
      `Cannot expose "${name}": ${target.typeName} has no property "${innerName}".${hint} ${KEPT}`,
    );
  }
  if (isNameTaken(root.type, name) || root.scene?.exposed.has(name) || name === "then") {
    return entry.report(
      undefined,
      `Cannot expose "${name}": the root, a ${root.typeName}, already has a member of that name. Choose another.`,
    );
  }
  const { kind, defaultValue, options } = slot.property;
  const own = {
    label: entry.text("label"),
    description: entry.text("description") ?? options.description,
    group: entry.text("group") ?? "Exposed",
    formerly: entry.texts("formerly"),
  };
  const property = new AnyProperty(kind, defaultValue, { ...options, ...own }, { name: slot.name });
  return { route, name: slot.name, property, site: entry.site };
}

function sameExposures(a: ReadonlyMap<string, Exposure>, b: ReadonlyMap<string, Exposure>): boolean {
  const describe = (exposed: typeof a): string[] =>
    [...exposed].map(([name, { route, property }]) =>
      JSON.stringify([name, route, property.forward, property.options]),
    );
  return (
    equalData(describe(a), describe(b)) &&
    [...a].every(([name, { property }]) => b.get(name)?.property.kind === property.kind)
  );
}
