import type { Container } from "pixi.js";
import { DrawOrder, isReordered, isSplit, type Step } from "../canvas/draw-order.ts";
import { shownChildren, STATE } from "../tree/node-state.ts";
import type { Node } from "../tree/node.ts";
import type { View } from "./view.ts";

// Pixi's tree stays like ours, so that transforms and tints are inherited. Only the order in which a container hands
// its branch to the renderer is ours. A `RenderLayer` does the same, but would take objects out of their masks.

type Collecting = Parameters<Container["collectRenderablesSimple"]>;

const viewOf = (node: Node): View => node[STATE].view as View;

/** What a step draws, and the containers whose masks cut that, outermost first. */
interface Drawn {
  readonly objects: Container | readonly Container[];
  readonly masks: readonly Container[];
  /** Those that cut what is under it. */
  readonly inner: readonly Container[];
}

function drawnFor(step: Step): Drawn {
  if (step.note) return step.note as Drawn;
  const { object, content, isBare } = viewOf(step.node);
  const [masks, holder] = [step.above ? drawnFor(step.above).inner : [], content?.effects?.clipping?.holder];
  const objects = step.isWhole || isBare ? object : (content?.shown ?? []);
  return (step.note = { objects, masks, inner: holder ? [...masks, holder] : masks });
}

/** Has Pixi draw the branch of one view in its draw order. */
export class Sorter {
  readonly #view: View;
  #order: DrawOrder | undefined;
  #hasMoved = false;

  constructor(view: View) {
    this.#view = view;
    view.object.collectRenderablesSimple = (...collecting) =>
      collect((this.#order ??= this.#workOut()).steps, 0, ...collecting);
  }

  /** A node that it orders has moved. */
  moved(): void {
    if (!this.#hasMoved) this.#view.moves.push(this);
    this.#hasMoved = true;
  }

  /** Call before a frame. Most moves pass no other node, and then Pixi keeps its batches. */
  followMoves(): void {
    this.#hasMoved = false;
    if (this.#order?.followMoves()) this.#rebuild();
  }

  invalidate(): void {
    this.#order = undefined;
    this.#rebuild();
  }

  end(): void {
    Reflect.deleteProperty(this.#view.object, "collectRenderablesSimple");
    this.invalidate();
  }

  #rebuild(): void {
    const { renderGroup, parentRenderGroup } = this.#view.object;
    const group = renderGroup ?? parentRenderGroup;
    if (group) group.structureDidChange = true;
  }

  /** What is off the screen is left out, so that a large world is as cheap to sort as what shows of it. */
  #workOut(): DrawOrder {
    const isDrawn = (node: Node): boolean => {
      const view = viewOf(node);
      if (view) view.sortedBy = this;
      return !!view && !(view.isCulled && view.isBare);
    };
    return new DrawOrder(this.#view.owner, (node) =>
      (viewOf(node).crowd?.inOrder.map(({ owner }) => owner) ?? shownChildren(node)).filter(isDrawn),
    );
  }
}

/** Call when a view's children, or their order, have changed. It gets a sorter if it needs one. */
export function followArrangement(view: View): void {
  const { owner, object } = view;
  // Those that were filed have been culled for areas that are out of date.
  if (view.crowd) view.kept = undefined;
  if (view.crowd !== undefined) view.crowd = null;
  const isPart = isSplit(owner);
  // Pixi can only draw a render group whole.
  if (isPart) object.isRenderGroup = false;
  // It moves with the camera.
  else if (owner[STATE].isCanvas) object.isRenderGroup = true;
  view.sortedBy?.invalidate();
  if (!isPart && isReordered(owner)) return (view.sorter ??= new Sorter(view)).invalidate();
  view.sorter?.end();
  if (view.sorter) view.sorter = undefined;
}

/** Call when a view's crowd has changed. Pixi is given only its awake part, and so does not go through the rest either. */
export function followCrowd(view: View): void {
  (isSplit(view.owner) ? view.sortedBy : (view.sorter ??= new Sorter(view)))?.invalidate();
}

/** Hands steps to the renderer. They all share their first `depth` masks, which are in force. */
function collect(
  steps: readonly Step[],
  depth: number,
  ...[instructions, renderer, layer]: Collecting
): void {
  for (let i = 0; i < steps.length; i++) {
    const { objects, masks } = drawnFor(steps[i] as Step);
    if (depth < masks.length) {
      const [holder, first] = [masks[depth] as Container, i];
      while (i + 1 < steps.length && drawnFor(steps[i + 1] as Step).masks[depth] === holder) i++;
      const run = steps.slice(first, i + 1);
      holder.collectRenderablesSimple = (...collecting) => collect(run, depth + 1, ...collecting);
      holder.collectRenderables(instructions, renderer, layer);
      Reflect.deleteProperty(holder, "collectRenderablesSimple");
    } else if (Array.isArray(objects))
      for (const object of objects) object.collectRenderables(instructions, renderer, layer);
    else (objects as Container).collectRenderables(instructions, renderer, layer);
  }
}
