import { Container } from "pixi.js";
import {
  CanvasItem,
  canvasChain,
  CLIP,
  DISPLAY_OBJECTS,
  DRAWS,
  IS_PLACED,
  PAINT,
  TRANSFORM,
} from "../canvas/canvas-item.ts";
import { SCHEMA } from "../properties/schema.ts";
import { Phase, schedule } from "../reactive/queue.ts";
import { Reaction } from "../reactive/reaction.ts";
import { allChildren, STATE, subtree, ViewPart, type NodeView } from "../tree/node-state.ts";
import type { Node } from "../tree/node.ts";
import { arrangeChildren } from "./arrange-children.ts";
import { Drawing } from "./drawing.ts";
import { Effects } from "./effects.ts";
import type { TextQuality } from "./text-quality.ts";
import { createPainter, destroyPainter, tint, type Painter, type Surroundings } from "./painters.ts";
import type { Filter } from "./texture-lease.ts";

/**
 * Keeps a Pixi container looking like one node. It holds, from back to front: the node's paints, its `onDraw`
 * graphics, its display objects, and the views of its children. A node that has never been shown has no view.
 */
export class View extends Reaction implements NodeView, Surroundings {
  readonly owner: Node;
  readonly container = new Container();
  readonly text: TextQuality;
  readonly #item: CanvasItem | undefined;
  readonly #parent: View | undefined;
  #dirty: number = ViewPart.all;
  #painters: Painter[] = [];
  #drawing: Drawing | undefined;
  #effects: Effects | undefined;
  /** Views under this one that have work to do, but wait while this one is hidden. */
  #parked: Set<View> | undefined;
  #parkedOn: View | undefined;
  /** Views of children that have gone. Pixi takes linear time to remove a child, so they go together. */
  #departed: View[] | undefined;

