import {
  shownArea,
  watch,
  type Edit,
  type Rect,
  type TileCells,
  type TileMapLayer,
  type Vec2,
} from "#core/index.js";
import type { NodeTool, ToolStep } from "../../public.ts";
import {
  cellsAround,
  cellsCrossed,
  cellsFlooded,
  cellsOfLine,
  cellsOfRect,
  isInRect,
  isSameCell,
  joined,
  rectBetween,
  type Layer,
} from "./cell-shapes.ts";
import { emptied, type Painter } from "./painter.ts";
import { boundsOf, middleOf, shifted, stamped, stampOfCells } from "./stamp.ts";

/** Where a stroke has got to. */
interface Stroke {
  readonly layer: Layer;
  readonly step: ToolStep;
  readonly first: Vec2;
  readonly cell: Vec2;
  /** The cells before the stroke, and as its last step left them. */
  readonly base: TileCells;
  readonly cells: TileCells;
  /** Whether it is made with the other button. */
  readonly erases: boolean;
}

interface TileTool extends Pick<NodeTool, "label" | "shortcut" | "icon"> {
  readonly name: string;
  /** Whether the pointer shows what a click would do. */
  readonly previews?: boolean;
  press?(stroke: Stroke): void;
  /** Returns the cells as they are to be now. */
  drag(stroke: Stroke): TileCells;
  release?(stroke: Stroke): void;
}

/** The area that a fill may reach: the map, and what the viewport shows. */
function fillLimit({ layer, base, first }: Stroke): Rect {
  const shown = base.get(first) ? undefined : shownArea(layer);
  const areas = [base.size > 0 && base.bounds, shown && cellsAround(layer, shown)].filter((area) => !!area);
  return boundsOf([
    first,
    ...areas.flatMap(({ x, y, width, height }) => [
      { x, y },
      { x: x + width - 1, y: y + height - 1 },
    ]),
  ]);
}

function toolsOf(painter: Painter): TileTool[] {
  const { selection, cursor } = painter;
  const apply = (
    { layer, erases }: Stroke,
    cells: TileCells,
    places: readonly Vec2[],
    start?: Vec2,
  ): TileCells =>
    erases ? painter.erased(layer, cells, places) : painter.painted(layer, cells, places, start);
  const along = (layer: Layer, path: readonly Vec2[]): readonly Vec2[] =>
    painter.activeTerrain === undefined ? path : joined(layer, path);
  const freehand = (stroke: Stroke): TileCells =>
    apply(
      stroke,
      stroke.cells,
      along(stroke.layer, cellsCrossed(stroke.layer, stroke.step.previous, stroke.step.point)),
    );
  let lifted: Rect | undefined;
  return [
    {
      name: "brush",
      label: "Brush",
      shortcut: "B",
      icon: "M21 3 11 13M10 13c-3 0-4 2-4 4 0 1.5-1 2.5-3 3 2 1.5 10 2 10-4z",
      previews: true,
      drag: freehand,
    },
    {
      name: "line",
      label: "Line",
      shortcut: "N",
      icon: "M4 20 20 4",
      previews: true,
      drag: (stroke) =>
        apply(
          stroke,
          stroke.base,
          along(stroke.layer, cellsOfLine(stroke.layer, stroke.first, stroke.cell)),
          stroke.first,
        ),
    },
    {
      name: "rectangle",
      label: "Rectangle",
      shortcut: "R",
      icon: "M3 6h18v12H3z",
      previews: true,
      drag(stroke) {
        const area = rectBetween(stroke.first, stroke.cell);
        return apply(stroke, stroke.base, cellsOfRect(area), area);
      },
    },
    {
      name: "bucket",
      label: "Bucket",
      shortcut: "U",
      icon: "M10 3l8 8-8 8-7-7 7-7M4 12h13M20.5 17v3",
      drag: (stroke) =>
        stroke.cells === stroke.base
          ? apply(
              stroke,
              stroke.base,
              cellsFlooded(stroke.layer, stroke.base, stroke.first, fillLimit(stroke)),
              stroke.first,
            )
          : stroke.cells,
    },
    {
      name: "eraser",
      label: "Eraser",
      shortcut: "E",
      icon: "M14 4l7 7-9 9H8l-5-5zM9 9l7 7M12 20h9",
      drag: (stroke) => freehand({ ...stroke, erases: true }),
    },
    {
      name: "picker",
      label: "Picker",
      shortcut: "I",
      icon: "M12 6l6 6M15 9 5 19l-2 2M15 6l3-3 3 3-3 3",
      drag: ({ first, cell, cells }) => ((cursor.value = rectBetween(first, cell)), cells),
      release({ layer, base, first, cell }) {
        const stamp = stampOfCells(layer, base, rectBetween(first, cell));
        if (stamp.length > 0) queueMicrotask(() => painter.useStamp(stamp));
      },
    },
    {
      name: "select",
      label: "Select cells",
      shortcut: "M",
      icon: "M3 7V4h3M10 4h4M18 4h3v3M21 11v2M21 17v3h-3M14 20h-4M6 20H3v-3M3 13v-2",
      press: ({ first }) =>
        (lifted = selection.value && isInRect(first, selection.value) ? selection.value : undefined),
      drag({ layer, base, first, cell, step }) {
        if (!lifted) return ((selection.value = rectBetween(first, cell)), base);
        selection.value = { ...lifted, ...shifted(layer, lifted, first, cell) };
        return stamped(
          layer,
          step.altKey ? base : emptied(base, lifted),
          stampOfCells(layer, base, lifted),
          shifted(layer, middleOf(lifted), first, cell),
        );
      },
    },
  ];
}

