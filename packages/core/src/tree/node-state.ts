import type { Pending } from "../reactive/pending.ts";
import type { ChildList } from "./child-list.ts";
import type { NodeUpdate } from "./node-update.ts";
import type { Node } from "./node.ts";
import type { SceneTree } from "./scene-tree.ts";

export const STATE = Symbol("state");

// How the tree tells layout of its changes. They are apart from the public hooks, so that no subclass can stop it.
export const ENTERED = Symbol("entered");
export const EXITED = Symbol("exited");
export const CHILDREN_CHANGED = Symbol("childrenChanged");
export const AREA_RESIZED = Symbol("areaResized");

/** The parts of a view that can be out of date, as bits. `drawingInput` is something that `onDraw` read. */
export const ViewPart = {
  placement: 1,
  paint: 2,
  drawing: 4,
  drawingInput: 8,
  children: 16,
  all: 31,
} as const;

/** What shows a node on screen. The renderer makes one for each node that it shows. */
export interface NodeView {
  invalidate(parts: number): void;
  /** A child has come, gone or moved, or has been shown or left out. */
  childChanged(child: Node): void;
  /** Its place in the draw order may have changed. */
  reorder(): void;
  /** These two are so frequent that they skip the queue. */
  moveTo(x: number, y: number): void;
  resize(width: number, height: number): void;
  dispose(): void;
}

export interface Ticker {
  readonly run: (seconds: number) => unknown;
  readonly inEditor: boolean;
}

/** What a node that was made from a scene knows about it. */
export interface NodeOrigin {
  /** The root of the instance whose file declares the node. Null for the outermost root. */
  readonly owner: Node | null;
  readonly isSceneRoot: boolean;
  /** Gives the node's duplicate an origin, and whatever else the scene had set up between nodes. */
  copyTo(copy: Node, copies: ReadonlyMap<Node, Node>): void;
}

let lastSerial = 0;

/** A node's place in the tree and in its lifecycle. */
export class NodeState {
  readonly serial = ++lastSerial;
  /** The serial of the node whose lifecycle hook or constructor made this one, and would make it again. */
  maker = 0;
  /** Undefined until someone gives or needs a name. */
  name: string | undefined;
  parent: Node | null = null;
  /** The list of the parent that this node is in, and its neighbours there. */
  list: ChildList | undefined;
  previous: Node | undefined;
  next: Node | undefined;
  children: ChildList | undefined;
  /** Internal children drawn under the others, and over them. */
  below: ChildList | undefined;
  above: ChildList | undefined;

  tree: SceneTree | null = null;
  /** Where errors go once the node has left its tree. */
  lastTree: SceneTree | undefined;
  depth = 0;
  /** How far the node has come since it last entered a tree. */
  stage: "outside" | "entered" | "readying" | "exiting" = "outside";
  /** How often the node has entered a tree. */
  entries = 0;
  isFreeing = false;
  /** Whether a control has ever been in a tree under it. The pointer passes over a branch that has had none. */
  hasHeldControls = false;
  /** The number of flushes that had ended when `onReady` began, or -1 while the node is not ready. */
  readySince = -1;
  ready: Pending<void> | undefined;

  update: NodeUpdate | undefined;
  groups: Set<string> | undefined;
  view: NodeView | undefined;
  origin: NodeOrigin | undefined;
  /** For a canvas layer, or a control that is shown on top: the node that shows it in place of its parent. */
  declare layer: Node | undefined;
  /** Whether a child has ever had such a `layer`. */
  declare hasLent: boolean | undefined;
  /** For a node that shows others than its children: those. */
  declare shown: (() => readonly Node[]) | undefined;
  /** For a canvas layer and the world. Draw order stays inside it, and controls in it anchor to the screen. */
  declare isCanvas: boolean | undefined;
  /** What `everyFrame` has been given for it. */
  declare tickers: Set<Ticker> | undefined;
  /** Whether a node under it has ever had a z-index of its own, and whether one has been drawn behind it. */
  declare hasHeldDepths: boolean | undefined;
  declare hasHeldBehind: boolean | undefined;

  /** The node that lays this one out, draws it and gets the input that it leaves. */
  get holder(): Node | null {
    return this.layer ?? this.parent;
  }
}

/** The nodes whose `holder` is `node`, in tree order. */
export function shownChildren(node: Node): readonly Node[] {
  return node[STATE].shown?.() ?? keptChildren(node);
}

/** The children that no other node shows. */
export function keptChildren(node: Node): readonly Node[] {
  const children = allChildren(node);
  return node[STATE].hasLent ? children.filter((child) => !child[STATE].layer) : children;
}

/** Whether a node is over all else in its tree, as a popup is. */
export function isOverlay(node: Node): boolean {
  const { tree, list } = node[STATE];
  return !!list && list === tree?.root[STATE].above;
}

/** All of a node's children in drawing order, internal ones too. */
export function allChildren(node: Node): readonly Node[] {
  const { below, children, above } = node[STATE];
  if (!below && !above) return children?.nodes ?? NO_NODES;
  return [...(below?.nodes ?? []), ...(children?.nodes ?? []), ...(above?.nodes ?? [])];
}

export function isInternal(node: Node): boolean {
  const { parent, list } = node[STATE];
  return parent !== null && list !== parent[STATE].children;
}

/** `node` and everything under it, parents first. */
export function subtree(node: Node, childrenOf: (node: Node) => readonly Node[] = allChildren): Node[] {
  const found: Node[] = [];
  const stack = [node];
  for (let next = stack.pop(); next; next = stack.pop()) {
    found.push(next);
    pushReversed(stack, childrenOf(next));
  }
  return found;
}

export function pushReversed(stack: Node[], nodes: readonly Node[]): void {
  for (let i = nodes.length - 1; i >= 0; i--) stack.push(nodes[i] as Node);
}

export const NO_NODES: readonly Node[] = Object.freeze([]);
