import fc from "fast-check";
import { afterEach, expect, it, vi } from "vitest";
import {
  Animation,
  AnimationPlayer,
  hook,
  Node2D,
  prop,
  propertiesOf,
  Resource,
  Signal,
  Texture2D,
} from "../../index.ts";
import { PNG, sceneFile, testProject } from "../../project/project.fixture.ts";
import { nextTask, SEEDED, testTree } from "../../testing.fixture.ts";
import cases from "./fixtures/animation.json" with { type: "json" };

class Glow extends Resource.exporting({ power: prop.float(), inner: prop.resource("Glow") }) {}
const dice = prop.kind({
  name: "dice",
  spelling: prop.string("1d6"),
  read: (text) => ({ count: Number.parseInt(text) }),
  write: ({ count }) => `${count}d6`,
  interpolate: (a, b, weight) => ({ count: Math.round(a.count + (b.count - a.count) * weight) }),
});
class Actor extends Node2D.exporting({
  columns: prop.int(1, { formerly: ["width"] }),
  glow: prop.resource(Glow),
  glows: prop.array(prop.resource(Glow)),
  damage: dice(),
  icon: prop.texture(),
  icons: prop.array(prop.texture()),
  friend: prop.node(),
  mood: prop.enum(["calm", "wild"]),
}) {
  stepped = new Signal(this);
  calls = [];
  note(...args) {
    this.calls.push(...args);
  }
}

const keysOf = (...pairs) => pairs.map(([time, value]) => ({ time, value }));
const track = (property, pairs, more) => ({ node: "Actor", property, keys: keysOf(...pairs), ...more });
const ramp = (property, from, to, more) =>
  track(
    property,
    [
      [0, from],
      [1, to],
    ],
    more,
  );
const cues = (...times) => ({
  node: "Actor",
  method: "note",
  keys: times.map((time) => ({ time, args: [time] })),
});

function stage(animations, { actor: init, ...props } = {}) {
  const { tree, root, errors } = testTree();
  const top = new Node2D();
  const actor = top.addChild(new Actor({ name: "Actor", ...init }));
  const entries = Object.entries(animations).map(([name, each]) => [
    name,
    new Animation(Array.isArray(each) ? { tracks: each } : each),
  ]);
  const player = top.addChild(new AnimationPlayer({ animations: entries, ...props }));
  root.addChild(top);
  return { tree, root, top, actor, player, errors };
}

afterEach(() => vi.restoreAllMocks());

it.each(cases.map((each, i) => [i, each]))(
  "gives Godot's poses for case %i",
  (_, { length, loop, tracks, steps, poses }) => {
    const { tree, actor, player } = stage({
      a: {
        length,
        loop,
        tracks: tracks.map(({ prop: property, interpolation, keys }) => ({
          node: "Actor",
          property,
          interpolation,
          keys: keys.map(({ transition, ...key }) => ({ ...key, easing: transition })),
        })),
      },
    });
    player.play("a");
    steps.forEach((seconds, i) => {
      tree.process(seconds);
      const { position, rotation, scale } = actor;
      expect([position.x, position.y, rotation, scale.x, scale.y]).toEqual(
        poses[i].map((value) => expect.closeTo(value, 3)),
      );
    });
  },
);

it("animates any kind of property, parts of them, and former names", () => {
  const [first, last] = [new Texture2D(), new Texture2D()];
  const { tree, actor, player } = stage(
    {
      a: [
        ramp("width", 0, 9),
        ramp("position.y", 0, 10),
        ramp("modulate.a", 1, 0),
        ramp("selfModulate", "red", "blue", { interpolation: "cubic" }),
        ramp("damage", "1d6", "5d6"),
        ramp("mood", "calm", "wild"),
        ramp("friend", null, "."),
        { node: "Actor", property: "icon", keys: [{ resource: first }, { time: 1, resource: last }] },
        { node: "Actor", property: "icons", keys: [{ value: [1, null, 0], resources: [first, last] }] },
      ],
    },
    { actor: { position: { x: 3, y: 3 } } },
  );
  player.play();
  tree.process(0.5);
  expect(actor).toMatchObject({
    columns: 5,
    position: { x: 3, y: 5 },
    modulate: "#ffffff80",
    selfModulate: "#800080",
    damage: { count: 3 },
    mood: "calm",
    friend: null,
  });
  expect([actor.icon, ...actor.icons].map((each) => [first, last].indexOf(each))).toEqual([0, 1, -1, 0]);
  tree.process(0.5);
  expect([actor.mood, actor.icon === last, actor.friend === actor.parent]).toEqual(["wild", true, true]);
});

