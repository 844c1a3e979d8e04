import { describe, expect, it } from "vitest";
import { computed, Node2D, prop, SceneTree } from "../index.ts";

describe("a 2D node's position", () => {
  it("reads back as a frozen value that later sets leave alone", () => {
    const node = new Node2D();
    const given = { x: 1, y: -0 };
    node.position = given;
    given.x = 9;
    const [first, copy] = [node.position, node.duplicate()];
    expect(node.position).toBe(first);
    node.position = { x: 2, y: 2 };
    const unread = node.duplicate();
    node.position = { x: 3, y: 3 };
    expect([first, copy.position, unread.position, node.position]).toStrictEqual([
      { x: 1, y: 0 },
      { x: 1, y: 0 },
      { x: 2, y: 2 },
      { x: 3, y: 3 },
    ]);
    expect(() => (node.position.x = 5)).toThrow(TypeError);
  });

  it("updates its node and its readers once, and not for an equal value", () => {
    const updates = [];
    class Logged extends Node2D {
      onUpdate(changed) {
        updates.push([...changed]);
      }
    }
    const tree = new SceneTree();
    const node = tree.root.addChild(new Logged());
    const x = computed(() => node.position.x);
    const seen = [1, 2, 2, 0].map((value) => (tree.flush(), (node.position = { x: value, y: 0 }), x.value));
    tree.flush();
    expect([seen, updates.slice(1)]).toEqual([
      [1, 2, 2, 0],
      [["position"], ["position"], ["position"]],
    ]);
  });

  it("is checked, coerced and limited like any property", () => {
    class Snapped extends Node2D {
      coerceProperty(name, value) {
        return name === "position" ? { x: Math.round(value.x), y: 0 } : value;
      }
    }
    class Limited extends Node2D.exporting({ position: prop.vec2(undefined, { max: 1 }) }) {}
    const nodes = [new Snapped(), new Limited()];
    for (const node of nodes) node.position = { x: 1.6, y: 5 };
    expect(nodes.map(({ position }) => position)).toEqual([
      { x: 2, y: 0 },
      { x: 1, y: 1 },
    ]);
    for (const wrong of [null, { x: "1", y: 1 }, { x: Number.NaN, y: 1 }])
      expect(() => (new Node2D().position = wrong)).toThrow("Node2D.position cannot be");
  });
});
