import fc from "fast-check";
import { expect, it } from "vitest";
import { IDENTITY } from "../../properties/data.ts";
import { randomScene } from "../random-scene.fixture.ts";
import { Random } from "../random.fixture.ts";
import { readDocument, readLazily } from "./read-document.ts";

function outcome(read) {
  try {
    return JSON.stringify(read(), (key, value) => (key === IDENTITY ? "an identity" : value));
  } catch (error) {
    return error.message;
  }
}

it("reads any text to the same data, or the same error, as the full reader", () => {
  const pieces = fc.constantFrom(
    ..."a|ab|ac|1|01|true|~|__proto__|<<|root|children|'a'|: |, |\n|\n  |- |? |[|]|{|}|&x |*x|!!str |---\n| # c".split(
      "|",
    ),
  );
  const texts = fc.oneof(
    fc.nat().map((seed) => randomScene(new Random(seed))),
    fc.array(pieces, { maxLength: 12 }).map((all) => `${all.join("")}\n`),
    fc
      .array(fc.tuple(pieces, pieces), { maxLength: 4 })
      .map((pairs) => `${pairs.map((pair) => pair.join(": ")).join("\n")}\n`),
  );
  fc.assert(
    fc.property(texts, (text) => {
      const input = { text, file: "a.yaml" };
      const full = outcome(() => readDocument(input, "file").top.data);
      expect([
        outcome(() => readLazily(input, "file").data),
        outcome(() => readLazily(input, "file").document().top.data),
      ]).toEqual([full, full]);
    }),
    { numRuns: 2000 },
  );
});
