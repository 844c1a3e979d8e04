import { checkArgument } from "../reactive/arguments.ts";
import { hook } from "../properties/hook.ts";
import type { Container as PixiContainer, Filter, Graphics } from "pixi.js";
import { ZERO, type Rect, type Vec2 } from "../properties/geometry.ts";
import { bool } from "../properties/kinds/bool.ts";
import { enumeration } from "../properties/kinds/choice.ts";
import { color } from "../properties/kinds/color.ts";
import { int } from "../properties/kinds/number.ts";
import { untracked } from "../reactive/context.ts";
import { ROUTER } from "../tree/tree-parts.ts";
import { later } from "../properties/later-names.ts";
import { slotOf, type Slot } from "../properties/schema.ts";
import { peekBuiltIn, PROPERTY_CHANGED } from "../properties/values.ts";
import { addCleanup, DESCRIBE } from "../reactive/owner.ts";
import { resource } from "../resources/resource-kind.ts";
import { ShaderMaterial } from "../resources/shader-material.ts";
import { ENTERED, STATE, subtree, ViewPart } from "../tree/node-state.ts";
import { Node } from "../tree/node.ts";
import type { Paint } from "../resources/paint.ts";
import { FILTERS } from "./given-filters.ts";
import { apply, ONE, unapply, type Transform } from "../properties/transform.ts";

export const TRANSFORM = Symbol("transform");
export const MOVE_ORIGIN = Symbol("moveOrigin");
export const IS_PLACED = Symbol("isPlaced");
export const DISPLAY_OBJECTS = Symbol("displayObjects");

/** Properties that change where a node is or whether it shows, but never its paint. */
const PLACEMENT = new Set(["visible", "modulate", "position", "rotation", "scale"]);
const ORDERING = new Set(["zIndex", "zAsRelative", "ySort", "showBehindParent"]);

