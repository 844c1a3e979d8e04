import { describe, expect, it } from "vitest";
import { Control, Label, mutate, Node, Node2D, prop, Resource } from "../index.ts";
import { testTree } from "../testing.fixture.ts";
import { inWords, propertyInfo } from "./property-info.ts";
import { SCHEMA } from "./schema.ts";

class Item extends Resource.exporting({ weight: prop.int(1) }) {}

class Sample extends Node.exporting({
  count: prop.int(4, { min: 1, max: 9 }),
  ratio: prop.float(0.5),
  mode: prop.enum(["slow", "fast"]),
  elements: prop.flags(["fire", "ice"]),
  tint: prop.color("TEAL"),
  cell: prop.vec2({ x: 1, y: 1 }, { whole: true, min: 0 }),
  item: prop.resource(Item),
  target: prop.node(Node2D),
  points: prop.array(prop.vec2()),
  grid: prop.map(prop.vec2(), prop.array(prop.int(0))),
  total: prop.int(0, { readOnly: true }),
}) {
  setTotal(total) {
    this.writeProperty("total", total);
  }
}

class Bar extends Node.exporting({ value: prop.int(80), max: prop.int(100) }) {
  coerceProperty(name, value) {
    return name === "value" ? Math.min(value, this.max) : value;
  }
  validateProperty(info) {
    if (info.name === "value") info.max = this.max;
  }
}

describe("a setter", () => {
  it.each([
    ["count", 99, 9],
    ["count", 2.6, 3],
    ["ratio", -0, 0],
    ["elements", ["ice", "fire", "ice"], ["fire", "ice"]],
    ["tint", "rgb(255 0 0 / 50%)", "#ff000080"],
    ["tint", 0x00ff00, "#00ff00"],
    ["tint", "#F00F", "#ff0000"],
    ["cell", { x: -3, y: 2.4, extra: 1 }, { x: 0, y: 2 }],
  ])("stores %s given %j as %j", (name, given, stored) => {
    expect(Object.assign(new Sample(), { [name]: given })[name]).toEqual(stored);
  });

  it.each([
    ["count", "3", /Sample\.count cannot be "3": expected a whole number/],
    ["ratio", Number.NaN, /Sample\.ratio cannot be NaN/],
    ["mode", "fsat", /Did you mean "fast"/],
    ["tint", "reddish", /expected a CSS colour/],
    ["cell", { x: 1 }, /cannot be \{ x: 1 \}/],
    ["item", new Resource(), /expected a Item or null/],
    ["target", new Control(), /cannot be a Control/],
    ["points", [{ x: 0, y: 0 }, 5], /item 1 is 5/],
    ["points", null, /expected a list/],
    ["total", 1, /read-only.*writeProperty/],
  ])("refuses a bad %s and keeps the old value", (name, given, message) => {
    const sample = new Sample();
    const before = sample[name];
    expect(() => (sample[name] = given)).toThrow(message);
    expect(sample[name]).toBe(before);
  });

  it("gives out values that cannot be changed in place", () => {
    const given = [{ x: 1, y: 2 }];
    const sample = new Sample({ points: given });
    given[0].x = 9;
    expect(sample.points).toEqual([{ x: 1, y: 2 }]);
    expect(() => (sample.cell.x = 5)).toThrow(TypeError);
    expect(() => sample.points.push(given[0])).toThrow(TypeError);
    expect(() => sample.grid.set(given[0], [])).toThrow(/mutate/);
  });

  it("lets the class write a read-only property", () => {
    const sample = new Sample();
    sample.setTotal(3);
    expect(sample.total).toBe(3);
  });

  it("reads a freed node as null", () => {
    const sample = new Sample({ target: new Node2D() });
    sample.target.free();
    expect(sample.target).toBeNull();
  });
});

