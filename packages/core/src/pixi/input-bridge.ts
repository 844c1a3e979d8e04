import { Container, EventBoundary, type Application } from "pixi.js";
import { guiOf } from "../controls/gui.ts";
import type { Vec2 } from "../properties/geometry.ts";
import { watch } from "../reactive/watch.ts";
import { DEVICES, MOUSE_BUTTONS } from "../tree/devices.ts";
import type { InputInit, KeyInput, PointerInput } from "../tree/input.ts";
import type { SceneTree } from "../tree/scene-tree.ts";
import { screenPoint } from "./canvas-box.ts";
import type { Mirror } from "./mirror.ts";

/** The keys that a text field has no use for, and that its control gets. */
const FIELD_COMMANDS = new Set(["Tab", "Enter", "Escape", "ArrowUp", "ArrowDown"]);

/** How far a wheel's line and page are, in pixels. */
const WHEEL_UNITS = [1, 40, 800];

function modifiersOf({ shiftKey, ctrlKey, altKey, metaKey }: MouseEvent | KeyboardEvent): object {
  return { shiftKey, ctrlKey, altKey, metaKey };
}

/** Gives a tree the pointer and keys of an application, until `signal` aborts. `root` is in the tree's space. */
export function bridgeInput(
  tree: SceneTree,
  app: Application,
  root: Container,
  mirror: Mirror,
  signal: AbortSignal,
): void {
  const { canvas } = app;
  const [gui, devices] = [guiOf(tree), tree[DEVICES]];
  /** For each pointer and key that is down, the event that would release it. */
  const pointersDown = new Map<number, InputInit>();
  const keysDown = new Map<string, { type: "keyup"; key: string; code: string }>();

  // To Pixi, all the controls are this one object. So they hide what is behind them from its pointer events,
  // and its hit test says when one of the application's own objects is in front of them.
  const controls = new Container({
    eventMode: "static",
    hitArea: { contains: (x, y) => gui.controlAt({ x, y }) !== undefined },
  });
  root.addChildAt(controls, 0);

  const isOurs = (event: Event): boolean =>
    event.composedPath().some((target) => target === canvas || target === mirror.host);

  function locate(event: MouseEvent): Vec2 {
    const point = screenPoint(app, event);
    const isOnCanvas = isOurs(event);
    const hit = isOnCanvas
      ? (new EventBoundary(app.stage).hitTest(point.x, point.y) as Container | null)
      : null;
    gui.isCovered = !isOnCanvas || !isShown(root) || (!!hit && hit !== controls && !isAncestor(hit, root));
    const { x, y } = root.toLocal(point);
    return { x, y };
  }

  // Pixi and the page set the canvas's cursor too. Ours is told from theirs by its priority.
  let pageCursor = "";
  function showCursor(cursor?: string): void {
    const { style } = canvas;
    if (!style.getPropertyPriority("cursor")) pageCursor = style.cursor;
    style.setProperty("cursor", cursor ?? pageCursor, cursor && "important");
  }
  const stopCursor = watch(gui.cursor, showCursor);

  function send(event: Event, init: InputInit): void {
    const isAccepted = tree.input(init);
    // Preventing a press would keep the focus in whichever text field had it.
    if (isAccepted && !event.type.startsWith("pointer")) event.preventDefault();
  }

  function onPointer(event: PointerEvent): void {
    const { pointerId, button } = event;
    const pointerType = (event.pointerType || "mouse") as PointerInput["pointerType"];
    const type = event.type as PointerInput["type"];
    const isOnCanvas = isOurs(event);
    if (!isOnCanvas && !pointersDown.has(pointerId))
      return type === "pointerdown" ? gui.focus(undefined) : undefined;
    const pointer = { position: locate(event), button, pointerId, pointerType };
    if (type === "pointerup" || type === "pointercancel") pointersDown.delete(pointerId);
    else if (type === "pointerdown" || pointersDown.has(pointerId))
      pointersDown.set(pointerId, { ...pointer, type: "pointercancel" });
    send(event, { type, ...pointer, ...modifiersOf(event) });
    // A button that goes down or up while another is held comes as a move.
    const chord = type === "pointermove" && MOUSE_BUTTONS[button];
    if (chord)
      devices.set(
        chord,
        pointerId,
        event.buttons & ([1, 4, 2, 8, 16][button] ?? 0) && !gui.pointers.presses.has(pointerId) ? 1 : 0,
      );
    showCursor(gui.cursor.value);
    // A phone shows its keyboard only for an input that is focused as the finger lifts.
    if (type === "pointerup" && gui.focused) mirror.syncFocus();
  }

  function onWheel(event: WheelEvent): void {
    const unit = WHEEL_UNITS[event.deltaMode] ?? 1;
    const delta = { x: event.deltaX * unit, y: event.deltaY * unit };
    send(event, { type: "wheel", position: locate(event), delta, ...modifiersOf(event) });
    if (devices.isBound?.(delta.y < 0 ? "WheelUp" : "WheelDown")) event.preventDefault();
  }

  function onKey(event: KeyboardEvent): void {
    const { key, code, repeat } = event;
    const target = event.composedPath()[0];
    const isTyping =
      target instanceof HTMLElement &&
      (target.isContentEditable || target.matches("input, textarea, select"));
    const isForLines =
      target instanceof HTMLTextAreaElement &&
      /^(?:Arrow|Enter)/.test(key) &&
      !(key === "Enter" && (event.ctrlKey || event.metaKey));
    // Ctrl with a letter, other than those for editing, may be a shortcut.
    const isShortcut = (event.ctrlKey || event.metaKey) && !event.altKey && /^[bd-uw]$/i.test(key);
    const isCommand =
      isOurs(event) && (FIELD_COMMANDS.has(key) || isShortcut) && !event.isComposing && !isForLines;
    const isForPage = event.defaultPrevented || (isTyping && !isCommand);
    // While the focus is elsewhere in the page, Tab and the arrows are the page's.
    gui.hasKeyboard = isOurs(event) || (target === page.body && gui.focused !== undefined);
    // A release always gets through, or a key held while clicking into a field would stay down.
    if (isForPage && event.type === "keydown") return;
    if (event.type === "keyup") keysDown.delete(code || key);
    else keysDown.set(code || key, { type: "keyup", key, code });
    send(event, { type: event.type as KeyInput["type"], key, code, repeat, ...modifiersOf(event) });
    // Space and the arrows would scroll the page. The browser's own shortcuts, and the way out by Tab, are left to it.
    const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey && key !== "Tab";
    if (isPlain && !isTyping && (isOurs(event) || target === page.body) && devices.isBound?.(code))
      event.preventDefault();
    // macOS reports no release of a key that went up while Command was down.
    if (event.type === "keyup" && key === "Meta")
      release(keysDown, ({ key: other }) => !/^(?:Shift|Control|Alt)$/.test(other));
  }

  function release<Id, Init extends InputInit>(
    held: Map<Id, Init>,
    isLost: (init: Init) => boolean = () => true,
  ): void {
    for (const [id, init] of held) if (isLost(init) && held.delete(id)) tree.input(init);
  }

  /** The page will not hear of the release of whatever is down now. */
  function releaseAll(): void {
    release(keysDown);
    release(pointersDown);
  }

  const page = canvas.ownerDocument;
  for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"] as const)
    page.addEventListener(type, onPointer, { signal });
  for (const type of ["keydown", "keyup"] as const) page.addEventListener(type, onKey, { signal });
  page.defaultView?.addEventListener("blur", releaseAll, { signal });
  page.addEventListener("visibilitychange", () => page.hidden && releaseAll(), { signal });
  page.addEventListener("focusin", (event) => isOurs(event) || gui.focus(undefined), { signal });
  // The press has given the focus to a control's element, from which the browser would now take it.
  canvas.addEventListener(
    "mousedown",
    (event) => gui.focused && mirror.syncFocus() && event.preventDefault(),
    { signal },
  );
  for (const element of [canvas, mirror.host] as HTMLElement[]) {
    element.addEventListener(
      "contextmenu",
      (event) => devices.isBound?.("MouseRight") && event.preventDefault(),
      { signal },
    );
    element.addEventListener("wheel", onWheel, { signal, passive: false });
    element.addEventListener(
      "pointerout",
      ({ pointerId, pointerType, relatedTarget }) => {
        const staysOurs =
          relatedTarget === canvas || mirror.host.contains(relatedTarget as globalThis.Node | null);
        if (pointerType !== "touch" && !staysOurs) gui.endHover(pointerId);
      },
      { signal },
    );
  }
  signal.addEventListener("abort", () => {
    releaseAll();
    controls.destroy();
    gui.endHover();
    stopCursor();
    showCursor();
    gui.isCovered = false;
    gui.hasKeyboard = true;
  });
}

function isAncestor(candidate: Container, of: Container): boolean {
  return of.parent !== null && (of.parent === candidate || isAncestor(candidate, of.parent));
}

function isShown(container: Container): boolean {
  return container.visible && (container.parent === null || isShown(container.parent));
}
