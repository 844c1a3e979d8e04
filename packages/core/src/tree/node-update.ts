import { UpdateHook } from "../properties/update-hook.ts";
import { Phase, schedule } from "../reactive/queue.ts";
import { readyResourcesOf } from "../resources/resource-lifecycle.ts";
import { building } from "./hooks.ts";
import { STATE } from "./node-state.ts";
import type { Node } from "./node.ts";
import { EVENTS } from "./tree-events.ts";

/** A node's `onUpdate`. Changes made while the node is not ready, or not in a tree, wait here. */
export class NodeUpdate extends UpdateHook<Node> {
  readonly phase = Phase.updates;
  #hasFailed = false;

  override get order(): number {
    return this.owner[STATE].depth;
  }

  get #canRun(): boolean {
    // Not `isNodeReady`: after `requestReady`, a node goes on updating until it next enters a tree.
    return this.owner[STATE].stage === "readying";
  }

  override notify(): void {
    if (this.#canRun) schedule(this);
  }

  run(): void {
    readyResourcesOf(this.owner);
    const succeeded = this.#canRun ? building(this.owner, () => this.update()) : undefined;
    if (succeeded === undefined) return;
    if (succeeded && this.#hasFailed) this.owner[STATE].tree?.[EVENTS].emit("recovered", this.owner);
    this.#hasFailed = !succeeded;
  }
}
