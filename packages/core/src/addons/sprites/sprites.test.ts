import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { AnimatedSprite2D, FileError, hook, Sprite2D, SpriteFrames, Texture2D } from "../../index.ts";
import { testProject } from "../../project/project.fixture.ts";
import { SEEDED, testTree } from "../../testing.fixture.ts";

const SHEET = '<svg xmlns="http://www.w3.org/2000/svg" width="64" height="32"/>';
const frames = (count) => Array.from({ length: count }, () => new Texture2D());

function setUp(init) {
  const [{ tree, root, errors }, log] = [testTree(), []];
  const animations = [
    ["walk", { frames: frames(3), durations: [1, 2] }],
    ["hit", { frames: frames(2), loop: false }],
  ];
  const sprite = root.addChild(
    new AnimatedSprite2D({ spriteFrames: new SpriteFrames({ animations }), ...init }),
  );
  sprite.frameChanged.connect(() => log.push(sprite.frame));
  sprite.animationLooped.connect(() => log.push("looped"));
  sprite.animationFinished.connect(() => log.push("finished"));
  return { tree, sprite, log, errors };
}

describe("an animated sprite", () => {
  it("shows each frame for its time, at any frame rate, though play is called in every frame", () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: 0, max: 500 })), (times) => {
        const { tree, sprite, log } = setUp();
        for (const milliseconds of times) {
          sprite.play("walk");
          tree.process(milliseconds / 1000);
        }
        const total = times.reduce((sum, each) => sum + each, 0);
        expect([sprite.frame, log.filter((each) => each === "looped").length]).toEqual([
          [0, 1, 1, 2][Math.floor(total / 100) % 4],
          Math.floor(total / 400),
        ]);
      }),
      SEEDED,
    );
  });

  it("finishes once on its last frame, starts again when played, and plays backwards", () => {
    const { tree, sprite, log } = setUp({ animation: "hit" });
    tree.process(5);
    tree.process(5);
    sprite.speedScale = -1;
    sprite.play();
    tree.process(0.2);
    expect([log, sprite.playing]).toEqual([[1, "finished", 0, "finished"], false]);
    expect(() => sprite.play("run")).toThrow('has no animation "run". It has walk, hit.');
  });

  it("lets a handler choose another animation", () => {
    const { tree, sprite, errors } = setUp();
    sprite.frameChanged.connect(() => sprite.frame === 1 && sprite.animation === "" && sprite.play("hit"));
    tree.process(0.35);
    expect([sprite.animation, sprite.frame, errors]).toEqual(["hit", 0, []]);
  });
});

it("shows one cell of a sprite's grid", async () => {
  const texture = await testProject({ "a.svg": SHEET }).project.load("a.svg");
  expect(new Sprite2D({ texture, hframes: 4, vframes: 2, frame: 6 })[hook.paint]()).toMatchObject([
    { crop: { x: 32, y: 16, width: 16, height: 16 }, area: { x: -8, y: -8, width: 16, height: 16 } },
  ]);
});

describe("a sheet", () => {
  const cell = (x, more) => ({ frame: { x, y: 0, w: 8, h: 6 }, ...more });
  async function load(sheet) {
    const { project, messages } = testProject({
      "art/a.svg": SHEET,
      "art/a.json": typeof sheet === "string" ? sheet : JSON.stringify(sheet, null, 1),
    });
    const loaded = await project.load("art/a.json");
    const lefts = Object.fromEntries(
      [...loaded.animations].map(([name, each]) => [name, each.frames.map(({ region }) => region.x)]),
    );
    return { loaded, lefts, messages };
  }

  it("from Aseprite has its tags, directions, repeats and durations", async () => {
    const tag = (name, direction, repeat) => ({ name, from: 0, to: 2, direction, repeat });
    const { loaded, lefts, messages } = await load({
      frames: [100, 200, 100].map((duration, i) => cell(i, { filename: `a ${i}.aseprite`, duration })),
      meta: {
        image: "C:\\art\\a.svg",
        frameTags: [
          tag("on", "forward"),
          tag("back", "reverse", "1"),
          tag("bounce", "pingpong"),
          tag("thrice", "pingpong_reverse", "3"),
          { name: "far", from: 2, to: 9 },
        ],
      },
    });
    expect(lefts).toEqual({
      on: [0, 1, 2],
      back: [2, 1, 0],
      bounce: [0, 1, 2, 1],
      thrice: [2, 1, 0, 1, 2, 1, 0],
    });
    expect([loaded.animations.get("on"), loaded.animations.get("back").loop]).toMatchObject([
      { fps: 10, durations: [1, 2, 1], loop: true },
      false,
    ]);
    expect(messages()).toEqual([expect.stringMatching(/^art\/a.json:\d\d:\d+ The tag "far"/)]);
  });

  it("from TexturePacker has its trimmed and turned pictures, and animations by list or by number", async () => {
    const packed = {
      rotated: true,
      spriteSourceSize: { x: 1, y: 2, w: 8, h: 6 },
      sourceSize: { w: 12, h: 10 },
    };
    const all = { "run_10.png": cell(10), "run_9.png": cell(9), "coin.png": cell(20, packed) };
    const { loaded, lefts } = await load({ frames: all, meta: { image: "a.svg" } });
    const coin = loaded.textures.get("coin.png");
    expect([lefts, coin.size, coin.region, coin.regionTurn]).toEqual([
      { run: [9, 10], coin: [20] },
      { x: 12, y: 10 },
      { x: 20, y: 0, width: 6, height: 8 },
      "clockwise",
    ]);
    expect(
      (await load({ frames: all, animations: { go: ["run_10.png", "coin.png"] }, meta: { image: "a.svg" } }))
        .lefts,
    ).toEqual({ go: [10, 20] });
    expect(
      (await load({ textures: [{ image: "a.svg", frames: [cell(3, { filename: "gem" })] }], meta: {} }))
        .lefts,
    ).toEqual({ gem: [3] });
  });

  it("says where it is wrong, and never fails in any other way", async () => {
    await expect(
      load('{ "meta": { "image": "a.svg" },\n"frames": { "a": { "frame": {,} } } }'),
    ).rejects.toThrow(/a.json:2:\d+ .*not valid JSON/);
    await expect(load({ frames: { a: { frame: { x: -1 } } }, meta: { image: "a.svg" } })).rejects.toThrow(
      'The frame "a" needs whole numbers',
    );
    await fc.assert(
      fc.asyncProperty(fc.jsonValue(), fc.jsonValue(), fc.jsonValue(), async (a, b, c) => {
        const sheet = {
          frames: [cell(0, { duration: a, sourceSize: b, spriteSourceSize: c })],
          animations: a,
          meta: { image: "a.svg", frameTags: [b, { name: "t", from: 0, to: c, repeat: a }] },
        };
        const outcome = await load(sheet).then(
          ({ loaded }) => loaded,
          (error) => error,
        );
        expect(
          outcome instanceof SpriteFrames ||
            (outcome instanceof FileError && !/Cannot|is not a function/.test(outcome.message)),
        ).toBe(true);
      }),
      SEEDED,
    );
  });
});
