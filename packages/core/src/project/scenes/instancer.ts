import { construct } from "../../properties/property-host.ts";
import { SCHEMA, type Schema, type Slot } from "../../properties/schema.ts";
import { assignValues } from "../../properties/values.ts";
import { detached } from "../../reactive/context.ts";
import { guard } from "../../reactive/owner.ts";
import type { Resource } from "../../resources/resource.ts";
import { STATE } from "../../tree/node-state.ts";
import { Node } from "../../tree/node.ts";
import type { Problem } from "../project-file.ts";
import { altered, constructorFailure, targetOf, type Authored } from "../values/authored.ts";
import { localized } from "../values/local-resources.ts";
import { Instance } from "./instance.ts";
import { linkScene } from "./linking.ts";
import { classOf, outerDeclaration, schemaOfPlan, type Plan } from "./plan.ts";
import type { SceneCatalog } from "./scene-catalog.ts";

/** Makes live nodes from plans. What refers from one node to another waits for `link`, when they all exist. */
export class Instancer {
  /** What only live nodes can show: a constructor that throws, a reference or a connection that leads nowhere. */
  readonly problems: Problem[] = [];
  readonly #catalog: SceneCatalog;
  readonly #around: <T>(instance: Instance, construct: () => T) => T;

  /** `around` lets the editor see what each constructor reads. */
  constructor(
    catalog: SceneCatalog,
    around: <T>(instance: Instance, construct: () => T) => T = (_, body) => detached(body),
  ) {
    this.#catalog = catalog;
    this.#around = around;
  }

  /** Makes the node of `plan` and all under it. Those that need linking are added to `unlinked`. */
  build(plan: Plan, parent: Instance | undefined, unlinked: Set<Instance>, mayBeMade = true): Instance {
    const instance = new Instance(this.#catalog, plan, parent);
    const node = (instance.node = (mayBeMade && this.#takeOver(instance)) || this.#construct(instance));
    node.name = plan.name;
    node[STATE].origin = instance;
    for (const group of plan.groups) node.addToGroup(group);
    // Its constructor made these, and would again in a copy.
    const hasMade = node.childCount > 0;
    if (hasMade) for (const child of node.children) child[STATE].maker = node[STATE].serial;
    if (plan.children.length > 0)
      instance.children = plan.children.map((childPlan) => {
        const child = this.build(childPlan, instance, unlinked, hasMade);
        if (child.node.parent) node.moveChild(child.node, -1);
        else node.addChild(child.node);
        return child;
      });
    if (needsLinking(plan)) unlinked.add(instance);
    return instance;
  }

  link(instance: Instance): void {
    if (instance.isSceneRoot) linkScene(instance, this.problems);
    if (!refersToNodes(instance.plan)) return;
    const values = this.valuesOf(instance, instance.node[SCHEMA], true);
    instance.linkedValues = values;
    guard(instance.node, () => assignValues(instance.node, values));
  }

  /** What an instance's plan gives to its properties. */
  valuesOf(instance: Instance, schema: Schema, withNodes: boolean): Map<Slot, unknown> {
    const values = new Map<Slot, unknown>();
    for (const authored of instance.plan.values) {
      const slot = schema.byName.get(targetOf(authored));
      if (!slot || (slot.property.kind.holdsNodes && !withNodes && !authored.isGiven)) continue;
      // The value may have been written for an exposed property, or before an instance took a subclass.
      const own =
        authored.property === slot.property || authored.isGiven
          ? authored
          : altered(authored, { property: slot.property, known: undefined });
      values.set(slot, own.known === undefined ? this.#read(instance, own) : own.known);
    }
    return values;
  }

  #read(instance: Instance, authored: Authored): unknown {
    const { property } = authored;
    const value = this.#catalog.valueFor(instance, authored, this.problems);
    // What an outer scene gives to an instance, or to a node inside it, belongs to that instance.
    const copies = (): Map<Resource, Resource> => {
      const scope = instance.isSceneRoot
        ? instance
        : (instance.rootOf(outerDeclaration(instance.plan).site.file) ?? instance);
      return (scope.localCopies ??= new Map());
    };
    return property.kind.holdsResources && value !== undefined ? localized(property, value, copies) : value;
  }

  /** A child that its parent's constructor has made already, under the same name, is configured rather than doubled. */
  #takeOver(instance: Instance): Node | undefined {
    const { plan, parent } = instance;
    const state = parent?.node[STATE];
    const twin = state?.children?.named(plan.name);
    if (
      !twin ||
      twin[STATE].maker !== state?.serial ||
      twin.constructor !== classOf(plan) ||
      twin[STATE].origin
    )
      return undefined;
    twin[STATE].maker = 0;
    guard(twin, () => assignValues(twin, this.valuesOf(instance, twin[SCHEMA], false)));
    return twin;
  }

  #construct(instance: Instance): Node {
    const { plan } = instance;
    const values = this.valuesOf(instance, schemaOfPlan(plan), false);
    try {
      return this.#around(instance, () => construct(classOf(plan), values));
    } catch (error) {
      instance.failure = constructorFailure(plan.type, error);
      this.problems.push({ site: outerDeclaration(plan).site, message: instance.failure, cause: error });
      return new Node();
    }
  }
}

/** Makes and links all the nodes of a plan. */
export function instantiate(
  catalog: SceneCatalog,
  plan: Plan,
): { root: Instance; problems: readonly Problem[] } {
  const instancer = new Instancer(catalog);
  const unlinked = new Set<Instance>();
  const root = instancer.build(plan, undefined, unlinked);
  for (const instance of unlinked) instancer.link(instance);
  return { root, problems: instancer.problems };
}

function refersToNodes(plan: Plan): boolean {
  return plan.values.some(({ property }) => property.kind.holdsNodes);
}

export function needsLinking(plan: Plan): boolean {
  return !!plan.scene?.exposed.size || !!plan.scene?.connections.length || refersToNodes(plan);
}
