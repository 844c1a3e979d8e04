import type { ComponentChildren, VNode } from "preact";
import type { CanvasItem, Vec2 } from "#core/index.js";
import { guard } from "#core/inner/index.js";
import { tracked } from "../widgets/tracked.ts";
import type { Handle } from "../workbench/api.ts";
import type { OverlayShape, OverlayView } from "../workbench/extension-points.ts";
import { isLocked } from "../workbench/node-commands.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { cameraOf } from "./camera.ts";
import { isShown } from "./editor-overlays.ts";
import { toScreen } from "./geometry.ts";
import type { ViewportPointer } from "./pointer.ts";
import { drawShape } from "./shape-drawing.tsx";
import type { Stage } from "./stage.ts";

interface OverlayProps {
  readonly bench: Workbench;
  readonly stage: Stage;
}

interface ShownHandle {
  readonly handle: Handle;
  readonly isCustom: boolean;
  /** Asks for the same handle again, as the node is now. */
  again(): Handle;
}

/** Later providers win where two handles would lie on each other, so a plugin's replace the editor's. */
function handlesOf(bench: Workbench, node: CanvasItem, onScreen: (handle: Handle) => Vec2): ShownHandle[] {
  const kept: ShownHandle[] = [];
  const isReadOnly = bench.workspace.whyReadOnly(bench.tabs.staged?.document.path ?? "");
  const providers = isReadOnly ? [] : bench.extensions.handles.all;
  for (const provide of providers.toReversed()) {
    guard(node, () => {
      const isClear = (at: Vec2): boolean =>
        kept.every(({ handle }) => Math.hypot(onScreen(handle).x - at.x, onScreen(handle).y - at.y) > 9);
      kept.push(
        ...provide(node)
          .map((handle, i): ShownHandle => {
            const again = (): Handle => {
              const now = provide(node)[i];
              return now?.label === handle.label ? now : handle;
            };
            return { handle, again, isCustom: provide !== providers[0] };
          })
          .filter(({ handle }) => isClear(onScreen(handle))),
      );
    });
  }
  return kept;
}

const Shapes = tracked(
  ({
    bench,
    stage,
    shapesOf,
  }: OverlayProps & { shapesOf(view: OverlayView): readonly OverlayShape[] }): ComponentChildren => {
    // The bounds of what Pixi draws are known only after a frame.
    void stage.frames.value;
    const { view, visibleArea } = cameraOf(bench);
    return <g>{shapesOf({ zoom: view.zoom, area: visibleArea }).map((shape) => drawShape(shape, view))}</g>;
  },
);

const Handles = tracked(
  ({ bench, stage, pointer }: OverlayProps & { pointer: ViewportPointer }): ComponentChildren => {
    void stage.frames.value;
    const { view } = cameraOf(bench);
    const { keys } = bench.selection;
    const node = keys.length === 1 ? bench.selection.nodes[0] : undefined;
    if (!isShown(node) || isLocked(bench, keys[0] ?? "") || bench.tools.active) return undefined;
    const onScreen = ({ position }: Handle): Vec2 => toScreen(node.toGlobal(position), view);
    return handlesOf(bench, node, onScreen).map(({ handle, isCustom, again }, i) => {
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
          onPointerDown={(event) => pointer.pressHandle(event, node, again)}
        >
          <title>{handle.label}</title>
        </rect>
      );
    });
  },
);

/** Overlays and handles. They are SVG over the canvas, so they stay sharp and never get into the scene. */
export const Overlay = tracked(
  ({ bench, pointer, stage }: OverlayProps & { pointer: ViewportPointer }): VNode => (
    <svg class="tm-overlay" aria-hidden="true">
      {bench.projection.root &&
        bench.extensions.overlays.all.map((shapesOf, i) => (
          <Shapes key={i} bench={bench} stage={stage} shapesOf={shapesOf} />
        ))}
      <Handles bench={bench} stage={stage} pointer={pointer} />
    </svg>
  ),
);
