import { checkArgument } from "../reactive/arguments.ts";
import { trackMember } from "../reactive/owner.ts";
import { shownChildren } from "./node-state.ts";
import { Node } from "./node.ts";

/**
 * The children that are drawn as part of a node: internal ones too, and none that is shown on top. It is for making a
 * picture of a node. Whatever calls it follows the answer.
 */
export function drawnChildren(node: Node): readonly Node[] {
  checkArgument("drawnChildren", "node", node, Node);
  trackMember(node, "childNames");
  return shownChildren(node);
}
