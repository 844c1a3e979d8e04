import { hook } from "../properties/hook.ts";
import type { CanvasItem } from "../canvas/canvas-item.ts";
import { hitTest, isWithin, pick } from "../canvas/picking.ts";
import { untracked } from "../reactive/context.ts";
import { callDeferred } from "../reactive/deferred.ts";
import { ref } from "../reactive/ref.ts";
import { canFocus, DIRECTIONS, isRunning, linked, neighborOf, nextInOrder } from "./focus-order.ts";
import { ZERO, type Vec2 } from "../properties/geometry.ts";
import { laterValue } from "../properties/values.ts";
import { announceMember, guard } from "../reactive/owner.ts";
import { eventFor } from "../tree/dispatch.ts";
import { isActive } from "../tree/hooks.ts";
import type { Description } from "./accessibility.ts";
import {
  createInput,
  isRelease,
  typedKeys,
  type Input,
  type KeyInput,
  type PointerInput,
} from "../tree/input.ts";
import { STATE } from "../tree/node-state.ts";
import type { Node } from "../tree/node.ts";
import type { SceneTree } from "../tree/scene-tree.ts";
import { ROUTER } from "../tree/tree-parts.ts";
import type { Control } from "./control.ts";
import { layoutOf, placerOf } from "./layout-protocol.ts";
import type { Modal } from "./modal.ts";
import { Pointers } from "./pointers.ts";

export const GUI_SIGNAL = Symbol("guiSignal");

function cursorOf(control: Control): string {
  return laterValue(control, "cursor", "auto");
}

function takesPointer(control: Control): boolean {
  return control.pointerMode === "auto"
    ? control.focusable ||
        control.tooltipText !== "" ||
        !!control[GUI_SIGNAL] ||
        !!control[hook.input] ||
        cursorOf(control) !== "auto"
    : control.pointerMode === "catch";
}

/** `control` and the controls above it that take part in play, nearest first. */
function bubblePath(control: Control | undefined): Control[] {
  const path: Control[] = [];
  for (let node: Node | null = control ?? null; node; node = node[STATE].holder) {
    const owner = layoutOf(node)?.owner;
    if (owner && isActive(owner)) path.push(owner);
  }
  return path;
}

/** Which of a tree's controls has the pointer and which the keyboard, and the way that events take to them. */
export class Gui {
  focused: Control | undefined;
  /** The topmost of the modal controls that are shown. */
  declare modal?: Modal;
  /** Whether a page has elements that stand for the controls, and so real inputs for their text. */
  readonly isMirrored = ref(false);
  /** Cleared by the renderer while the page's focus is on something that is not the tree's. */
  hasKeyboard = true;
  /** Goes up whenever `focused` changes. */
  readonly focusChanges = ref(0);
  readonly isKeyboardInUse = ref(false);
  /** The control under a mouse that is not pressed, which may want to show a tooltip. */
  readonly resting = ref<Control | undefined>(undefined);
  /** The CSS cursor of the control that the mouse is held on or is over, if that has one. */
  readonly cursor = ref<string | undefined>(undefined);
  /** Where the pointer last was. */
  pointer: Vec2 = ZERO;
  /** Set by the renderer while the pointer is outside the canvas, or on an object that is not the tree's. */
  isCovered = false;
  readonly pointers = new Pointers();
  readonly #root: Node;
  #isHoverStale = false;
  #mouseId = 1;

  constructor(root: Node) {
    this.#root = root;
  }

