import { CanvasItem } from "../canvas/canvas-item.ts";
import { EMPTY_RECT, ZERO, type Rect, type Vec2 } from "../properties/geometry.ts";
import { untracked } from "../reactive/context.ts";
import { announceMember, IS_RELEASED } from "../reactive/owner.ts";
import { Phase, schedule, type Job } from "../reactive/queue.ts";
import { AREA_RESIZED, STATE, ViewPart } from "../tree/node-state.ts";
import { Node } from "../tree/node.ts";
import { grownSpan, rectOf } from "./arithmetic.ts";
import type { Control } from "./control.ts";
import { layoutOf, MEASURES, placerOf } from "./layout-protocol.ts";
import { Measurement } from "./measurement.ts";

// Sizes are pulled: a control is measured when someone asks, and remembers the answer until it may be wrong.
// Rectangles are pushed: a container places its children, and any other control anchors itself, parents first.

/** One control's computed geometry. As a job, it anchors a control that no container places. */
export class Layout implements Job {
  readonly owner: Control;
  chain = 0;
  lastRound = -1;
  rect: Rect = EMPTY_RECT;
  /** False while the container has given the control no room. Nothing under it is then laid out or drawn. */
  isPlaced = true;
  /** The last of its container's passes that placed the control. */
  placedInPass = 0;
  #size: Vec2 | undefined;
  #measurement: Measurement | undefined;
  #parked: Set<Job> | undefined;

  constructor(owner: Control) {
    this.owner = owner;
  }

  get phase(): Phase {
    return Phase.layout;
  }

  get order(): number {
    return 2 * this.owner[STATE].depth;
  }

  get measuredSize(): Vec2 {
    if (this.#size) return this.#size;
    const own = this.owner[MEASURES] ? (this.#measurement ??= new Measurement(this.owner)).measure() : ZERO;
    const { x, y } = untracked(() => this.owner.minSize);
    return (this.#size = Object.freeze({
      x: Math.ceil(Math.max(x, own.x)),
      y: Math.ceil(Math.max(y, own.y)),
    }));
  }

  /** The measured size may have changed, and with it that of each container above. */
  invalidateSize(): void {
    // Whoever depends on a size has asked for it, so the walk ends at one that nobody has asked for.
    for (let layout: Layout | undefined = this as Layout; layout && layout.#size;) {
      const control: Control = layout.owner;
      const container = placerOf(control[STATE].parent);
      layout.#size = undefined;
      announceMember(control, "measuredSize");
      layout.requestRect();
      layout = container && layoutOf(container.owner);
    }
  }

  requestRect(): void {
    const { tree, parent } = this.owner[STATE];
    if (tree) schedule(placerOf(parent) ?? this);
  }

  run(): void {
    const { tree, parent } = this.owner[STATE];
    if (tree && !placerOf(parent) && !parkIfLeftOut(this, this.owner)) this.anchor();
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
    this.place(
      rectOf(
        grownSpan(anchors.left * area.x + position.x, width, minimum.x, growH),
        grownSpan(anchors.top * area.y + position.y, height, minimum.y, growV),
      ),
    );
  }

  place(rect: Rect): void {
    this.#setPlaced(true);
    this.#setRect(rect);
  }

  leaveOut(): void {
    this.#setPlaced(false);
    this.#setRect(EMPTY_RECT);
  }

  entered(): void {
    this.#setPlaced(!placerOf(this.owner[STATE].parent));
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
    this.owner[STATE].parent?.[STATE].view?.invalidate(ViewPart.children);
    const parked = this.#parked;
    this.#parked = undefined;
    parked?.forEach(schedule);
  }

  #setRect(rect: Rect): void {
    const control = this.owner;
    const isResized = rect.width !== this.rect.width || rect.height !== this.rect.height;
    if (!isResized && rect.x === this.rect.x && rect.y === this.rect.y) return;
    this.rect = Object.freeze(rect);
    announceMember(control, "rect");
    if (isResized) announceMember(control, "rectSize");
    const { view, children, below, above } = control[STATE];
    view?.invalidate(isResized ? ViewPart.placement | ViewPart.paint : ViewPart.placement);
    if (!isResized || !(children ?? below ?? above)) return;
    const placer = placerOf(control);
    if (placer) schedule(placer);
    Node.prototype[AREA_RESIZED].call(control);
  }
}

/** Sets `job` aside if `node` or an ancestor has been left out by its container, until that has a place again. */
export function parkIfLeftOut(job: Job, node: Node): boolean {
  for (let at: Node | null = node; at; at = at[STATE].parent) {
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
  let node = control[STATE].parent;
  while (node && !(node instanceof CanvasItem)) node = node[STATE].parent;
  if (!node) return control[STATE].tree?.viewportSize ?? ZERO;
  const { width, height } = layoutOf(node)?.rect ?? EMPTY_RECT;
  return { x: width, y: height };
}
