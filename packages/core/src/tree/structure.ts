import { checkArgument } from "../reactive/arguments.ts";
import { describeValue } from "../properties/property.ts";
import { detached } from "../reactive/context.ts";
import { announceMember, ATOMS, DESCRIBE, IS_RELEASED, release } from "../reactive/owner.ts";
import { ChildList } from "./child-list.ts";
import { enterTree, exitTree } from "./lifecycle.ts";
import { CHILDREN_CHANGED, STATE, subtree } from "./node-state.ts";
import type { Node } from "./node.ts";
import { abortReady } from "./readiness.ts";
import { MEMBERS } from "./tree-members.ts";

export interface AddChildOptions {
  /**
   * Makes the child one of the component's own parts: `children`, `duplicate` and a container's items leave it out.
   * It is drawn under the other children, or over them with `"above"`.
   */
  readonly internal?: boolean | "above";
  /** Where among its siblings the child goes. At the end by default. */
  readonly index?: number;
}

function checkNode(value: Node, caller: string): void {
  if ((value as Partial<Node> | null)?.[STATE]) return;
  throw new TypeError(
    `${caller} needs a node, not ${describeValue(value)}. Make one with new, or instantiate a scene.`,
  );
}

function checkChild(parent: Node, child: Node, caller: string): void {
  checkNode(child, caller);
  if (child[STATE].parent !== parent) {
    throw new Error(
      `${caller}: ${child[DESCRIBE]()} is not a child of ${parent[DESCRIBE]()}. Call it on the node's parent.`,
    );
  }
}

/** Turns an index into one from the start. A negative one counts from the end. */
function checkIndex(parent: Node, index: number, count: number): number {
  if (Number.isInteger(index) && index >= -count && index < count) return index < 0 ? index + count : index;
  throw new RangeError(
    `${parent[DESCRIBE]()} has no place ${index} for a child. Use a whole number from 0 to ${count - 1}.`,
  );
}

function whyNotAdoptable(parent: Node, child: Node): string | undefined {
  if (child[STATE].isFreeing)
    return "it has been freed. Make a new node, or use removeChild to keep one for later.";
  if (parent[IS_RELEASED]) return "the parent has been freed. Add it to a node that is alive.";
  if (child[STATE].tree?.root === child) return "it is the root of a tree. Add one of its children.";
  if (child === parent) return "a node cannot be its own child. Choose another parent.";
  const { children, below, above } = child[STATE];
  if (!children && !below && !above) return undefined;
  for (let ancestor = parent[STATE].parent; ancestor; ancestor = ancestor[STATE].parent) {
    if (ancestor === child)
      return "that would put it under itself, in a cycle. Choose a parent that is not its descendant.";
  }
  return undefined;
}

function refuseAdding(parent: Node, child: Node, reason: string | undefined): void {
  if (reason) throw new Error(`Cannot add ${child[DESCRIBE]()} to ${parent[DESCRIBE]()}: ${reason}`);
}

function listFor(parent: Node, internal: AddChildOptions["internal"]): ChildList {
  return (parent[STATE][internal === "above" ? "above" : internal ? "below" : "children"] ??=
    new ChildList());
}

function childrenChanged(parent: Node, child: Node, list: ChildList | undefined): void {
  const state = parent[STATE];
  if (list === state.children) announceMember(parent, "children");
  announceMember(parent, "childNames");
  state.view?.childChanged(child);
  parent[CHILDREN_CHANGED]();
}

export function addChild(parent: Node, child: Node, { internal, index }: AddChildOptions): void {
  checkNode(child, "addChild");
  refuseAdding(parent, child, whyNotAdoptable(parent, child));
  const current = child[STATE].parent;
  if (current)
    refuseAdding(parent, child, `it already has a parent, ${current[DESCRIBE]()}. Use reparent to move it.`);
  const list = listFor(parent, internal);
  const place = index === undefined ? list.size : checkIndex(parent, index, list.size + 1);
  list.add(child, place < list.size ? list.at(place) : undefined);
  child[STATE].parent = parent;
  announceMember(child, "parent");
  announceMember(child, "name");
  childrenChanged(parent, child, list);
  const { tree } = parent[STATE];
  if (tree) enterTree(child, tree);
}

export function removeChild(parent: Node, child: Node): void {
  checkChild(parent, child, "removeChild");
  const state = child[STATE];
  const { entries } = state;
  if (state.tree) exitTree(child);
  // An exit hook may have removed or moved the node itself.
  if (state.parent !== parent || state.entries !== entries) return;
  const { list } = state;
  list?.remove(child);
  state.parent = null;
  announceMember(child, "parent");
  childrenChanged(parent, child, list);
}

export function moveChild(parent: Node, child: Node, index: number): void {
  checkChild(parent, child, "moveChild");
  const list = child[STATE].list as ChildList;
  const place = checkIndex(parent, index, list.size);
  const occupant = list.at(place);
  if (!occupant || occupant === child) return;
  const isForward = place === list.size - 1 || (place > 0 && list.nodes.indexOf(child) < place);
  list.move(child, isForward ? occupant[STATE].next : occupant);
  parent[STATE].tree?.[MEMBERS].reordered();
  childrenChanged(parent, child, list);
}

/** Like `moveChild`, in constant time: puts a child before a sibling, or last. */
export function placeBefore(parent: Node, child: Node, before: Node | undefined): void {
  const { list, next } = child[STATE];
  if (next === before) return;
  list?.move(child, before);
  parent[STATE].tree?.[MEMBERS].reordered();
  childrenChanged(parent, child, list);
}

export function reparent(node: Node, parent: Node, options: AddChildOptions): void {
  checkArgument("reparent", "options", options, {});
  // All that can be refused is checked first, so that a refusal leaves the node where it was.
  checkNode(parent, "reparent");
  refuseAdding(parent, node, whyNotAdoptable(parent, node));
  const list = listFor(parent, options.internal);
  if (list === node[STATE].list)
    return options.index === undefined ? undefined : moveChild(parent, node, options.index);
  if (options.index !== undefined) checkIndex(parent, options.index, list.size + 1);
  const current = node[STATE].parent;
  if (current) removeChild(current, node);
  if (!node[STATE].parent && !node[STATE].isFreeing) addChild(parent, node, options);
}

export function free(top: Node): void {
  const state = top[STATE];
  if (state.isFreeing) return;
  if (state.tree?.root === top) throw new Error("The root of a tree cannot be freed. Free its children.");
  state.isFreeing = true;
  if (state.parent) removeChild(state.parent, top);
  const nodes = subtree(top).reverse();
  for (const node of nodes) node[STATE].isFreeing = true;
  detached(() => nodes.forEach(dispose));
}

function dispose(node: Node): void {
  const state = node[STATE];
  abortReady(node);
  release(node);
  state.update?.unsubscribe();
  state.list?.remove(node);
  state.parent = null;
  state.update = state.origin = undefined;
  if (node[ATOMS]) for (const member of ["isFreed", "parent", "children"]) announceMember(node, member);
}
