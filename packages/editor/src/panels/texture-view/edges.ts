import type { Rect, Sides, Vec2 } from "#core/index.js";

// The arithmetic of the texture view, in the texture's pixels. A region and nine-patch margins are both four
// edges, each measured from the texture's top left corner, so one set of gestures serves both.

export type Edges = Sides;
export type Side = keyof Sides;

export const AXIS_OF = { left: "x", right: "x", top: "y", bottom: "y" } as const;

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** An empty region stands for the whole texture. */
export function edgesOfRegion({ x, y, width, height }: Rect, size: Vec2): Edges {
  return width === 0 || height === 0
    ? { left: 0, top: 0, right: size.x, bottom: size.y }
    : { left: x, top: y, right: x + width, bottom: y + height };
}

export function regionOf({ left, top, right, bottom }: Edges): Rect {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** Turns margins into edges, and edges back into margins. */
export function fromFarSides({ left, top, right, bottom }: Sides, size: Vec2): Sides {
  return { left, top, right: size.x - right, bottom: size.y - bottom };
}

/** Moves some edges by whole pixels. Each stays on the texture, and at least `gap` from the opposite edge. */
export function dragEdges(edges: Edges, sides: readonly Side[], by: Vec2, size: Vec2, gap: number): Edges {
  const ranges: Record<Side, [least: number, most: number]> = {
    left: [0, edges.right - gap],
    top: [0, edges.bottom - gap],
    right: [edges.left + gap, size.x],
    bottom: [edges.top + gap, size.y],
  };
  const moved = { ...edges };
  for (const side of sides) {
    const axis = AXIS_OF[side];
    // Typed values may overlap or lie outside the texture, and must still not lead to a negative one.
    const [least, most] = ranges[side];
    moved[side] = clamp(
      edges[side] + Math.round(by[axis]),
      gap === 0 ? Math.min(least, size[axis]) : least,
      most,
    );
  }
  return moved;
}

/** Moves all four edges by whole pixels, as far as the texture allows. */
export function moveEdges({ left, top, right, bottom }: Edges, by: Vec2, size: Vec2): Edges {
  const x = clamp(Math.round(by.x), -left, size.x - right);
  const y = clamp(Math.round(by.y), -top, size.y - bottom);
  return { left: left + x, top: top + y, right: right + x, bottom: bottom + y };
}

/** The region between two points: on the texture, and at least one pixel each way. */
export function drawEdges(from: Vec2, to: Vec2, size: Vec2): Edges {
  function along(axis: "x" | "y"): [number, number] {
    const start = clamp(Math.round(Math.min(from[axis], to[axis])), 0, size[axis] - 1);
    return [start, clamp(Math.round(Math.max(from[axis], to[axis])), start + 1, size[axis])];
  }
  const [[left, right], [top, bottom]] = [along("x"), along("y")];
  return { left, top, right, bottom };
}
