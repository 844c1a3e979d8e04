import type { Container } from "pixi.js";
import { CLIP, DISPLAY_OBJECTS, DRAWS, PAINT, type CanvasItem } from "../canvas/canvas-item.ts";
import type { Paint } from "../canvas/paint.ts";
import { Drawing } from "./drawing.ts";
import { Effects } from "./effects.ts";
import { createPainter, destroyPainter, type Painter, type Surroundings } from "./painters.ts";
import { SpritePainter } from "./sprite-painter.ts";

/** Takes what it can from `spare`, and destroys the rest. */
function paintersFor(paints: readonly Paint[], spare: Painter[]): Painter[] {
  const painters = paints.map((paint) => {
    const index = spare.findIndex(({ kind }) => kind === paint.kind);
    return index < 0 ? createPainter(paint) : (spare.splice(index, 1)[0] as Painter);
  });
  spare.forEach(destroyPainter);
  return painters;
}

/** What a node itself shows, from back to front: its paints, its `onDraw` graphics and its display objects. */
export class Content {
  painters: Painter[] = [];
  readonly drawing: Drawing | undefined;
  effects: Effects | undefined;
  readonly #item: CanvasItem;

  constructor(item: CanvasItem) {
    this.#item = item;
    this.drawing = item[DRAWS] ? new Drawing(item) : undefined;
  }

  /** The objects that we have made, and so know the bounds of. */
  get own(): Container[] {
    const objects = this.painters.map((painter) => painter.object);
    if (this.drawing) objects.push(this.drawing.graphics);
    return objects;
  }

  get objects(): Container[] {
    return [...this.own, ...[...(this.#item[DISPLAY_OBJECTS] ?? [])].filter((object) => !object.destroyed)];
  }

  /** The painter of a sprite, if that is all there is. */
  get loneSprite(): SpritePainter | undefined {
    const first = this.painters[0];
    const isAlone =
      this.painters.length === 1 && !this.drawing && !this.effects && !this.#item[DISPLAY_OBJECTS];
    return isAlone && first instanceof SpritePainter ? first : undefined;
  }

  /** Follows the node's paints. Returns whether its objects, or where its children go, have changed. */
  paint(surroundings: Surroundings & { wrap(): Container }): boolean {
    const item = this.#item;
    const before = this.painters;
    const paints = item[PAINT]?.() ?? [];
    const isAlike =
      paints.length === before.length && paints.every(({ kind }, i) => kind === before[i]?.kind);
    if (!isAlike) this.painters = before.length > 0 ? paintersFor(paints, before) : paints.map(createPainter);
    for (let i = 0; i < paints.length; i++) this.painters[i]?.apply(paints[i] as Paint, surroundings);
    const { [CLIP]: clip, shaderMaterial } = item;
    if (clip ?? shaderMaterial) this.effects ??= new Effects(surroundings.wrap());
    this.effects?.shade(shaderMaterial, surroundings);
    return !!this.effects?.clip(clip) || !isAlike;
  }

  destroy(): void {
    this.painters.forEach(destroyPainter);
    this.drawing?.destroy();
    this.effects?.destroy();
  }
}
