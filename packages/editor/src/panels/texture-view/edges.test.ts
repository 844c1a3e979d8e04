import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Vec2 } from "#core/properties/geometry.js";
import {
  dragEdges,
  drawEdges,
  edgesOfRegion,
  fromFarSides,
  moveEdges,
  regionOf,
  type Edges,
  type Side,
} from "./edges.ts";

const coordinate = fc.integer({ min: -800, max: 800 }).map((tenths) => tenths / 10);
const point = fc.record({ x: coordinate, y: coordinate });
const size = fc.record({ x: fc.integer({ min: 1, max: 64 }), y: fc.integer({ min: 1, max: 64 }) });
const grip = fc.constantFrom<Side[]>(
  ["left"],
  ["top"],
  ["right"],
  ["bottom"],
  ["left", "top"],
  ["right", "bottom"],
);

const isRegion = (edges: Edges, within: Vec2): boolean =>
  Object.values(fromFarSides(edges, within)).every((margin) => Number.isInteger(margin) && margin >= 0) &&
  edges.left < edges.right &&
  edges.top < edges.bottom;

describe("the edges in the texture view", () => {
  it("stay on whole pixels of the texture, and apart, however a region is drawn, moved or resized", () => {
    fc.assert(
      fc.property(size, point, point, point, grip, (within, from, to, by, sides) => {
        const drawn = drawEdges(from, to, within);
        for (const edges of [drawn, moveEdges(drawn, by, within), dragEdges(drawn, sides, by, within, 1)]) {
          expect(isRegion(edges, within)).toBe(true);
          expect(edgesOfRegion(regionOf(edges), within)).toEqual(edges);
        }
        const { width, height } = regionOf(drawn);
        expect(regionOf(moveEdges(drawn, by, within))).toMatchObject({ width, height });
      }),
    );
  });

  it("change only the dragged margins, and never below zero, even if the margins were too large", () => {
    const margin = fc.nat(80);
    const margins = fc.record({ left: margin, top: margin, right: margin, bottom: margin });
    fc.assert(
      fc.property(size, margins, point, grip, (within, before, by, sides) => {
        const after = fromFarSides(dragEdges(fromFarSides(before, within), sides, by, within, 0), within);
        for (const side of ["left", "top", "right", "bottom"] as const) {
          if (sides.includes(side)) expect(after[side]).toBeGreaterThanOrEqual(0);
          else expect(after[side]).toBe(before[side]);
        }
      }),
    );
  });
});