describe("mutate", () => {
  it("leaves siblings and later instances alone", () => {
    const [one, sibling] = [new Sample(), new Sample()];
    mutate(one, "points", (points) => points.push({ x: 1, y: 1 }));
    mutate(one, "grid", (grid) => grid.set({ x: 1, y: 1 }, [1]));
    expect([one, sibling, new Sample()].map((sample) => [sample.points.length, sample.grid.size])).toEqual([
      [1, 1],
      [0, 0],
      [0, 0],
    ]);
  });

  it("compares vector keys by value, in the draft and after", () => {
    const sample = new Sample({
      grid: [
        [{ x: 1, y: 2 }, [1]],
        [{ x: 0, y: 0 }, []],
      ],
    });
    mutate(sample, "grid", (grid) => {
      grid.get({ x: 1, y: 2 }).push(2);
      grid.delete({ x: 0, y: 0 });
    });
    expect(sample.grid.get({ y: 2, x: 1 })).toEqual([1, 2]);
    expect(sample.grid).toEqual(new Map([[{ x: 1, y: 2 }, [1, 2]]]));
  });

  it("changes nothing when the result is invalid", () => {
    const sample = new Sample();
    expect(() => mutate(sample, "points", (points) => points.push("x"))).toThrow(/Sample\.points/);
    expect(sample.points).toEqual([]);
  });
});

describe("coercion", () => {
  it("does not depend on the order of keys", () => {
    expect([
      new Bar({ value: 150, max: 200 }).value,
      new Bar({ max: 200, value: 150 }).value,
      new Bar({ max: 10 }).value,
    ]).toEqual([150, 150, 10]);
  });

  it("runs again when a value that it read changes", () => {
    const bar = new Bar();
    bar.max = 30;
    expect(bar.value).toBe(30);
    expect(propertyInfo(bar, bar[SCHEMA].byName.get("value")).max).toBe(30);
  });

  it("says so when the method forgets to return", () => {
    class Forgetful extends Node.exporting({ n: prop.int(0) }) {
      coerceProperty() {}
    }
    expect(() => new Forgetful()).toThrow(/Forgetful\.coerceProperty returns for "n" cannot be undefined/);
  });
});

describe("declaring", () => {
  it("lets a subclass change a default, and keeps the inherited range", () => {
    class Large extends Sample.exporting({ count: prop.int(8) }) {}
    expect([new Large().count, new Large({ count: 50 }).count, new Sample().count]).toEqual([8, 9, 4]);
  });

  it("leaves common words free, and refuses a clash", () => {
    for (const Base of [Node, Node2D, Control, Resource]) {
      const words = [
        "width",
        "height",
        "label",
        "text",
        "title",
        "value",
        "style",
        "items",
        "color",
        "id",
        "path",
        "type",
        "index",
        "state",
      ];
      expect(new (Base.exporting(Object.fromEntries(words.map((word) => [word, prop.int(3)]))))().width).toBe(
        3,
      );
    }
    expect(() => Node.exporting({ children: prop.int(0) })).toThrow(
      /"children" in Node\.exporting\(\) clashes/,
    );
    expect(() => Control.exporting({ size: prop.int(0) })).toThrow(/clashes with the inherited prop\.vec2/);
    expect(() => Node.exporting({ speed: 5 })).toThrow(/not a declaration/);
    expect(() => new Sample({ cuont: 1 })).toThrow(/Did you mean "count"/);
  });

  it("reports a class field that shadows a property, and lets the property work", () => {
    class Shadowed extends Sample {
      count = 7;
    }
    const { root, errors } = testTree();
    const node = root.addChild(new Shadowed({ count: 2 }));
    expect([errors[0].message, node.count]).toEqual([
      expect.stringMatching(/"count" of Shadowed shadows/),
      2,
    ]);
  });

  it("exposes a child's property in one line", () => {
    class Card extends Control.exporting({ textSize: prop.expose(Label, "fontSize", { of: "heading" }) }) {
      heading = this.addChild(new Label({ fontSize: 30 }), { internal: true });
    }
    const { root } = testTree();
    expect([new Card().textSize, root.addChild(new Card({ textSize: 16 })).heading.fontSize]).toEqual([
      30, 16,
    ]);
    const card = new Card();
    card.textSize = -5;
    expect([card.heading.fontSize, card.duplicate().textSize]).toEqual([1, 1]);
  });

  it("puts names in words", () => {
    expect(["tileSize", "hSeparation", "maxHP", "snake_case"].map(inWords)).toEqual([
      "Tile Size",
      "H Separation",
      "Max HP",
      "Snake Case",
    ]);
  });
});
