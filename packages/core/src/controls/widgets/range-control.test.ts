import fc from "fast-check";
import { expect, it } from "vitest";
import { Slider, SpinBox } from "../../index.ts";
import { SEEDED, testTree } from "../../testing.fixture.ts";

it.each([
  [SpinBox, "ArrowUp", { min: -0.3, max: 0.3, step: 0.1 }, 3],
  [SpinBox, "ArrowUp", { min: -0.3, max: 0.7, step: 0 }, 30],
  [Slider, "ArrowRight", { min: -0.3, max: 0.7, step: 0 }, 30],
])("steps a %o to exactly 0", (Type, key, limits, presses) => {
  const { tree, root } = testTree();
  const control = root.addChild(new Type({ ...limits, value: -0.3 }));
  control.grabFocus();
  for (let i = 0; i < presses; i++) tree.input({ type: "keydown", key });
  expect(control.value).toBe(0);
});

it("holds the decimal that a person would write, for any limits and steps", () => {
  const whole = fc.integer({ min: -1e6, max: 1e6 });
  fc.assert(
    fc.property(
      whole,
      fc.integer({ min: 1, max: 99 }),
      fc.nat(1e4),
      fc.integer({ min: -12, max: 6 }),
      (min, step, count, power) => {
        const decimal = (digits) => Number(`${digits}e${power}`);
        const value = decimal(min) + (count + 0.3) * decimal(step);
        expect(new SpinBox({ min: decimal(min), max: Infinity, step: decimal(step), value }).value).toBe(
          decimal(min + count * step),
        );
      },
    ),
    SEEDED,
  );
  expect(new SpinBox({ max: Infinity, value: 2 ** 52 + 1 }).value).toBe(2 ** 52 + 1);
});
