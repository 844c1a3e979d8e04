import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseSoda, parseYamlOrThrow, stringifyYaml } from "../data.ts";
import {
  fromData,
  interpolateProperty,
  mutate,
  Node,
  prop,
  Resource,
  SceneTree,
  Sprite2D,
  toData,
} from "../index.ts";
import { PNG, resourceFile, sceneFile, testProject } from "./project.fixture.ts";

const span = prop.kind({
  name: "span",
  spelling: { from: prop.float(0), to: prop.float(1) },
  check({ from, to }) {
    if (from < 0) throw new Error("it starts below 0");
    return { from, to: Math.max(from, to) };
  },
  interpolate: (a, b, weight) => ({
    from: a.from + (b.from - a.from) * weight,
    to: a.to + (b.to - a.to) * weight,
  }),
});

class Dice {
  constructor(count, sides) {
    Object.freeze(Object.assign(this, { count, sides }));
  }
}

const dice = prop.kind({
  name: "dice",
  spelling: prop.string("1d6"),
  read(text) {
    const [, count, sides] = /^(\d+)d(\d+)$/.exec(text) ?? [];
    if (!count) throw new Error("write it like 2d6");
    return new Dice(Number(count), Number(sides));
  },
  write(value) {
    if (!(value instanceof Dice)) throw new Error("expected a Dice");
    return `${value.count}d${value.sides}`;
  },
});

const frames = prop.kind({
  name: "frames",
  spelling: [{ picture: prop.texture(), seconds: prop.float(0.1) }],
});
const patrol = prop.kind({ name: "patrol", spelling: [{ at: prop.node(), wait: prop.float() }] });

class Loot extends Resource.exporting({
  delay: span(),
  roll: dice(),
  rolls: prop.array(dice()),
  frames: frames(),
}) {}

class Guard extends Node.exporting({ route: patrol() }) {}

const open = (files) => testProject(files, { Loot, Guard });

