import { prop } from "toolmode";
import { mixColors } from "./colors.js";

/** One colour of a gradient, `at` a place from 0 to 1. */
export interface Stop {
  readonly at: number;
  readonly color: string;
}

/** At least one stop, in order of place. */
export type Gradient = readonly Stop[];

/** The colour of a gradient at a place from 0 to 1. */
export function colorAt(stops: Gradient, at: number): string {
  const before = stops.findLast((stop) => stop.at <= at);
  const after = stops.find((stop) => stop.at > at);
  if (!before || !after) return (before ?? after)!.color;
  return mixColors(before.color, after.color, (at - before.at) / (after.at - before.at));
}

/** Declares a gradient. A file spells it `[{ at: 0, color: red }, { at: 1, color: blue }]`. */
export const gradient = prop.kind({
  name: "gradient",
  spelling: [{ at: prop.float(0, { min: 0, max: 1 }), color: prop.color() }],
  defaultValue: [
    { at: 0, color: "#000000" },
    { at: 1, color: "#ffffff" },
  ],
  check(stops) {
    if (stops.length === 0) throw new Error("a gradient needs a stop, such as [{ at: 0, color: red }]");
    return stops.toSorted((a, b) => a.at - b.at);
  },
  // The two may have their stops in different places, so the result has one wherever either has.
  interpolate: (from, to, weight) =>
    [...new Set([...from, ...to].map((stop) => stop.at))]
      .toSorted((a, b) => a - b)
      .map((at) => ({ at, color: mixColors(colorAt(from, at), colorAt(to, at), weight) })),
  schema: { minItems: 1 },
});
