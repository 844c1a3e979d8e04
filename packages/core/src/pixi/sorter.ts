import type { Container } from "pixi.js";
import { DrawOrder, type Step } from "../canvas/draw-order.ts";
import { shownChildren, STATE } from "../tree/node-state.ts";
import type { Node } from "../tree/node.ts";
import type { View } from "./view.ts";

// Pixi's tree stays like ours, so that transforms and tints are inherited. Only the order in which a container hands
// its branch to the renderer is ours. A `RenderLayer` does the same, but would take objects out of their masks.

type Collecting = Parameters<Container["collectRenderablesSimple"]>;

const viewOf = (node: Node): View => node[STATE].view as View;

/** The containers whose masks cut a step, outermost first. */
function masksOver({ above }: Step, known: Map<Step, readonly Container[]>): readonly Container[] {
  if (!above) return [];
  let masks = known.get(above);
  if (!masks) {
    const holder = viewOf(above.node).content?.effects?.clipping?.holder;
    known.set(above, (masks = masksOver(above, known).concat(holder ?? [])));
  }
  return masks;
}

/** Has Pixi draw the branch of one view in its draw order. */
export class Sorter {
  readonly #view: View;
  #order: DrawOrder | undefined;
  #hasMoved = false;

  constructor(view: View) {
    this.#view = view;
    view.object.collectRenderablesSimple = (...collecting) => {
      const { steps } = (this.#order ??= this.#workOut());
      const known = new Map<Step, readonly Container[]>();
      collect(steps, (step) => masksOver(step, known), 0, collecting);
    };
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
    return new DrawOrder(this.#view.owner, (node) => shownChildren(node).filter(isDrawn));
  }
}

/** Hands steps to the renderer. They all share their first `depth` masks, which are in force. */
function collect(
  steps: readonly Step[],
  masksOf: (step: Step) => readonly Container[],
  depth: number,
  collecting: Collecting,
): void {
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i] as Step;
    const holder = masksOf(step)[depth];
    if (holder) {
      const first = i;
      while (i + 1 < steps.length && masksOf(steps[i + 1] as Step)[depth] === holder) i++;
      const run = steps.slice(first, i + 1);
      holder.collectRenderablesSimple = () => collect(run, masksOf, depth + 1, collecting);
      holder.collectRenderables(...collecting);
      Reflect.deleteProperty(holder, "collectRenderablesSimple");
      continue;
    }
    const view = viewOf(step.node);
    if (step.isWhole || view.isBare) view.object.collectRenderables(...collecting);
    else for (const object of view.content?.shown ?? []) object.collectRenderables(...collecting);
  }
}
