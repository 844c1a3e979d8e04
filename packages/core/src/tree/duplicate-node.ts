import { redirectReferences, valuesToCopy } from "../properties/copy-values.ts";
import { construct } from "../properties/property-host.ts";
import type { Class } from "../properties/property.ts";
import { assignValues } from "../properties/values.ts";
import { detached } from "../reactive/context.ts";
import { DESCRIBE, IS_RELEASED } from "../reactive/owner.ts";
import { STATE, subtree } from "./node-state.ts";
import type { Node } from "./node.ts";

/**
 * The children of each node under `top` that a copy has to be given. Those that a hook made are left out,
 * since the copy's hook will make them again.
 */
export function givenChildren(top: Node): (node: Node) => readonly Node[] {
  const makers = new Set(subtree(top).map((node) => node[STATE].serial));
  return (node) => node.children.filter((child) => !makers.has(child[STATE].maker));
}

export function duplicateNode(top: Node): Node {
  if (top[IS_RELEASED])
    throw new Error(`Cannot duplicate ${top[DESCRIBE]()}: it has been freed. Duplicate it first.`);
  return detached(() => {
    const childrenOf = givenChildren(top);
    const topCopy = constructCopy(top);
    const copies = new Map([[top, topCopy]]);
    for (const [original, copy] of copies) {
      if (original[STATE].name !== undefined) copy.name = original.name;
      for (const group of original[STATE].groups ?? []) copy.addToGroup(group);
      copyChildren(childrenOf(original), copy, copies);
    }
    for (const [original, copy] of copies) {
      redirectReferences(copy, "holdsNodes", copies);
      original[STATE].origin?.copyTo(copy, copies);
    }
    return topCopy;
  });
}

function constructCopy(original: Node): Node {
  return construct(original.constructor as Class<Node>, valuesToCopy(original));
}

function copyChildren(originals: readonly Node[], parent: Node, copies: Map<Node, Node>): void {
  // What the copy's constructor has added stands for what the original's did.
  const constructed = parent.children.filter((child) => child[STATE].maker !== parent[STATE].serial);
  for (const original of originals) {
    const index = constructed.findIndex((child) => child.constructor === original.constructor);
    const [twin] = index < 0 ? [] : constructed.splice(index, 1);
    if (twin) {
      assignValues(twin, valuesToCopy(original));
      parent.moveChild(twin, -1);
    }
    copies.set(original, twin ?? parent.addChild(constructCopy(original)));
  }
  for (const unmatched of constructed) unmatched.free();
}
