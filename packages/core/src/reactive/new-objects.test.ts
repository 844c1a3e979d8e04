import { describe, expect, it } from "vitest";
import { computed, Node, Node2D, prop, ref, Resource, untracked } from "../index.ts";
import { testTree } from "../testing.fixture.ts";

/** A tree with a node whose `onUpdate` is `body`. `settle` flushes, and says how often that has run. */
function hook(body) {
  const { tree, root, errors } = testTree();
  let runs = 0;
  class Parent extends Node.exporting({ level: prop.int() }) {
    onUpdate() {
      runs++;
      body(this);
    }
  }
  const parent = root.addChild(new Parent());
  const settle = () => (tree.flush(), expect(errors).toEqual([]), runs);
  settle();
  return { parent, settle };
}

class Stats extends Resource.exporting({ health: prop.int(3) }) {}

describe("a hook that makes an object", () => {
  class Wanderer extends Node2D {
    home = this.position;
    onReady() {
      this.position = { x: 5, y: 5 };
    }
  }

  it.each([
    ["directly", (parent, child) => parent.addChild(child)],
    ["untracked", (parent, child) => untracked(() => parent.addChild(child))],
    ["under another new node", (parent, child) => parent.addChild(new Node().addChild(child).parent)],
  ])("does not follow what a child's constructor reads of itself, when it adds the child %s", (_, add) => {
    let child;
    const { settle } = hook((parent) => (child?.free(), add(parent, (child = new Wanderer()))));
    child.position = { x: 9, y: 9 };
    expect(settle()).toBe(1);
  });

  it("follows a new node from when it is in the tree", () => {
    let [child, seen] = [];
    const { settle } = hook((parent) => (seen = (child ??= parent.addChild(new Wanderer())).rotation));
    child.rotation = 2;
    expect([settle(), seen]).toEqual([2, 2]);
  });

  it.each([
    ["resource", () => new Stats(), "health"],
    ["node outside the tree", () => new Node2D(), "rotation"],
    ["ref", () => ref(0), "value"],
  ])("misses no change to a %s that it keeps", (_, make, key) => {
    const kept = [];
    let seen;
    const { parent, settle } = hook(({ level }) => (seen = (kept[level] ??= make())[key]));
    for (const level of [0, 1, 2, 0]) {
      parent.level = level;
      settle();
      for (const value of [7, 8]) {
        kept[level][key] = value + level;
        settle();
        expect(seen).toBe(value + level);
      }
    }
  });

  it("settles when it replaces an object that reads, and then changes, itself", () => {
    class Hurt extends Stats {
      full = this.health;
      onReady() {
        this.health--;
      }
    }
    class Counter extends Node {
      count = ref(0);
      doubled = computed(() => 2 * this.count.value);
      first = [this.count.value, this.doubled.value];
      onReady() {
        this.count.value++;
      }
    }
    expect(hook(() => new Hurt()).settle()).toBe(2);
    expect(hook((parent) => parent.addChild(new Counter())).settle()).toBe(2);
  });

  it("leaves a computed value that a constructor reads first up to date", () => {
    const price = ref(1);
    const doubled = computed(() => 2 * price.value);
    class Tag extends Node2D {
      angle = computed(() => this.rotation);
      first = [doubled.value, this.angle.value];
    }
    let tag;
    hook((parent) => (tag ??= parent.addChild(new Tag())));
    [price.value, tag.rotation] = [5, 3];
    expect([doubled.value, tag.angle.value]).toEqual([10, 3]);
  });
});
