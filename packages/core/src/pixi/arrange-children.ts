import type { Container } from "pixi.js";
import { STATE } from "../tree/node-state.ts";
import type { Node } from "../tree/node.ts";
import type { View } from "./view.ts";

/** Up to this many children are taken out one by one, each at a cost linear in their siblings. */
export const FEW = 16;

/** Makes `wanted` the children of `container`, in time linear in their number. */
export function arrangeChildren(container: Container, wanted: readonly Container[]): void {
  if (container.children.length > 0) {
    const kept = new Set(wanted);
    const stale = container.children.filter((child) => !kept.has(child));
    if (stale.length <= FEW) for (const child of stale) container.removeChild(child);
  }
  let same = 0;
  while (same < wanted.length && container.children[same] === wanted[same]) same++;
  if (same < container.children.length) container.removeChildren(same);
  for (let i = same; i < wanted.length; i++) container.addChild(wanted[i] as Container);
}

function objectOf(node: Node): Container | undefined {
  return (node[STATE].view as View | undefined)?.object;
}

/** Puts the objects of a few siblings where they belong in `container`, whose other children are in order. */
export function placeChildren(container: Container, nodes: readonly Node[]): void {
  for (const node of nodes) objectOf(node)?.removeFromParent();
  for (const node of nodes) {
    let next = node[STATE].next;
    while (next && objectOf(next)?.parent !== container) next = next[STATE].next;
    const index = next ? container.getChildIndex(objectOf(next) as Container) : container.children.length;
    container.addChildAt(objectOf(node) as Container, index);
  }
}
