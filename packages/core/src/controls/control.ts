import { hook } from "../properties/hook.ts";
import { CanvasItem, IS_PLACED, MOVE_ORIGIN, TRANSFORM } from "../canvas/canvas-item.ts";
import { apply, ONE, type Transform } from "../properties/transform.ts";
import { ZERO, type Rect, type Vec2 } from "../properties/geometry.ts";
import { bool } from "../properties/kinds/bool.ts";
import { enumeration } from "../properties/kinds/choice.ts";
import { float } from "../properties/kinds/number.ts";
import { string } from "../properties/kinds/string.ts";
import { sides, vec2 } from "../properties/kinds/vector.ts";
import { later } from "../properties/later-names.ts";
import type { Property } from "../properties/property.ts";
import type { PropertyInfo } from "../properties/property-info.ts";
import { slotOf, type Slot } from "../properties/schema.ts";
import {
  peek,
  peekBuiltIn,
  PROPERTY_CHANGED,
  slotNamed,
  THEME_VALUE,
  unsetValue,
} from "../properties/values.ts";
import { announceMember, DESCRIBE, trackMember } from "../reactive/owner.ts";
import { Signal } from "../reactive/signal.ts";
import { resource } from "../resources/resource-kind.ts";
import { Theme } from "../resources/theme.ts";
import { MEMBERS } from "../tree/tree-members.ts";
import type { Description } from "./accessibility.ts";
import { CURSORS } from "./cursors.ts";
import { ownArea } from "./own-area.ts";
import { themesChanged, themeValue } from "./theming.ts";
import type { Input } from "../tree/input.ts";
import { AREA_RESIZED, ENTERED, EXITED, STATE, ViewPart } from "../tree/node-state.ts";
import { node } from "../tree/node-kind.ts";
import { GUI_SIGNAL, guiOf, type Gui } from "./gui.ts";
import { LAYOUT, MEASURES, placerOf } from "./layout-protocol.ts";
import { Layout } from "./layout.ts";

const GROWTH = ["end", "begin", "both"] as const;
const ALIGNMENTS = ["fill", "begin", "center", "end"] as const;
const ANCHORING = new Set(["position", "size", "anchors", "growH", "growV"]);
const TURNING = new Set(["rotation", "scale", "pivot", "pivotOffset"]);

/** Typed as a `CanvasItem`, since a class's base cannot mention the class. */
const neighbor = (label: string): Property<CanvasItem | null> =>
  later(
    node<CanvasItem>("Control", {
      label,
      group: "Focus",
      description: "Where the focus goes from here, in place of the nearest or the next control.",
    }),
  );

