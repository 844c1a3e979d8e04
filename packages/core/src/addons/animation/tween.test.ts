import fc from "fast-check";
import { expect, it } from "vitest";
import {
  audioBus,
  ease,
  EASING_NAMES,
  Label,
  Node2D,
  prop,
  propertyRef,
  ref,
  Resource,
  tween,
  tweenSequence,
  tweenTogether,
} from "../../index.ts";
import { isCollected, nextTask, SEEDED, testTree } from "../../testing.fixture.ts";
import curves from "./fixtures/easing.json" with { type: "json" };

const span = prop.kind({
  name: "span",
  spelling: { from: prop.float(), to: prop.float() },
  interpolate: (a, b, weight) => ({ from: a.from, to: a.to + (b.to - a.to) * weight * weight }),
});
class Thing extends Node2D.exporting({
  count: prop.int(0, { max: 8 }),
  reach: span(),
  sum: prop.int(0, { readOnly: true }),
}) {
  charge = 0;
}
class Style extends Resource.exporting({ size: prop.float() }) {}

function world() {
  const { tree, root, errors } = testTree();
  return { tree, root, errors, node: root.addChild(new Thing()) };
}
const second = { duration: 1 };

it("has Godot's 36 curves", () => {
  expect(curves.map(({ name }) => name).sort()).toEqual(EASING_NAMES.slice(1).toSorted());
  // Godot's exponential curves miss their own ends by a thousandth. Ours do not.
  for (const { name, values } of curves)
    values.forEach((value, i) =>
      expect(Math.abs(ease(name, i / 20) - value), `${name} ${i}`).toBeLessThan(
        name.startsWith("expo") ? 0.0011 : 0.0001,
      ),
    );
});

it("takes a Bézier curve, an exponent and a function, and says what else an easing can be", () => {
  expect(ease([0.25, 0.1, 0.25, 1], 0.5)).toBeCloseTo(0.8024, 3);
  expect([2, 0.5, -2, 0].map((exponent) => ease(exponent, 0.25))).toEqual([0.0625, 0.4375, 0.125, 0]);
  const { tree, node } = world();
  tween(node, { rotation: 8 }, { duration: 1, easing: (t) => t ** 3 });
  tree.process(0.5);
  expect(node.rotation).toBe(1);
  expect(() => ease("easeOut", 0)).toThrow(
    /cannot take "easeOut" for an easing: expected linear; one of sine/,
  );
  expect(() => ease([2, 0, 0, 1], 0)).toThrow(/each x from 0 to 1/);
});

it("blends numbers, whole numbers, vectors, colours, kinds of one's own and plain fields, and lets the rest jump", () => {
  const { tree, node } = world();
  tween(
    node,
    {
      rotation: 1,
      count: 5,
      position: { x: 10, y: 20 },
      modulate: "black",
      reach: { to: 8 },
      visible: false,
      charge: 3,
      globalPosition: undefined,
    },
    second,
  );
  tree.process(0.5);
  expect(node).toMatchObject({
    rotation: 0.5,
    count: 3,
    position: { x: 5, y: 10 },
    modulate: "#808080",
    reach: { to: 2 },
    visible: true,
    charge: 1.5,
  });
  tree.process(0.5);
  expect(node).toMatchObject({ rotation: 1, count: 5, modulate: "#000000", visible: false, charge: 3 });
});

it("tweens resources, refs of any kind and other objects, with an owner", () => {
  const { tree, node: owner } = world();
  const [style, plain, whole, color, point, own] = [
    new Style(),
    ref(0),
    ref(0, prop.int()),
    ref("red"),
    ref({ x: 0, y: 4 }),
    ref({}, span()),
  ];
  const options = { ...second, owner };
  tween(style, { size: 4 }, options);
  tween(plain, { value: 5 }, options);
  tween(whole, { value: 5 }, options);
  tween(color, { value: "blue" }, options);
  tween(point, { value: { x: 2 } }, options);
  tween(own, { value: { to: 8 } }, options);
  tween(propertyRef(owner, "modulate"), { value: "black" }, options);
  tween(audioBus(tree, "Music"), { volume: 0 }, options);
  tree.process(0.5);
  expect([
    style.size,
    plain.value,
    whole.value,
    color.value,
    point.value,
    own.value.to,
    owner.modulate,
  ]).toEqual([2, 2.5, 3, "#800080", { x: 1, y: 4 }, 2, "#808080"]);
  expect(audioBus(tree, "Music").volume).toBe(0.5);
});

it("waits, starts from given values, repeats and goes back", () => {
  const { tree, node } = world();
  const motion = tween(
    node,
    { rotation: 3 },
    { duration: 1, delay: 1, repeat: 1, yoyo: true, from: { rotation: 1 } },
  );
  const seen = [node.rotation];
  while (motion.isRunning) {
    tree.process(0.5);
    seen.push(node.rotation);
  }
  expect(seen).toEqual([1, 1, 1, 2, 3, 2, 1, 2, 3, 2, 1]);
});

