import { announceMember } from "../reactive/owner.ts";
import { CHILDREN_CHANGED, shownChildren, STATE, subtree } from "./node-state.ts";
import type { Node } from "./node.ts";

/** Ends the views of `node` and all under it, children first. */
export function disposeViews(node: Node): void {
  const shown = subtree(node, (at) => (at[STATE].view ? shownChildren(at) : []));
  for (const each of shown.reverse()) each[STATE].view?.dispose();
}

/** Hands a node's layout, drawing and input to another node, or back to its parent. */
export function setHolder(node: Node, holder: Node | undefined): void {
  const state = node[STATE];
  const parent = state.parent as Node;
  disposeViews(node);
  state.layer = holder;
  parent[STATE].hasLent = true;
  parent[CHILDREN_CHANGED]();
  state.holder?.[STATE].view?.childChanged(node);
  announceMember(node, "parent");
}