function asNodeTool(painter: Painter, tool: TileTool): NodeTool<TileMapLayer> {
  const { preview, cursor, selection } = painter;
  let stroke: Stroke | undefined;
  let selectedBefore: Rect | undefined;
  let stopPreview: (() => void) | undefined;
  function begin(step: ToolStep<TileMapLayer>): Stroke | undefined {
    if (!step.node.tileSet || painter.foreignMap) return undefined;
    const [cell, base] = [step.node.localToMap(step.point), preview.authored(step.node, "cells")];
    return {
      layer: step.node as Layer,
      step,
      first: cell,
      cell,
      base,
      cells: base,
      erases: step.button === 2,
    };
  }
  function drag(step: ToolStep<TileMapLayer>, edit: Edit): void {
    if (!stroke) return;
    const cell = step.node.localToMap(step.point);
    const isFirst = step.point.x === step.start.x && step.point.y === step.start.y;
    if (!isFirst && isSameCell(cell, stroke.cell)) return;
    cursor.value = rectBetween(cell, cell);
    const cells = tool.drag((stroke = { ...stroke, layer: step.node as Layer, step, cell }));
    if (cells !== stroke.cells) edit.set(step.node, "cells", cells);
    stroke = { ...stroke, cells };
  }
  return {
    id: `tile-${tool.name}`,
    label: tool.label,
    shortcut: tool.shortcut,
    icon: tool.icon,
    hover(step) {
      const start = step && begin({ ...step, previous: step.point });
      if (start && isSameCell(start.cell, cursor.value) && stopPreview) return;
      stopPreview?.();
      cursor.value = start ? rectBetween(start.cell, start.cell) : undefined;
      if (!start || !tool.previews) return void ((stopPreview = undefined), preview.end());
      // It follows an undo, and a stamp that is turned under the pointer.
      stopPreview = watch(
        () => {
          const { layer } = painter;
          const base = layer && preview.authored(layer as TileMapLayer, "cells");
          return layer && base && tool.drag({ ...start, layer, base, cells: base });
        },
        (cells) => (cells ? preview.set(painter.node as TileMapLayer, "cells", cells) : preview.end()),
        { immediate: true },
      );
    },
    press(step) {
      selectedBefore = selection.value;
      painter.isStroking = true;
      stroke = begin(step);
      if (stroke) tool.press?.(stroke);
    },
    drag,
    release() {
      if (stroke) tool.release?.(stroke);
      stroke = undefined;
      painter.isStroking = false;
      painter.reseed();
    },
    cancel() {
      stroke = cursor.value = undefined;
      painter.isStroking = false;
      selection.value = selectedBefore;
    },
  };
}

export function tileTools(painter: Painter): NodeTool<TileMapLayer>[] {
  return toolsOf(painter).map((tool) => asNodeTool(painter, tool));
}
