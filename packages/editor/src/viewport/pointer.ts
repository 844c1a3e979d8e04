import { CanvasItem, ref, type PointerInput, type Vec2 } from "#core/index.js";
import { controlAt, endHover } from "#core/inner/index.js";
import { ROOT_KEY, type NodeKey } from "../model/node-keys.ts";
import { followDrag } from "../widgets/dragging.ts";
import type { Handle } from "../workbench/api.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { cameraOf } from "./camera.ts";
import { editDrag, marqueeDrag, type Drag, type DragMark } from "./drags.ts";
import { contains, localBounds, toScene } from "./geometry.ts";
import { handleDrag } from "./handle-drag.ts";
import { isUnder, keyAt, selectableKey } from "./hit-testing.ts";
import { NodeToolInput } from "./node-tool.ts";
import { selectionDrag } from "./selection-drags.ts";
import { readWheel } from "./wheel.ts";

/** Decides what a press in the viewport is: panning, a tool, a click on a tool node, selecting or dragging. */
export class ViewportPointer {
  readonly hovered = ref<NodeKey | undefined>(undefined);
  readonly mark = ref<DragMark>(undefined);
  /** While Space is held, any drag pans. */
  readonly isPanning = ref(false);
  /** Whether the drag under way was begun with Alt, and so drags a copy. */
  readonly isCopying = ref(false);
  readonly nodeTool: NodeToolInput;
  element: HTMLElement | null = null;
  readonly #bench: Workbench;

  constructor(bench: Workbench) {
    this.#bench = bench;
    this.nodeTool = new NodeToolInput(bench, (event) => this.scenePoint(event));
  }

  scenePoint(event: MouseEvent): Vec2 {
    return toScene(this.#screenPoint(event), cameraOf(this.#bench).view);
  }

  press(event: PointerEvent): void {
    const bench = this.#bench;
    if (event.button === 1 || (event.button === 0 && this.isPanning.value)) return this.#pan(event);
    if ((event.button === 0 || event.button === 2) && this.nodeTool.press(event)) return;
    if (event.button !== 0) return;
    // A click on the scene behind a resource's tab goes back to the scene.
    if (bench.tabs.staged) bench.tabs.activate(bench.tabs.staged);
    if (!bench.scene) return;
    const tool = bench.tools.active;
    // The scene's tab has only now come to the front, and with it the tool for its selection.
    if (tool && "nodeClass" in tool) return;
    if (tool) {
      const drag = editDrag(bench, tool.label, this.scenePoint(event), (edit, step) =>
        edit.change((handle) => tool.drag(step, handle)),
      );
      drag.move(this.scenePoint(event), event);
      return this.#follow(event, () => drag, undefined, drag);
    }
    if (this.#offerToTools(event)) return;
    this.#selectOrDrag(event);
  }

  pressHandle(event: PointerEvent, node: CanvasItem, handleOf: () => Handle): void {
    if (event.button === 1 || this.isPanning.value) return this.#pan(event);
    if (event.button !== 0) return;
    event.stopPropagation();
    const start = this.scenePoint(event);
    this.#follow(event, () =>
      this.#authored(true, () => handleDrag(this.#bench, node, handleOf(), start, this.mark)),
    );
  }

  hover(event: PointerEvent): void {
    if (event.buttons !== 0 || !this.#bench.scene) return;
    this.#send(event);
    this.nodeTool.hover(event);
    this.hovered.value = this.#bench.tools.active ? undefined : keyAt(this.#bench, this.scenePoint(event));
  }

  leave(): void {
    this.nodeTool.leave();
    this.hovered.value = undefined;
    endHover(this.#bench.projection.tree);
  }

  wheel(event: WheelEvent): void {
    event.preventDefault();
    const camera = cameraOf(this.#bench);
    const { view } = camera;
    const turn = readWheel(event);
    if (turn.kind === "pan") camera.view = { ...view, x: view.x + turn.by.x, y: view.y + turn.by.y };
    else camera.zoomTo(view.zoom * 2 ** turn.doublings, this.#screenPoint(event));
  }

  #screenPoint({ clientX, clientY }: MouseEvent): Vec2 {
    const { left = 0, top = 0 } = this.element?.getBoundingClientRect() ?? {};
    return { x: clientX - left, y: clientY - top };
  }

  #send(event: PointerEvent): boolean {
    const { pointerId, button, shiftKey, ctrlKey, altKey, metaKey } = event;
    const position = this.scenePoint(event);
    return this.#bench.projection.tree.input({
      type: event.type as PointerInput["type"],
      position,
      pointerId,
      button,
      shiftKey,
      ctrlKey,
      altKey,
      metaKey,
    });
  }

  /** Tool nodes, such as a grid's arrows, get the pointer first. */
  #offerToTools(event: PointerEvent): boolean {
    const bench = this.#bench;
    bench.hangGuard.watch();
    const isTaken = this.#send(event);
    const cancel = (): unknown =>
      bench.projection.tree.input({ type: "pointercancel", pointerId: event.pointerId });
    followDrag(event, {
      move: (moved) => isTaken && this.#send(moved),
      end: (_, released) => this.#send(released),
      cancel,
    });
    const control = isTaken ? controlAt(bench.projection.tree, this.scenePoint(event)) : undefined;
    const key = control && selectableKey(bench, control);
    if (key !== undefined) bench.selection.set([key]);
    return isTaken;
  }

