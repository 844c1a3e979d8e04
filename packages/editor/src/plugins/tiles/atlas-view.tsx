import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { computed, hook, Node2D, ref, SceneTree, type Paint, type Tile, type Vec2 } from "#core/index.js";
import { ARROW_STEPS } from "../shared/arrow-steps.ts";
import { following } from "../shared/following.ts";
import { followDrag, type PointerDrag } from "../shared/pointer-drag.ts";
import { boxOf, layOut, tilesIn, type AtlasLayout } from "./atlas-layout.ts";
import type { TileSetEditing } from "./tile-set-editing.ts";

/** A point on a tile, in the tile's own pixels. */
export interface Spot {
  readonly tile: Tile;
  readonly point: Vec2;
}

export interface AtlasViewProps {
  readonly editing: TileSetEditing;
  readonly zoom: number;
  /** What to draw over a tile, in its own pixels. */
  marksOf?(tile: Tile): ComponentChildren;
  /** Takes the pointer in place of selecting. */
  press?(
    event: PointerEvent,
    spotAt: (event: Pick<PointerEvent, "clientX" | "clientY">) => Spot | undefined,
  ): PointerDrag | undefined;
  /** Says whether it has taken a key. */
  onKey?(key: string): boolean;
  onSelect?(tiles: readonly Tile[]): void;
}

const MOST_OUTLINES = 3000;

/** The tile one step from another. Past the edge of an atlas, the next in the palette. */
function stepFrom({ sheets }: AtlasLayout, from: Tile | undefined, { x, y }: Vec2): Tile | undefined {
  const all = sheets.flatMap(({ tiles }) => tiles);
  if (!from) return all[0];
  const beside = all.find(
    ({ atlas, place }) =>
      atlas === from.atlas && place.x === from.place.x + x && place.y === from.place.y + y,
  );
  const next = all[all.indexOf(from) + x + y];
  return beside ?? (y === 0 || next?.atlas !== from.atlas ? next : undefined);
}

function tilesBetween({ sheets }: AtlasLayout, a: Tile, b: Tile): Tile[] {
  const isBetween = (tile: Tile, axis: keyof Vec2): boolean =>
    (tile.place[axis] - a.place[axis]) * (tile.place[axis] - b.place[axis]) <= 0;
  return a.atlas === b.atlas
    ? sheets
        .flatMap(({ tiles }) => tiles)
        .filter((tile) => tile.atlas === a.atlas && isBetween(tile, "x") && isBetween(tile, "y"))
    : [b];
}