it("is at the same place however the time is cut into frames", () => {
  const frames = fc.array(
    fc.integer({ min: 0, max: 40 }).map((n) => n / 16),
    { minLength: 1, maxLength: 12 },
  );
  const options = fc.record({
    duration: fc.constantFrom(0, 0.25, 1),
    delay: fc.constantFrom(0, 0.5),
    repeat: fc.constantFrom(0, 2),
    yoyo: fc.boolean(),
    easing: fc.constantFrom(...EASING_NAMES),
  });
  fc.assert(
    fc.property(frames, options, options, (steps, first, last) => {
      const [cut, whole] = [steps, [steps.reduce((a, b) => a + b)]].map((each) => {
        const { tree, node } = world();
        const motion = tweenSequence(
          node,
          [() => tween(node, { rotation: 2 }, first), 0.25, () => tween(node, { rotation: -1 }, last)],
          { repeat: 1 },
        );
        for (const seconds of each) tree.process(seconds);
        return [node.rotation, motion.isRunning];
      });
      expect(cut).toEqual([expect.closeTo(whole[0], 6), whole[1]]);
    }),
    SEEDED,
  );
});

it("lets a new tween take a property, or a part of one, from an older one", async () => {
  const { tree, node } = world();
  const old = tween(node, { rotation: 100, position: { x: 100, y: 100 } }, second);
  const waiting = tween(node, { count: 8 }, { ...second, delay: 0.75 });
  tree.process(0.5);
  tween(node, { rotation: 0, position: { y: 0 }, count: 2 }, second);
  tree.process(0.5);
  expect(node).toMatchObject({ rotation: 25, position: { x: 100, y: 25 }, count: 1 });
  expect([await old, await waiting]).toEqual([true, false]);
});

it("follows pause and time scale, and can be stopped", async () => {
  const { tree, node } = world();
  const motion = tween(node, { rotation: 8 }, second);
  tree.timeScale = 0.5;
  tree.process(0.5);
  tree.paused = true;
  tree.process(1);
  tree.paused = false;
  motion.stop();
  tree.process(1);
  expect([node.rotation, motion.isRunning, await motion]).toEqual([2, false, false]);
});

it("ends quietly with its owner, and stops with its target", async () => {
  const { tree, root, errors, node } = world();
  const [style, after] = [new Style(), []];
  class Fader extends Node2D {
    async onReady() {
      after.push(await tween(style, { size: 4 }, { ...second, owner: this }));
    }
  }
  const fader = new WeakRef(root.addChild(new Fader()));
  const other = tween(node, { rotation: 1 }, { ...second, owner: root });
  const own = tween(node, { count: 1 }, second);
  tree.process(0.5);
  fader.deref().free();
  node.free();
  tree.process(0.5);
  await nextTask();
  await expect(own).rejects.toMatchObject({ name: "AbortError" });
  expect([style.size, after, errors, await other]).toEqual([2, [], [], false]);
  expect(await isCollected(fader)).toBe(true);
});

it("runs steps in sequence and together, and loses no time between them", async () => {
  const { tree, node } = world();
  const log = [];
  const all = tweenSequence(node, [
    () => tween(node, { rotation: 1 }, second),
    () => log.push(node.rotation),
    0.5,
    () =>
      tweenTogether(node, [tween(node, { rotation: 3 }, second), tween(node, { count: 8 }, { duration: 2 })]),
    () => log.push(node.count),
  ]);
  all.finished.connect(() => log.push("done"));
  tree.process(2);
  expect([node.rotation, node.count, log]).toEqual([2, 2, [1]]);
  tree.process(1.5);
  expect([log, await all]).toEqual([[1, 8, "done"], true]);
});

it("stops a sequence whose step is taken over, waits for promises, and survives endless empty steps", async () => {
  const { tree, node, errors } = world();
  const pulse = tweenSequence(node, [() => tween(node, { rotation: 1 }, second)], { repeat: Infinity });
  tween(node, { rotation: -2 }, second);
  let calls = 0;
  const endless = tweenSequence(node, [() => calls++], { repeat: Infinity });
  const waiting = tweenSequence(node, [async () => {}, () => Promise.reject(new Error("No."))]);
  tree.process(3);
  expect([node.rotation, await pulse, calls, waiting.isRunning]).toEqual([-2, false, 2, true]);
  endless.stop();
  for (let i = 0; i < 2; i++) await nextTask().then(() => tree.process(0));
  expect([await waiting, errors.map(({ message }) => message)]).toEqual([false, ["No."]]);
});

it("says what is wrong at the call, and reports a faulty curve once", () => {
  const { tree, node, errors } = world();
  expect(() => tween(node, { rotaton: 1 })).toThrow('Did you mean "rotation"?');
  expect(() => tween(node, { sum: 1 })).toThrow("read-only");
  expect(() => tween(node, { position: { z: 1 } })).toThrow('no part "z"');
  expect(() => tween(node, { position: 1 })).toThrow("Thing.position cannot be 1");
  expect(() => tween(node, { charge: "a" })).toThrow('cannot take "charge" from 0 to "a"');
  expect(() => tween(node, { rotation: 1 }, 0.5)).toThrow("such as { duration: 1 }");
  expect(() => tween(node, { rotation: 1 }, { ease: "quadIn" })).toThrow('no option "ease"');
  expect(() => tween(new Style(), { size: 1 })).toThrow("options.owner");
  expect(() => tweenSequence(node, [tween(new Label(), { fontSize: 2 })])).toThrow("() => tween(…)");
  tween(node, { rotation: 1 }, { easing: () => undefined });
  tree.process(0.1);
  tree.process(0.1);
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining("what its easing returns")]);
});
