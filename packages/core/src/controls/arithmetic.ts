import type { Rect, Sides, Vec2 } from "../properties/geometry.ts";

// Layout arithmetic. Edges are rounded rather than lengths, so neighbours never overlap or leave a gap.

/** A stretch of one axis. */
export interface Span {
  readonly start: number;
  readonly length: number;
}

/** A row, a column or an item in a box. With no weight it does not expand. */
export interface Track {
  readonly minimum: number;
  readonly weight: number;
}

export type Alignment = "begin" | "center" | "end";

const SHARE_BEFORE = { begin: 0, center: 0.5, end: 1 } as const;

export function snap(start: number, length: number): Span {
  // The nudge keeps a half that arrives as 0.49999… from rounding the other way than its twin.
  const first = Math.round(start + 1e-9) + 0;
  return { start: first, length: Math.round(start + length + 1e-9) - first };
}

export function rectOf(horizontal: Span, vertical: Span): Rect {
  return { x: horizontal.start, y: vertical.start, width: horizontal.length, height: vertical.length };
}

export function inset(size: Vec2, { left, top, right, bottom }: Sides): Rect {
  return {
    x: left,
    y: top,
    width: Math.max(0, size.x - left - right),
    height: Math.max(0, size.y - top - bottom),
  };
}

export function outset(size: Vec2, { left, top, right, bottom }: Sides): Vec2 {
  return { x: size.x + left + right, y: size.y + top + bottom };
}

/** How far into `room` something of `length` starts, in whole pixels. */
export function alignedOffset(room: number, length: number, alignment: Alignment): number {
  return Math.floor((room - length) * SHARE_BEFORE[alignment] + 1e-9);
}

/** Where a control goes in the room that its container gives it. It is never smaller than its minimum. */
export function fitSpan(start: number, room: number, minimum: number, alignment: Alignment | "fill"): Span {
  const given = snap(start, room);
  const isAligned = alignment !== "fill" && given.length > minimum;
  return {
    start: isAligned ? given.start + alignedOffset(given.length, minimum, alignment) : given.start,
    length: isAligned ? minimum : Math.max(given.length, minimum),
  };
}

/** Where a control goes outside a container. Under its minimum, it grows in the given direction. */
export function grownSpan(
  start: number,
  length: number,
  minimum: number,
  grow: "begin" | "end" | "both",
): Span {
  if (length >= minimum) return snap(start, length);
  return snap(start - (minimum - length) * (grow === "begin" ? 1 : grow === "both" ? 0.5 : 0), minimum);
}

/** Splits `space` among tracks by weight, giving none less than its minimum. */
export function distribute(space: number, tracks: readonly Track[]): number[] {
  let left = space;
  let weights = 0;
  for (const { minimum, weight } of tracks) {
    if (weight > 0) weights += weight;
    else left -= minimum;
  }
  const isShort = (track: Track): boolean =>
    track.weight > 0 && track.minimum * weights > left * track.weight;
  if (tracks.some(isShort)) {
    // A track that keeps its minimum leaves less for the others, so the neediest go first.
    const neediest = tracks
      .filter((track) => track.weight > 0)
      .sort((a, b) => b.minimum / b.weight - a.minimum / a.weight);
    for (const track of neediest) {
      if (!isShort(track)) break;
      left -= track.minimum;
      weights -= track.weight;
    }
  }
  const share = weights > 1e-12 ? left / weights : 0;
  return tracks.map(({ minimum, weight }) => Math.max(minimum, share * weight));
}

export function totalLength(lengths: readonly number[], gap: number): number {
  return lengths.reduce((sum, length) => sum + length, 0) + gap * Math.max(0, lengths.length - 1);
}

/** Adds a share of `spare` to each track's minimum, by weight. The tracks that result no longer expand. */
export function withSpareRoom(spare: number, tracks: readonly Track[]): Track[] {
  const weights = tracks.reduce((sum, { weight }) => sum + weight, 0);
  const share = weights > 1e-12 ? Math.max(0, spare) / weights : 0;
  return tracks.map(({ minimum, weight }) => ({ minimum: minimum + share * weight, weight: 0 }));
}

/** Lays tracks end to end in `space`, with `gap` between them. `alignment` places them if none expands. */
export function arrangeTracks(
  space: number,
  tracks: readonly Track[],
  gap: number,
  alignment: Alignment = "begin",
): Span[] {
  const lengths = distribute(space - gap * (tracks.length - 1), tracks);
  let start = Math.max(0, alignedOffset(space, totalLength(lengths, gap), alignment));
  return lengths.map((length) => {
    const span = snap(start, length);
    start += length + gap;
    return span;
  });
}
