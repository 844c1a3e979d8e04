import { ChevronRight } from "lucide-preact";
import { Fragment, type ComponentChildren, type VNode } from "preact";
import { Boundary, Mounted } from "../widgets/boundary.tsx";
import { Splitter } from "../widgets/splitter.tsx";
import { tracked } from "../widgets/tracked.ts";
import type { Panel } from "../workbench/api.ts";
import type { Workbench } from "../workbench/workbench.ts";

const DEFAULT_SIZES: Readonly<Record<string, number>> = {
  "dock:left": 264,
  "dock:right": 316,
  "dock:bottom": 140,
};
const DEFAULT_PANEL_HEIGHT = 232;
/** These show the running game. The others at the sides would edit files under it. */
const LIVE_PANELS = new Set(["scene", "inspector"]);

/** Until the user says otherwise, the Problems panel is open while there is an error. */
export function isPanelOpen({ preferences, problems }: Workbench, { id }: Panel): boolean {
  return (
    preferences.isOpen.value[id] ??
    (id !== "problems" || problems.all.some(({ severity }) => severity === "error"))
  );
}

export function setPanelOpen({ preferences: { isOpen } }: Workbench, { id }: Panel, value: boolean): void {
  isOpen.value = { ...isOpen.value, [id]: value };
}

function resizing(
  { preferences: { sizes } }: Workbench,
  key: string,
  wanted?: number,
): { size: number; onResize(size: number): void } {
  return {
    size: sizes.value[key] ?? wanted ?? DEFAULT_SIZES[key] ?? DEFAULT_PANEL_HEIGHT,
    onResize: (size) => (sizes.value = { ...sizes.value, [key]: size }),
  };
}

const PanelFrame = tracked(
  ({ bench, panel, height }: { bench: Workbench; panel: Panel; height: number | undefined }): VNode => {
    const isOpen = isPanelOpen(bench, panel);
    const count = panel.id === "problems" ? bench.problems.all.length : 0;
    return (
      <section
        class="tm-panel"
        data-panel={panel.id}
        data-open={isOpen}
        inert={!!bench.playing.game.value && panel.dock !== "bottom" && !LIVE_PANELS.has(panel.id)}
        aria-label={panel.title}
        style={isOpen && height !== undefined ? { flex: `0 1 ${height}px` } : undefined}
      >
        <h2>
          <button type="button" aria-expanded={isOpen} onClick={() => setPanelOpen(bench, panel, !isOpen)}>
            <ChevronRight size={13} aria-hidden="true" />
            {panel.title}
            {count > 0 && <span class="tm-badge">{count}</span>}
          </button>
        </h2>
        {isOpen && (
          <Boundary>
            <Mounted owner={panel} class="tm-fill tm-panel-body" mount={(element) => panel.mount(element)} />
          </Boundary>
        )}
      </section>
    );
  },
);

/** The panels at one edge. The first that is open takes the room that the others leave. */
export const Dock = tracked(
  ({ bench, side }: { bench: Workbench; side: Panel["dock"] }): ComponentChildren => {
    const panels = bench.extensions.panels.all.filter(({ dock }) => dock === side);
    const open = panels.filter((panel) => isPanelOpen(bench, panel));
    if (panels.length === 0) return undefined;
    const isBottom = side === "bottom";
    // The bottom dock keeps a height for each panel that asks for one.
    const tall = isBottom ? open.find(({ height }) => height !== undefined) : undefined;
    const dock = resizing(bench, tall ? `panel:${tall.id}` : `dock:${side}`, tall?.height);
    const splitter = (!isBottom || open.length > 0) && (
      <Splitter
        label={`Resize the ${side} panels`}
        axis={isBottom ? "y" : "x"}
        direction={side === "left" ? 1 : -1}
        {...dock}
      />
    );
    return (
      <>
        {side !== "left" && splitter}
        <div
          class={`tm-dock tm-dock-${side}`}
          style={
            isBottom
              ? { height: open.length > 0 ? `${dock.size}px` : undefined }
              : { width: `${dock.size}px` }
          }
        >
          {panels.map((panel) => {
            const own =
              !isBottom && open.indexOf(panel) > 0
                ? resizing(bench, `panel:${panel.id}`, panel.height)
                : undefined;
            return (
              <Fragment key={panel.id}>
                {own && <Splitter label={`Resize ${panel.title}`} axis="y" direction={-1} {...own} />}
                <PanelFrame bench={bench} panel={panel} height={own?.size} />
              </Fragment>
            );
          })}
        </div>
        {side === "left" && splitter}
      </>
    );
  },
);
