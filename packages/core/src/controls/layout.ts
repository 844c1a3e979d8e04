import { CanvasItem } from "../canvas/canvas-item.ts";
import { EMPTY_RECT, ZERO, type Rect, type Vec2 } from "../properties/geometry.ts";
import type { Slot } from "../properties/schema.ts";
import { peek } from "../properties/values.ts";
import { announceMember, ATOMS, IS_RELEASED } from "../reactive/owner.ts";
import { Phase, schedule, type Job } from "../reactive/queue.ts";
import { AREA_RESIZED, STATE, ViewPart } from "../tree/node-state.ts";
import { Node } from "../tree/node.ts";
import { ROUTER } from "../tree/tree-parts.ts";
import { grownSpan } from "./arithmetic.ts";
import type { Control } from "./control.ts";
import { LAYOUT_PROPERTIES, layoutOf, MEASURES, placerOf } from "./layout-protocol.ts";
import { Measurement } from "./measurement.ts";

// Sizes are pulled: a control is measured when someone asks, and remembers the answer until it may be wrong.
// Rectangles are pushed: a container places its children, and any other control anchors itself, parents first.

/** One control's computed geometry. As a job, it anchors a control that no container places. */
export class Layout implements Job {
  readonly owner: Control;
  chain = 0;
  lastRound = -1;
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  /** False while the container has given the control no room. Nothing under it is then laid out or drawn. */
  isPlaced = true;
  /** The last of its container's passes that placed the control. */
  placedInPass = 0;
  /** How the control sits in a container, as its properties say. A container reads these for every child in every pass. */
  weightH = 0;
  weightV = 0;
  alignH: Control["alignH"] = "fill";
  alignV: Control["alignV"] = "fill";
  /** Whether it was turned or scaled when its transform was last asked for. */
  isTurned = false;
  #rect: Rect | undefined = EMPTY_RECT;
  #size: Vec2 | undefined;
  #measurement: Measurement | undefined;
  #parked: Set<Job> | undefined;

  constructor(owner: Control) {
    this.owner = owner;
    this.#readHabits();
  }

  get phase(): Phase {
    return Phase.layout;
  }

  get order(): number {
    return 2 * this.owner[STATE].depth;
  }

