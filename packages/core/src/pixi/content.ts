import type { BLEND_MODES, Container } from "pixi.js";
import { CanvasItem, DISPLAY_OBJECTS } from "../canvas/canvas-item.ts";
import { FILTERS } from "../canvas/given-filters.ts";
import { layoutOf } from "../controls/layout-protocol.ts";
import { filters as filtersHook } from "../properties/filters-key.ts";
import { EMPTY_RECT } from "../properties/geometry.ts";
import { hook } from "../properties/hook.ts";
import { describeValue } from "../properties/property.ts";
import type { Paint, TextPaint } from "../resources/paint.ts";
import { slotOf } from "../properties/schema.ts";
import { peekBuiltIn } from "../properties/values.ts";
import { arrangeChildren } from "./arrange-children.ts";
import { Drawing } from "./drawing.ts";
import { Effects } from "./effects.ts";
import { FilterChain } from "./filter-chain.ts";
import type { Painter, Surroundings } from "./painter.ts";
import { createPainter, destroyPainter, keyOf } from "./painters.ts";
import { SpritePainter } from "./sprite-painter.ts";
import { piecesOf } from "./text-pieces.ts";

const SELF_MODULATE = slotOf(CanvasItem, "selfModulate");

const isText = (paint: Paint): paint is TextPaint => paint?.kind === "text";

function paintsOf(item: CanvasItem, surroundings: Surroundings): readonly Paint[] {
  if (!item[hook.paint]) return [];
  const layout = layoutOf(item);
  const paints = item[hook.paint]?.(
    layout ? { x: 0, y: 0, width: layout.width, height: layout.height } : EMPTY_RECT,
  );
  if (Array.isArray(paints))
    return paints.some(isText)
      ? paints.flatMap((paint: Paint): Paint[] =>
          isText(paint) ? piecesOf(paint, surroundings.resolution) : [paint],
        )
      : paints;
  throw new TypeError(`hook.paint must return a list of paints, not ${describeValue(paints)}.`);
}

/** Takes what it can from `before`, and destroys the rest. If a painter cannot be made, nothing changes. */
function paintersFor(paints: readonly Paint[], before: readonly Painter[]): Painter[] {
  const spare = [...before];
  const painters: Painter[] = [];
  try {
    for (const paint of paints) {
      const index = spare.findIndex(({ key }) => key === keyOf(paint));
      painters.push(index < 0 ? createPainter(paint) : (spare.splice(index, 1)[0] as Painter));
    }
  } catch (error) {
    painters.filter((painter) => !before.includes(painter)).forEach(destroyPainter);
    throw error;
  }
  spare.forEach(destroyPainter);
  return painters;
}

/** What a node itself shows, from back to front: its paints, its `onDraw` graphics and its display objects. */
export class Content {
  painters: readonly Painter[] = [];
  readonly drawing: Drawing | undefined;
  effects: Effects | undefined;
  /** Set when its objects, or where its children go, have changed. The view clears it. */
  isRearranged = false;
  readonly #item: CanvasItem;
  #hasFilters = false;

  constructor(item: CanvasItem) {
    this.#item = item;
    this.drawing = item["onDraw"] === CanvasItem.prototype["onDraw"] ? undefined : new Drawing(item);
  }

  /** The objects that we have made, and so know the bounds of. A user's may change by itself. */
  get own(): Container[] {
    return this.#withDrawing(this.painters.filter(({ key }) => typeof key === "string"));
  }

  get hasForeignObjects(): boolean {
    return !!this.#item[DISPLAY_OBJECTS] || this.painters.some(({ key }) => typeof key !== "string");
  }

  get objects(): Container[] {
    const all = [...this.#withDrawing(this.painters), ...(this.#item[DISPLAY_OBJECTS] ?? [])];
    return all.filter((object) => !object.destroyed);
  }

  /** The objects as the view holds them: in a container of their own, if they have a tint that the children do not. */
  get shown(): Container[] {
    return this.effects?.tinted ? [this.effects.tinted] : this.objects;
  }

  /** The painter of a sprite, if that is all there is. */
  get loneSprite(): SpritePainter | undefined {
    const first = this.painters[0];
    const isAlone =
      this.painters.length === 1 && !this.drawing && !this.effects && !this.#item[DISPLAY_OBJECTS];
    return isAlone && first instanceof SpritePainter ? first : undefined;
  }

  arrange(): Container[] {
    if (this.effects?.tinted) arrangeChildren(this.effects.tinted, this.objects);
    return this.shown;
  }

  /** Follows the node's paints. */
  paint(surroundings: Surroundings & { wrap(): Container }, blend: BLEND_MODES): void {
    const item = this.#item;
    const before = this.painters;
    const paints = paintsOf(item, surroundings);
    if (paints.length !== before.length || paints.some((paint, i) => keyOf(paint) !== before[i]?.key)) {
      this.painters = paintersFor(paints, before);
      this.isRearranged = true;
    }
    for (let i = 0; i < paints.length; i++) this.painters[i]?.apply(paints[i] as Paint, surroundings);
    const clip = item[hook.clip]?.();
    const hasFilters = item.shaderMaterial ?? item[filtersHook] ?? item[FILTERS];
    const color = peekBuiltIn<string>(item, SELF_MODULATE);
    if (this.#hasFilters !== !!hasFilters) this.isRearranged = true;
    this.#hasFilters = !!hasFilters;
    if (clip ?? hasFilters ?? color !== "#ffffff") {
      const container = surroundings.wrap();
      this.effects ??= new Effects();
      if (hasFilters) this.effects.filters ??= new FilterChain(container);
    }
    if (this.effects?.tint(color)) this.isRearranged = true;
    if (this.effects?.clip(clip)) this.isRearranged = true;
    this.effects?.filters?.update(item, blend, surroundings);
  }

  destroy(): void {
    this.painters.forEach(destroyPainter);
    this.drawing?.destroy();
    this.effects?.destroy();
  }

  #withDrawing(painters: readonly Painter[]): Container[] {
    const objects = painters.map((painter) => painter.object);
    if (this.drawing) objects.push(this.drawing.graphics);
    return objects;
  }
}
