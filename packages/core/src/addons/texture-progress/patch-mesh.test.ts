import fc from "fast-check";
import { expect, it } from "vitest";
import { SEEDED } from "../../testing.fixture.ts";
import { FILL_MODES, filledShapes, isRadial } from "./fill-shapes.ts";
import { patchMesh } from "./patch-mesh.ts";

function coveredShare(mode, ratio, margin, start = 0) {
  const margins = { left: margin, top: margin, right: margin, bottom: margin };
  const patch = {
    area: { x: 0, y: 0, width: 80, height: 40 },
    textureSize: { x: 32, y: 32 },
    margins,
    scale: 1,
  };
  const { points, uvs } = patchMesh(
    patch,
    filledShapes(mode, ratio, { center: { x: 0.5, y: 0.5 }, start, sweep: 1 }),
  );
  expect(uvs.every(({ x, y }) => Math.min(x, y) > -1e-9 && Math.max(x, y) < 1 + 1e-9)).toBe(true);
  let area = 0;
  for (let i = 0; i < points.length; i += 3) {
    const [a, b, c] = points.slice(i, i + 3);
    area += Math.abs((b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)) / 2;
  }
  return area / 3200;
}

it("covers the share of the picture that the value says, in every mode and with any margins", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...FILL_MODES),
      fc.nat(100),
      fc.nat(15),
      fc.nat(359),
      (mode, percent, margin, degrees) => {
        // Any quarter turn covers a quarter of a square.
        const ratio = isRadial(mode) ? Math.round(percent / 25) / 4 : percent / 100;
        expect(coveredShare(mode, ratio, margin, degrees / 360)).toBeCloseTo(ratio, 6);
      },
    ),
    SEEDED,
  );
});
