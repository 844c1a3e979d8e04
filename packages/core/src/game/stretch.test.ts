import fc from "fast-check";
import { expect, it } from "vitest";
import { stretchTo } from "./stretch.ts";

const size = fc.record({ x: fc.integer({ min: 1, max: 4000 }), y: fc.integer({ min: 1, max: 4000 }) });

it.each([
  ["fit", { x: 320, y: 180 }, 3.125],
  ["expand", { x: 320, y: 256 }, 3.125],
  ["integer", { x: 320, y: 180 }, 3],
  ["none", { x: 1000, y: 800 }, 1],
])("stretches 320 × 180 to 1000 × 800 by %s", (stretch, viewport, scale) =>
  expect(stretchTo({ designSize: { x: 320, y: 180 }, stretch }, { x: 1000, y: 800 })).toEqual({
    viewport,
    scale,
  }),
);

it("always shows the whole design size, as large as its mode allows", () =>
  fc.assert(
    fc.property(
      size,
      size,
      fc.constantFrom(1, 1.25, 2, 3),
      fc.constantFrom("fit", "expand", "integer"),
      (designSize, window, ratio, stretch) => {
        const { viewport, scale } = stretchTo({ designSize, stretch }, window, ratio);
        const spare = (by) => Math.min(window.x - designSize.x * by, window.y - designSize.y * by);
        expect(spare(scale)).toBeGreaterThan(-0.01);
        expect(spare(scale + (stretch === "integer" ? 1 / ratio : 0.001))).toBeLessThan(0);
        if (stretch === "integer" && scale * ratio >= 1)
          expect(scale * ratio).toBeCloseTo(Math.round(scale * ratio));
        if (stretch !== "expand") return void expect(viewport).toEqual(designSize);
        for (const axis of ["x", "y"]) {
          expect(viewport[axis]).toBeGreaterThanOrEqual(designSize[axis]);
          expect(Math.abs(viewport[axis] - window[axis] / scale)).toBeLessThan(1);
        }
      },
    ),
  ));