/** All of a tile set's images, to choose tiles from. The canvas is only as large as the part on show. */
export const AtlasView = following(
  ({ editing, zoom, marksOf, press, onKey, onSelect }: AtlasViewProps): VNode => {
    const [scroller, canvas, svg] = [
      useRef<HTMLDivElement>(null),
      useRef<HTMLDivElement>(null),
      useRef<SVGSVGElement>(null),
    ];
    const [view, setView] = useState({ x: 0, y: 0, width: 1, height: 1 });
    const ends = useRef<{ anchor?: number; cursor?: number }>({});
    const { tileSet, selectedIds } = editing;
    const layout = useMemo(
      () =>
        computed(() =>
          tileSet ? layOut(tileSet, zoom, view.width) : { sheets: [], zoom, size: { x: 0, y: 0 } },
        ),
      [tileSet, zoom, view.width],
    ).value;
    const { tree, node, shown } = useMemo(() => {
      const [made, latest] = [new SceneTree(), ref(layout)];
      const paints = (): Paint[] =>
        latest.value.sheets.map(({ texture, x, y, width, height }) => ({
          kind: "image",
          texture,
          area: { x, y, width, height },
        }));
      return {
        tree: made,
        shown: latest,
        node: made.root.addChild(Object.assign(new Node2D(), { [hook.paint]: paints })),
      };
    }, []);
    function measure(): void {
      const {
        scrollLeft: x,
        scrollTop: y,
        clientWidth: width,
        clientHeight: height,
      } = scroller.current as HTMLElement;
      setView({ x, y, width: width || 1, height: height || 1 });
    }
    useLayoutEffect(() => {
      const observer = new ResizeObserver(measure);
      observer.observe(scroller.current as HTMLElement);
      const unmount = editing.editor.mountTree(canvas.current as HTMLElement, tree);
      return () => (observer.disconnect(), unmount(), node.free());
    }, []);
    useLayoutEffect(() => {
      shown.value = layout;
      tree.viewportSize = { x: view.width, y: view.height };
      Object.assign(node, {
        position: { x: -view.x, y: -view.y },
        textureFilter: zoom >= 1 ? "nearest" : "linear",
      });
    }, [layout, view]);

    function spotAt({ clientX, clientY }: Pick<PointerEvent, "clientX" | "clientY">): Spot | undefined {
      const { left, top } = (svg.current as SVGSVGElement).getBoundingClientRect();
      const [x, y] = [clientX - left, clientY - top];
      const [found] = tilesIn(shown.value, { x, y, width: 0, height: 0 });
      return (
        found && { tile: found.tile, point: { x: (x - found.box.x) / zoom, y: (y - found.box.y) / zoom } }
      );
    }
    function select(tile: Tile, isExtending: boolean, kept: readonly number[] = []): void {
      const anchor = (isExtending && tileSet?.getTile(ends.current.anchor ?? -1)) || tile;
      ends.current = { anchor: anchor.id, cursor: tile.id };
      selectedIds.value = [...new Set([...kept, ...tilesBetween(layout, anchor, tile).map(({ id }) => id)])];
      onSelect?.(editing.selected);
    }
    function onPointerDown(event: PointerEvent): void {
      const own = press?.(event, spotAt);
      const [spot, kept] = [spotAt(event), event.ctrlKey || event.metaKey ? selectedIds.value : []];
      if (own) return followDrag(event, own);
      if (!spot || event.button !== 0) return;
      select(spot.tile, event.shiftKey, kept);
      followDrag(event, {
        move: (moved) =>
          ((over) => over?.tile.atlas === spot.tile.atlas && select(over.tile, true, kept))(spotAt(moved)),
      });
    }
    function onKeyDown(event: KeyboardEvent): void {
      const way = ARROW_STEPS[event.key];
      if (event.ctrlKey || event.metaKey || (!way && !onKey?.(event.key))) return;
      event.preventDefault();
      event.stopPropagation();
      const from = selectedIds.value.includes(ends.current.cursor ?? -1)
        ? ends.current.cursor
        : selectedIds.value[0];
      const tile = way && stepFrom(layout, tileSet?.getTile(from ?? -1) ?? undefined, way);
      const sheet = tile && layout.sheets.find(({ tiles }) => tiles.includes(tile));
      if (!tile || !sheet) return;
      select(tile, event.shiftKey);
      const { x, y, width, height } = boxOf(sheet, tile, zoom);
      scroller.current?.scrollTo(
        Math.min(Math.max(view.x, x + width - view.width), x),
        Math.min(Math.max(view.y, y + height - view.height), y),
      );
    }
    const chosen = new Set(selectedIds.value);
    return (
      <div
        ref={scroller}
        class="tm-tiles-atlas"
        role="application"
        tabIndex={0}
        aria-label="Palette"
        aria-description="Arrows choose a tile, and Shift with them several."
        onScroll={measure}
        onKeyDown={onKeyDown}
      >
        <div ref={canvas} class="tm-tiles-canvas" />
        <svg
          ref={svg}
          width={layout.size.x}
          height={layout.size.y}
          onPointerDown={onPointerDown}
          onContextMenu={(event) => event.preventDefault()}
        >
          {tilesIn(layout, view)
            .slice(0, MOST_OUTLINES)
            .map(({ tile, box }) => (
              <g key={tile.id} transform={`translate(${box.x} ${box.y}) scale(${zoom})`}>
                {marksOf?.(tile)}
                <rect
                  data-tile={tile.id}
                  data-selected={chosen.has(tile.id)}
                  width={tile.region.width}
                  height={tile.region.height}
                >
                  <title>Tile {tile.id}</title>
                </rect>
              </g>
            ))}
        </svg>
      </div>
    );
  },
);
