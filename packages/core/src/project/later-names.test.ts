import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import * as builtIns from "../built-in-classes.ts";
import { yamlCodec } from "../data.ts";
import * as toolmode from "../index.ts";
import { isLaterMember, later, markLater } from "../properties/later-names.ts";
import { SCHEMA, schemaOf } from "../properties/schema.ts";
import { builtInValue } from "../properties/values.ts";
import { testTree } from "../testing.fixture.ts";
import { sceneFile } from "./project.fixture.ts";
import { BUILT_INS } from "./project.ts";
import { isLaterClass } from "./first-classes.ts";

const { MemoryStore, Node, Project, prop } = toolmode;

// Stand-ins for what a later release may add.
class Control extends toolmode.Control.exporting({
  scale: later(prop.vec2({ x: 1, y: 1 })),
  rotation: later(prop.float(0)),
  zIndex: later(prop.int(0)),
}) {
  static {
    markLater(this, "lookAt", "globalScale");
  }
  lookAt() {}
  get globalScale() {
    return 1;
  }
}
class Timer extends Node.exporting({ waitTime: prop.float(1) }) {}
class LaterProject extends Project {
  get [BUILT_INS]() {
    return { ...builtIns, Control, Timer };
  }
}
const engineSees = (node) =>
  ["scale", "rotation", "zIndex"].map((name) => builtInValue(node, schemaOf(Control).byName.get(name)));
const DEFAULTS = [{ x: 1, y: 1 }, 0, 0];

// A program as it was written against the first release.
const program = {
  Timer: class extends Node.exporting({ seconds: prop.int(5) }) {},
  Dial: class extends Control.exporting({ scale: prop.float(1, { max: 10 }), lookAt: prop.string() }) {
    rotation = "north";
    globalScale = "large";
    seen = [];
    zIndex() {
      return "mine";
    }
    onUpdate(changed) {
      this.seen.push([...changed].filter((name) => ["scale", "rotation"].includes(name)));
    }
  },
  Depth: class extends Control.exporting({
    zIndex: prop.int(3),
    size2: prop.vec2(undefined, { formerly: ["scale"] }),
  }) {},
};

async function play(files, classes = program) {
  const store = new MemoryStore(files);
  const project = new LaterProject({ store, codec: yamlCodec, classes });
  const { tree, root, errors } = testTree();
  const node = root.addChild((await project.load("a.scene.yaml")).instantiate());
  tree.flush();
  expect([errors, project.diagnostics]).toEqual([[], []]);
  const saved = async () => (
    await project.save(node, "b.scene.yaml"),
    new TextDecoder().decode(await store.read("b.scene.yaml"))
  );
  return { node, tree, saved };
}

describe("a program that used a name before a built-in did", () => {
  it("keeps its property, field and method, and the engine keeps its defaults", async () => {
    const { node, tree, saved } = await play({
      "a.scene.yaml": sceneFile("{ type: Dial, props: { scale: 2, lookAt: me } }"),
    });
    node.scale = 99;
    node.rotation = "south";
    tree.flush();
    expect([node.scale, node.rotation, node.zIndex(), node.lookAt, node.globalScale]).toEqual([
      10,
      "south",
      "mine",
      "me",
      "large",
    ]);
    expect([node.seen, engineSees(node)]).toEqual([[["scale"], ["scale"]], DEFAULTS]);
    expect([
      node.duplicate().scale,
      node[SCHEMA].slots.filter(({ name }) => /^(?:scale|rotation|zIndex)$/.test(name)).length,
    ]).toEqual([10, 1]);
    expect([await saved(), await saved()]).toEqual([
      expect.stringContaining("scale: 10"),
      expect.not.stringContaining("rotation"),
    ]);
  });

  it("keeps a field of an object that it makes with new", () => {
    class Needle extends Control {
      rotation = 45;
    }
    const { root, errors } = testTree();
    const needles = [new Needle(), new Needle()].map((needle) => root.addChild(needle));
    expect([errors, needles.map((needle) => [needle.rotation, engineSees(needle)])]).toEqual([
      [],
      [
        [45, DEFAULTS],
        [45, DEFAULTS],
      ],
    ]);
  });

  it("keeps a property of the very same kind, and a former name", async () => {
    const { node } = await play({
      "a.scene.yaml": sceneFile("{ type: Depth, props: { zIndex: 7, scale: [2, 3] } }"),
    });
    expect([node.zIndex, node.size2, engineSees(node)]).toEqual([7, { x: 2, y: 3 }, DEFAULTS]);
  });

  it("keeps a property that a scene exposes", async () => {
    const { node } = await play({
      "a.scene.yaml": sceneFile("{ scene: card.scene.yaml, props: { scale: 30 } }"),
      "card.scene.yaml": sceneFile(
        "{ type: Control, children: [{ name: T, type: Label }] }",
        "expose: { scale: { node: T, prop: fontSize } }",
      ),
    });
    expect([node.getNode("T").fontSize, engineSees(node)]).toEqual([30, DEFAULTS]);
  });

  it("keeps its class, and can still name the built-in one", async () => {
    const { node, saved } = await play({
      "a.scene.yaml": sceneFile(
        "{ type: Timer, props: { seconds: 9 }, children: [{ name: B, type: toolmode/Timer }] }",
      ),
    });
    node.addChild(new Timer());
    expect([
      node.constructor,
      node.seconds,
      node.children.map(({ name, waitTime }) => [name, waitTime]),
    ]).toEqual([
      program.Timer,
      9,
      [
        ["B", 1],
        ["Timer", 1],
      ],
    ]);
    expect((await saved()).match(/type: [\w/]+/g)).toEqual([
      "type: Timer",
      "type: toolmode/Timer",
      "type: toolmode/Timer",
    ]);
  });

  it("keeps a class's former name", async () => {
    class Clock extends Node {
      static formerly = ["Timer"];
    }
    expect((await play({ "a.scene.yaml": sceneFile("{ type: Timer }") }, { Clock })).node).toBeInstanceOf(
      Clock,
    );
  });
});

it("gives a program that takes no name the built-in property", async () => {
  const { node } = await play({
    "a.scene.yaml": sceneFile("{ type: Control, props: { scale: [2, 2], rotation: 1 } }"),
  });
  expect(engineSees(node)).toEqual([{ x: 2, y: 2 }, 1, 0]);
});

it("marks every class and member that the first release did not have", () => {
  const released = JSON.parse(
    readFileSync(new URL("fixtures/first-release-names.json", import.meta.url), "utf8"),
  );
  const unmarked = Object.entries({ ...builtIns, CanvasItem: toolmode.CanvasItem }).flatMap(
    ([name, type]) => {
      expect(isLaterClass(name)).toBe(!released[name] || name === "CanvasItem");
      if (!released[name]) return [];
      const known = new Set();
      for (let at = type; at.name; at = Object.getPrototypeOf(at))
        for (const member of released[at.name] ?? []) known.add(member);
      const members = [];
      for (let at = new type(); at !== Object.prototype; at = Object.getPrototypeOf(at))
        members.push(...Object.getOwnPropertyNames(at));
      return members
        .filter((member) => !known.has(member) && !isLaterMember(type.prototype, member))
        .map((member) => `${name}.${member}`);
    },
  );
  expect(unmarked).toEqual([]);
});
