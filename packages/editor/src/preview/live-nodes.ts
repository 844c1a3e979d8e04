import type { Node } from "#core/index.js";
import {
  assignValues,
  classOf,
  equalData,
  guard,
  Instancer,
  needsLinking,
  outerDeclaration,
  resetFor,
  SCHEMA,
  targetOf,
  valueIn,
  type Authored,
  type Catalog,
  type Instance,
  type Plan,
  type Problem,
  type ProjectFile,
} from "#core/inner/index.js";
import { childKey, ROOT_KEY, type NodeKey } from "../model/node-keys.ts";

/** The key that each live node was made for. It still answers for a node that has since been rebuilt. */
export const keysOfNodes = new WeakMap<Node, NodeKey>();

/**
 * The live nodes of one scene, and the steps that take them from one plan to the next.
 * A plan that is the same object as last time is skipped, so an edit costs what it touches.
 */
export class LiveNodes {
  readonly catalog: Catalog;
  readonly file: ProjectFile;
  readonly byKey = new Map<NodeKey, Instance>();
  /** What making or linking each node found wrong. */
  readonly problems = new Map<Instance, readonly Problem[]>();
  /** The nodes made since the projection last cleared this. */
  readonly fresh = new Set<Instance>();
  root: Instance | undefined;
  readonly #instancer: Instancer;
  readonly #parent: Node;
  readonly #linked = new Set<Instance>();
  readonly #unlinked = new Set<Instance>();
  /** Those whose children have to be put in order. */
  readonly #untidy = new Set<Instance>();
  #isRestructured = false;

  constructor(
    catalog: Catalog,
    file: ProjectFile,
    parent: Node,
    aroundConstructor: <T>(instance: Instance, construct: () => T) => T,
  ) {
    this.catalog = catalog;
    this.file = file;
    this.#parent = parent;
    this.#instancer = new Instancer(catalog, aroundConstructor);
  }

  follow(plan: Plan): void {
    this.root = this.#reconcile(this.root, plan, undefined, ROOT_KEY);
  }

  rebuild(old: Instance): void {
    const { parent, plan, node } = old;
    this.free(old);
    const instance = this.#build(plan, parent, keysOfNodes.get(node) ?? ROOT_KEY);
    if (parent) parent.children[parent.children.indexOf(old)] = instance;
    else this.root = instance;
  }