it("gives a node its own copy of a resource, unless the track says to share it", () => {
  const glow = new Glow({ inner: new Glow() });
  const tracks = [ramp("glow.inner.power", 0, 4), ramp("glows.1.power", 0, 2)];
  const { tree, actor, player } = stage(
    { own: tracks, shared: [ramp("glows.0.power", 0, 8, { shared: true })] },
    { actor: { glow, glows: [glow, glow] } },
  );
  player.play("own");
  tree.process(0.25);
  const [copy, twin] = [actor.glow, actor.duplicate()];
  tree.process(0.25);
  expect([actor.glow.inner.power, actor.glows[1].power, twin.glow.inner.power, twin.glows[1].power]).toEqual([
    2, 1, 1, 0.5,
  ]);
  expect([glow.power, glow.inner.power, actor.glow === copy]).toEqual([0, 0, true]);
  player.play("shared");
  tree.process(0.5);
  expect(glow.power).toBe(4);
});

it("works out a pose without changing anything", () => {
  const glow = new Glow();
  const { actor, player } = stage(
    { a: [ramp("glow.power", 0, 4), ramp("position.x", 0, 2), ramp("position.y", 0, 6), cues(0)] },
    { actor: { glow } },
  );
  const pose = player.poseAt(player.animations.get("a"), 0.5);
  expect(pose.map(({ name, value }) => [name, value.power ?? value])).toEqual([
    ["glow", 2],
    ["position", { x: 1, y: 3 }],
  ]);
  expect([actor.glow === glow, glow.power, actor.position.x, actor.calls]).toEqual([true, 0, 0, []]);
});

it("fires each key once for each pass, however the time is cut into frames", () => {
  const sixteenths = (max) => fc.integer({ min: 0, max }).map((n) => n / 16);
  fc.assert(
    fc.property(
      fc.array(sixteenths(18), { maxLength: 6 }),
      fc.array(sixteenths(50), { minLength: 1, maxLength: 10 }),
      fc.constantFrom("none", "repeat", "pingPong"),
      fc.constantFrom(1, -1, 2),
      (times, steps, loop, speed) => {
        const { tree, actor, player } = stage({ a: { loop, tracks: [cues(...times)] } });
        player.play("a", { speed });
        for (const seconds of steps) tree.process(seconds);
        // Walks the same way one sixteenth at a time.
        const total = steps.reduce((a, b) => a + b) * Math.abs(speed) * 16;
        const expected = [];
        const visit = (at) => expected.push(...times.filter((time) => time === at / 16));
        let [at, way] = speed > 0 ? [0, 1] : [16, -1];
        visit(at);
        for (let i = 0; i < total; i++) {
          visit((at += way));
          if (at % 16 !== 0) continue;
          if (loop === "none") break;
          if (loop === "pingPong") way = -way;
          else visit((at = 16 - at));
        }
        expect(actor.calls).toEqual(expected);
      },
    ),
    SEEDED,
  );
});

it("counts sixty sixtieths as a second, and shows a key's pose when it fires", () => {
  const { tree, actor, player } = stage({
    a: [ramp("rotation", 0, 4), { node: "Actor", signal: "stepped", keys: [{ time: 0.5, args: ["left"] }] }],
  });
  actor.stepped.connect((foot) => actor.note(foot, actor.rotation));
  player.play();
  for (let i = 0; i < 60; i++) tree.process(1 / 60);
  expect([actor.calls, player.isPlaying]).toEqual([["left", 2], false]);
});

