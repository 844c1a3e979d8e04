import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Rect } from "#core/properties/geometry.js";
import { EDGES_AND_CENTRE, guidesFor, snapLinesOf, snapOffset, type Axis } from "./snap-lines.ts";

const place = fc.integer({ min: -100, max: 100 });
const length = fc.nat(60);
const rect = fc.record({ x: place, y: place, width: length, height: length });
const rects = fc.array(rect, { maxLength: 12 });
const reach = fc.integer({ min: 1, max: 40 }).map((quarters) => quarters / 4);
const someShares = fc.subarray([...EDGES_AND_CENTRE]);
const shares = fc.record({ x: someShares, y: someShares });
const ALL = { x: EDGES_AND_CENTRE, y: EDGES_AND_CENTRE };

const partsOf = (of: Rect, axis: Axis, which = EDGES_AND_CENTRE): number[] =>
  which.map((share) => of[axis] + share * (axis === "x" ? of.width : of.height));

describe("snapping to neighbours", () => {
  it("moves as far as the nearest of all pairs of lines, if that is within reach, and otherwise not at all", () => {
    fc.assert(
      fc.property(rects, rect, shares, reach, (others, moved, which, within) => {
        const offset = snapOffset(snapLinesOf(others), moved, which, within);
        for (const axis of ["x", "y"] as const) {
          const gaps = partsOf(moved, axis, which[axis]).flatMap((own) =>
            others.flatMap((other) => partsOf(other, axis).map((at) => Math.abs(at - own))),
          );
          const least = Math.min(...gaps);
          expect(Math.abs(offset[axis])).toBe(least < within ? least : 0);
        }
      }),
    );
  });

  it("leaves a snapped rectangle where it is, with a guide on each axis that moved", () => {
    fc.assert(
      fc.property(rects, rect, shares, reach, (others, moved, which, within) => {
        const lines = snapLinesOf(others);
        const offset = snapOffset(lines, moved, which, within);
        const snapped = { ...moved, x: moved.x + offset.x, y: moved.y + offset.y };
        expect(snapOffset(lines, snapped, which, within)).toEqual({ x: 0, y: 0 });
        const guided = guidesFor(lines, snapped, which, 0).map(({ axis }) => axis);
        expect(guided).toEqual(expect.arrayContaining((["x", "y"] as const).filter((axis) => offset[axis])));
      }),
    );
  });

  it("draws a guide across the rectangle and every neighbour on the same line, and no further", () => {
    fc.assert(
      fc.property(rects, rect, (others, moved) => {
        for (const { axis, at, from, to } of guidesFor(snapLinesOf(others), moved, ALL, 0)) {
          const aligned = others.filter((other) => partsOf(other, axis).includes(at));
          const ends = [moved, ...aligned].flatMap((each) => partsOf(each, axis === "x" ? "y" : "x"));
          expect(partsOf(moved, axis)).toContain(at);
          expect(aligned).not.toEqual([]);
          expect([from, to]).toEqual([Math.min(...ends), Math.max(...ends)]);
        }
      }),
    );
  });

  it("looks at a few dozen lines for a step among 10,000 neighbours", () => {
    const lines = snapLinesOf(
      Array.from({ length: 10_000 }, (_, i) => ({ x: 9 * i, y: 0, width: 4, height: 4 })),
    );
    let reads = 0;
    const counted = new Proxy(lines.x, { get: (target, key) => (reads++, Reflect.get(target, key)) });
    const moved = { x: 45_005, y: 50, width: 0, height: 0 };
    expect(snapOffset({ ...lines, x: counted }, moved, ALL, 5)).toEqual({ x: -1, y: 0 });
    expect(reads).toBeLessThan(60);
  });
});