  /** Links what is new, and only then lets it enter the tree. Says whether the structure has changed. */
  settle(): boolean {
    const isRestructured = this.#isRestructured;
    // Inner scenes first, as in a game, so that the connections of one signal fire in the same order.
    const depthOf = (instance: Instance | undefined): number => (instance ? 1 + depthOf(instance.parent) : 0);
    for (const instance of [...(isRestructured ? this.#linked : this.#unlinked)].sort(
      (a, b) => depthOf(b) - depthOf(a),
    )) {
      this.#instancer.problems.length = 0;
      this.#instancer.link(instance);
      this.#noteProblems(instance);
    }
    for (const instance of this.#untidy) tidy(instance);
    if (this.root && !this.root.node.parent && !this.root.node.isFreed) this.#parent.addChild(this.root.node);
    this.#unlinked.clear();
    this.#untidy.clear();
    this.#isRestructured = false;
    return isRestructured;
  }

  free(top: Instance): void {
    const instances = [top];
    for (const instance of instances) {
      const key = keysOfNodes.get(instance.node) ?? "";
      if (this.byKey.get(key) === instance) this.byKey.delete(key);
      for (const holder of [this.#linked, this.#unlinked, this.#untidy, this.problems])
        holder.delete(instance);
      for (const child of instance.children) if (child) instances.push(child);
    }
    // Each by itself, since component code may have moved one elsewhere.
    for (const { node } of instances) node.free();
    this.#isRestructured = true;
  }

  #reconcile(
    instance: Instance | undefined,
    plan: Plan,
    parent: Instance | undefined,
    key: NodeKey,
  ): Instance {
    if (instance?.plan === plan) return instance;
    if (
      !instance ||
      instance.failure ||
      instance.node.isFreed ||
      classOf(instance.plan) !== classOf(plan) ||
      !haveSameScenes(instance.plan, plan)
    ) {
      if (instance) this.free(instance);
      return this.#build(plan, parent, key);
    }
    const before = instance.plan;
    const { node } = instance;
    instance.plan = plan;
    if (before.name !== plan.name) {
      node.name = plan.name;
      if (parent) this.#untidy.add(parent);
    }
    if (before.name !== plan.name || outerDeclaration(before).id !== outerDeclaration(plan).id)
      this.#isRestructured = true;
    for (const group of before.groups) if (!plan.groups.includes(group)) node.removeFromGroup(group);
    for (const group of plan.groups) if (!before.groups.includes(group)) node.addToGroup(group);
    if (!haveSameValues(before, plan)) this.#assign(instance, before);
    if (needsLinking(plan) || this.#linked.has(instance))
      for (const set of [this.#linked, this.#unlinked]) set.add(instance);
    if (before.children !== plan.children) this.#reconcileChildren(instance, key);
    return instance;
  }

  #reconcileChildren(instance: Instance, key: NodeKey): void {
    const plans = instance.plan.children;
    const identityOf = (plan: Plan): number | undefined => outerDeclaration(plan).site.identity;
    let kept = instance.children;
    if (
      kept.length !== plans.length ||
      plans.some(
        (plan, i) => plan !== kept[i]?.plan && identityOf(plan) !== identityOf(kept[i]?.plan ?? plan),
      )
    ) {
      const byIdentity = new Map(
        kept.flatMap((child) => (child ? [[identityOf(child.plan), child] as const] : [])),
      );
      const old = new Set(kept);
      kept = plans.map((plan) => byIdentity.get(identityOf(plan)));
      for (const child of kept) old.delete(child);
      for (const child of old) if (child) this.free(child);
      this.#untidy.add(instance);
      this.#isRestructured = true;
    }
    instance.children = plans.map((plan, i) =>
      kept[i]?.plan === plan
        ? kept[i]
        : this.#reconcile(kept[i], plan, instance, childKey(key, plan, this.file)),
    );
  }

  /** Gives the node all its authored values again, and defaults for those that it no longer has. */
  #assign(instance: Instance, before: Plan): void {
    const { node, plan } = instance;
    const schema = node[SCHEMA];
    const values = resetFor(
      schema,
      before.values
        .map(targetOf)
        .flatMap((name) => (valueIn(plan, name) ? [] : (schema.byName.get(name) ?? []))),
    );
    for (const [slot, value] of this.#instancer.valuesOf(instance, schema, false)) values.set(slot, value);
    guard(node, () => assignValues(node, values));
  }

  #build(plan: Plan, parent: Instance | undefined, key: NodeKey): Instance {
    const top = this.#instancer.build(plan, parent, this.#linked);
    const register = (instance: Instance, ownKey: NodeKey): void => {
      this.byKey.set(ownKey, instance);
      keysOfNodes.set(instance.node, ownKey);
      this.fresh.add(instance);
      this.#instancer.problems.length = 0;
      this.#noteProblems(instance);
      for (const child of instance.children)
        if (child) register(child, childKey(ownKey, child.plan, this.file));
    };
    register(top, key);
    if (parent) this.#untidy.add(parent);
    this.#isRestructured = true;
    return top;
  }

  #noteProblems(instance: Instance): void {
    const failure = instance.failure
      ? [{ site: outerDeclaration(instance.plan).site, message: instance.failure }]
      : [];
    const problems = [...failure, ...this.#instancer.problems];
    if (problems.length > 0) this.problems.set(instance, problems);
    else this.problems.delete(instance);
  }
}

function haveSameScenes(a: Plan, b: Plan): boolean {
  const [left, right] = [a.scene?.files ?? [], b.scene?.files ?? []];
  return (
    a.typeName === b.typeName && left.length === right.length && left.every((file, i) => file === right[i])
  );
}

function haveSameValues(a: Plan, b: Plan): boolean {
  const isInBoth = (value: Authored): boolean => {
    const other = valueIn(b, targetOf(value));
    return other?.site.file === value.site.file && equalData(value.data, other.data);
  };
  return a.values === b.values || (a.values.length === b.values.length && a.values.every(isInBoth));
}

/** Adds, orders and names an instance's children as its plan has them. Those that code made keep their places. */
function tidy({ node: parent, children }: Instance): void {
  if (parent.isFreed) return;
  const wanted = children.flatMap((child) =>
    child && !child.node.isFreed && (child.node.parent ?? parent) === parent ? [child] : [],
  );
  const present = parent.children.filter((node) => keysOfNodes.has(node));
  const presentOrder = wanted.filter(({ node }) => node.parent);
  const firstMisplaced = presentOrder.findIndex(({ node }, i) => node !== present[i]);
  if (firstMisplaced >= 0) {
    const all = parent.children;
    const queue = presentOrder.slice(firstMisplaced).map(({ node }) => node);
    const moved = new Set(queue);
    let next = 0;
    for (const node of all.slice(all.indexOf(present[firstMisplaced] as Node)))
      parent.moveChild(moved.has(node) ? (queue[next++] as Node) : node, -1);
  }
  wanted.forEach(({ node, plan }, i) => {
    if (!node.parent) {
      const previous = wanted[i - 1]?.node;
      const following = previous ? undefined : presentOrder[0]?.node;
      const index = previous
        ? parent.children.indexOf(previous) + 1
        : following && parent.children.indexOf(following);
      parent.addChild(node, { index });
    }
    // A name may have been taken, until its holder was renamed or freed in the same step.
    if (node.name !== plan.name) node.name = plan.name;
  });
}
