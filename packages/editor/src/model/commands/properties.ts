import { Control, Node2D } from "#core/index.js";
import {
  addressOf,
  encodeKey,
  entriesOf,
  equalData,
  homeOf,
  isRecord,
  keyText,
  outerDeclaration,
  planAt,
  resolveAddress,
  schemaOf,
  valueIn,
  within,
  type Authored,
  type Data,
  type Plan,
  type Route,
  type Site,
} from "#core/inner/index.js";
import type { NodeKey } from "../node-keys.ts";
import type { OpenScene } from "../open-scene.ts";
import { EditError, type Transaction } from "../transaction.ts";
import { updateAt } from "./writing.ts";

/** The value that a node's property gets from this file or from a scene inside it, if any. */
export function authoredValue(scene: OpenScene, key: NodeKey, name: string): Authored | undefined {
  const plan = scene.plan(key);
  const home = homeOf(plan, name);
  return valueIn(planAt(plan, home.route), home.name);
}

/** The mapping that takes a node's new values: its own `props`, or an override in the instance that it is part of. */
function propsSite(scene: OpenScene, route: Route): Site {
  const holderRoute = scene.ownAncestor(route);
  const holder = planAt(scene.root, holderRoute);
  const { site, data } = outerDeclaration(holder);
  const inner = route.slice(holderRoute.length);
  if (inner.length === 0) return within(site, "props");
  const base = scene.baseOf(holder);
  const keys = isRecord(data.overrides) ? entriesOf(data.overrides).map(([key]) => key) : [];
  const existing = keys.findLast((key) => resolveAddress(base, keyText(key))?.join() === inner.join());
  return within(site, "overrides", existing ?? encodeKey(addressOf(base, inner)));
}

/** Where this file gives, or would give, a value to a node's property. */
export function propertySite(scene: OpenScene, key: NodeKey, name: string): Site {
  const authored = authoredValue(scene, key, name);
  return authored?.site.file === scene.file
    ? authored.site
    : within(propsSite(scene, scene.route(key)), encodeKey(name));
}

/** Sets or, with undefined, unsets the entry of a property. One under a former name gets the current name. */
export function writeProperty(
  transaction: Transaction,
  site: Site,
  name: string,
  value: Data | undefined,
): void {
  const key = String(site.path.at(-1));
  const renamed = encodeKey(name);
  if (value === undefined || renamed === key)
    return updateAt(transaction, site, (old) => (equalData(old, value) ? old : value));
  updateAt(transaction, { ...site, path: site.path.slice(0, -1) }, (props) => {
    const entries = isRecord(props) ? entriesOf(props) : [];
    return Object.fromEntries(
      entries.map(([other, data]) => (other === key ? [renamed, value] : [other, data])),
    );
  });
}

/** A node of a missing class that has only a position is shown as a control, but may be a 2D node, which has no `size`. */
function refuseIfGuessed({ isPlaceholder, type, typeName, values }: Plan, name: string): void {
  const isOfControls = (each: string): boolean =>
    schemaOf(Control).byName.has(each) && !schemaOf(Node2D).byName.has(each);
  const isGuess = isPlaceholder && type === Control && typeName !== "Control";
  if (isGuess && isOfControls(name) && !values.some((value) => isOfControls(value.name)))
    throw new EditError(
      `The class or the scene of this node is missing, so it may have no "${name}". Bring that back first.`,
    );
}

/** Gives a node's property a value in file spelling, or takes back the one that this file gives. */
export function setProperty(
  transaction: Transaction,
  scene: OpenScene,
  key: NodeKey,
  name: string,
  value: Data | undefined,
): void {
  if (value !== undefined) refuseIfGuessed(scene.plan(key), name);
  const authored = authoredValue(scene, key, name);
  writeProperty(
    transaction,
    propertySite(scene, key, name),
    authored?.site.file === scene.file ? authored.name : name,
    value,
  );
}