  /** The topmost control that takes the pointer at a point of the screen. */
  controlAt(point: Vec2): Control | undefined {
    const isHit = (item: CanvasItem, local: Vec2): boolean => {
      const layout = layoutOf(item);
      return (
        !!layout &&
        (hitTest(item, local) ?? isWithin(local, layout)) &&
        takesPointer(layout.owner) &&
        isRunning(layout.owner)
      );
    };
    return pick(this.#root, point, isHit, (node) => node[STATE].hasHeldControls) as Control | undefined;
  }

  /** One pointer has left the canvas, or all have. */
  endHover(pointerId?: number): void {
    // The wheel does not say whose it is, so the mouse may be known by another id.
    const gone = pointerId === undefined ? this.pointers.hovers.keys() : [pointerId, this.#mouseId];
    for (const each of gone) this.pointers.move(each);
    this.resting.value = undefined;
    this.#updateCursor();
  }

  #updateCursor(): void {
    const { presses, hovers } = this.pointers;
    this.cursor.value = bubblePath(presses.get(this.#mouseId)?.captor ?? hovers.get(this.#mouseId)?.path[0])
      .map(cursorOf)
      .find((cursor) => cursor !== "auto");
  }

  /** A control has come, gone or moved, perhaps under a pointer that is still. */
  controlsMoved(): void {
    if (this.#isHoverStale || this.pointers.hovers.size === 0) return;
    this.#isHoverStale = true;
    callDeferred(() => {
      this.#isHoverStale = false;
      for (const [pointerId, { position }] of this.pointers.hovers) this.#hover(pointerId, position);
      this.#updateCursor();
    });
  }

  #hover(pointerId: number, position: Vec2): Control | undefined {
    const control = this.controlAt(position);
    const path = bubblePath(control);
    if (path[0] !== this.pointers.hovers.get(pointerId)?.path[0])
      this.resting.value = this.pointers.presses.size === 0 ? control : undefined;
    this.pointers.move(pointerId, { position, path });
    return control;
  }

  focus(wanted: Control | undefined): void {
    const control = this.modal?.focusFor(wanted) ?? wanted;
    const before = this.focused;
    if (before === control) return;
    this.focused = control;
    untracked(() => this.focusChanges.value++);
    for (const changed of [before, control]) if (changed) announceMember(changed, "hasFocus");
  }

  focusAndReveal(control: Control): void {
    this.focus(control);
    for (const ancestor of bubblePath(control).slice(1)) placerOf(ancestor)?.owner.revealChild(control);
  }

  /** A control is leaving the tree. */
  forget(control: Control): void {
    if (this.focused === control) this.focus(undefined);
    for (const [pointerId, { position, path }] of this.pointers.hovers)
      if (path.includes(control)) this.pointers.move(pointerId, { position, path: [] });
    if (untracked(() => this.resting.value) === control) this.resting.value = undefined;
    for (const [pointerId, { captor, down }] of this.pointers.presses) {
      if (captor !== control) continue;
      this.pointers.presses.delete(pointerId);
      this.#cancel(captor, down);
    }
    this.controlsMoved();
  }

  route(event: Input): void {
    if ("key" in event)
      return this.hasKeyboard && !this.modal?.isOpenedBy(event) ? this.#routeKey(event) : undefined;
    this.pointer = event.position;
    const pointerId = event.type === "wheel" ? this.#mouseId : event.pointerId;
    // A mouse and a pen take turns at being the one pointer that hovers.
    if (event.type !== "wheel" && event.pointerType !== "touch" && pointerId !== this.#mouseId) {
      if (!this.pointers.presses.has(this.#mouseId)) this.pointers.move(this.#mouseId);
      this.#mouseId = pointerId;
    }
    const under = this.isCovered ? undefined : this.#hover(pointerId, event.position);
    if (this.isCovered) this.pointers.move(pointerId);
    if (event.type !== "pointermove" || !under) this.resting.value = undefined;
    if (event.type === "wheel") this.#deliver(under, event);
    else this.#routePointer(event, under);
    this.#updateCursor();
  }

  routeForFocus(event: Input): void {
    this.modal?.note(event);
    if (this.#keyTarget()) this.#routeKey(event as KeyInput);
  }

  keeps(event: Input): boolean {
    if ("pointerId" in event) return this.isCovered || this.pointers.presses.has(event.pointerId);
    return typedKeys.has(event) && "key" in event && event.key !== "Escape";
  }

  isTyping(event: Input): boolean {
    const { focused } = this;
    let description: Description | undefined;
    if (!focused || !("key" in event)) return false;
    guard(focused, () => (description = focused[hook.describe]?.()));
    return (
      !!description?.editable ||
      (description?.role === "listbox" && /^.$/u.test(event.key) && !event.ctrlKey && !event.metaKey)
    );
  }

  /** Takes a pointer from the control that it went down on, as a scroll box does when a touch turns into a drag. */
  capture(control: Control, event: PointerInput): void {
    const press = this.pointers.presses.get(event.pointerId);
    if (!press || press.captor === control) return;
    const { captor } = press;
    press.captor = control;
    this.#cancel(captor, event);
  }

  /** Tells a control alone that a pointer is no longer its own. */
  #cancel(control: Control, last: PointerInput): void {
    this.#offer(control, createInput({ ...last, position: last.screenPosition, type: "pointercancel" }));
  }

  #routeKey(event: KeyInput): void {
    const target = this.#keyTarget();
    const isPlainPress = event.type === "keydown" && !event.ctrlKey && !event.altKey && !event.metaKey;
    const direction = isPlainPress ? DIRECTIONS.get(event.key) : undefined;
    if (isPlainPress && (direction ?? event.key === "Tab")) this.isKeyboardInUse.value = true;
    if (event.type === "keydown") this.resting.value = undefined;
    const scope = this.modal?.control ?? this.#root;
    const moveFocus = (link: string, find: () => Control | undefined): void => {
      const next = !event.isAccepted && (linked(this.focused, link, scope) ?? find());
      if (!next) return;
      event.accept();
      this.focusAndReveal(next);
    };
    const moveWithin = (area: Node): void =>
      target && direction && moveFocus(direction.link, () => neighborOf(target, direction, area));
    for (const control of bubblePath(target)) {
      // An arrow moves among the cells of a pager before it turns the page.
      if (control !== target && control.focusable) moveWithin(control);
      this.#offer(control, event);
    }
    moveWithin(scope);
    if (!isPlainPress || event.key !== "Tab" || !isActive(this.#root)) return;
    const step = event.shiftKey ? -1 : 1;
    moveFocus(
      event.shiftKey ? "focusPrevious" : "focusNext",
      () => nextInOrder(scope, this.focused, step) ?? this.modal?.firstInOrder(step),
    );
    if (!event.isAccepted) this.focus(undefined);
  }

  /** When the focused control is hidden, or its page turned, the focus passes to what is around it. */
  #keyTarget(): Control | undefined {
    if (this.focused && !this.focused.isVisibleInTree) {
      this.focus(bubblePath(this.focused).find((control) => control.focusable && control.isVisibleInTree));
    }
    return this.focused;
  }

  #routePointer(event: PointerInput, under: Control | undefined): void {
    const { presses } = this.pointers;
    const captor = presses.get(event.pointerId)?.captor;
    const target = captor ?? under;
    if (event.type === "pointerdown" && !event.isAccepted) {
      if (target) presses.set(event.pointerId, { captor: target, down: event });
      this.isKeyboardInUse.value = false;
      this.focus(bubblePath(target).find(canFocus));
    }
    if (isRelease(event)) presses.delete(event.pointerId);
    // A control that saw the press must not stay pressed because an `onInput` took the release.
    if (isRelease(event) && captor && (event.isAccepted || !isRunning(captor)))
      this.#deliver(captor, createInput({ ...event, type: "pointercancel" }));
    else this.#deliver(target, event);
    // A finger that has lifted hovers over nothing.
    if (isRelease(event) && event.pointerType === "touch") this.pointers.move(event.pointerId);
  }

  #deliver(target: Control | undefined, event: Input): void {
    for (const control of bubblePath(target)) this.#offer(control, event);
  }

  #offer(control: Control, event: Input): void {
    // One that a pause has stopped only learns that what it holds is no longer its own.
    if (event.isAccepted || (!isRunning(control) && event.type !== "pointercancel" && event.type !== "keyup"))
      return;
    const own = eventFor(control, event);
    guard(control, () => control[hook.input]?.(own));
    control[GUI_SIGNAL]?.emit(own);
  }
}

export function guiOf(tree: SceneTree): Gui {
  return (tree[ROUTER] ??= new Gui(tree.root)) as Gui;
}
