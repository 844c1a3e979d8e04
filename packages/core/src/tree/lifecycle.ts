import { hook } from "../properties/hook.ts";
import { UPDATES } from "../properties/property-host.ts";
import { finishConstruction } from "../properties/shadowing.ts";
import { context } from "../reactive/context.ts";
import { announceMember, IS_RELEASED } from "../reactive/owner.ts";
import { readyResourcesOf } from "../resources/resource-lifecycle.ts";
import { HAS_HOOK, runHook, runSetupHook } from "./hooks.ts";
import { allChildren, ENTERED, EXITED, pushReversed, STATE } from "./node-state.ts";
import { NodeUpdate } from "./node-update.ts";
import type { Node } from "./node.ts";
import { markReady } from "./readiness.ts";
import { MEMBERS } from "./tree-members.ts";
import type { SceneTree } from "./scene-tree.ts";

// Entering, becoming ready and exiting, in Godot's order. Any hook may add, move or free any node, so each walk
// keeps a stack of its own and checks, at each node, that the step still applies.

export function enterTree(top: Node, tree: SceneTree): void {
  const stack = [top];
  for (let node = stack.pop(); node; node = stack.pop()) {
    const state = node[STATE];
    const parent = state.parent?.[STATE];
    if (state.tree || (parent ? parent.tree !== tree : node !== tree.root)) continue;
    state.tree = state.lastTree = tree;
    state.depth = parent ? parent.depth + 1 : 0;
    state.stage = "entered";
    state.entries++;
    context.writer?.notePlaced(node);
    finishConstruction(node);
    tree[MEMBERS].add(node);
    announceMember(node, "tree");
    node[ENTERED]();
    if (node[hook.enterTree]) runSetupHook(node, hook.enterTree);
    if (node[HAS_HOOK]("onEnterTree") && state.tree) runSetupHook(node, "onEnterTree");
    pushReversed(stack, allChildren(node));
  }
  // Under a parent that is still entering, the parent's own walk makes it ready.
  if (top[STATE].parent?.[STATE].stage !== "entered") becomeReady(top);
}

function becomeReady(top: Node): void {
  const stack = [top];
  const open: Node[] = [];
  for (let node = stack.at(-1); node; node = stack.at(-1)) {
    const state = node[STATE];
    if (state.stage === "entered" && open.at(-1) !== node) {
      state.stage = "readying";
      open.push(node);
      pushReversed(stack, allChildren(node));
      continue;
    }
    stack.pop();
    if (open.at(-1) !== node) continue;
    open.pop();
    if (state.stage === "readying") finishReady(node);
  }
}

function finishReady(node: Node): void {
  const state = node[STATE];
  if (state.readySince < 0) readyResourcesOf(node);
  if (state.readySince < 0 && state.tree) {
    markReady(node);
    announceMember(node, "isNodeReady");
    if (node[hook.ready]) runSetupHook(node, hook.ready);
    if (node[HAS_HOOK]("onReady") && !node[IS_RELEASED]) runSetupHook(node, "onReady");
  }
  if (node[UPDATES]) (state.update ??= new NodeUpdate(node)).notify();
}

export function exitTree(top: Node): void {
  // A node whose count of entries has gone up was moved by a hook, and stays where that put it.
  const stack = [{ node: top, entries: top[STATE].entries }];
  for (let step = stack.at(-1); step; step = stack.at(-1)) {
    const { node, entries } = step;
    const state = node[STATE];
    if (!state.tree || state.entries !== entries) {
      stack.pop();
      continue;
    }
    for (const child of allChildren(node))
      if (child[STATE].tree) stack.push({ node: child, entries: child[STATE].entries });
    if (stack.at(-1) !== step) continue;
    if (state.stage !== "exiting" && (node[hook.exitTree] || node[HAS_HOOK]("onExitTree"))) {
      state.stage = "exiting";
      runHook(node, "onExitTree");
      runHook(node, hook.exitTree);
    } else {
      finishExit(node, state.tree);
    }
  }
}

function finishExit(node: Node, tree: SceneTree): void {
  const state = node[STATE];
  node[EXITED]();
  state.view?.dispose();
  tree[MEMBERS].remove(node);
  state.tree = null;
  state.stage = "outside";
  announceMember(node, "tree");
}
