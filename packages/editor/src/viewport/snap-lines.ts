import type { Rect, Vec2 } from "#core/index.js";

// The arithmetic of snapping to neighbours. All lengths are in the scene's space.

export type Axis = "x" | "y";

/** A line that crosses an axis at `at`, and runs along the other axis between `from` and `to`. */
export interface Line {
  readonly at: number;
  readonly from: number;
  readonly to: number;
}

/** For each axis, the lines that cross it, sorted by `at`. */
export type SnapLines = Readonly<Record<Axis, readonly Line[]>>;

/**
 * The parts of a rectangle that snap on each axis, as shares of its length: 0 is the left or top edge, 0.5 the
 * centre and 1 the far edge. Nothing snaps on an axis with no shares.
 */
export type Shares = Readonly<Record<Axis, readonly number[]>>;

export interface Guide extends Line {
  readonly axis: Axis;
}

export const EDGES_AND_CENTRE: readonly number[] = [0, 0.5, 1];

/** The line through a rectangle at a share of its width or height. */
function lineOf({ x, y, width, height }: Rect, axis: Axis, share: number): Line {
  return axis === "x"
    ? { at: x + width * share, from: y, to: y + height }
    : { at: y + height * share, from: x, to: x + width };
}

function joined(line: Line, other: Line): Line {
  return { at: line.at, from: Math.min(line.from, other.from), to: Math.max(line.to, other.to) };
}

/** The edges and centres of rectangles. They are sorted once, so that each step of a drag is a binary search. */
export function snapLinesOf(rects: readonly Rect[]): SnapLines {
  function crossing(axis: Axis): Line[] {
    const lines = new Map<number, Line>();
    for (const rect of rects) {
      for (const share of EDGES_AND_CENTRE) {
        const line = lineOf(rect, axis, share);
        lines.set(line.at, joined(line, lines.get(line.at) ?? line));
      }
    }
    return [...lines.values()].sort((a, b) => a.at - b.at);
  }
  return { x: crossing("x"), y: crossing("y") };
}

function nearestLine(lines: readonly Line[], at: number): Line | undefined {
  let [low, high] = [0, lines.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((lines[middle] as Line).at < at) low = middle + 1;
    else high = middle;
  }
  const [before, after] = [lines[low - 1], lines[low]];
  return before && (!after || at - before.at <= after.at - at) ? before : after;
}

/** The shortest move on each axis that puts a part of `rect` on a line. It is 0 unless that is less than `reach`. */
export function snapOffset(lines: SnapLines, rect: Rect, shares: Shares, reach: number): Vec2 {
  function along(axis: Axis): number {
    let shortest = Infinity;
    for (const share of shares[axis]) {
      const { at } = lineOf(rect, axis, share);
      const offset = (nearestLine(lines[axis], at)?.at ?? Infinity) - at;
      if (Math.abs(offset) < Math.abs(shortest)) shortest = offset;
    }
    return Math.abs(shortest) < reach ? shortest : 0;
  }
  return { x: along("x"), y: along("y") };
}

/** The lines that parts of `rect` lie on, give or take `tolerance`. Each is made long enough to reach `rect`. */
export function guidesFor(lines: SnapLines, rect: Rect, shares: Shares, tolerance: number): Guide[] {
  return (["x", "y"] as const).flatMap((axis) =>
    shares[axis].flatMap((share) => {
      const own = lineOf(rect, axis, share);
      const line = nearestLine(lines[axis], own.at);
      return line && Math.abs(line.at - own.at) <= tolerance ? [{ axis, ...joined(line, own) }] : [];
    }),
  );
}
