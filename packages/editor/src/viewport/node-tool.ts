import { CanvasItem, watch, type Node, type Vec2 } from "#core/index.js";
import { followDrag } from "../widgets/dragging.ts";
import type { NodeTool, ToolStep } from "../workbench/extension-points.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { cameraOf } from "./camera.ts";
import { canvasParent, frozen } from "./geometry.ts";

/** The item whose space a node has. One that draws nothing has that of its parent. */
export function spaceOf(node: Node): CanvasItem | undefined {
  return node instanceof CanvasItem ? node : canvasParent(node);
}

/** Takes the pointer to the active tool, if that is one for a class of node. */
export class NodeToolInput {
  readonly #bench: Workbench;
  readonly #scenePoint: (event: MouseEvent) => Vec2;
  #hovering: NodeTool | undefined;
  #cancelStroke: (() => void) | undefined;

  constructor(bench: Workbench, scenePoint: (event: MouseEvent) => Vec2) {
    this.#bench = bench;
    this.#scenePoint = scenePoint;
    watch(
      () => this.tool && `${this.tool.id} ${bench.selection.primary}`,
      () => (this.leave(), this.#cancelStroke?.()),
      { owner: bench.projection.tree.root },
    );
  }

  get tool(): NodeTool | undefined {
    const { active } = this.#bench.tools;
    return active && "nodeClass" in active ? active : undefined;
  }

  hover(event: PointerEvent): void {
    const { tool } = this;
    const [node] = tool ? this.#bench.selection.nodes : [];
    if (!tool || !node) return;
    this.#hovering = tool;
    tool.hover?.(this.#stepsFrom(event, node, -1)(event, node));
  }

  leave(): void {
    const tool = this.#hovering;
    this.#hovering = undefined;
    tool?.hover?.(null);
  }

  /** Says whether it has taken the press. */
  press(start: PointerEvent): boolean {
    const { selection, editing, notices } = this.#bench;
    const { tool } = this;
    const key = selection.primary;
    if (!tool || key === undefined) return false;
    if (this.#cancelStroke) return true;
    this.leave();
    const stepOf = this.#stepsFrom(start, this.#bench.nodeAt(key) as Node, start.button);
    const edit = editing.begin(tool.label);
    let isOver = false;
    const finish = (): void => {
      isOver = true;
      this.#cancelStroke = undefined;
    };
    const cancel = (): void => {
      if (isOver) return;
      finish();
      edit.cancel();
      tool.cancel?.();
    };
    const call = (name: "press" | "drag" | "release", event: PointerEvent): void => {
      const node = this.#bench.nodeAt(key);
      if (isOver) return;
      const run = (live: Node): boolean => (
        edit.change((handle) => tool[name]?.(stepOf(event, live), handle)),
        true
      );
      // Saving or undoing ends an edit too.
      if (!node || edit.isOver || this.tool !== tool || !notices.attempt(() => run(node))) cancel();
    };
    this.#cancelStroke = cancel;
    call("press", start);
    call("drag", start);
    followDrag(start, {
      move: (event) => call("drag", event),
      end: (_, event) => {
        call("release", event);
        finish();
        edit.commit();
        this.hover(event);
      },
      cancel,
    });
    return true;
  }

  /** Keeps to the space that the node has now, so that a tool may move it. */
  #stepsFrom(first: PointerEvent, of: Node, button: number): (event: PointerEvent, node: Node) => ToolStep {
    const toLocal = frozen((point) => spaceOf(of)?.toLocal(point) ?? point);
    const start = toLocal(this.#scenePoint(first));
    const [origin, right] = [toLocal({ x: 0, y: 0 }), toLocal({ x: 1, y: 0 })];
    const unit = Math.hypot(right.x - origin.x, right.y - origin.y);
    let latest = start;
    return (event, node) => {
      const { shiftKey, altKey, ctrlKey, metaKey } = event;
      const [previous, point] = [latest, (latest = toLocal(this.#scenePoint(event)))];
      const pixelSize = unit / cameraOf(this.#bench).view.zoom;
      return { node, point, previous, start, button, shiftKey, altKey, ctrlKey, metaKey, pixelSize };
    };
  }
}
