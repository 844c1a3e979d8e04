import { checkArgument } from "../reactive/arguments.ts";
import { shownChildren } from "./node-state.ts";
import { Node } from "./node.ts";

/**
 * The children that are drawn as part of a node: internal ones too, and none that is shown on top. It is for making a
 * picture of a node. Whatever calls it does not follow the answer.
 */
export function drawnChildren(node: Node): readonly Node[] {
  checkArgument("drawnChildren", "node", node, Node);
  return shownChildren(node);
}