  /** Made when it is asked for, since most rectangles never are. */
  get rect(): Rect {
    return (this.#rect ??= Object.freeze({ x: this.x, y: this.y, width: this.width, height: this.height }));
  }

  get measuredSize(): Vec2 {
    return (this.#size ??= this.#measure());
  }

  #measure(): Vec2 {
    const own = this.owner[MEASURES] ? (this.#measurement ??= new Measurement(this.owner)).measure() : ZERO;
    const minSize = peek(this.owner, "minSize");
    const x = Math.ceil(Math.max(minSize.x, own.x));
    const y = Math.ceil(Math.max(minSize.y, own.y));
    return x === minSize.x && y === minSize.y ? minSize : Object.freeze({ x, y });
  }

  #readHabits(): void {
    const { owner } = this;
    const ratio = peek(owner, "stretchRatio");
    this.weightH = peek(owner, "expandH") ? ratio : 0;
    this.weightV = peek(owner, "expandV") ? ratio : 0;
    this.alignH = peek(owner, "alignH");
    this.alignV = peek(owner, "alignV");
  }

  propertyChanged(slot: Slot): void {
    const { name } = slot;
    if (this.#measurement?.mayHaveRead(slot)) this.#measurement.notify();
    if (!LAYOUT_PROPERTIES.has(name)) return;
    this.#readHabits();
    if (name === "minSize" || name === "size") this.invalidateSize();
    placerOf(this.owner[STATE].holder)?.childrenChanged(name === "visible");
    this.requestRect();
  }

  /** The measured size may have changed, and with it that of each container above. */
  invalidateSize(): void {
    // Whoever depends on a size has asked for it, so the walk ends at one that nobody has asked for.
    for (let layout: Layout | undefined = this as Layout; layout && layout.#size;) {
      const control: Control = layout.owner;
      const container = placerOf(control[STATE].holder);
      layout.#size = undefined;
      announceMember(control, "measuredSize");
      layout.requestRect();
      layout = container && layoutOf(container.owner);
    }
  }

  requestRect(): void {
    const { tree, holder } = this.owner[STATE];
    if (tree) schedule(placerOf(holder) ?? this);
  }

  run(): void {
    const { tree, holder } = this.owner[STATE];
    if (tree && !placerOf(holder) && !parkIfLeftOut(this, this.owner)) this.anchor();
  }

  /** Asks for the size, since only one that has been asked for passes on its next change. */
  drop(): void {
    void this.measuredSize;
  }

  anchor(): void {
    const { anchors, position, size, growH, growV } = this.owner;
    const area = anchorArea(this.owner);
    const minimum = this.measuredSize;
    const width = (anchors.right - anchors.left) * area.x + size.x;
    const height = (anchors.bottom - anchors.top) * area.y + size.y;
    const across = grownSpan(anchors.left * area.x + position.x, width, minimum.x, growH);
    const down = grownSpan(anchors.top * area.y + position.y, height, minimum.y, growV);
    this.place(across.start, down.start, across.length, down.length);
  }

  place(x: number, y: number, width: number, height: number): void {
    if (!this.isPlaced) this.#setPlaced(true);
    this.#setRect(x, y, width, height);
  }

  leaveOut(): void {
    this.#setPlaced(false);
    this.#setRect(0, 0, 0, 0);
  }

  entered(): void {
    this.#setPlaced(!placerOf(this.owner[STATE].holder));
    this.requestRect();
  }

  exited(): void {
    this.#parked = this.#size = undefined;
    this.#measurement?.unsubscribe();
    announceMember(this.owner, "measuredSize");
  }

  park(job: Job): void {
    const parked = (this.#parked ??= new Set()).add(job);
    // Now and then, so that nodes which come and go under a control that stays left out do not pile up.
    const isPowerOfTwo = (parked.size & (parked.size - 1)) === 0;
    if (isPowerOfTwo) for (const other of parked) if (other.owner?.[IS_RELEASED]) parked.delete(other);
  }

  #setPlaced(isPlaced: boolean): void {
    if (this.isPlaced === isPlaced) return;
    this.isPlaced = isPlaced;
    announceMember(this.owner, "isPlaced");
    this.owner[STATE].holder?.[STATE].view?.childChanged(this.owner);
    const parked = this.#parked;
    this.#parked = undefined;
    parked?.forEach(schedule);
  }

  #setRect(x: number, y: number, width: number, height: number): void {
    const control = this.owner;
    const isResized = width !== this.width || height !== this.height;
    const isMoved = x !== this.x || y !== this.y;
    if (!isResized && !isMoved) return;
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    this.#rect = undefined;
    control[STATE].tree?.[ROUTER]?.controlsMoved();
    if (control[ATOMS]) {
      announceMember(control, "rect");
      if (isResized) announceMember(control, "rectSize");
    }
    const { view, children, below, above } = control[STATE];
    if (isMoved) view?.moveTo(x, y);
    if (isResized) view?.resize(width, height);
    if (this.isTurned) view?.invalidate(ViewPart.placement);
    if (!isResized || !(children ?? below ?? above)) return;
    const placer = placerOf(control);
    if (placer) schedule(placer);
    // A container places its controls itself, so only other nodes have anything to pass on.
    if (!placer || below || above || placer.items.length !== children?.size)
      Node.prototype[AREA_RESIZED].call(control);
  }
}

/** Sets `job` aside if `node` or an ancestor has been left out by its container, until that has a place again. */
export function parkIfLeftOut(job: Job, node: Node): boolean {
  for (let at: Node | null = node; at; at = at[STATE].holder) {
    const layout = layoutOf(at);
    if (layout && !layout.isPlaced) {
      layout.park(job);
      return true;
    }
  }
  return false;
}

/** The nearest control above, seen through plain nodes, or else the viewport. A 2D node has no area. */
function anchorArea(control: Control): Vec2 {
  let node = control[STATE].holder;
  while (node && (!(node instanceof CanvasItem) || node[STATE].isCanvas)) node = node[STATE].holder;
  if (!node) return control[STATE].tree?.viewportSize ?? ZERO;
  const { width, height } = layoutOf(node) ?? EMPTY_RECT;
  return { x: width, y: height };
}