  constructor(owner: Node, parent: View | undefined, text: TextQuality) {
    super();
    this.owner = owner;
    this.#item = owner instanceof CanvasItem ? owner : undefined;
    this.#parent = parent;
    this.text = text;
    if (this.#item?.[DRAWS]) this.#drawing = new Drawing(this.#item);
    owner[STATE].view = this;
    schedule(this);
  }

  get phase(): Phase {
    return Phase.drawing;
  }

  override get order(): number {
    return this.owner[STATE].depth;
  }

  get filter(): Filter {
    const filters = this.#item ? canvasChain(this.#item).map((item) => item.textureFilter) : [];
    return filters.find((filter) => filter !== "inherit");
  }

  /** What the node itself shows, without its children. */
  get content(): Container[] {
    const objects = this.#painters.map((painter) => painter.object);
    if (this.#drawing) objects.push(this.#drawing.graphics);
    for (const object of this.#item?.[DISPLAY_OBJECTS] ?? []) if (!object.destroyed) objects.push(object);
    return objects;
  }

  get #isDisposed(): boolean {
    return this.owner[STATE].view !== this;
  }

  /** The node says when its own properties change, and a view never outlives its place in the tree. */
  override covers(source: object, key: string): boolean {
    return (
      key === "parent" || key === "tree" || (source === this.owner && this.owner[SCHEMA].byName.has(key))
    );
  }

  override notify(): void {
    this.invalidate(ViewPart.paint);
  }

  invalidate(parts: number): void {
    if (parts === ViewPart.drawing && !this.#drawing?.request()) return;
    this.#dirty |= parts;
    schedule(this);
  }

  override drop(): void {
    super.drop();
    this.#drawing?.rearm();
  }

  run(): void {
    if (this.#isDisposed) return;
    if (this.#take(ViewPart.placement)) this.#place();
    if (this.#departed === undefined && this.#parkIfHidden()) return;
    if (this.#take(ViewPart.paint)) this.#paint();
    if (this.#take(ViewPart.children)) this.#arrange();
    if (this.#take(ViewPart.drawing | ViewPart.drawingInput)) this.#drawing?.draw();
  }

  #take(parts: number): boolean {
    const isDirty = (this.#dirty & parts) !== 0;
    this.#dirty &= ~parts;
    return isDirty;
  }

  #place(): void {
    const { container } = this;
    if (!this.#item) return;
    const { x, y, rotation, scale } = this.#item[TRANSFORM];
    container.position.set(x, y);
    container.scale.set(scale.x, scale.y);
    container.rotation = rotation;
    container.visible = this.#item.visible && this.#item[IS_PLACED];
    tint(container, this.#item.modulate);
    if (!container.visible) return;
    this.#parked?.forEach(schedule);
    this.#parked = undefined;
  }

  #parkIfHidden(): boolean {
    let hidden = this as View | undefined;
    while (hidden?.container.visible) hidden = hidden.#parent;
    if (hidden && hidden !== this) (hidden.#parked ??= new Set()).add(this);
    this.#parkedOn = hidden;
    return hidden !== undefined;
  }

  #paint(): void {
    const item = this.#item;
    if (!item) return;
    const before = this.#painters;
    const unused = [...before];
    this.track(() => {
      const { [CLIP]: clip, shaderMaterial } = item;
      if (clip ?? shaderMaterial) this.#effects ??= new Effects(this.container);
      if (this.#effects?.clip(clip)) this.#dirty |= ViewPart.children;
      this.#effects?.shade(shaderMaterial, this);
      this.#painters = (item[PAINT]?.() ?? []).map((paint) => {
        const spare = unused.findIndex(({ kind }) => kind === paint.kind);
        const painter = unused.splice(spare, spare < 0 ? 0 : 1)[0] ?? createPainter(paint.kind);
        painter.apply(paint, this);
        return painter;
      });
    });
    unused.forEach(destroyPainter);
    if (this.#painters.some((painter, i) => painter !== before[i])) this.#dirty |= ViewPart.children;
  }

  #arrange(): void {
    const children = allChildren(this.owner).flatMap((child) => this.#viewFor(child)?.container ?? []);
    const clipping = this.#effects?.clipping;
    arrangeChildren(this.container, [
      ...this.content,
      ...(clipping ? [clipping.mask, clipping.holder] : children),
    ]);
    if (clipping) arrangeChildren(clipping.holder, children);
    this.#destroyDeparted();
  }

  /** A hidden child keeps the view that it has, for when it is shown again. One that is off its page does not. */
  #viewFor(child: Node): View | undefined {
    const view = child[STATE].view as View | undefined;
    if (!(child instanceof CanvasItem) || (child.visible && child[IS_PLACED])) {
      if (view && !view.container.visible) view.invalidate(ViewPart.placement);
      return view ?? new View(child, this, this.text);
    }
    if (!child.visible) return view;
    disposeViews(child);
    return undefined;
  }

  dispose(): void {
    if (this.#isDisposed) return;
    this.owner[STATE].view = undefined;
    this.unsubscribe();
    this.#drawing?.unsubscribe();
    if (this.#parkedOn) this.#parkedOn.#parked?.delete(this);
    // The node keeps its own objects.
    for (const object of this.#item?.[DISPLAY_OBJECTS] ?? [])
      if (object.parent === this.container) object.removeFromParent();
    if (!this.#parent) return this.#destroy();
    (this.#parent.#departed ??= []).push(this);
    this.#parent.invalidate(ViewPart.children);
  }

  #destroyDeparted(): void {
    const departed = this.#departed ?? [];
    this.#departed = undefined;
    for (const view of departed) view.#destroy();
  }

  #destroy(): void {
    const views: View[] = [this];
    for (const view of views) {
      view.container.destroy();
      view.#painters.forEach(destroyPainter);
      view.#drawing?.destroy();
      view.#effects?.destroy();
      for (const child of view.#departed ?? []) views.push(child);
    }
  }
}

/** Ends the views of `node` and all under it, children first. */
export function disposeViews(node: Node): void {
  const shown = subtree(node, (at) => (at[STATE].view ? allChildren(at) : []));
  for (const each of shown.reverse()) each[STATE].view?.dispose();
}
