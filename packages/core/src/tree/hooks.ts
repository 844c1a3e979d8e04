import { hook } from "../properties/hook.ts";
import { detached, withMaker } from "../reactive/context.ts";
import { guard, report } from "../reactive/owner.ts";
import { STATE } from "./node-state.ts";
import type { Node } from "./node.ts";

export const HAS_HOOK = Symbol("hasHook");

export type HookName =
  | "onEnterTree"
  | "onReady"
  | "onExitTree"
  | "onProcess"
  | "onInput"
  | "getConfigurationWarnings"
  | typeof hook.enterTree
  | typeof hook.ready
  | typeof hook.exitTree
  | typeof hook.process
  | typeof hook.fixedProcess
  | typeof hook.configurationWarnings;

/** Hooks nest when one adds a node. Past this depth, a component is making itself without end. */
const NESTING_LIMIT = 200;

let nesting = 0;
let isRunaway = false;

/** Runs code with which `node` builds itself. The nodes that it makes are left out of duplicates. */
export function building<T>(node: Node, body: () => T): T {
  return withMaker(node[STATE].serial, body);
}

/** Whether a node takes part in play: always in a game, and in the editor if its class is a tool. */
export function isActive(node: Node): boolean {
  return !node[STATE].tree?.isEditorHint || (node.constructor as typeof Node).tool;
}

export function callHook(node: Node, name: HookName, argument?: unknown): unknown {
  return (node[name] as ((argument: unknown) => unknown) | undefined)?.call(node, argument);
}

export function runHook(node: Node, name: HookName, argument?: unknown): void {
  guard(node, () => detached(() => callHook(node, name, argument)));
}

/** Runs a hook for entering or becoming ready. */
export function runSetupHook(node: Node, name: HookName): void {
  if (isRunaway) return;
  if (nesting === NESTING_LIMIT) {
    // Until the outermost hook returns, since each level may go on to add more.
    isRunaway = true;
    report(
      node,
      new RangeError(
        `${typeof name === "string" ? name : `hook.${name.description}`} is nested ${NESTING_LIMIT} deep. Does a component add a copy of itself each time?`,
      ),
    );
    return;
  }
  const call = (): unknown => building(node, () => callHook(node, name));
  const observer = node[STATE].tree?.[SETUP_OBSERVER];
  nesting++;
  try {
    guard(node, () => (observer ? observer(node, call) : detached(call)));
  } finally {
    if (--nesting === 0) isRunaway = false;
  }
}

/** Lets the editor learn what a node reads while it sets itself up. */
export const SETUP_OBSERVER = Symbol("setupObserver");
export type SetupObserver = (node: Node, setUp: () => unknown) => unknown;
