import { CanvasItem, Control, type Node, type Rect, type Vec2 } from "#core/index.js";
import { ZERO } from "#core/inner/index.js";
import type { Camera } from "../workbench/tabs.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { cameraOf } from "./camera.ts";
import { boundsOf, boundsOfAll, canvasParent, drawnOutlineOf, globalBounds, overlaps } from "./geometry.ts";
import { guidesFor, snapLinesOf, snapOffset, type Guide, type Shares, type SnapLines } from "./snap-lines.ts";

/** An edge snaps when it is nearer than this to a neighbour's, in screen pixels. */
const REACH = 5;

/** A 2D node's bounds would include the child that is being dragged, so only what it draws itself counts. */
function parentBounds(parent: CanvasItem): Rect {
  if (parent instanceof Control) return globalBounds(parent);
  return boundsOf(drawnOutlineOf(parent)) ?? { ...parent.globalPosition, width: 0, height: 0 };
}

/** What dragged nodes snap to during one drag: their siblings, their parents and the game's screen. */
export class Neighbours {
  readonly #bench: Workbench;
  readonly #dragged: () => readonly Node[];
  #cache: { readonly view: Camera; readonly lines: SnapLines } | undefined;

  /** `dragged` is a function because an edit may replace the live nodes. */
  constructor(bench: Workbench, dragged: () => readonly Node[]) {
    this.#bench = bench;
    this.#dragged = dragged;
  }

  /** How far `rect` must move to snap. The grid wins while it is on, or tiles would end up between its cells. */
  offset(rect: Rect, shares: Shares, event: MouseEvent): Vec2 {
    if (!this.#isOn(event) || this.#bench.preferences.snapsToGrid.value) return ZERO;
    return snapOffset(this.#lines, rect, shares, REACH / cameraOf(this.#bench).view.zoom);
  }

  /** The lines to draw for the dragged nodes as they are now. */
  guides(shares: Shares, event: MouseEvent): Guide[] {
    const rect = this.#isOn(event) ? boundsOfAll(this.#dragged()) : undefined;
    // On whole pixels, the centres of an odd and an even width can come no nearer than half a pixel.
    const tolerance = this.#bench.preferences.snapsToPixels.value ? 0.501 : 0.01;
    return rect ? guidesFor(this.#lines, rect, shares, tolerance) : [];
  }

  #isOn({ ctrlKey, metaKey }: MouseEvent): boolean {
    return this.#bench.preferences.snapsToNeighbours.value && !ctrlKey && !metaKey;
  }

  /** Only neighbours in view count, since a pull from elsewhere would look like a fault. */
  get #lines(): SnapLines {
    const { view, screen, visibleArea } = cameraOf(this.#bench);
    if (this.#cache?.view === view) return this.#cache.lines;
    const dragged = new Set(this.#dragged());
    const siblings = [...new Set([...dragged].map((node) => node.parent))]
      .flatMap((parent) => parent?.children ?? [])
      .filter(
        (node): node is CanvasItem =>
          node instanceof CanvasItem && !dragged.has(node) && node.isVisibleInTree,
      );
    const parents = [...new Set([...dragged].flatMap((node) => canvasParent(node) ?? []))];
    const rects = [screen, ...parents.map(parentBounds), ...siblings.map(globalBounds)];
    this.#cache = { view, lines: snapLinesOf(rects.filter((rect) => overlaps(rect, visibleArea))) };
    return this.#cache.lines;
  }
}
