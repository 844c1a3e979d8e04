import type { Transform } from "../properties/transform.ts";
import { trackMember } from "../reactive/owner.ts";
import type { Input } from "./input.ts";
import { isOverlay, STATE } from "./node-state.ts";
import type { Node } from "./node.ts";

// What a tree knows of the parts that other folders give it when they are first needed.

export const ROUTER = Symbol("router");
export const STAGE = Symbol("stage");
export const SHOWN_AREA = Symbol("shownArea");

/** Takes input to controls. */
export interface Router {
  route(event: Input): void;
  /** Takes a key that stands for a gamepad's button to the focused control, if there is one. */
  routeForFocus(event: Input): void;
  /** Whether a press that has been routed is a control's, though that has not accepted it. */
  keeps(event: Input): boolean;
  /** Whether the focus is on a text field, or on a list that is searched by typing and `event` is a letter. */
  isTyping(event: Input): boolean;
  controlsMoved(): void;
  modal?: { blocks(node: Node, event?: Input): boolean };
}

/** Shows the world through a camera, between canvas layers. */
export interface TreeStage {
  readonly world: Node;
  /** From the world to the screen. */
  readonly view: Transform;
}

/** The transform from a node's global space to the screen, if a camera can give it one. */
export function viewFor(node: Node): Transform | undefined {
  const { tree } = node[STATE];
  if (!tree) return undefined;
  trackMember(tree.root, "stage");
  const stage = tree[STAGE];
  for (let at: Node | null = node; stage && at; at = at[STATE].holder)
    if (at[STATE].isCanvas || isOverlay(at)) return undefined;
  return stage?.view;
}
