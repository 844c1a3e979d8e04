import type { Resource } from "../../resources/resource.ts";
import { STATE, subtree, type NodeOrigin } from "../../tree/node-state.ts";
import type { Node } from "../../tree/node.ts";
import type { ProjectFile } from "../project-file.ts";
import type { Slot } from "../../properties/schema.ts";
import { copyLocalResources } from "../values/local-resources.ts";
import { connectCopies, linkScene } from "./linking.ts";
import { outerDeclaration, type Plan, type Route } from "./plan.ts";
import type { SceneCatalog } from "./scene-catalog.ts";

const NO_CHILDREN: never[] = [];

/** Ties a live node to the plan that it was made from. Instances form a tree of the same shape as the plans. */
export class Instance implements NodeOrigin {
  readonly catalog: SceneCatalog;
  plan: Plan;
  parent: Instance | undefined;
  /** Set as soon as the node is constructed. */
  node!: Node;
  children: (Instance | undefined)[] = NO_CHILDREN;
  /** Why the node's class could not be constructed. */
  failure: string | undefined;
  /** For a node that refers to others: the values that linking gave it. */
  linkedValues: ReadonlyMap<Slot, unknown> | undefined;
  /** On the root of a scene: its own copies of local resources, and how to end its saved connections. */
  localCopies: Map<Resource, Resource> | undefined;
  disconnects: (() => void)[] | undefined;

  constructor(catalog: SceneCatalog, plan: Plan, parent: Instance | undefined) {
    this.catalog = catalog;
    this.plan = plan;
    this.parent = parent;
  }

  get isSceneRoot(): boolean {
    return this.plan.scene !== undefined;
  }

  get owner(): Node | null {
    return this.parent?.rootOf(outerDeclaration(this.plan).site.file)?.node ?? null;
  }

  /** The nearest instance, from this one up, that is the root of a scene file. */
  rootOf(file: ProjectFile): Instance | undefined {
    return this.plan.scene?.files.includes(file) ? this : this.parent?.rootOf(file);
  }

  at(route: Route): Instance | undefined {
    return route.reduce<Instance | undefined>((instance, index) => instance?.children[index], this);
  }

  /** The route down to this instance from an ancestor, or from the top. */
  routeFrom(ancestor?: Instance): number[] {
    return this === ancestor || !this.parent
      ? []
      : [...this.parent.routeFrom(ancestor), this.parent.children.indexOf(this)];
  }

  copyTo(copy: Node, copies: ReadonlyMap<Node, Node>): void {
    const twin = this.#twin(copy, copies);
    if (twin.isSceneRoot) linkScene(twin, []);
    if (this.localCopies) twin.localCopies = copyLocalResources(this.localCopies, subtree(copy));
    if (this.parent && !copies.has(this.parent.node))
      for (const scene of this.parent.scenesAround) connectCopies(scene, copies);
  }

  /** The roots of the scenes that this instance is, or is inside. */
  get scenesAround(): Instance[] {
    return [...(this.isSceneRoot ? [this] : []), ...(this.parent?.scenesAround ?? [])];
  }

  /** The first call makes the instances of the whole copied branch. */
  #twin(copy: Node, copies: ReadonlyMap<Node, Node>, parent = this.parent): Instance {
    const existing = instanceOf(copy);
    if (existing) return existing;
    const twin = (copy[STATE].origin = new Instance(this.catalog, this.plan, parent));
    twin.node = copy;
    twin.children = this.children.map((child) => {
      const childCopy = child && copies.get(child.node);
      return childCopy && child.#twin(childCopy, copies, twin);
    });
    return twin;
  }
}

export function instanceOf(node: Node): Instance | undefined {
  return node[STATE].origin as Instance | undefined;
}
