import { classNameOf, nameClass } from "../../properties/class-names.ts";
import type { Data, DataRecord } from "../../properties/data.ts";
import { extendClass } from "../../properties/exporting.ts";
import type { AnyProperty, Class } from "../../properties/property.ts";
import { schemaOf, type Schema } from "../../properties/schema.ts";
import type { Node } from "../../tree/node.ts";
import type { ProjectFile, Site } from "../project-file.ts";
import { altered, targetOf, type Authored } from "../values/authored.ts";
import { isNameTaken } from "../../properties/later-names.ts";

// A plan is a scene with its instances, overrides and inheritance worked out: all that instancing needs.
// Plans are immutable and share what they have in common, so a thousand instances of a scene cost one plan of it,
// and after an edit all that did not change is the same object.

/** The child indices that lead from one plan down to another. */
export type Route = readonly number[];

/** A node's record in one file. The root of an instance has one in each scene that it is the root of, and one more. */
export interface Declaration {
  readonly data: DataRecord;
  readonly site: Site;
  readonly id: string | undefined;
  /** Paths that the node had in its scene before it was renamed or moved. */
  readonly formerly: readonly string[];
}

export interface Exposure {
  readonly route: Route;
  /** The property's name on the inner node. */
  readonly name: string;
  /** The property as the root has it. */
  readonly property: AnyProperty;
  readonly site: Site;
}

export interface SavedConnection {
  readonly from: Route;
  readonly to: Route;
  readonly signal: string;
  /** With an `effect`, the property that it changes. */
  readonly method: string;
  /** Changes a property instead of calling a method. `set` takes the first of `args`, or else the signal's first value. */
  readonly effect?: "set" | "toggle" | undefined;
  readonly args: readonly Data[];
  readonly once: boolean;
  readonly deferred: boolean;
  readonly site: Site;
}

/** What a node has by being the root of scenes. */
export interface SceneParts {
  /** The scene files, base first. */
  readonly files: readonly ProjectFile[];
  readonly exposed: ReadonlyMap<string, Exposure>;
  readonly slots: ReadonlyMap<string, Route>;
  readonly connections: readonly SavedConnection[];
}

export interface Plan {
  readonly name: string;
  /** The class, or the one that stands in for it. */
  readonly type: Class<Node>;
  readonly typeName: string;
  readonly isPlaceholder: boolean;
  /** Innermost file first. */
  readonly declarations: readonly Declaration[];
  /** At most one for each property. */
  readonly values: readonly Authored[];
  /** Entries that match no property, by escaped key. */
  readonly strays: ReadonlyMap<string, Site>;
  readonly groups: readonly string[];
  readonly children: readonly Plan[];
  readonly scene: SceneParts | undefined;
  /** How many nodes and levels this plan makes. */
  readonly nodeCount: number;
  readonly levels: number;
}

export function outerDeclaration(plan: Plan): Declaration {
  return plan.declarations[plan.declarations.length - 1] as Declaration;
}

export function planAt(plan: Plan, route: Route): Plan {
  return route.reduce((at, index) => at.children[index] as Plan, plan);
}

/** A plan that differs from `plan` only at `route`. */
export function updated(plan: Plan, route: Route, change: (target: Plan) => Plan): Plan {
  const [index, ...rest] = route;
  if (index === undefined) return change(plan);
  const before = plan.children[index] as Plan;
  const after = updated(before, rest, change);
  return {
    ...plan,
    children: plan.children.with(index, after),
    nodeCount: plan.nodeCount - before.nodeCount + after.nodeCount,
    levels: Math.max(plan.levels, after.levels + 1),
  };
}

export function withChildren(plan: Plan, added: readonly Plan[]): Plan {
  return {
    ...plan,
    children: [...plan.children, ...added],
    nodeCount: added.reduce((sum, child) => sum + child.nodeCount, plan.nodeCount),
    levels: added.reduce((most, child) => Math.max(most, child.levels + 1), plan.levels),
  };
}

/** Where a property really lives: on the plan itself or, if it is exposed, on an inner node. */
export function homeOf(plan: Plan, name: string): { readonly route: Route; readonly name: string } {
  const exposure = plan.scene?.exposed.get(name);
  if (!exposure) return { route: [], name };
  const inner = homeOf(planAt(plan, exposure.route), exposure.name);
  return { route: [...exposure.route, ...inner.route], name: inner.name };
}

export function valueIn(plan: Plan, name: string): Authored | undefined {
  return plan.values.find((value) => targetOf(value) === name);
}

function withOwnValues(plan: Plan, given: readonly Authored[]): Plan {
  const kept = plan.values.filter((old) => !given.some((value) => targetOf(value) === targetOf(old)));
  return { ...plan, values: kept.length > 0 ? [...kept, ...given] : given };
}

export function withValues(plan: Plan, given: readonly Authored[]): Plan {
  return plan.scene?.exposed.size ? given.reduce(withPassedOn, plan) : withOwnValues(plan, given);
}

function withPassedOn(plan: Plan, value: Authored): Plan {
  const { route, name } = homeOf(plan, value.name);
  const passed = name === value.name && route.length === 0 ? value : altered(value, { innerName: name });
  return updated(plan, route, (inner) => withOwnValues(inner, [passed]));
}

const exposingClasses = new WeakMap<Class, WeakMap<object, Class<Node>>>();

/** The class to construct: the plan's own, extended by the properties that its scenes expose. */
export function classOf({ type, scene }: Plan): Class<Node> {
  return scene?.exposed.size ? exposingClass(type, scene) : type;
}

function exposingClass(type: Class<Node>, scene: SceneParts): Class<Node> {
  const byExposed = exposingClasses.get(type) ?? new WeakMap<object, Class<Node>>();
  let exposing = byExposed.get(scene.exposed);
  if (!exposing) {
    // A subclass that an instance takes may have a member of the same name. That one wins.
    const free = [...scene.exposed].filter(([name]) => !isNameTaken(type, name));
    exposing = extendClass(
      type,
      Object.fromEntries(free.map(([name, { property }]) => [name, property])),
    ) as Class<Node>;
    nameClass(exposing, classNameOf(type));
    exposingClasses.set(type, byExposed.set(scene.exposed, exposing));
  }
  return exposing;
}

export function schemaOfPlan(plan: Plan): Schema {
  return schemaOf(classOf(plan));
}
