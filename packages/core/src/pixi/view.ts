import { hook } from "../properties/hook.ts";
import { Container, type BLEND_MODES, type Bounds, type Renderer } from "pixi.js";
import { CanvasItem, DISPLAY_OBJECTS, IS_PLACED, TRANSFORM } from "../canvas/canvas-item.ts";
import { SCHEMA, slotOf } from "../properties/schema.ts";
import { builtInValue } from "../properties/values.ts";
import { guard } from "../reactive/owner.ts";
import { Phase, requestFlush, schedule } from "../reactive/queue.ts";
import { Reaction } from "../reactive/reaction.ts";
import { shownChildren, STATE, ViewPart, type NodeView } from "../tree/node-state.ts";
import type { Node } from "../tree/node.ts";
import { disposeViews } from "../tree/holding.ts";
import { followArrangement, type Sorter } from "./sorter.ts";
import { arrangeChildren, FEW, placeChildren } from "./arrange-children.ts";
import { Content } from "./content.ts";
import type { Crowd } from "./crowd.ts";
import type { Culler } from "./culling.ts";
import type { Filter, Surroundings } from "./painter.ts";
import type { SpritePainter } from "./sprite-painter.ts";
import type { TextQuality } from "./text-quality.ts";
import { tint } from "./tint.ts";
import { STAGE } from "../tree/tree-parts.ts";
import { peekSetting } from "../tree/tree-settings.ts";

const BLEND_MODE = slotOf(CanvasItem, "blendMode");

/**
 * Keeps a Pixi object looking like one node: a container of the node's content and of its children's views or, while
 * the node shows nothing but one sprite, that sprite. A node that has never been shown has no view.
 */
export class View extends Reaction implements NodeView, Surroundings {
  readonly owner: Node;
  readonly parent: View | undefined;
  readonly text: TextQuality;
  readonly culler: Culler;
  readonly renderer: Renderer;
  /** The sorters of the tree that have moves to follow. */
  readonly moves: Sorter[];
  readonly content: Content | undefined;
  object!: Container;
  isShown = true;
  hasChildren = false;
  /** For its content and children. Pixi hands a mode down too, but not through a render group. */
  blend: BLEND_MODES = "inherit";
  /** The culler's own: what the content covers, whether that is off screen, and the area that the children are culled for. */
  extent: Bounds | undefined;
  isCulled = false;
  kept: Bounds | undefined;
  /** Also the culler's: what the whole branch covers, if all of that is off screen. */
  reach: Bounds | undefined;
  /** For many children. Null once they have changed. */
  declare crowd: Crowd | null | undefined;
  /** The sorter above that has last given it its place in the draw order. */
  declare sortedBy: Sorter | undefined;
  /** Its own, if it draws its branch out of tree order. */
  declare sorter: Sorter | undefined;
  /** The painter whose sprite is `object`. */
  #bare: SpritePainter | undefined;
  #dirty = 0;
  /** The children to arrange, while they are few enough to take one by one. */
  #changed: Set<Node> | undefined;
  /** Views under this one that have work to do, but wait while this one is hidden. */
  #parked: Set<View> | undefined;
  #parkedOn: View | undefined;
  /** Views of children that have gone. Pixi takes linear time to remove a child, so they go together. */
  #departed: View[] | undefined;

  /** It paints at once, since its parent needs to know what its object is. */
  constructor(
    owner: Node,
    parent: View | undefined,
    shared: Pick<View, "text" | "culler" | "renderer" | "moves">,
  ) {
    super();
    this.owner = owner;
    this.parent = parent;
    this.text = shared.text;
    this.culler = shared.culler;
    this.renderer = shared.renderer;
    this.moves = shared.moves;
    this.content = owner instanceof CanvasItem ? new Content(owner) : undefined;
    const state = owner[STATE];
    state.view = this;
    this.culler.viewCount++;
    this.#paint();
    if (!this.object && !(state.shown ?? state.children ?? state.below ?? state.above))
      this.#bare = this.content?.loneSprite;
    this.object = this.#bare?.object ?? this.wrap();
    this.#place();
    if (!this.#bare) this.invalidate(ViewPart.children | ViewPart.drawingInput);
  }

  get phase(): Phase {
    return Phase.drawing;
  }

  override get order(): number {
    return this.owner[STATE].depth;
  }

  get isBare(): boolean {
    return this.#bare !== undefined;
  }

  get filter(): Filter {
    const own = this.content ? (this.owner as CanvasItem).textureFilter : "inherit";
    if (own !== "inherit") return own;
    if (this.parent) return this.parent.filter;
    return peekSetting(this.owner[STATE].tree, "pixelArt") ? "nearest" : undefined;
  }

  get resolution(): number {
    if (this.owner === this.owner[STATE].tree?.[STAGE]?.world) return this.text.worldResolution.value;
    return this.parent?.resolution ?? this.text.resolution.value;
  }

  /** For the root: the view that shows its children, if that is not its own. */
  get #world(): NodeView | undefined {
    return this.parent ? undefined : this.owner[STATE].tree?.[STAGE]?.world[STATE].view;
  }

