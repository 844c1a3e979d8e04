import { enumeration } from "../properties/kinds/choice.ts";
import { later } from "../properties/later-names.ts";
import { SCHEMA, type Slot } from "../properties/schema.ts";
import { builtInValue, peekBuiltIn } from "../properties/values.ts";
import { STATE } from "./node-state.ts";
import type { Node } from "./node.ts";

export const PROCESS_MODE = later(
  enumeration(["inherit", "pausable", "whenPaused", "always", "disabled"], "inherit", {
    group: "Process",
    description: "Whether it gets frames and input while the tree is paused, or while it is not.",
  }),
);

/** Whether a node gets frames and input while its tree is, or is not, paused. `read` decides whether that is tracked. */
export function runsWhile(node: Node, isPaused: boolean, read: typeof builtInValue = peekBuiltIn): boolean {
  for (let at: Node | null = node; at; at = at[STATE].parent) {
    // It is the first property of every node.
    const mode = read(at, at[SCHEMA].byIndex[0] as Slot);
    if (mode !== "inherit") return mode === "always" || mode === (isPaused ? "whenPaused" : "pausable");
  }
  return !isPaused;
}
