import {
  encodeKey,
  isRecord,
  planAt,
  readValue,
  resolveReference,
  schemaOf,
  spelledEntries,
  valueIn,
  type Class,
  type Data,
  type Plan,
  type Route,
  type Slot,
} from "#core/inner/index.js";
import { walkPlans, type NodeKey } from "../node-keys.ts";
import type { OpenScene } from "../open-scene.ts";
import type { Transaction } from "../transaction.ts";
import { setProperty } from "./properties.ts";
import { referenceTo } from "./references.ts";

// A resource names nodes by path, and may be in a file that other scenes use too. So it is never rewritten. When an edit
// would break such a path, the node that holds the resource gets an entry in its `prop.pinnedNodes`, and from then on
// that is a reference like any other.

/** A path that leads to its node by names alone. */
export interface NamedPath<Place = Route> {
  readonly holder: Place;
  /** The holder's `prop.pinnedNodes`. */
  readonly property: string;
  readonly path: string;
  readonly target: Place;
}

const pinSlots = new WeakMap<Class, readonly Slot[]>();

function pinSlotsOf(type: Class): readonly Slot[] {
  let slots = pinSlots.get(type);
  if (!slots) pinSlots.set(type, (slots = schemaOf(type).slots.filter(({ property }) => property.kind.pins)));
  return slots;
}

/** As `getNode` does for `%Name`: under the node, and then under each of its ancestors. */
function uniquelyNamed(root: Plan, from: Route, name: string): Route | undefined {
  const found: Route[] = [];
  walkPlans(planAt(root, from), (plan, inner) => {
    if (inner.length > 0 && plan.name === name) found.push([...from, ...inner]);
  });
  if (found.length > 0 || from.length === 0) return found.length === 1 ? found[0] : undefined;
  return uniquelyNamed(root, from.slice(0, -1), name);
}

/** Where a path leads from the holder's parent, if that is inside the scene. */
function follow(root: Plan, holder: Route, path: string): Route | undefined {
  let route: Route | undefined = path.startsWith("/") ? undefined : holder;
  for (const step of ["..", ...path.split("/")]) {
    if (!route || step === "" || step === ".") continue;
    const index: number = planAt(root, route).children.findIndex(({ name }) => name === step);
    if (step === "..") route = route.length > 0 ? route.slice(0, -1) : undefined;
    else if (step.startsWith("%")) route = uniquelyNamed(root, route, step.slice(1));
    else route = index < 0 ? undefined : [...route, index];
  }
  return route;
}

/** The entries that a node has, from whichever file gives them. */
function pinsOf({ root }: OpenScene, holder: Route, property: string): Map<string, Route | null> {
  const authored = valueIn(planAt(root, holder), property);
  if (!authored) return new Map();
  const { file } = authored.site;
  let top = holder;
  while (top.length > 0 && !planAt(root, top).scene?.files.includes(file)) top = top.slice(0, -1);
  const routes = new Map<Data, Route>();
  const pins = readValue(authored, {
    refer(data, kind) {
      routes.set(data, [
        ...top,
        ...resolveReference(planAt(root, top), holder.slice(top.length), data, kind, file),
      ]);
      return null;
    },
  }) as ReadonlyMap<string, unknown>;
  const entries = pins.size > 0 ? spelledEntries(authored.data) : [];
  return new Map(entries.map(({ key, value }) => [String(key), routes.get(value) ?? null]));
}

export function namedPathsOf(scene: OpenScene): NamedPath[] {
  const { root } = scene;
  const found: NamedPath[] = [];
  walkPlans(root, (plan, route) => {
    for (const {
      name: property,
      property: { kind },
    } of pinSlotsOf(plan.type)) {
      const source = valueIn(plan, kind.pins?.source ?? "");
      if (!source) continue;
      const holder = [...route];
      const pins = pinsOf(scene, holder, property);
      for (const path of new Set(kind.pins?.pathsIn(scene.workspace.catalog.resources.read(source)))) {
        const target = pins.get(path) ? undefined : follow(root, holder, path);
        if (target) found.push({ holder, property, path, target });
      }
    }
  });
  return found;
}

/** Pins each of the paths that no longer leads to its target. `find` says where a node is now, if it is still there. */
export function pinStrayPaths<Place>(
  transaction: Transaction,
  scene: OpenScene,
  paths: readonly NamedPath<Place>[],
  find: (place: Place) => Route | undefined,
): void {
  for (const { property, path, ...ends } of paths) {
    const [holder, target, { root }] = [find(ends.holder), find(ends.target), scene];
    if (!holder || !target || follow(root, holder, path)?.join() === target.join()) continue;
    const plan = planAt(root, holder);
    if (!pinSlotsOf(plan.type).some(({ name }) => name === property)) continue;
    const authored = valueIn(plan, property);
    const others =
      authored?.site.file === scene.file && isRecord(authored.data)
        ? authored.data
        : Object.fromEntries(
            [...pinsOf(scene, holder, property)].map(([name, route]) => [
              encodeKey(name),
              route && referenceTo(root, route),
            ]),
          );
    setProperty(transaction, scene, scene.keyAt(holder), property, {
      ...others,
      [encodeKey(path)]: referenceTo(root, target),
    });
  }
}

/** The nodes that any path leads to, pinned or not, such as those that are animated. */
export function keysNamedByPaths(scene: OpenScene): Set<NodeKey> {
  const routes = namedPathsOf(scene).map(({ target }) => target);
  walkPlans(scene.root, (plan, route) => {
    for (const { name } of pinSlotsOf(plan.type))
      for (const target of pinsOf(scene, [...route], name).values()) if (target) routes.push(target);
  });
  return new Set(routes.map((route) => scene.keyAt(route)));
}
