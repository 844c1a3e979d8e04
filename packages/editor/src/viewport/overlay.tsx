import type { VNode } from "preact";
import { CanvasItem } from "#core/canvas/canvas-item.js";
import { Node2D } from "#core/canvas/node-2d.js";
import type { Vec2 } from "#core/properties/geometry.js";
import { guard } from "#core/reactive/owner.js";
import { tracked } from "../widgets/tracked.ts";
import type { Handle } from "../workbench/api.ts";
import { isLocked } from "../workbench/node-commands.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { cameraOf } from "./camera.ts";
import { cornersOf, outlineOf, toScreen } from "./geometry.ts";
import type { ViewportPointer } from "./pointer.ts";
import type { Guide } from "./snap-lines.ts";
import type { Stage } from "./stage.ts";

/** More outlines than this would show nothing but lines. */
const MOST_OUTLINES = 300;

/** Later providers win where two handles would lie on each other, so a plugin's replace the editor's. */
function handlesOf(
  bench: Workbench,
  node: CanvasItem,
  onScreen: (handle: Handle) => Vec2,
): { handle: Handle; isCustom: boolean }[] {
  const kept: { handle: Handle; isCustom: boolean }[] = [];
  const providers = bench.extensions.handles.all;
  for (const provide of providers.toReversed()) {
    guard(node, () => {
      const isClear = (at: Vec2): boolean =>
        kept.every(({ handle }) => Math.hypot(onScreen(handle).x - at.x, onScreen(handle).y - at.y) > 9);
      kept.push(
        ...provide(node)
          .filter((handle) => isClear(onScreen(handle)))
          .map((handle) => ({ handle, isCustom: provide !== providers[0] })),
      );
    });
  }
  return kept;
}

function endsOf({ axis, at, from, to }: Guide): Vec2[] {
  return [from, to].map((end) => (axis === "x" ? { x: at, y: end } : { x: end, y: at }));
}

/** Outlines, handles, guides and the marquee. They are SVG over the canvas, so they stay sharp and never get into the scene. */
export const Overlay = tracked(
  ({ bench, pointer, stage }: { bench: Workbench; pointer: ViewportPointer; stage: Stage }): VNode => {
    void stage.frames.value;
    const { view } = cameraOf(bench);
    const pointsOf = (corners: readonly Vec2[]): string =>
      corners
        .map((corner) => toScreen(corner, view))
        .map(({ x, y }) => `${Math.round(x)},${Math.round(y)}`)
        .join(" ");
    const isShown = (node: unknown): node is CanvasItem => node instanceof CanvasItem && node.isVisibleInTree;
    const selected = bench.selection.nodes.slice(0, MOST_OUTLINES).filter(isShown);
    const hovered = bench.nodeAt(pointer.hovered.value ?? "");
    const mark = pointer.mark.value;
    const [only] =
      bench.selection.keys.length === 1 &&
      !isLocked(bench, bench.selection.keys[0] ?? "") &&
      !bench.extensions.tool
        ? selected
        : [];
    const onScreen = ({ position }: Handle): Vec2 => toScreen(only?.toGlobal(position) ?? position, view);
    return (
      <svg class="tm-overlay" aria-hidden="true">
        {isShown(hovered) && !selected.includes(hovered) && (
          <polygon class="tm-hovered" points={pointsOf(outlineOf(hovered))} />
        )}
        {selected.map((node, i) => {
          const { x, y } = toScreen(node.globalPosition, view);
          return (
            <g key={i} class="tm-selected">
              <polygon points={pointsOf(outlineOf(node))} />
              {node instanceof Node2D && <path d={`M${x - 6},${y}h12M${x},${y - 6}v12`} />}
            </g>
          );
        })}
        {mark?.kind === "guides" &&
          mark.guides.map((guide, i) => (
            <polyline key={i} class="tm-guide" points={pointsOf(endsOf(guide))} />
          ))}
        {only &&
          handlesOf(bench, only, onScreen).map(({ handle, isCustom }, i) => {
            const { x, y } = onScreen(handle);
            const half = isCustom ? 6 : 4;
            return (
              <rect
                key={i}
                class={isCustom ? "tm-handle tm-custom" : "tm-handle"}
                data-handle={handle.label}
                x={Math.round(x) - half}
                y={Math.round(y) - half}
                width={2 * half}
                height={2 * half}
                rx={isCustom || handle.cursor === "grab" ? half : 1}
                style={{ cursor: handle.cursor ?? "move" }}
                onPointerDown={(event) => pointer.pressHandle(event, only, handle)}
              >
                <title>{handle.label}</title>
              </rect>
            );
          })}
        {mark && mark.kind !== "guides" && (
          <polygon class={`tm-${mark.kind}`} points={pointsOf(cornersOf(mark.area))} />
        )}
      </svg>
    );
  },
);
