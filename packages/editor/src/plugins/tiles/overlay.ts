import { hook, MapObject, shownArea, vec, type Rect, type Vec2 } from "#core/index.js";
import type { OverlayShape, OverlayView } from "../../public.ts";
import { cellsAround, cellsOfRect, isRegular, type Layer } from "./cell-shapes.ts";
import type { Painter } from "./painter.ts";

const [GRID, CURSOR, COLLISION, MISSING] = ["#8888884d", "#9aa6ff", "#39d0e0", "#ff5c5c"];
/** In pixels of the screen. Smaller cells get no grid and no marks. */
const LEAST_CELL = 8;
const MOST_MARKS = 1500;

/** The corners of a rectangle of cells. Where rows zigzag, those of the box around it. */
function outlineOf(layer: Layer, { x, y, width, height }: Rect): Vec2[] {
  const [right, bottom] = [x + width - 1, y + height - 1];
  const outlines = [
    { x, y },
    { x: right, y },
    { x: right, y: bottom },
    { x, y: bottom },
  ].map((cell) => layer.tileSet.outlineOf(cell));
  if (width * height === 1) return outlines[0] as Vec2[];
  if (isRegular(layer)) return outlines.map((corners, i) => corners[i] as Vec2);
  const [xs, ys] = [outlines.flat().map((point) => point.x), outlines.flat().map((point) => point.y)];
  const [left, top, farX, farY] = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  return [
    { x: left, y: top },
    { x: farX, y: top },
    { x: farX, y: farY },
    { x: left, y: farY },
  ];
}

function gridOf(layer: Layer, { x, y, width, height }: Rect, cursor: Rect | undefined): OverlayShape[] {
  const style = { node: layer, color: GRID };
  if (!isRegular(layer))
    return (cursor ? cellsOfRect({ x: cursor.x - 3, y: cursor.y - 3, width: 7, height: 7 }) : []).map(
      (cell) => ({ ...style, kind: "polygon", points: layer.tileSet.outlineOf(cell) }),
    );
  const line = (from: Vec2, to: Vec2): OverlayShape => ({
    ...style,
    kind: "line",
    points: [from, to].map((cell) => layer.tileSet.outlineOf(cell)[0] as Vec2),
  });
  return [
    ...Array.from({ length: width }, (_, i) => line({ x: x + i, y }, { x: x + i, y: y + height })),
    ...Array.from({ length: height }, (_, i) => line({ x, y: y + i }, { x: x + width, y: y + i })),
  ];
}

function marksOf(layer: Layer, area: Rect, withCollision: boolean): OverlayShape[] {
  return layer.cells
    .entries(area)
    .flatMap(([cell, { tile }]): OverlayShape[] => {
      if (!layer.tileSet.getTile(tile))
        return [
          {
            kind: "polygon",
            node: layer,
            points: layer.tileSet.outlineOf(cell),
            color: MISSING,
            fill: `${MISSING}40`,
          },
        ];
      return withCollision
        ? layer.getCollision(cell).map((points) => ({
            kind: "polygon",
            node: layer,
            points,
            color: COLLISION,
            fill: `${COLLISION}30`,
          }))
        : [];
    })
    .slice(0, MOST_MARKS);
}

export function layerShapes(painter: Painter, { zoom }: OverlayView, withCollision: boolean): OverlayShape[] {
  const { node, editor, cursor, selection } = painter;
  const layer = node?.tileSet && (node as Layer);
  const shown = layer && shownArea(layer);
  if (!layer || !shown) return [];
  const area = cellsAround(layer, shown);
  const cellHeight = vec.distance(
    layer.globalPosition,
    layer.toGlobal({ x: 0, y: layer.tileSet.tileSize.y }),
  );
  const isNear = cellHeight * zoom >= LEAST_CELL && area.width + area.height < 1000;
  const isPainting = painter.layer && editor.tool?.startsWith("tile-");
  const hasMissing = isNear && layer[hook.configurationWarnings]().length > 0;
  const shapes = [
    ...(isNear && isPainting ? gridOf(layer, area, cursor.value) : []),
    ...(isNear && (withCollision || hasMissing) ? marksOf(layer, area, withCollision) : []),
  ];
  if (isPainting && cursor.value)
    shapes.push({
      kind: "polygon",
      node: layer,
      points: outlineOf(layer, cursor.value),
      color: CURSOR,
      width: 2,
    });
  if (selection.value)
    shapes.push({
      kind: "polygon",
      node: layer,
      points: outlineOf(layer, selection.value),
      color: "#ffffff",
      fill: `${CURSOR}40`,
      dashed: true,
    });
  return shapes;
}

/** A map's polygons and lines, while they are selected. */
export function objectShapes({ editor }: Painter): OverlayShape[] {
  return editor.selection.flatMap((node): OverlayShape[] =>
    node instanceof MapObject && node.points.length > 1
      ? [
          {
            kind: node.shape === "polyline" ? "line" : "polygon",
            node,
            points: node.points,
            color: CURSOR,
            width: 2,
          },
        ]
      : [],
  );
}
