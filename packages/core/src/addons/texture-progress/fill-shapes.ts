import type { Vec2 } from "../../public.ts";

// The part of a picture that a value fills. Points are shares of the picture's width and height, from 0 to 1.

export const FILL_MODES = [
  "leftToRight",
  "rightToLeft",
  "topToBottom",
  "bottomToTop",
  "bilinearLeftAndRight",
  "bilinearTopAndBottom",
  "clockwise",
  "counterClockwise",
  "clockwiseAndCounterClockwise",
] as const;

export type FillMode = (typeof FILL_MODES)[number];

/** Convex, with its corners in order. */
export type Polygon = readonly Vec2[];

/** Where a radial fill starts and how far it can go, in turns. It goes round `center`, and 0 is straight up. */
export interface Dial {
  readonly center: Vec2;
  readonly start: number;
  readonly sweep: number;
}

/** Far enough that the third side of a quarter turn's wedge misses the picture, wherever in it the centre is. */
const REACH = 3;

export function isRadial(mode: FillMode): boolean {
  return /clockwise/i.test(mode);
}

/** How much of the unfilled part lies before the filled part. */
function leadOf(mode: FillMode): number {
  if (mode === "rightToLeft" || mode === "bottomToTop" || mode === "counterClockwise") return 1;
  return mode.includes("And") ? 0.5 : 0;
}

function band(mode: FillMode, ratio: number): Polygon {
  const from = leadOf(mode) * (1 - ratio);
  const corners = [
    { x: from, y: 0 },
    { x: from + ratio, y: 0 },
    { x: from + ratio, y: 1 },
    { x: from, y: 1 },
  ];
  return /top/i.test(mode) ? corners.map(({ x, y }) => ({ x: y, y: x })) : corners;
}

function wedges(mode: FillMode, ratio: number, { center, start, sweep }: Dial): Polygon[] {
  const turns = ratio * sweep;
  const from = start - leadOf(mode) * turns;
  const count = Math.ceil(4 * turns);
  const rim = (i: number): Vec2 => {
    const angle = 2 * Math.PI * (from + (turns * i) / count);
    return { x: center.x + REACH * Math.sin(angle), y: center.y - REACH * Math.cos(angle) };
  };
  return Array.from({ length: count }, (_, i) => [center, rim(i), rim(i + 1)]);
}

/** Shapes that do not overlap. They may reach outside the picture. */
export function filledShapes(mode: FillMode, ratio: number, dial: Dial): Polygon[] {
  if (ratio <= 0) return [];
  return isRadial(mode) ? wedges(mode, ratio, dial) : [band(mode, ratio)];
}
