import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { hook, Particles2D } from "../../index.ts";
import { SEEDED, testTree } from "../../testing.fixture.ts";

function setUp(init, options) {
  const { tree, root } = testTree(options);
  const emitter = root.addChild(new Particles2D({ seed: 3, ...init }));
  tree.flush();
  return { tree, emitter, particles: () => emitter[hook.paint]()[0]?.particles ?? [] };
}

it("has the same particles in the same places however the time is cut into frames", () => {
  const places = (frames) => {
    const { tree, particles } = setUp({ amount: 10, emissionShape: "circle" });
    for (const milliseconds of frames) tree.process(milliseconds / 1000);
    return particles().map(({ x, y }) => [x, y]);
  };
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 0, max: 20 }), { maxLength: 12 }), (hundredths) => {
      const frames = [...hundredths.map((each) => 10 * each), 5];
      const whole = places([frames.reduce((sum, each) => sum + each)]);
      expect(whole.length).toBeGreaterThan(0);
      expect(places(frames)).toEqual(whole.map((pair) => pair.map((each) => expect.closeTo(each, 6))));
    }),
    SEEDED,
  );
});

it("keeps its amount alive, also after a very long frame or with a head start", () => {
  const [long, early] = [setUp({ amount: 50 }), setUp({ amount: 50, preprocess: 2 })];
  long.tree.process(1e6 + 0.01);
  early.tree.process(0.01);
  expect([long.emitter.particleCount, early.emitter.particleCount]).toEqual([50, 50]);
});

it("fades a burst, finishes once, and can start again", () => {
  const { tree, emitter, particles } = setUp({
    oneShot: true,
    explosiveness: 1,
    colors: ["#ff0000", "#0000ff00"],
    scales: [2, 0],
  });
  const finished = vi.fn();
  emitter.finished.connect(finished);
  tree.process(0.2);
  expect([
    emitter.emitting,
    particles().length,
    (particles()[0].color >>> 0).toString(16),
    particles()[0].scaleX,
  ]).toEqual([false, 16, "cc3300cc", expect.closeTo(6.4)]);
  for (let i = 0; i < 9; i++) tree.process(0.3);
  emitter.restart();
  tree.process(0);
  expect([finished.mock.calls.length, emitter.particleCount]).toEqual([1, 16]);
});

it("leaves its particles behind unless they are local, and plays a burst over and over in the editor", () => {
  const { tree, emitter } = setUp({ oneShot: true, explosiveness: 1 }, { editorHint: true });
  const counts = [0.1, 1, 0.5].map((seconds) => (tree.process(seconds), emitter.particleCount));
  emitter.position = { x: 30, y: 0 };
  expect([counts, emitter.emitting, emitter[hook.paint]()[0].matrix[4]]).toEqual([[16, 0, 16], true, -30]);
});
