import {
  capturePointer,
  Control,
  controlAt,
  hook,
  Node,
  ScrollContainer,
  type Input,
  type KeyInput,
  type PointerInput,
  type SceneTree,
  type Vec2,
} from "../../public.ts";
import { Stopwatch } from "../shared/stopwatch.ts";
import { DragSession } from "./drag-session.ts";
import { currentDrag } from "./drag.ts";

/** How far a pointer moves before it drags. It is less than a scroll box waits for. */
const SLOP = 6;
/** A finger that has rested for this many seconds drags, also where it would have scrolled. */
const HOLD = 0.35;

export type DragStep = "pickedUp" | "over" | "dropped" | "cancelled";

/** For `makeDraggable`. */
export interface DragOptions<Data = unknown> {
  /** Returns what is dragged from a point of the control's own space. With null or undefined, nothing is. */
  data(position: Vec2): Data | null | undefined;
  /** Returns a new control to show at the pointer. By default, a faded picture of the source is shown. */
  preview?(data: Data): Control;
  /** Runs after the drag, with the control that took the data, if any did. */
  ended?(data: Data, target: Control | undefined): void;
  /** Returns what a screen reader says during a drag by the keyboard, given the name of the source or the target. */
  announcement?(step: DragStep, name: string): string;
}

const hits = new WeakMap<object, Control | undefined>();

/** Every source hears of a press, so the search is shared. Each may get its own copy of the event, with the same `accept`. */
function pressedBy(event: PointerInput, tree: SceneTree): Control | undefined {
  if (!hits.has(event.accept)) hits.set(event.accept, controlAt(tree, event.screenPosition));
  return hits.get(event.accept);
}

function scrollsAlong(node: Node | null, axis: keyof Vec2): boolean {
  return (
    !!node &&
    ((node instanceof ScrollContainer && node.maxScrollOffset[axis] > 0) || scrollsAlong(node.parent, axis))
  );
}

/** The part of a control that starts drags. It hears of a press before the control does, which may accept it. */
class DragSource extends Node {
  readonly #control: Control;
  readonly #options: DragOptions;
  readonly #held = new Stopwatch();
  /** The press that may become a drag, and whether it has stayed where it went down. */
  #press: { readonly down: PointerInput; isStill: boolean } | undefined;
  #session: DragSession | undefined;

  constructor(control: Control, options: DragOptions) {
    super();
    [this.#control, this.#options] = [control, options];
    control.guiInput.connect((event) => this.#handleUnused(event), { owner: this });
  }

  protected override onInput(event: Input): void {
    const session = this.#session?.isOver ? undefined : this.#session;
    if (event.type === "keydown") return session?.handleKey(event);
    if (!("pointerId" in event)) return;
    if (event.type === "pointerdown") {
      if (session?.isByKeys) session.finish();
      else if (event.button === 0 && this.#holds(pressedBy(event, this.tree as SceneTree))) {
        this.#press = { down: event, isStill: true };
        this.#held.restart();
      }
      return;
    }
    const press = this.#press;
    if (press?.down.pointerId !== event.pointerId) return;
    if (event.type !== "pointermove") this.#press = undefined;
    else if (
      press.isStill &&
      event.pointerType === "touch" &&
      this.#held.seconds >= HOLD &&
      this.#isFar(event)
    )
      this.#startBy(event);
    else if (this.#isFar(event)) press.isStill = false;
  }

  /** What the control, and those in it, have had no use for. So a slider on a card still slides. */
  #handleUnused(event: Input): void {
    if (event.isAccepted) return;
    if (event.type === "keydown") return this.#handleKey(event);
    const down = this.#press?.down;
    if (event.type !== "pointermove" || down?.pointerId !== event.pointerId || !this.#isFar(event)) return;
    const isAcross =
      Math.abs(event.position.x - down.position.x) > Math.abs(event.position.y - down.position.y);
    if (event.pointerType !== "touch" || !scrollsAlong(this.#control, isAcross ? "x" : "y"))
      this.#startBy(event);
  }

  #handleKey(event: KeyInput): void {
    const isCut = (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "x";
    if (!this.#control.hasFocus || event.repeat || (event.key !== " " && !isCut)) return;
    if (this.#start(undefined)) event.accept();
  }

  #holds(node: Node | null | undefined): boolean {
    return !!node && (node === this.#control || this.#holds(node.parent));
  }

  #isFar({ screenPosition: position }: PointerInput): boolean {
    const from = this.#press?.down.screenPosition ?? position;
    return Math.hypot(position.x - from.x, position.y - from.y) > SLOP;
  }

  #startBy(event: PointerInput): void {
    const from = this.#press?.down.position ?? event.position;
    this.#press = undefined;
    const session = this.#start(this.#control.toLocal(from));
    if (!session) return;
    event.accept();
    if (capturePointer(session, event)) session.moveTo(event.screenPosition);
    else session.finish();
  }

  /** The keyboard gives no point. */
  #start(from: Vec2 | undefined): DragSession | undefined {
    if (currentDrag(this.tree) || Reflect.get(this.#control, "disabled") === true) return undefined;
    const control = this.#control;
    const area = control[hook.dragArea] ? control[hook.dragArea]?.(from) : { ...control.rect, x: 0, y: 0 };
    if (!area) return undefined;
    const point = from ?? { x: area.x + area.width / 2, y: area.y + area.height / 2 };
    const data = this.#options.data(point);
    if (data === undefined || data === null) return undefined;
    return (this.#session = new DragSession(this.#control, data, this.#options, {
      point,
      area,
      isByKeys: !from,
    }));
  }

  stop(): void {
    this.#session?.finish();
    this.free();
  }
}

/**
 * Lets something be dragged from a control, by the mouse, a finger or the keyboard. It makes the control focusable.
 * Returns a function that ends this.
 *
 * @example
 * makeDraggable(slot, { data: () => slot.item, ended: (_item, target) => target && (slot.item = null) });
 */
export function makeDraggable<Data>(control: Control, options: DragOptions<Data>): () => void {
  const isFunction = (name: keyof DragOptions): boolean => typeof options?.[name] === "function";
  const areFunctions = (["preview", "ended", "announcement"] as const).every(
    (name) => isFunction(name) || options?.[name] === undefined,
  );
  if (!(control instanceof Control) || !isFunction("data") || !areFunctions)
    throw new TypeError(
      "makeDraggable needs a control and functions, as in makeDraggable(slot, { data: () => slot.item }).",
    );
  control.focusable = true;
  const source = control.addChild(new DragSource(control, options as DragOptions), { internal: true });
  return () => source.stop();
}
