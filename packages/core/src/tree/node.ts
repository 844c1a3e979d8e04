import { refuseArgument } from "../reactive/arguments.ts";
import { hook } from "../properties/hook.ts";
import { classNameOf } from "../properties/class-names.ts";
import { PropertyHost } from "../properties/property-host.ts";
import { extendClass } from "../properties/exporting.ts";
import { PROCESS_MODE } from "./process-mode.ts";
import type { Class, ValueOf } from "../properties/property.ts";
import type { Slot } from "../properties/schema.ts";
import { PROPERTY_CHANGED } from "../properties/values.ts";
import { context, runIn, untracked } from "../reactive/context.ts";
import { callDeferred } from "../reactive/deferred.ts";
import { emitError } from "../reactive/error-signal.ts";
import { announceMember, DESCRIBE, IS_RELEASED, REPORT, trackMember } from "../reactive/owner.ts";
import { duplicateNode } from "./duplicate-node.ts";
import { HAS_HOOK, type HookName } from "./hooks.ts";
import type { Input } from "./input.ts";
import { nameOf, pathOf, rename, resolvePath } from "./node-path.ts";
import {
  allChildren,
  AREA_RESIZED,
  CHILDREN_CHANGED,
  ENTERED,
  EXITED,
  NO_NODES,
  NodeState,
  STATE,
  subtree,
} from "./node-state.ts";
import { readyPromise, resetReady } from "./readiness.ts";
import type { SceneTree } from "./scene-tree.ts";
import { addChild, free, moveChild, removeChild, reparent, type AddChildOptions } from "./structure.ts";
import { MEMBERS } from "./tree-members.ts";

/** What every node's constructor takes, besides its exported properties. */
export interface NodeInit {
  /** By default, the name of the class. */
  readonly name?: string;
  /** Whether it runs while the tree is paused. */
  readonly processMode?: ValueOf<typeof PROCESS_MODE>;
}

/** `exporting` cannot give these their types, since the constructor of `PropertyHost` is protected. */
abstract class NodeBase extends (extendClass(PropertyHost as never, {
  processMode: PROCESS_MODE,
}) as unknown as typeof PropertyHost) {
  /** Whether it gets frames and input while the tree is paused, or while it is not. Children inherit it. */
  declare processMode: ValueOf<typeof PROCESS_MODE>;
}

/** One part of a scene. Extend `Node.exporting({...})`, and override the `on…` hooks. */
export class Node extends NodeBase {
  /** Set to true for `onProcess`, `onInput` and saved connections to run in the editor too. */
  static tool = false;

  readonly [STATE]: NodeState = new NodeState();

  constructor(init?: NodeInit) {
    super(init, "name");
    this[STATE].maker = context.maker;
    if (init?.name !== undefined) rename(this, init.name);
  }

  /** Unique among its siblings: a name that is taken gets a number. By default, the name of the class. */
  get name(): string {
    trackMember(this, "name");
    return nameOf(this);
  }

  set name(name: string) {
    rename(this, name);
  }

  /** The names from the top down to this node, such as `/root/Level/Floor`. */
  get nodePath(): string {
    return pathOf(this);
  }

  get parent(): Node | null {
    trackMember(this, "parent");
    return this[STATE].parent;
  }

  /** The children in order, without internal ones. The list is a snapshot, so a loop over it may change the node. */
  get children(): readonly Node[] {
    trackMember(this, "children");
    return this[STATE].children?.nodes ?? NO_NODES;
  }

  /** The same as `children.length`, without making the list. */
  get childCount(): number {
    trackMember(this, "children");
    return this[STATE].children?.size ?? 0;
  }

  /** The tree that this node is in. */
  get tree(): SceneTree | null {
    trackMember(this, "tree");
    return this[STATE].tree;
  }

  get isInsideTree(): boolean {
    return this.tree !== null;
  }

  /** Whether this node is in a tree that is being edited, rather than played. */
  get isEditorHint(): boolean {
    return this.tree?.isEditorHint ?? false;
  }

  /** True from the start of `onReady`, also after the node has left the tree. */
  get isNodeReady(): boolean {
    trackMember(this, "isNodeReady");
    return this[STATE].readySince >= 0;
  }

  /** Resolves at the end of the flush that follows `onReady`. Rejects with an `AbortError` if freed before then. */
  get ready(): Promise<void> {
    return readyPromise(this);
  }

  get isFreed(): boolean {
    trackMember(this, "isFreed");
    return this[IS_RELEASED];
  }

  /** Has `onReady` run again when the node next enters a tree. Resets `isNodeReady` and `ready`. */
  requestReady(): void {
    resetReady(this);
    announceMember(this, "isNodeReady");
  }

  /** Adds a child and returns it. */
  addChild<Child extends Node>(child: Child, options: AddChildOptions = {}): Child {
    if (typeof options !== "object" || !options) refuseArgument("addChild", "options", options, "an object");
    addChild(this, child, options);
    return child;
  }

