import { CanvasItem, Node2D } from "#core/index.js";
import type { OverlayShape } from "../workbench/extension-points.ts";
import type { Workbench } from "../workbench/workbench.ts";
import type { DragMark } from "./drags.ts";
import { outlineOf } from "./geometry.ts";

/** More outlines than this would show nothing but lines. */
const MOST_OUTLINES = 300;

export const isShown = (node: unknown): node is CanvasItem =>
  node instanceof CanvasItem && node.isVisibleInTree;

export function selectionOutlines(bench: Workbench): OverlayShape[] {
  const className = "tm-selected";
  return bench.selection.nodes
    .slice(0, MOST_OUTLINES)
    .filter(isShown)
    .flatMap((node): OverlayShape[] => [
      { kind: "polygon", points: outlineOf(node), className },
      ...(node instanceof Node2D
        ? [{ kind: "cross" as const, position: node.globalPosition, className }]
        : []),
    ]);
}

export function hoverOutline(bench: Workbench, node: unknown): OverlayShape[] {
  return isShown(node) && !bench.selection.nodes.includes(node)
    ? [{ kind: "polygon", points: outlineOf(node), className: "tm-hovered" }]
    : [];
}

export function dragMarks(mark: DragMark): OverlayShape[] {
  if (!mark) return [];
  if (mark.kind !== "guides") return [{ kind: "rect", area: mark.area, className: `tm-${mark.kind}` }];
  return mark.guides.map(({ axis, at, from, to }) => ({
    kind: "line",
    points: [from, to].map((end) => (axis === "x" ? { x: at, y: end } : { x: end, y: at })),
    className: "tm-guide",
  }));
}
