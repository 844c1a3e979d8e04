import fc from "fast-check";
import { Control, fromData, hook, interpolateProperty, Resource, SceneTree, toData } from "toolmode";
import { expect, it } from "vitest";
import { ColorWheel } from "./components/color-wheel.js";
import { colorAt, gradient } from "./components/gradient.js";

it("picks a colour by pointer and by key, and lets a click on a corner through", () => {
  const tree = new SceneTree();
  const behind = tree.root.addChild(new Control({ size: { x: 220, y: 220 }, focusable: true }));
  const wheel = tree.root.addChild(new ColorWheel({ size: { x: 220, y: 220 } }));
  const heard = [];
  wheel.colorChanged.connect((color) => heard.push(color));
  tree.flush();
  const click = (x, y) =>
    ["pointerdown", "pointerup"].forEach((type) => tree.input({ type, position: { x, y } }));

  click(60, 110);
  expect([wheel.color, heard.at(-1)]).toEqual(["#80ffff", "#80ffff"]);
  tree.input({ type: "keydown", key: "ArrowRight" });
  expect(wheel[hook.describe]().states.valuetext).toBe("Hue 185°, saturation 50%");
  click(3, 3);
  expect([wheel.hue, behind.hasFocus]).toEqual([185, true]);
});

class Sky extends Resource.exporting({ colors: gradient() }) {}

it("keeps a gradient's stops in order through saving, and blends from one gradient to another", () => {
  const color = fc.nat(0xffffff).map((number) => `#${number.toString(16).padStart(6, "0")}`);
  const stops = fc.uniqueArray(fc.record({ at: fc.nat(100).map((at) => at / 100), color }), {
    minLength: 1,
    selector: ({ at }) => at,
  });
  fc.assert(
    fc.property(stops, stops, (first, second) => {
      const [from, to] = [first, second].map((colors) => fromData(Sky, toData(new Sky({ colors }))).colors);
      expect(from).toEqual(first.toSorted((a, b) => a.at - b.at));
      for (const [weight, end] of [from, to].entries()) {
        const blended = interpolateProperty(new Sky(), "colors", from, to, weight);
        expect(end.map(({ at }) => ({ at, color: colorAt(blended, at) }))).toEqual(end);
      }
    }),
  );
  expect(() => new Sky({ colors: [] })).toThrow("a gradient needs a stop");
});