it("plays, pauses, seeks, changes speed and stops", async () => {
  const { tree, actor, player } = stage({ a: [ramp("rotation", 1, 9), cues(0.5)] });
  const motion = player.play("a");
  expect([actor.rotation, player.currentAnimation, player.isPlaying]).toEqual([1, "a", true]);
  tree.process(0.25);
  expect(player.play("a")).toBe(motion);
  player.pause();
  tree.process(1);
  player.seek(0.75);
  expect([actor.rotation, player.currentTime, player.isPlaying, actor.calls]).toEqual([7, 0.75, false, []]);
  player.speedScale = -2;
  player.play();
  tree.process(0.25);
  expect([actor.rotation, actor.calls]).toEqual([3, [0.5]]);
  tree.paused = true;
  tree.process(1);
  player.stop();
  expect([actor.rotation, player.isPlaying, await motion]).toEqual([1, false, false]);
  expect(() => player.play("b")).toThrow('AnimationPlayer has no animation "b". It has a.');
});

it("goes through its queue with no time lost, and each finish can be awaited", async () => {
  const { tree, actor, player } = stage(
    { a: { loop: "repeat" }, b: [ramp("rotation", 0, 4)], c: [ramp("rotation", 4, 12)] },
    { autoplay: "a" },
  );
  const log = [];
  for (const name of ["Started", "Finished", "Looped"])
    player[`animation${name}`].connect((each) => log.push(`${name} ${each}`));
  tree.process(1.5);
  const [b, dropped, c] = [player.queue("b"), player.queue("a"), player.queue("c")];
  dropped.stop();
  tree.process(2);
  expect([actor.rotation, log]).toEqual([
    8,
    ["Looped a", "Finished a", "Started b", "Finished b", "Started c"],
  ]);
  const never = player.queue("a");
  player.play("b");
  expect(await Promise.all([b, dropped, c, never])).toEqual([true, false, false, false]);
  const last = player.play();
  player.free();
  await expect(last).rejects.toMatchObject({ name: "AbortError" });
});

it("fades from one animation to the next, and from the present values", () => {
  const { tree, actor, player } = stage(
    {
      a: {
        length: 4,
        tracks: [
          track("rotation", [
            [0, 0],
            [4, 8],
          ]),
        ],
      },
      b: { length: 0.5, tracks: [track("rotation", [[0, 10]]), track("columns", [[0, 9]])] },
    },
    { fadeTime: 1 },
  );
  player.play("a");
  tree.process(0.5);
  player.play("b");
  expect([actor.rotation, actor.columns]).toEqual([1, 1]);
  tree.process(0.5);
  expect([actor.rotation, actor.columns]).toEqual([6, 5]);
  tree.process(0.5);
  expect([actor.rotation, actor.columns]).toEqual([10, 9]);
});

it("sets a value that jumps once for each key, so that other code can change it in between", () => {
  const { tree, actor } = stage(
    { a: { loop: "repeat", tracks: [track("mood", [[0, "wild"]])] } },
    { autoplay: "a" },
  );
  actor.mood = "calm";
  tree.process(0.5);
  expect(actor.mood).toBe("calm");
  tree.process(0.5);
  expect(actor.mood).toBe("wild");
});

it("lets a method take over, free its node or throw", async () => {
  const call = (method, time) => ({ node: "Actor", method, keys: [{ time }] });
  const { tree, actor, player, errors } = stage({
    a: [call("fail", 0.1), call("next", 0.2), cues(0.2, 0.3)],
    b: [call("queueFree", 0.1), ramp("rotation", 0, 1), cues(0.5)],
  });
  actor.fail = () => Promise.reject(new Error("No."));
  actor.next = () => player.play("b");
  player.play("a");
  tree.process(1);
  expect([player.currentAnimation, actor.calls]).toEqual(["b", [0.2]]);
  tree.process(0.2);
  await nextTask();
  tree.process(1);
  expect([actor.calls, player.isPlaying, errors.map(({ message }) => message)]).toEqual([
    [0.2],
    false,
    ["No."],
  ]);
});

