import { hook } from "../properties/hook.ts";
import { ref } from "../reactive/ref.ts";
import { HAS_HOOK, isActive } from "./hooks.ts";
import { allChildren, NO_NODES, STATE, subtree } from "./node-state.ts";
import type { Node } from "./node.ts";
import type { SceneTree } from "./scene-tree.ts";
import { EVENTS } from "./tree-events.ts";

export const MEMBERS = Symbol("members");

/** Some of a tree's nodes, handed out in tree order. Reading them subscribes to who comes and goes. */
export class Roster {
  readonly #nodes = new Set<Node>();
  readonly #changes = ref({});
  #ordered: readonly Node[] | undefined;

  get size(): number {
    return this.#nodes.size;
  }

  set(node: Node, isMember: boolean): void {
    if (isMember === this.#nodes.has(node)) return;
    if (isMember) this.#nodes.add(node);
    else this.#nodes.delete(node);
    this.changed();
  }

  changed(): void {
    this.#ordered = undefined;
    this.#changes.value = {};
  }

  inOrder(root: Node): readonly Node[] {
    void this.#changes.value;
    if (this.#ordered) return this.#ordered;
    // Only the branches that lead to a member are walked.
    const onTheWay = new Set<Node>();
    for (const member of this.#nodes) {
      for (let node: Node | null = member; node && !onTheWay.has(node); node = node[STATE].parent)
        onTheWay.add(node);
    }
    const walked = subtree(root, (node) =>
      node[STATE].tree ? allChildren(node).filter((child) => onTheWay.has(child)) : NO_NODES,
    );
    return (this.#ordered = Object.freeze(walked.filter((node) => this.#nodes.has(node))));
  }
}

function hasFrameHook(node: Node): boolean {
  return !!(node[hook.process] ?? node[hook.fixedProcess]) || node[HAS_HOOK]("onProcess");
}

/** Which of a tree's nodes process, take input, and are in each group. */
export class TreeMembers {
  readonly processing = new Roster();
  /** Those among them that take fixed steps. */
  readonly stepping = new Roster();
  readonly listening = new Roster();
  /** Those that a screen reader is told of. They enrol themselves. */
  readonly described = new Roster();
  /** To be called after any change to what a frame calls. */
  framesChanged: () => void = () => {};
  readonly #groups = new Map<string, Roster>();
  readonly #tree: SceneTree;

  constructor(tree: SceneTree) {
    this.#tree = tree;
  }

  group(name: string): Roster {
    let roster = this.#groups.get(name);
    if (!roster) this.#groups.set(name, (roster = new Roster()));
    return roster;
  }

  add(node: Node): void {
    this.#set(node, true);
  }

  remove(node: Node): void {
    this.#set(node, false);
  }

  reordered(): void {
    this.framesChanged();
    for (const roster of [
      this.processing,
      this.stepping,
      this.listening,
      this.described,
      ...this.#groups.values(),
    ])
      if (roster.size > 1) roster.changed();
  }

  #set(node: Node, isMember: boolean): void {
    const { groups } = node[STATE];
    if (groups) for (const name of groups) this.group(name).set(node, isMember);
    if (node[HAS_HOOK]("onInput")) this.listening.set(node, isMember && isActive(node));
    if (node[hook.fixedProcess]) this.stepping.set(node, isMember && isActive(node));
    if (hasFrameHook(node) || node[STATE].tickers) this.followFrames(node, isMember);
  }

  /** Puts a node among those that get frames if it wants them, and takes it out if not. */
  followFrames(node: Node, isInTree = true): void {
    const tickers = [...(node[STATE].tickers ?? [])];
    const wantsFrames = isActive(node)
      ? hasFrameHook(node) || tickers.length > 0
      : tickers.some(({ inEditor }) => inEditor);
    const wasProcessing = this.processing.size > 0;
    this.processing.set(node, isInTree && wantsFrames);
    this.framesChanged();
    if (wasProcessing !== this.processing.size > 0) this.#tree[EVENTS].emit("processing", !wasProcessing);
  }
}
