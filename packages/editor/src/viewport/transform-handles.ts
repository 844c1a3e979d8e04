import { Container, Control, Node2D, vec, type Node, type Vec2 } from "#core/index.js";
import { laterValue } from "#core/inner/index.js";
import type { Handle } from "../workbench/api.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { setRect, snapped } from "./arranging.ts";
import { cameraOf } from "./camera.ts";
import { boundsOf, cornersOf, localBounds, outlineOf, tidy } from "./geometry.ts";

/** Each side and corner, as shares of the width and height, with its cursor. */
const GRIPS = [
  [0, 0, "nwse"],
  [0.5, 0, "ns"],
  [1, 0, "nesw"],
  [1, 0.5, "ew"],
  [1, 1, "nwse"],
  [0.5, 1, "ns"],
  [0, 1, "nesw"],
  [0, 0.5, "ew"],
] as const;

/** How far above a node its rotation handle is, in screen pixels. */
const ROTATION_REACH = 26;

/** Handles would cover a node that is smaller than this on screen, and leave nothing to drag it by. */
const LEAST_SIDE = 28;

function isTiny(bench: Workbench, node: Control | Node2D): boolean {
  const { width = 0, height = 0 } = boundsOf(outlineOf(node)) ?? {};
  return Math.max(width, height) * cameraOf(bench).view.zoom < LEAST_SIDE;
}

/** A control that is upright has no knob, which would lie over its neighbours. */
function isTurnable(control: Control): boolean {
  return turnOf(control).rotation !== 0;
}

function turnOf(control: Control): {
  rotation: number;
  scale: Vec2;
  pivotIn(size: { width: number; height: number }): Vec2;
} {
  const [share, offset] = [
    laterValue(control, "pivot", { x: 0.5, y: 0.5 }),
    laterValue(control, "pivotOffset", { x: 0, y: 0 }),
  ];
  return {
    rotation: laterValue(control, "rotation", 0),
    scale: laterValue(control, "scale", { x: 1, y: 1 }),
    pivotIn: ({ width, height }) => ({ x: share.x * width + offset.x, y: share.y * height + offset.y }),
  };
}

/** A handle on the edges of a free control, which snap to its neighbours. */
export interface EdgeHandle extends Handle {
  /** Where it is on the rectangle, as shares of the width and height. */
  readonly grip?: Vec2 | undefined;
}

function resizeHandles(bench: Workbench, control: Control): EdgeHandle[] {
  const { rect, measuredSize } = control;
  const isLaidOut = control.parent instanceof Container;
  const turn = turnOf(control);
  const pivotIn = turn.pivotIn;
  /** The start and length of one axis, when the grip at `share` of it is dragged to `to`. */
  const span = (
    share: number,
    start: number,
    length: number,
    to: number,
    least: number,
  ): [number, number] => {
    const edge = snapped(bench, start + to);
    if (share === 0) return [Math.min(edge, start + length - least), Math.max(least, start + length - edge)];
    return [start, share === 1 ? Math.max(least, edge - start) : length];
  };
  return GRIPS.filter(([h, v]) => !(isLaidOut || isTiny(bench, control)) || (h === 1 && v === 1)).map(
    ([h, v, cursor]) => ({
      label: isLaidOut ? "Set minimum size" : "Resize",
      position: { x: h * rect.width, y: v * rect.height },
      cursor: `${cursor}-resize`,
      grip: isLaidOut ? undefined : { x: h, y: v },
      drag({ point, shiftKey }, edit) {
        const isUnsized = control.size.x + control.size.y === 0;
        const least = isLaidOut || isUnsized ? { x: 0, y: 0 } : measuredSize;
        const [x, width] = span(h, rect.x, rect.width, point.x, least.x);
        const keepsShape = shiftKey && h !== 0.5 && v !== 0.5 && rect.width > 0;
        const shaped = (width / rect.width) * rect.height;
        const [y, height] = span(
          v,
          rect.y,
          rect.height,
          keepsShape ? (v === 1 ? shaped : rect.height - shaped) : point.y,
          least.y,
        );
        if (isLaidOut) return edit.set(control, "minSize", { x: width, y: height });
        // The pivot moves with the size, and the edges that are not dragged must stay where they are.
        const [was, now] = [pivotIn(rect), pivotIn({ width, height })];
        const moved = { x: x - rect.x + now.x - was.x, y: y - rect.y + now.y - was.y };
        const turned = vec.rotate(vec.scale(moved, turn.scale), turn.rotation);
        setRect(edit, control, { x: x + turned.x - moved.x, y: y + turned.y - moved.y, width, height });
      },
    }),
  );
}

function turnHandle(bench: Workbench, node: Node2D | Control): Handle {
  const { rotation, scale } = node instanceof Control ? turnOf(node) : node;
  const pivot = node instanceof Control ? turnOf(node).pivotIn(node.rect) : { x: 0, y: 0 };
  const bounds = localBounds(node);
  const [origin, down] = [node.globalPosition, node.toGlobal({ x: 0, y: 1 })];
  const pixel = 1 / (Math.hypot(down.x - origin.x, down.y - origin.y) * cameraOf(bench).view.zoom || 1);
  const knob = { x: bounds.x + bounds.width / 2, y: bounds.y - ROTATION_REACH * pixel };
  const angleOf = ({ x, y }: typeof knob): number =>
    Math.atan2((y - pivot.y) * scale.y, (x - pivot.x) * scale.x);
  return {
    label: "Rotate",
    position: knob,
    cursor: "grab",
    drag({ point, shiftKey }, edit) {
      const step = Math.PI / (shiftKey ? 12 : 180);
      const turned = angleOf(point) - angleOf(knob);
      edit.set(
        node,
        "rotation",
        Number(
          (Math.round((rotation + Math.atan2(Math.sin(turned), Math.cos(turned))) / step) * step).toFixed(5),
        ),
      );
    },
  };
}

function turnAndScaleHandles(bench: Workbench, node: Node2D): Handle[] {
  const [{ scale }, bounds, turn] = [node, localBounds(node), turnHandle(bench, node)];
  // A node scales about its origin, so a corner that lies there cannot move.
  const corners = cornersOf(bounds).map((corner, i) => ({
    corner,
    cursor: i % 2 ? "nesw-resize" : "nwse-resize",
  }));
  const scalers = corners
    .filter(({ corner }) => corner.x !== 0 || corner.y !== 0)
    .map(({ corner, cursor }): Handle => ({
      label: "Scale",
      position: corner,
      cursor,
      drag({ point, shiftKey }, edit) {
        const even = (point.x * corner.x + point.y * corner.y) / (corner.x ** 2 + corner.y ** 2);
        const along = (axis: "x" | "y"): number =>
          tidy(
            Math.round(
              scale[axis] * (shiftKey ? (corner[axis] ? point[axis] / corner[axis] : 1) : even) * 100,
            ) / 100,
          );
        edit.set(node, "scale", { x: along("x"), y: along("y") });
      },
    }));
  return isTiny(bench, node) ? [turn] : [turn, ...scalers];
}

/** The editor's own handles, which it adds as a plugin would. */
export function transformHandles(bench: Workbench, node: Node): Handle[] {
  return node instanceof Control
    ? [...resizeHandles(bench, node), ...(isTurnable(node) ? [turnHandle(bench, node)] : [])]
    : node instanceof Node2D
      ? turnAndScaleHandles(bench, node)
      : [];
}
