import { planAt, type DataRecord } from "#core/inner/index.js";
import { ROOT_KEY, type NodeKey } from "../node-keys.ts";
import type { OpenScene } from "../open-scene.ts";
import { EditError, type Transaction } from "../transaction.ts";
import { addNodes, moveNodes, removeNodes, renameNode } from "./structure.ts";

function parentOf(scene: OpenScene, key: NodeKey): NodeKey {
  return scene.keyAt(scene.route(key).slice(0, -1));
}

/** Puts a new node where the first of some siblings is, and moves them under it in the order given. Returns its key. */
export function wrapNodes(
  transaction: Transaction,
  scene: OpenScene,
  keys: readonly NodeKey[],
  wrapper: DataRecord,
): NodeKey {
  const [first = ROOT_KEY] = scene.topmost(keys);
  if (first === ROOT_KEY)
    throw new EditError("The root of a scene cannot be wrapped. Select the nodes under it.");
  const parent = parentOf(scene, first);
  if (keys.some((key) => parentOf(scene, key) !== parent))
    throw new EditError(
      "Only nodes with the same parent can be wrapped together. Move them under one first.",
    );
  const key = addNodes(transaction, scene, [wrapper], { parent, before: first })[0] as NodeKey;
  const isInOrder = scene.topmost(keys).join() === keys.join();
  for (const some of isInOrder ? [keys] : keys.map((each) => [each]))
    moveNodes(transaction, scene, some, { parent: key });
  return key;
}

/** Puts a node's children in its place. Returns their keys. */
export function unwrapNode(transaction: Transaction, scene: OpenScene, key: NodeKey): NodeKey[] {
  const route = scene.route(key);
  const plan = planAt(scene.root, route);
  if (key === ROOT_KEY) throw new EditError("The root of a scene cannot be unwrapped.");
  if (scene.isInstance(plan)) throw new EditError(`"${plan.name}" is an instance. Make it local first.`);
  if (plan.children.length === 0) throw new EditError(`"${plan.name}" has no children to put in its place.`);
  const children = plan.children.map((_, i) => scene.keyAt([...route, i]));
  const namesake = children.find((child) => scene.plan(child).name === plan.name);
  moveNodes(transaction, scene, children, { parent: parentOf(scene, key), before: key });
  removeNodes(transaction, scene, [key]);
  // It was given a number while the two were siblings.
  if (namesake !== undefined) renameNode(transaction, scene, namesake, plan.name);
  return children;
}
