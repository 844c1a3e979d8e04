import {
  Control,
  controlAt,
  fromScreen,
  toScreen,
  hook,
  isBehindModal,
  Node,
  type SceneTree,
  type Vec2,
} from "../../public.ts";

/** For `makeDropTarget`. Positions are in the control's own space. */
export interface DropOptions<Data = unknown> {
  /** Says whether this can be dropped here. By default, anything can. */
  accepts?(data: unknown, position: Vec2): boolean;
  /** Takes what was dropped. */
  drop(data: Data, position: Vec2): void;
}

/** A target that takes what is being dragged, and the point on the screen where it would land. */
export interface Landing {
  readonly target: DropTarget;
  readonly position: Vec2;
}

const targetsByTree = new WeakMap<SceneTree, Set<DropTarget>>();

/** The part of a control that makes it a target. */
export class DropTarget extends Node {
  readonly control: Control;
  readonly options: DropOptions;
  #others: Set<DropTarget> | undefined;

  constructor(control: Control, options: DropOptions) {
    super();
    [this.control, this.options] = [control, options];
    // A control that is listened to takes the pointer.
    void control.guiInput;
  }

  takes(data: unknown, position: Vec2): boolean {
    const { control, options } = this;
    return (
      control.isVisibleInTree &&
      !isBehindModal(control) &&
      (options.accepts?.(data, fromScreen(control, position)) ?? true)
    );
  }

  override [hook.enterTree](): void {
    const tree = this.tree as SceneTree;
    targetsByTree.set(tree, (this.#others = (targetsByTree.get(tree) ?? new Set()).add(this)));
  }

  override [hook.exitTree](): void {
    this.#others?.delete(this);
  }
}

/** The control at a point takes the data, or else the nearest one around it that does. */
export function landingAt(tree: SceneTree, position: Vec2, data: unknown): Landing | undefined {
  const targets = [...(targetsByTree.get(tree) ?? [])];
  for (let node: Node | null | undefined = controlAt(tree, position); node; node = node.parent) {
    const target = targets.find((each) => each.control === node && each.takes(data, position));
    if (target) return { target, position };
  }
  return undefined;
}

export function centerOf(control: Control): Vec2 {
  return toScreen(control, { x: control.rect.width / 2, y: control.rect.height / 2 });
}

/** The middle of each target that takes the data, from the top left to the bottom right. */
export function allLandings(tree: SceneTree, data: unknown): Landing[] {
  return [...(targetsByTree.get(tree) ?? [])]
    .map((target) => ({ target, position: centerOf(target.control) }))
    .filter(({ target, position }) => target.takes(data, position))
    .toSorted((a, b) => a.position.y - b.position.y || a.position.x - b.position.x);
}

/**
 * Lets things be dropped on a control. Returns a function that ends this.
 *
 * @example
 * makeDropTarget(slot, { accepts: (data) => data instanceof Item, drop: (item: Item) => (slot.item = item) });
 */
export function makeDropTarget<Data = unknown>(control: Control, options: DropOptions<Data>): () => void {
  if (
    !(control instanceof Control) ||
    typeof options?.drop !== "function" ||
    !/^(?:function|undefined)$/.test(typeof options.accepts)
  )
    throw new TypeError(
      "makeDropTarget needs a control and functions, as in makeDropTarget(slot, { accepts: (data) => …, drop: (data) => … }).",
    );
  const target = control.addChild(new DropTarget(control, options), { internal: true });
  return () => target.free();
}