describe("a kind of the user's own", () => {
  it("takes its default from the declaration, the kind or the spelling", () => {
    class Trap extends Resource.exporting({ roll: dice(new Dice(3, 4)), delay: span({ to: 5 }) }) {}
    expect(new Loot()).toMatchObject({ delay: { from: 0, to: 1 }, roll: new Dice(1, 6), frames: [] });
    expect([new Trap().roll, new Trap().delay]).toEqual([new Dice(3, 4), { from: 0, to: 5 }]);
  });

  it("corrects, refuses and freezes what code sets", () => {
    const loot = new Loot({ delay: { from: 4, to: 2 } });
    expect(loot.delay).toEqual({ from: 4, to: 4 });
    expect(Object.isFrozen(loot.delay)).toBe(true);
    expect(() => (loot.delay = { from: -1 })).toThrow(
      "Loot.delay cannot be { from: -1 }: it starts below 0.",
    );
    expect(() => (loot.delay = { form: 1 })).toThrow('it has no part "form". Did you mean "from"?');
    expect(() => (loot.delay = { to: "far" })).toThrow('to is "far": expected a number.');
    expect(() => (loot.roll = "2d6")).toThrow('Loot.roll cannot be "2d6": expected a Dice.');
  });

  it("counts an equal value as no change", () => {
    const loot = new Loot();
    const before = loot.roll;
    loot.roll = new Dice(1, 6);
    expect(loot.roll).toBe(before);
  });

  it("can be changed with mutate, unless its value is made from the spelling", () => {
    const loot = new Loot();
    mutate(loot, "delay", (delay) => (delay.to = 9));
    mutate(loot, "frames", (all) => all.push({ seconds: 2 }));
    expect([loot.delay.to, loot.frames]).toEqual([9, [{ picture: null, seconds: 2 }]]);
    expect(() => mutate(loot, "roll", () => {})).toThrow('"roll" is a dice. Assign to it.');
  });

  it("reads a file as leniently as the parts of its spelling do, and loads the files that it names", async () => {
    const props = "{ delay: { from: 0.50, to: 1_000 }, roll: 2d8, frames: [{ picture: a.png }] }";
    const { project, messages } = open({ "a.res.yaml": resourceFile("Loot", props), "a.png": PNG });
    const loot = await project.load("a.res.yaml");
    expect([loot.delay, loot.roll]).toEqual([{ from: 0.5, to: 1000 }, new Dice(2, 8)]);
    expect(loot.frames[0].picture.size).toEqual({ x: 24, y: 16 });
    expect(messages()).toEqual([]);
  });

  it("reports a wrong value where it is, and keeps it in the file", async () => {
    const text = "format: 1\ntype: Loot\nprops:\n  roll: lots\n  delay:\n    from: 2\n    to: soon\n";
    const { project, messages, text: read } = open({ "a.res.yaml": text });
    const loot = await project.load("a.res.yaml");
    expect(messages()).toEqual([
      expect.stringMatching(/^a.res.yaml:4:\d+ Loot.roll cannot be "lots": write it like 2d6. The default/),
      expect.stringMatching(/^a.res.yaml:7:\d+ Loot.delay.to cannot be "soon": expected a number/),
    ]);
    await project.save(loot);
    expect(await read("a.res.yaml")).toBe(text);
  });

  it("refers to nodes, which a duplicate redirects and freeing empties", async () => {
    const root =
      "{ name: G, type: Guard, props: { route: [{ at: Post, wait: 2 }] }, children: [{ name: Post, type: Node }] }";
    const guard = await open({ "a.scene.yaml": sceneFile(root) }).make("a.scene.yaml");
    new SceneTree().root.addChild(guard);
    const copy = guard.duplicate();
    expect(guard.route[0].at).toBe(guard.children[0]);
    expect(copy.route[0].at).toBe(copy.children[0]);
    guard.children[0].free();
    expect(guard.route).toEqual([{ at: null, wait: 2 }]);
  });

  it("comes back the same from a file, plain data and YAML data", async () => {
    const number = fc.double({ min: 0, max: 1e9, noNaN: true });
    const roll = fc.tuple(fc.nat(99), fc.nat(99)).map(([count, sides]) => new Dice(count, sides));
    const values = fc.record({
      delay: fc.record({ from: number, to: number }),
      roll,
      rolls: fc.array(roll),
      frames: fc.array(fc.record({ seconds: number })),
    });
    const valuesOf = ({ delay, roll, rolls, frames }) => ({ delay, roll, rolls, frames });
    await fc.assert(
      fc.asyncProperty(values, async (init) => {
        const loot = new Loot(init);
        const { project } = open({});
        await project.save(loot, "a.res.yaml");
        const classes = { Loot };
        for (const copy of [
          await project.load("a.res.yaml", { cache: "fresh" }),
          fromData(Loot, JSON.parse(JSON.stringify(toData(loot)))),
          parseYamlOrThrow(stringifyYaml(loot, { classes }), { classes }),
        ])
          expect(valuesOf(copy)).toEqual(valuesOf(loot));
      }),
      { numRuns: 40 },
    );
  });

  it("is read from Soda by its spelling", () => {
    const loot = new Loot();
    const { errors } = parseSoda("roll: 3d4\ndelay:\n  from: 2\n  to: 3\nrolls: 1d2, 2d2\n", { into: loot });
    expect(errors).toEqual([]);
    expect([loot.roll, loot.delay, loot.rolls.length]).toEqual([new Dice(3, 4), { from: 2, to: 3 }, 2]);
  });

  it.each([
    [undefined, "needs a name and a spelling"],
    [{ name: "color", spelling: prop.int() }, "has the name of a built-in kind"],
    [{ name: "a", spelling: prop.int(), chek() {} }, 'Did you mean "check"?'],
    [{ name: "a", spelling: prop.int(), read: Number }, "needs both read and write"],
    [{ name: "a", spelling: prop.int(), check: true }, 'needs a function for "check"'],
    [{ name: "a", spelling: { x: 1 } }, 'The spelling of the kind "a" cannot be 1'],
  ])("refuses the definition %j", (definition, message) => {
    expect(() => prop.kind(definition)).toThrow(message);
  });

  it("cannot be redeclared as another kind", () => {
    expect(() => Loot.exporting({ roll: span() })).toThrow("clashes with the inherited");
  });
});

describe("interpolateProperty", () => {
  class Mixed extends Resource.exporting({
    count: prop.int(0, { max: 10 }),
    points: prop.array(prop.vec2()),
    text: prop.string(),
  }) {}

  it("blends numbers, vectors, colours, lists and kinds that say how", () => {
    const [sprite, mixed] = [new Sprite2D(), new Mixed()];
    expect(interpolateProperty(sprite, "rotation", 1, 3, 0.25)).toBe(1.5);
    expect(interpolateProperty(sprite, "position", { x: 0, y: 4 }, { x: 8, y: 0 }, 0.5)).toEqual({
      x: 4,
      y: 2,
    });
    expect(interpolateProperty(sprite, "modulate", "red", "#0000ff00", 0.5)).toBe("#80008080");
    expect(interpolateProperty(mixed, "points", [{ x: 0, y: 0 }], [{ x: 2, y: 2 }], 0.5)).toEqual([
      { x: 1, y: 1 },
    ]);
    expect(interpolateProperty(new Loot(), "delay", { from: 0, to: 2 }, { from: 2, to: 6 }, 0.5)).toEqual({
      from: 1,
      to: 4,
    });
  });

  it("keeps to the property's range when the weight overshoots", () => {
    expect([0.26, 1.5].map((weight) => interpolateProperty(new Mixed(), "count", 0, 10, weight))).toEqual([
      3, 10,
    ]);
  });

  it("jumps at the end for any other value", () => {
    expect([0.99, 1].map((weight) => interpolateProperty(new Mixed(), "text", "a", "b", weight))).toEqual([
      "a",
      "b",
    ]);
  });
});
