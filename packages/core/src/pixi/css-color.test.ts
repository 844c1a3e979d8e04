import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { parseCssColor } from "../properties/kinds/css-color.ts";

vi.stubGlobal("navigator", { userAgent: "" });
const throughPixi = await import("./css-color.ts");

it("reads a colour in a page exactly as in Node", () => {
  const [byte, percent] = [fc.nat(255), fc.nat(100)];
  const texts = fc.oneof(
    fc.constantFrom("teal", "rebeccapurple", "transparent", "tael", "", "0xffffff", "bad"),
    fc.tuple(byte, fc.nat(100_000)).map(([r, a]) => `rgba(${r}, 1.5, 300, ${a / 100_000})`),
    fc.stringMatching(/^#?[\da-f]{2,9}$/),
    fc.tuple(byte, byte, byte, percent).map(([r, g, b, a]) => `rgb(${r} ${g} ${b} / ${a}%)`),
    fc.tuple(byte, percent, percent, percent).map(([h, s, l, a]) => `hsla(${h}, ${s}%, ${l}%, ${a / 100})`),
  );
  fc.assert(
    fc.property(texts, (text) => void expect(throughPixi.parseCssColor(text)).toBe(parseCssColor(text))),
    { seed: 3, numRuns: 3000 },
  );
});