  #selectOrDrag(event: PointerEvent): void {
    const bench = this.#bench;
    const { selection } = bench;
    const start = this.scenePoint(event);
    const key = keyAt(bench, start);
    const node = key === undefined ? undefined : bench.nodeAt(key);
    const isAdding = event.shiftKey || event.ctrlKey || event.metaKey;
    const isGround = (each: typeof node): boolean =>
      !each || each === bench.nodeAt(ROOT_KEY) || cameraOf(bench).isBackdrop(each);
    // A selected node is dragged from anywhere in it, unless something else lies over it there.
    const isGrabbed = (each: CanvasItem): boolean =>
      each === node ||
      (contains(localBounds(each), each.toLocal(start)) &&
        (isGround(node) || isUnder(node as CanvasItem, each) || isUnder(each, node as CanvasItem)));
    const isOnSelection = selection.nodes.some(
      (each) => each instanceof CanvasItem && !isGround(each) && isGrabbed(each),
    );
    const begin = (firstMove: PointerEvent): Drag => {
      if (!isOnSelection && (key === undefined || isGround(node)))
        return marqueeDrag(bench, start, isAdding, this.mark);
      if (!isOnSelection) selection.set([...(isAdding ? selection.keys : []), key as NodeKey]);
      const isCopying = (this.isCopying.value = event.altKey || firstMove.altKey);
      return this.#authored(!isCopying, () => selectionDrag(bench, start, isCopying, this.mark));
    };
    this.#follow(event, begin, () =>
      key === undefined
        ? isAdding || selection.set([])
        : isAdding
          ? selection.toggle(key)
          : selection.set([key]),
    );
  }

  #pan(start: PointerEvent): void {
    start.preventDefault();
    // Or else letting go of Space would press the button that has the focus.
    this.element?.querySelector("canvas")?.focus();
    const camera = cameraOf(this.#bench);
    const { view } = camera;
    followDrag(start, {
      move: ({ clientX, clientY }) =>
        (camera.view = { ...view, x: view.x + clientX - start.clientX, y: view.y + clientY - start.clientY }),
    });
  }

  /** A drag starts from authored values, and shows what it does to them, unless it is being recorded. */
  #authored(isRecordable: boolean, begin: () => Drag): Drag {
    const { editing, previews } = this.#bench;
    if (isRecordable && editing.isRecording) return begin();
    const resume = previews.suspend();
    try {
      const { move, end, cancel } = begin();
      return { move, end: () => (end(), resume()), cancel: () => (cancel(), resume()) };
    } catch (error) {
      resume();
      throw error;
    }
  }

  /** `begin` is called when the pointer first moves, and `click` if it never does. */
  #follow(
    start: PointerEvent,
    begin: (firstMove: PointerEvent) => Drag,
    click?: () => unknown,
    begun?: Drag,
  ): void {
    let drag = begun;

    this.hovered.value = undefined;

    const clear = (): void => {
      this.mark.value = undefined;
      this.isCopying.value = false;
    };
    followDrag(start, {
      move: (event) => (drag ??= begin(event)).move(this.scenePoint(event), event),
      end: () => {
        clear();
        if (drag) drag.end();
        else click?.();
      },
      cancel: () => {
        clear();
        drag?.cancel();
      },
    });
  }
}