/** What `Node2D` and `Control` share: a node that can be seen. */
export class CanvasItem extends Node.exporting({
  visible: bool(true, { group: "Visibility" }),
  modulate: color("#ffffff", {
    group: "Visibility",
    description: "Multiplies the colour and opacity of this node and its children.",
  }),
  selfModulate: later(
    color("#ffffff", { group: "Visibility", description: "Like Modulate, but not for its children." }),
  ),
  textureFilter: enumeration(["inherit", "linear", "nearest"], "inherit", {
    group: "Visibility",
    description: "Nearest keeps pixel art sharp. Children inherit it.",
  }),
  blendMode: later(
    enumeration(["inherit", "normal", "add", "multiply", "screen"], "inherit", {
      group: "Visibility",
      description: "How its colours mix with what is behind it. Children inherit it.",
    }),
  ),
  shaderMaterial: resource(ShaderMaterial, {
    group: "Visibility",
    description: "Filters this node and its children through a shader.",
  }),
  zIndex: later(
    int(0, {
      group: "Ordering",
      min: -4096,
      max: 4096,
      description: "A higher one is drawn over a lower one.",
    }),
  ),
  zAsRelative: later(
    bool(true, {
      group: "Ordering",
      label: "Z as Relative",
      description: "Adds its parent's z-index to its own.",
    }),
  ),
  ySort: later(
    bool(false, {
      group: "Ordering",
      description: "Draws the children that are lower on the screen over those that are higher.",
    }),
  ),
  showBehindParent: later(bool(false, { group: "Ordering" })),
}) {
  declare [DISPLAY_OBJECTS]: Set<PixiContainer> | undefined;
  declare [FILTERS]: readonly Filter[] | undefined;

  /** Whether this node is in a tree, and neither it nor an ancestor is hidden or left out by its container. */
  get isVisibleInTree(): boolean {
    return this.isInsideTree && canvasChain(this).every((item) => item.visible && item[IS_PLACED]);
  }

  /** Where this node's origin is in the tree's space, which a camera does not change. Setting it sets `position`. */
  get globalPosition(): Vec2 {
    return this.toGlobal(ZERO);
  }

  set globalPosition(point: Vec2) {
    checkArgument("globalPosition", "value", point, "a point, { x, y }");
    untracked(() =>
      this[MOVE_ORIGIN](
        canvasChain(this)
          .slice(1)
          .reduceRight((at, item) => unapply(at, item[TRANSFORM]), point),
      ),
    );
  }

  /** Turns a point in this node's space into one in the tree's. */
  toGlobal(point: Vec2): Vec2 {
    checkArgument("toGlobal", "point", point, "a point, { x, y }");
    return canvasChain(this).reduce((at, item) => apply(at, item[TRANSFORM]), point);
  }

  /** Turns a point in the tree's space, such as a pointer's, into one in this node's. */
  toLocal(point: Vec2): Vec2 {
    checkArgument("toLocal", "point", point, "a point, { x, y }");
    return canvasChain(this).reduceRight((at, item) => unapply(at, item[TRANSFORM]), point);
  }

  /**
   * Shows a Pixi object in this node's space, under its children, and returns it. It is destroyed with the node.
   *
   * @example
   * readonly sparks = this.addDisplayObject(new ParticleContainer());
   */
  addDisplayObject<Display extends PixiContainer>(object: Display): Display {
    if (typeof (object as Partial<Display> | null)?.removeFromParent !== "function") {
      throw new TypeError(
        "addDisplayObject needs a Pixi display object, such as a Sprite. For a node, use addChild.",
      );
    }
    if (!this[DISPLAY_OBJECTS]) {
      const objects = (this[DISPLAY_OBJECTS] = new Set());
      addCleanup(this, () =>
        objects.forEach((owned) => owned.destroyed || owned.destroy({ children: true })),
      );
    }
    this[DISPLAY_OBJECTS].add(object);
    this[STATE].view?.invalidate(ViewPart.children);
    return object;
  }

  /** Hands a Pixi object back, without destroying it. */
  removeDisplayObject(object: PixiContainer): void {
    if (this[DISPLAY_OBJECTS]?.delete(object)) object.removeFromParent();
    this[STATE].view?.invalidate(ViewPart.children);
  }

  /** Has `onDraw` run again. Needed only when it reads something that is not tracked, such as a plain field. */
  queueRedraw(): void {
    this[STATE].view?.invalidate(ViewPart.drawing);
  }

  /** Draws on cleared `graphics`, in this node's space. Runs while the node is shown, whenever what it read changes. */
  protected onDraw(_graphics: Graphics): void {}

  /**
   * Returns the node's look, from back to front, in its own space. `area` is a control's rectangle, and empty for a 2D
   * node. It runs while the node is shown, whenever what it read changes. `onDraw` draws over it.
   */
  [hook.paint]?(area: Rect): readonly Paint[];

  /** Returns the area outside which the children are neither shown nor clicked, if there is one. */
  [hook.clip]?(): Rect | undefined;

  /**
   * Returns the Pixi filters for this node and its children. It runs while the node is shown, whenever what it read
   * changes. The filters stay yours to destroy.
   */
  [hook.filters]?(): readonly Filter[];

  /** Says whether a point in the node's own space is on it. Without this hook, all of its rectangle or bounds is. */
  [hook.hitTest]?(point: Vec2): boolean;

  get [TRANSFORM](): Transform {
    return { x: 0, y: 0, rotation: 0, scale: ONE };
  }

  /** Puts the node's origin at a point of its parent's space. */
  [MOVE_ORIGIN](_point: Vec2): void {
    throw new TypeError(`${this[DESCRIBE]()} has no position to set.`);
  }

  override [ENTERED](): void {
    noteOrder(this);
  }

  /** False for a control that its container has left out. */
  get [IS_PLACED](): boolean {
    return true;
  }

  override [PROPERTY_CHANGED](slot: Slot): void {
    super[PROPERTY_CHANGED](slot);
    const { view, holder } = this[STATE];
    if (slot.property.isLater && ORDERING.has(slot.name)) {
      noteOrder(this);
      const affected = slot.name === "ySort" ? subtree(this) : [this];
      for (const node of affected) node[STATE].view?.reorder();
      return this[STATE].tree?.[ROUTER]?.controlsMoved();
    }
    view?.invalidate(PLACEMENT.has(slot.name) ? ViewPart.placement : ViewPart.paint);
    // A node gets its view when it is first shown.
    if (slot.name === "visible" && !view) holder?.[STATE].view?.childChanged(this);
    if (slot.name === "textureFilter" && view)
      for (const node of subtree(this)) node[STATE].view?.invalidate(ViewPart.paint);
  }
}

export const [Z_INDEX, Z_AS_RELATIVE, Y_SORT, BEHIND] = [...ORDERING].map((name) =>
  slotOf(CanvasItem, name),
) as [Slot, Slot, Slot, Slot];

/** Marks the nodes above an item that is drawn out of tree order. The draw order looks into no others. */
function noteOrder(item: CanvasItem): void {
  const mark = (flag: "hasHeldDepths" | "hasHeldBehind"): void => {
    for (let node = item[STATE].holder; node; node = node[STATE].holder) {
      if (!node[STATE][flag]) node[STATE].view?.reorder();
      node[STATE][flag] = true;
      if (flag === "hasHeldBehind" && node instanceof CanvasItem) break;
    }
  };
  if (peekBuiltIn(item, Z_INDEX) !== 0 || !peekBuiltIn(item, Z_AS_RELATIVE)) mark("hasHeldDepths");
  if (peekBuiltIn(item, BEHIND)) mark("hasHeldBehind");
}

/** `item` and its ancestors that can be seen, nearest first. */
export function canvasChain(item: CanvasItem): CanvasItem[] {
  const chain: CanvasItem[] = [];
  for (let node: Node | null = item; node; node = node.parent && node[STATE].holder)
    if (node instanceof CanvasItem) chain.push(node);
  return chain;
}