  /** Takes a child out and returns it. It can be added again. */
  removeChild<Child extends Node>(child: Child): Child {
    removeChild(this, child);
    return child;
  }

  /** Moves a child to an index among its siblings. A negative index counts from the end. */
  moveChild(child: Node, index: number): void {
    moveChild(this, child, index);
  }

  /** Moves this node to another parent. Its properties stay as they are. */
  reparent(parent: Node, options: AddChildOptions = {}): void {
    reparent(this, parent, options);
  }

  /**
   * The node at a path: `"Panel/Title"`, `"../Door"`, `"/root/Level"`, or `"%Title"` for the one node of that name in
   * this scene. Throws if there is none, or if it is not a `type`.
   */
  getNode<Found extends Node = Node>(path: string, type?: Class<Found>): Found {
    const found = resolvePath(this, path, type);
    if (typeof found === "string") throw new Error(`Cannot get "${path}" from ${this[DESCRIBE]()}: ${found}`);
    return found as Found;
  }

  /** Like `getNode`, but gives null where that would throw. */
  findNode<Found extends Node = Node>(path: string, type?: Class<Found>): Found | null {
    const found = resolvePath(this, path, type);
    return typeof found === "string" ? null : (found as Found);
  }

  addToGroup(group: string): void {
    setGroup(this, group, true);
  }

  removeFromGroup(group: string): void {
    setGroup(this, group, false);
  }

  isInGroup(group: string): boolean {
    trackMember(this, "isInGroup");
    return this[STATE].groups?.has(group) ?? false;
  }

  /** Copies this node and its children, with their properties and groups. Resources are shared. */
  duplicate(): this {
    return duplicateNode(this) as this;
  }

  /** Removes this node and everything under it for good, ending their views, subscriptions and connections. */
  free(): void {
    free(this);
  }

  /** Frees this node in the next flush. */
  queueFree(): void {
    // The hook that asks for it must not be run again by it, any more than by `free`.
    const { writer } = context;
    callDeferred(() => runIn(undefined, writer, () => this.free()), { owner: this });
  }

  /** Runs each time the node enters a tree, parents first. */
  protected onEnterTree(): void {}

  /** Runs once, children first, when the node, its children and its resources are all there. */
  protected onReady(): void {}

  /** Runs each time the node leaves a tree, children first. */
  protected onExitTree(): void {}

  /** Runs every frame. In the editor, only for a tool. */
  protected onProcess(_seconds: number): void {}

  /** Runs for each pointer and key event. In the editor, only for a tool. */
  protected onInput(_event: Input): void {}

  /** Says what is wrong with how this node is set up. The editor marks the node, and lists these among its problems. */
  protected getConfigurationWarnings(): readonly string[] {
    return [];
  }

  /** Like `onEnterTree`, which it leaves to subclasses. */
  [hook.enterTree]?(): void;

  /** Like `onReady`, which it leaves to subclasses. */
  [hook.ready]?(): void;

  /** Like `onExitTree`, which it leaves to subclasses. */
  [hook.exitTree]?(): void;

  /** Like `onProcess`, which it leaves to subclasses. */
  [hook.process]?(seconds: number): void;

  /** Runs at a steady rate, always with the same `seconds`, before the frame's `onProcess`. In the editor, only for a tool. */
  [hook.fixedProcess]?(seconds: number): void;

  /** Like `getConfigurationWarnings`, which it leaves to subclasses. */
  [hook.configurationWarnings]?(): readonly string[];

  [HAS_HOOK](name: HookName): boolean {
    return this[name] !== Node.prototype[name];
  }

  [PROPERTY_CHANGED](slot: Slot): void {
    // The first property is `processMode`.
    if (slot.index === 0) this[STATE].tree?.[MEMBERS].framesChanged();
    this[STATE].update?.propertyChanged(slot);
  }

  [ENTERED](): void {}

  [EXITED](): void {}

  [CHILDREN_CHANGED](): void {}

  /** The area that controls under this node anchor to has a new size. A plain node passes its parent's through. */
  [AREA_RESIZED](): void {
    const isPlain = (node: Node): boolean => node[AREA_RESIZED] === Node.prototype[AREA_RESIZED];
    const nodes = subtree(this, (node) => (node === this || isPlain(node) ? allChildren(node) : NO_NODES));
    for (const node of nodes) if (node !== this && !isPlain(node)) node[AREA_RESIZED]();
  }

  [REPORT](error: unknown): void {
    emitError(this[STATE].lastTree?.errored, this, { node: this, error });
  }

  [DESCRIBE](): string {
    return `"${untracked(() => pathOf(this))}" (${classNameOf(this.constructor)})`;
  }
}

function setGroup(node: Node, group: string, isMember: boolean): void {
  const state = node[STATE];
  if (isMember) (state.groups ??= new Set()).add(group);
  else state.groups?.delete(group);
  state.tree?.[MEMBERS].group(group).set(node, isMember);
  announceMember(node, "isInGroup");
}
