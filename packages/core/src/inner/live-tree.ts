import { guiOf } from "../controls/gui.ts";
import type { Control } from "../controls/control.ts";
import type { View } from "../pixi/view.ts";
import type { Vec2 } from "../properties/geometry.ts";
import type { ProjectSettings } from "../resources/project-settings.ts";
import { HAS_HOOK, type HookName } from "../tree/hooks.ts";
import { STATE } from "../tree/node-state.ts";
import type { Node } from "../tree/node.ts";
import type { SceneTree } from "../tree/scene-tree.ts";
import { EVENTS } from "../tree/tree-events.ts";
import { MEMBERS } from "../tree/tree-members.ts";
import { SETTINGS } from "../tree/tree-settings.ts";

// What the editor may ask of a live tree. The private state of nodes and trees stays out of its reach.

/** Where a node is in its tree, and a number that no other node has. Reading them subscribes to nothing. */
export function placeOf(node: Node): {
  readonly parent: Node | null;
  readonly depth: number;
  readonly serial: number;
} {
  return node[STATE];
}

/** The Pixi side of a node that is shown. */
export function viewOf(node: Node): Pick<View, "object" | "content" | "isBare"> | undefined {
  return node[STATE].view as View | undefined;
}

export function hasHook(node: Node, name: HookName): boolean {
  return node[HAS_HOOK](name);
}

export function eventsOf(tree: SceneTree): Pick<SceneTree[typeof EVENTS], "on"> {
  return tree[EVENTS];
}

/** Whether any node needs frames. */
export function isProcessing(tree: SceneTree): boolean {
  return tree[MEMBERS].processing.size > 0;
}

export function applySettings(tree: SceneTree, settings: ProjectSettings | undefined): void {
  tree[SETTINGS].value = settings;
}

/** The topmost control that takes the pointer at a point of the tree's space. */
export function controlAt(tree: SceneTree, point: Vec2): Control | undefined {
  return guiOf(tree).controlAt(point);
}

export function endHover(tree: SceneTree): void {
  guiOf(tree).endHover();
}
