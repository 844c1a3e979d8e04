import { ref, SceneTree, type Control, type Ref } from "../../public.ts";

/** A drag that is under way. */
export interface Drag {
  /** What the source's `data` function gave. */
  readonly data: unknown;
  /** The control that it started on. */
  readonly source: Control;
  /** The control that would take it if it were dropped now. */
  readonly target: Control | undefined;
}

const drags = new WeakMap<SceneTree, Ref<Drag | undefined>>();

export function dragRef(tree: SceneTree): Ref<Drag | undefined> {
  const drag = drags.get(tree) ?? ref<Drag | undefined>(undefined);
  drags.set(tree, drag);
  return drag;
}

/**
 * The drag that is under way in a tree, if there is one. Whatever calls it follows the answer.
 *
 * @example
 * effect(() => (slot.modulate = currentDrag(slot.tree)?.target === slot ? "gold" : "white"));
 */
export function currentDrag(tree: SceneTree | null): Drag | undefined {
  if (tree !== null && !(tree instanceof SceneTree))
    throw new TypeError("currentDrag needs a tree, as in currentDrag(this.tree).");
  return tree ? dragRef(tree).value : undefined;
}
