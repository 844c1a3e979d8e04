import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { parseCssColor } from "../properties/kinds/css-color.ts";

vi.stubGlobal("navigator", { userAgent: "" });
const throughPixi = await import("./css-color.ts");

it("reads a colour in a page exactly as in Node", () => {
  const [byte, percent] = [fc.nat(255), fc.nat(100)];
  const texts = fc.oneof(
    fc.constantFrom("teal", "rebeccapurple", "transparent", "tael", "", "0xffffff", "bad"),
    fc.stringMatching(/^#?[\da-f]{2,9}$/),
    fc.tuple(byte, byte, byte, percent).map(([r, g, b, a]) => `rgb(${r} ${g} ${b} / ${a}%)`),
    fc.tuple(byte, percent, percent, percent).map(([h, s, l, a]) => `hsla(${h}, ${s}%, ${l}%, ${a / 100})`),
  );
  const padded = (color) => color?.padEnd(9, "f");
  fc.assert(
    fc.property(
      texts,
      (text) => void expect(padded(throughPixi.parseCssColor(text))).toBe(padded(parseCssColor(text))),
    ),
    { seed: 3, numRuns: 3000 },
  );
});