it("says what is wrong with each track, and plays the others", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const { tree, actor, player } = stage({
    a: [
      ramp("rotation", 0, 1, { node: "Gone" }),
      ramp("spin", 0, 1),
      ramp("glow.power", 0, 1),
      ramp("position.z", 0, 1),
      ramp("scale", [2, 2], "big"),
      { node: "Actor", method: "constructor" },
      { node: "Actor" },
      ramp("rotation", 0, 1, { node: "Gone", enabled: false }),
    ],
  });
  player.autoplay = "b";
  expect(player[hook.configurationWarnings]()).toEqual(
    [
      'autoplay is "b"',
      'In "a": The track for "rotation" of "Gone" is kept, but its node is gone.',
      'Actor has no property "spin"',
      '"glow" holds no resource',
      'no part "z"',
      'key at 1 s is skipped. The value cannot be "big"',
      'no method "constructor"',
      "needs one of",
    ].map((text) => expect.stringContaining(text)),
  );
  for (let i = 0; i < 2; i++) {
    player.play("a");
    tree.process(1);
  }
  expect([actor.scale.x, warn.mock.calls.length]).toEqual([2, 7]);
});

it("loads from a scene and from a file, reaches exposed properties, and keeps instances apart", async () => {
  const { make, messages } = testProject(
    {
      "a.png": PNG,
      "glow.res.yaml": "format: 1\ntype: Glow",
      "grow.res.yaml": `format: 1
type: Animation
props:
  tracks:
    - { node: Hero, property: cols, keys: [{ time: 0, value: 0 }, { time: 1.00, value: 8, easing: backOut }] }
    - { node: Card/Inner, property: glow.power, keys: [{ time: 0, value: 0 }, { time: 1, value: 1.50 }] }
    - { node: Card/Inner, property: icon, keys: [{ time: 0, resource: a.png }] }`,
      "card.scene.yaml": sceneFile(
        "{ type: Node2D, children: [{ name: Inner, type: Actor, props: { glow: glow.res.yaml } }] }",
        "expose: { cols: { node: Inner, prop: columns } }",
      ),
      "a.scene.yaml": sceneFile(
        "{ type: Node2D, children: [{ name: Card, scene: card.scene.yaml }, { name: Player, type: AnimationPlayer, props: { animations: { grow: grow.res.yaml }, targets: { Hero: /Card } } }] }",
      ),
    },
    { Actor, Glow },
  );
  const { tree, root } = testTree();
  const [moving, still] = [
    root.addChild(await make("a.scene.yaml")),
    root.addChild(await make("a.scene.yaml")),
  ];
  const twin = root.addChild(moving.duplicate());
  moving.getNode("Player").play();
  twin.getNode("Player").play("grow", { speed: 2 });
  tree.process(0.5);
  const stateOf = (scene) => [
    scene.getNode("Card").cols,
    scene.getNode("Card/Inner").glow.power,
    scene.getNode("Card/Inner").icon?.resourcePath,
  ];
  expect([moving, twin, still].map(stateOf)).toEqual([
    [4, 0.75, "a.png"],
    [8, 1.5, "a.png"],
    [1, 0, undefined],
  ]);
  expect(messages()).toEqual([]);
});

it("reads back the value of any key that it makes", () => {
  const { player } = stage({ a: [] });
  for (const { name, defaultValue } of propertiesOf(Actor)) {
    const bound = player.bindTrack(player.animations.get("a"), { node: "Actor", property: name, keys: [] });
    expect(bound.valueOfKey(bound.keyWith(defaultValue)), name).toEqual(defaultValue);
  }
});

it("lets a ping-pong come back before the next of the queue", () => {
  const { tree, actor, player } = stage(
    { a: { loop: "pingPong", tracks: [ramp("rotation", 0, 1)] }, b: [] },
    { autoplay: "a" },
  );
  player.queue("b");
  tree.process(2.5);
  expect([actor.rotation, player.currentAnimation, player.currentTime]).toEqual([0, "b", 0.5]);
});