/** A node with a rectangle. Its container places it, or else its anchors do. */
export class Control extends CanvasItem.exporting({
  position: vec2(undefined, {
    group: "Layout",
    description: "From the top left anchor. A container ignores it.",
  }),
  size: vec2(undefined, {
    group: "Layout",
    description: "Added to the room between the anchors. A container ignores it.",
  }),
  minSize: vec2(undefined, { group: "Layout", min: 0 }),
  anchors: sides(undefined, {
    group: "Layout",
    step: 0.05,
    description: "Where each edge sits in the parent, from 0 to 1.",
  }),
  growH: enumeration(GROWTH, "end", {
    group: "Layout",
    description: "Which way it grows to reach its minimum width.",
  }),
  growV: enumeration(GROWTH, "end", {
    group: "Layout",
    description: "Which way it grows to reach its minimum height.",
  }),
  rotation: later(
    float(0, {
      group: "Transform",
      angle: true,
      description: "Clockwise, about its pivot. Layout ignores it.",
    }),
  ),
  scale: later(
    vec2(ONE, { group: "Transform", step: 0.1, description: "About its pivot. Layout ignores it." }),
  ),
  pivot: later(
    vec2({ x: 0.5, y: 0.5 }, { group: "Transform", step: 0.05, description: "As a fraction of its size." }),
  ),
  pivotOffset: later(vec2(undefined, { group: "Transform", description: "Pixels, added to the pivot." })),
  expandH: bool(false, { group: "In a container", description: "Takes a share of the spare width." }),
  expandV: bool(false, { group: "In a container", description: "Takes a share of the spare height." }),
  alignH: enumeration(ALIGNMENTS, "fill", { group: "In a container" }),
  alignV: enumeration(ALIGNMENTS, "fill", { group: "In a container" }),
  stretchRatio: float(1, {
    group: "In a container",
    min: 0,
    max: 1e6,
    step: 0.1,
    description: "How large a share it takes when it expands.",
  }),
  clipContents: bool(false, { group: "Layout", description: "Hides what reaches outside its rectangle." }),
  theme: resource(Theme, {
    group: "Theme",
    description: "Gives this control, and all under it, their look.",
  }),
  themeVariant: string("", {
    group: "Theme",
    description: 'With "Danger", a theme\'s "Danger.fontColor" comes before its "fontColor".',
  }),
  tooltipText: string("", { group: "Input", multiline: true }),
  accessibleName: string("", {
    group: "Input",
    description: "What a screen reader calls it, if not by its text.",
  }),
  pointerMode: enumeration(["auto", "catch", "ignore"], "auto", {
    group: "Input",
    description:
      "Whether the pointer stops here rather than at what is behind. Auto stops it if the control uses input.",
  }),
  focusable: bool(false, {
    group: "Input",
    description: "Takes the keyboard when it, or something in it, is clicked.",
  }),
  cursor: later(
    enumeration(CURSORS, "auto", {
      group: "Input",
      description: "The shape of the mouse pointer over it. Auto is that of the control around it.",
    }),
  ),
  focusNeighborLeft: neighbor("To the Left"),
  focusNeighborTop: neighbor("Above"),
  focusNeighborRight: neighbor("To the Right"),
  focusNeighborBottom: neighbor("Below"),
  focusNext: neighbor("Next"),
  focusPrevious: neighbor("Previous"),
}) {
  readonly [LAYOUT]: Layout = new Layout(this);
  declare [GUI_SIGNAL]: Signal<[event: Input]> | undefined;

  /** Where layout has put this control, in its parent's space and whole pixels. Empty if its container leaves it out. */
  get rect(): Rect {
    trackMember(this, "rect");
    return this[LAYOUT].rect;
  }

  /** The least room that this control needs: `minSize` or what `onMeasure` returns, whichever is larger. */
  get measuredSize(): Vec2 {
    trackMember(this, "measuredSize");
    return this[LAYOUT].measuredSize;
  }

  /** Emits pointer events over this control and keys while it has the focus, then on each ancestor until accepted. */
  get guiInput(): Signal<[event: Input]> {
    return (this[GUI_SIGNAL] ??= new Signal(this));
  }

  /** Whether a pointer is over this control, or over something in it. */
  get isHovered(): boolean {
    trackMember(this, "isHovered");
    return guiAround(this)?.pointers.isOver(this) ?? false;
  }

  /** Whether keys come to this control. */
  get hasFocus(): boolean {
    trackMember(this, "hasFocus");
    return guiAround(this)?.focused === this;
  }

  /** Has keys sent to this control. It must be in a tree. */
  grabFocus(): void {
    const { tree } = this[STATE];
    if (!tree) throw new Error("grabFocus needs the control to be in a tree. Call it in onReady or later.");
    guiOf(tree).focus(this);
  }

  /** Gives up the focus, if it has it. */
  releaseFocus(): void {
    if (guiAround(this)?.focused === this) guiAround(this)?.focus(undefined);
  }

  /** Lets a themed property that has been set follow the theme again. */
  clearThemeOverride(name: keyof this & string): void {
    const slot = slotNamed(this, name);
    if (!slot.property.options.themed)
      throw new TypeError(`"${name}" is not a themed property, so it has no override to clear.`);
    unsetValue(this, slot);
  }

  /**
   * Returns the least room that the content needs. It runs again when what it read changes.
   * `items` are a container's visible children that are controls. Any other control has none.
   */
  protected onMeasure(_items: readonly Control[]): Vec2 {
    return ZERO;
  }

  get [MEASURES](): boolean {
    return this.onMeasure !== Control.prototype.onMeasure;
  }

  /**
   * Takes pointer events over this control, and keys while it or something in it has the focus, before `guiInput` does.
   * A pointer that goes down on it stays with it until it is up again.
   */
  [hook.input]?(event: Input): void;

  /**
   * For `makeDraggable`: returns the part of the control that a drag from a point takes, or undefined if there is none.
   * The keyboard gives no point. Without this hook, all of the control is dragged.
   */
  [hook.dragArea]?(point: Vec2 | undefined): Rect | undefined;

  /** Returns what a screen reader is told. It runs again when what it read changes. */
  [hook.describe]?(): Description;

  override [THEME_VALUE](slot: Slot): unknown {
    return (
      themeValue(this, slot) ?? slot.property.kind.themedDefault?.(slot.name) ?? slot.property.defaultValue
    );
  }

  override [hook.clip](): Rect | undefined {
    return this.clipContents ? ownArea(this) : undefined;
  }

  override get [TRANSFORM](): Transform {
    trackMember(this, "rect");
    const { x, y, width, height } = this[LAYOUT];
    trackMember(this, "transform");
    const [rotation, scale] = [peekBuiltIn<number>(this, ROTATION), peekBuiltIn<Vec2>(this, SCALE)];
    const transform = { x, y, rotation, scale };
    if (!(this[LAYOUT].isTurned = rotation !== 0 || scale.x !== 1 || scale.y !== 1)) return transform;
    const [share, offset] = [peekBuiltIn<Vec2>(this, PIVOT), peekBuiltIn<Vec2>(this, PIVOT_OFFSET)];
    const pivot = { x: share.x * width + offset.x, y: share.y * height + offset.y };
    const origin = apply({ x: -pivot.x, y: -pivot.y }, transform);
    return { x: origin.x + pivot.x, y: origin.y + pivot.y, rotation, scale };
  }

  override [MOVE_ORIGIN](point: Vec2): void {
    if (placerOf(this[STATE].holder))
      throw new TypeError(
        `${this[DESCRIBE]()} is placed by its container, so its globalPosition cannot be set.`,
      );
    if (this[STATE].tree) this[LAYOUT].anchor();
    const { position } = this;
    const { x, y } = this[STATE].tree ? this[TRANSFORM] : position;
    this.position = { x: position.x + point.x - x, y: position.y + point.y - y };
    if (this[STATE].tree) this[LAYOUT].anchor();
  }

  override get [IS_PLACED](): boolean {
    trackMember(this, "isPlaced");
    return this[LAYOUT].isPlaced;
  }

  override [PROPERTY_CHANGED](slot: Slot): void {
    super[PROPERTY_CHANGED](slot);
    if (TURNING.has(slot.name)) {
      // The name may be a user's, for something that the control paints.
      this[STATE].view?.invalidate(slot.property.isLater ? ViewPart.placement : ViewPart.paint);
      announceMember(this, "transform");
      guiAround(this)?.controlsMoved();
    }
    if (slot.name === "theme") themesChanged(this);
    if (slot.name === "visible" || slot.name === "pointerMode" || slot.name === "cursor")
      guiAround(this)?.controlsMoved();
    if (slot.name === "accessibleName" || slot.name === "focusable") enrol(this, true);
    this[LAYOUT].propertyChanged(slot);
  }

  override [hook.validateProperty](info: PropertyInfo): void {
    if (ANCHORING.has(info.name) && placerOf(this.parent)) info.disabled = true;
  }

  override [ENTERED](): void {
    super[ENTERED]();
    this[LAYOUT].entered();
    announceMember(this, "themes");
    enrol(this, true);
    for (let above = this[STATE].parent; above && !above[STATE].hasHeldControls; above = above[STATE].parent)
      above[STATE].hasHeldControls = true;
    // A tree routes input to controls from the time that it has one.
    guiAround(this)?.controlsMoved();
  }

  override [EXITED](): void {
    this[LAYOUT].exited();
    enrol(this, false);
    guiAround(this)?.forget(this);
  }

  override [AREA_RESIZED](): void {
    const { left, top, right, bottom } = peek(this, "anchors");
    if (left !== 0 || top !== 0 || right !== 0 || bottom !== 0) this[LAYOUT].requestRect();
  }
}

const [ROTATION, SCALE, PIVOT, PIVOT_OFFSET] = [...TURNING].map((name) => slotOf(Control, name)) as [
  Slot,
  Slot,
  Slot,
  Slot,
];

function enrol(control: Control, isInTree: boolean): void {
  const isDescribed =
    isInTree &&
    (!!control[hook.describe] || peek(control, "focusable") || peek(control, "accessibleName") !== "");
  control[STATE].tree?.[MEMBERS].described.set(control, isDescribed);
}

function guiAround(control: Control): Gui | undefined {
  const { tree } = control[STATE];
  return tree ? guiOf(tree) : undefined;
}