  /** A view is always disposed of, and so needs no weak links. */
  protected override get isHeldBySources(): boolean {
    return true;
  }

  /** The node says when these change, and a view never outlives its place in the tree. */
  override covers(source: object, key: string): boolean {
    return (
      key === "parent" ||
      key === "tree" ||
      key === "textureFilter" ||
      (source === this.owner && this.owner[SCHEMA].byName.has(key))
    );
  }

  override notify(): void {
    this.invalidate(ViewPart.paint);
  }

  invalidate(parts: number): void {
    if (parts === ViewPart.drawing && !this.content?.drawing?.request()) return;
    this.#dirty |= parts;
    schedule(this);
  }

  childChanged(child: Node): void {
    const isFew = !(this.#dirty & ViewPart.children) && (this.#changed ??= new Set()).add(child).size <= FEW;
    this.invalidate(isFew ? 0 : ViewPart.children);
    this.#world?.invalidate(ViewPart.children);
  }

  reorder(): void {
    this.sortedBy?.invalidate();
    this.invalidate(this.#bare ? ViewPart.placement : ViewPart.children);
    this.#world?.reorder();
  }

  moveTo(x: number, y: number): void {
    this.object.position.set(x, y);
    this.sortedBy?.moved();
    this.#shifted();
    requestFlush();
  }

  resize(width: number, height: number): void {
    if (this.#bare?.isWhole) {
      this.#bare.stretch(width, height);
      this.#shifted();
    } else if ((this.owner as CanvasItem)[hook.paint] || this.content?.effects)
      this.invalidate(ViewPart.paint);
  }

  /** Gives the view a container, for good, and returns it. */
  wrap(): Container {
    const sprite = this.#bare;
    if (this.object && !sprite) return this.object;
    this.#bare = undefined;
    this.object = new Container();
    // Only a node's own display objects can take Pixi's pointer events.
    this.object.interactiveChildren = false;
    if (sprite) {
      sprite.object.blendMode = "inherit";
      if (!sprite.object.destroyed)
        sprite.object.updateTransform({ x: 0, y: 0, rotation: 0 }).removeFromParent();
      this.parent?.childChanged(this.owner);
      this.#dirty |= ViewPart.all;
    }
    return this.object;
  }

  cull(isCulled: boolean): void {
    if (this.#bare && isCulled === this.isCulled) return;
    this.isCulled = isCulled;
    if (this.#bare) this.sortedBy?.invalidate();
    for (const object of this.content?.own ?? []) object.culled = isCulled;
  }

  override drop(): void {
    super.drop();
    this.content?.drawing?.rearm();
  }

  run(): void {
    if (this.owner[STATE].view !== this) return;
    if (this.#take(ViewPart.placement)) this.#place();
    if (this.#departed === undefined && this.#parkIfHidden()) return;
    while (this.#dirty & ViewPart.paint || (this.#bare && (this.#dirty & ViewPart.children || this.#changed)))
      this.#repaint();
    if (this.#take(ViewPart.children)) this.#arrange();
    else if (this.#changed) this.#arrange(this.#changed);
    this.#destroyDeparted();
    if (this.#take(ViewPart.drawing | ViewPart.drawingInput)) this.content?.drawing?.draw();
    this.extent = undefined;
    this.culler.note(this);
  }

  #take(parts: number): boolean {
    const isDirty = (this.#dirty & parts) !== 0;
    this.#dirty &= ~parts;
    return isDirty;
  }

  /** What is drawn and has nothing under it can move without being looked at: at worst it is drawn in vain. */
  #shifted(): void {
    this.extent = undefined;
    if (this.isCulled || this.hasChildren) this.culler.note(this);
    else this.culler.moveCount++;
  }

  #place(): void {
    const { object } = this;
    const item = this.owner as CanvasItem;
    const sprite = this.#bare;
    object.blendMode = this.blend;
    if (this.blend !== "inherit") object.isRenderGroup = false;
    if (!this.content) return;
    const { x, y, rotation, scale } = item[TRANSFORM];
    object.position.set(x, y);
    object.scale.set(scale.x * (sprite?.stretchX ?? 1), scale.y * (sprite?.stretchY ?? 1));
    object.rotation = rotation;
    this.sortedBy?.moved();
    this.isShown = item.visible && item[IS_PLACED];
    object.visible = this.isShown && !sprite?.isBlank;
    tint(object, sprite?.color ?? "#ffffff", item.modulate);
    if (!this.isShown) return;
    this.#parked?.forEach(schedule);
    this.#parked = undefined;
  }

  #parkIfHidden(): boolean {
    let hidden = this as View | undefined;
    while (hidden?.isShown) hidden = hidden.parent;
    if (hidden && hidden !== this) (hidden.#parked ??= new Set()).add(this);
    this.#parkedOn = hidden;
    return hidden !== undefined;
  }

  #paint(): void {
    const { content, owner } = this;
    const own = content ? (builtInValue(owner, BLEND_MODE) as BLEND_MODES) : "inherit";
    let blend = own === "inherit" ? (this.parent?.blend ?? own) : own;
    if (content) guard(owner, () => this.track(() => content.paint(this, blend)));
    if (blend !== "inherit" && content?.effects?.filters?.isActive) blend = "normal";
    if (blend !== this.blend)
      for (const child of shownChildren(owner)) child[STATE].view?.invalidate(ViewPart.paint);
    this.blend = blend;
    if (!content) return;
    if (content.isRearranged && this.object) this.#dirty |= ViewPart.children;
    content.isRearranged = false;
  }

  /** A sprite that is no longer alone gets a container, and is then painted again in that. */
  #repaint(): void {
    if (this.#take(ViewPart.paint)) this.#paint();
    if (
      this.#bare &&
      (this.#bare !== this.content?.loneSprite || this.#dirty & ViewPart.children || this.#changed)
    )
      this.wrap();
    this.#take(ViewPart.placement);
    this.#place();
  }

  #arrange(only?: ReadonlySet<Node>): void {
    const { content, object, owner } = this;
    const { below, above, children, shown: others } = owner[STATE];
    const clipping = content?.effects?.clipping;
    this.#changed = undefined;
    this.hasChildren = !!(others || below?.size || above?.size || children?.size);
    followArrangement(this);
    if (only && !below && !above && !others) {
      const present = [...only].filter((child) => child[STATE].holder === owner && this.#objectFor(child));
      return placeChildren(clipping?.holder ?? object, present);
    }
    const inner: Container[] = [];
    for (const child of shownChildren(owner)) {
      const shown = this.#objectFor(child);
      if (shown) inner.push(shown);
    }
    arrangeChildren(
      object,
      (content?.arrange() ?? []).concat(clipping ? [clipping.mask, clipping.holder] : inner),
    );
    if (clipping) arrangeChildren(clipping.holder, inner);
    if ((owner as CanvasItem)[DISPLAY_OBJECTS]) this.#admitPointer();
    this.kept = undefined;
  }

  #admitPointer(): void {
    this.object.interactiveChildren = true;
    if (this.parent) this.parent.#admitPointer();
  }

  /** A hidden child keeps the view that it has, for when it is shown again. One that is off its page does not. */
  #objectFor(child: Node): Container | undefined {
    const view = child[STATE].view as View | undefined;
    if (!(child instanceof CanvasItem) || (child.visible && child[IS_PLACED])) {
      if (view && !view.isShown) view.invalidate(ViewPart.placement);
      if (view) return view.object;
      const made = new View(child, this, this);
      if (this.kept) this.culler.note(made);
      return made.object;
    }
    if (!child.visible) return view?.object;
    disposeViews(child);
    return undefined;
  }

  dispose(): void {
    const { owner, parent } = this;
    if (owner[STATE].view !== this) return;
    owner[STATE].view = undefined;
    this.sortedBy?.invalidate();
    this.unsubscribe();
    this.content?.drawing?.unsubscribe();
    this.culler.forget(this);
    if (this.#parkedOn) this.#parkedOn.#parked?.delete(this);
    // The node keeps its own objects.
    for (const object of (owner as CanvasItem)[DISPLAY_OBJECTS] ?? [])
      if (object.parent === (this.content?.effects?.tinted ?? this.object)) object.removeFromParent();
    if (!parent) return this.#destroy();
    parent.invalidate((parent.#departed ??= []).push(this) > FEW ? ViewPart.children : 0);
  }

  #destroyDeparted(): void {
    const departed = this.#departed ?? [];
    this.#departed = undefined;
    for (const view of departed) view.#destroy();
  }

  #destroy(): void {
    const views: View[] = [this];
    for (const view of views) {
      if (!view.#bare) view.object.destroy();
      view.content?.destroy();
      if (view.#departed) for (const child of view.#departed) views.push(child);
    }
  }
}
