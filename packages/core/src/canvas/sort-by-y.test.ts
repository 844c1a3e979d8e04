import fc from "fast-check";
import { expect, it } from "vitest";
import { SEEDED } from "../testing.fixture.ts";
import { sortByY } from "./sort-by-y.ts";

it("sorts as a stable sort does, with ties and with outliers, and says whether anything moved", () => {
  const y = fc.oneof(
    fc.integer({ min: -3, max: 3 }),
    fc.double({ min: -1e9, max: 1e9, noNaN: true }),
    fc.double({ min: 0, max: 1, noNaN: true }),
  );
  fc.assert(
    fc.property(fc.array(y, { maxLength: 300, size: "max" }), (ys) => {
      const items = ys.map((each, index) => ({ y: each, index }));
      const [sorted, expected] = [items.toReversed(), items.toSorted((a, b) => a.y - b.y)];
      const isChange = sorted.some((item, i) => item !== expected[i]);
      expect([sortByY(items, sorted), sorted]).toEqual([isChange, expected]);
    }),
    SEEDED,
  );
});
