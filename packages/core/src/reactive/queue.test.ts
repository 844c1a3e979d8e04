import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import {
  callDeferred,
  computed,
  Control,
  Node,
  prop,
  ref,
  Resource,
  Signal,
  untracked,
  watch,
} from "../index.ts";
import { isCollected, nextTask, SEEDED, testTree } from "../testing.fixture.ts";

class Probe extends Node.exporting({ a: prop.int(0), b: prop.int(0) }) {
  runs = [];
  body = undefined;
  onUpdate(changed) {
    this.runs.push([...changed]);
    return this.body?.(this);
  }
}

function setUp(...bodies) {
  const context = testTree();
  const probes = bodies.map((body, i) =>
    context.root.addChild(Object.assign(new Probe({ name: `P${i}` }), { body })),
  );
  return { ...context, probes };
}

describe("updates", () => {
  it("run once, on a microtask, for 1,000 sets in one task", async () => {
    const [probe] = setUp(undefined).probes;
    await probe.ready;
    for (let i = 1; i <= 1000; i++) probe.a = i;
    expect([probe.a, probe.runs.length]).toEqual([1000, 1]);
    await Promise.resolve();
    expect(probe.runs).toEqual([["a", "b"], ["a"]]);
  });

  it("schedule nothing for an equal value, or while idle", async () => {
    const [probe] = setUp(undefined).probes;
    await nextTask();
    const spies = ["queueMicrotask", "setTimeout", "setInterval"].map((name) => vi.spyOn(globalThis, name));
    probe.a = 0;
    await Promise.resolve();
    expect(spies.map((spy) => spy.mock.calls.length)).toEqual([0, 0, 0]);
    vi.restoreAllMocks();
  });

  it("follow only what the last run read", () => {
    const [gate, left, right] = [ref(true), ref(0), ref(0)];
    const { tree, probes } = setUp(() => (gate.value ? left.value : right.value));
    for (const change of [
      () => {},
      () => right.value++,
      () => (gate.value = false),
      () => left.value++,
      () => right.value++,
    ]) {
      change();
      tree.flush();
    }
    expect(probes[0].runs).toEqual([["a", "b"], [], []]);
  });

  it("are not queued by the hook's own writes, and still hear the next change through a computed", () => {
    const count = ref(0);
    const double = computed(() => count.value * 2);
    const { tree, probes, errors } = setUp((probe) => {
      probe.a++;
      count.value = double.value + 1;
    });
    tree.flush();
    count.value = 50;
    tree.flush();
    expect([probes[0].runs, count.value, errors]).toEqual([[["a", "b"], []], 101, []]);
  });

  it("run again when a signal handler changes what they have read", () => {
    const [value, signal, seen] = [ref(0), new Signal(), []];
    signal.connect(() => (value.value = 5));
    setUp(() => seen.push(value.value) && signal.emit()).tree.flush();
    expect(seen).toEqual([0, 5]);
  });

  it("do not subscribe to nested hooks, untracked code or code after an await", async () => {
    const value = ref(0);
    const afterNew = ref(0);
    class Part extends Node {
      onReady() {
        return value.value;
      }
    }
    const { probes } = setUp(async (probe) => {
      probe.addChild(new Part());
      untracked(() => value.value);
      void afterNew.value;
      await Promise.resolve();
      return value.value;
    });
    await nextTask();
    value.value++;
    await nextTask();
    expect(probes[0].runs).toHaveLength(1);
    afterNew.value++;
    await nextTask();
    expect(probes[0].runs).toHaveLength(2);
  });

  it("wait while the node is out of the tree", () => {
    const { tree, root, probes } = setUp(undefined);
    tree.flush();
    root.removeChild(probes[0]).b = 3;
    tree.flush();
    expect(probes[0].runs).toHaveLength(1);
    root.addChild(probes[0]);
    tree.flush();
    expect(probes[0].runs.at(-1)).toEqual(["b"]);
  });

  it("go resources, parents, children, layout, deferred calls", () => {
    const { tree, root } = testTree();
    const order = [];
    const logging = (Base, name) =>
      class extends Base.exporting({ n: prop.int(0) }) {
        onUpdate() {
          order.push(name);
        }
      };
    const parent = root.addChild(new (logging(Control, "parent"))());
    const child = parent.addChild(new (logging(Control, "child"))());
    const resource = new (logging(Resource, "resource"))();
    tree.flush();
    order.length = 0;
    callDeferred(() => order.push(`deferred ${child.rect.width}`));
    child.size = { x: 9, y: 9 };
    parent.n = resource.n = 1;
    tree.flush();
    expect(order).toEqual(["resource", "parent", "child", "deferred 9"]);
  });

  it("confine an error to its node, which tries again at its next change", () => {
    const { tree, probes, errors } = setUp((probe) => probe.a === 1 && JSON.parse("{"), undefined);
    tree.flush();
    probes[0].a = probes[1].a = 1;
    tree.flush();
    expect([errors.length, errors[0].node === probes[0], probes[1].runs.length]).toEqual([1, true, 2]);
    probes[0].a = 2;
    tree.flush();
    expect([errors.length, probes[0].runs.length]).toEqual([1, 3]);
  });

  it("survive a hook that overflows the stack", () => {
    const recurse = () => recurse() + 1;
    const { tree, probes, errors } = setUp(recurse, undefined);
    tree.flush();
    expect([errors[0].message, probes[1].runs.length]).toEqual([expect.stringContaining("call stack"), 1]);
  });

  it("stop after 100 rounds, name only the nodes at fault, and work afterwards", () => {
    const isFighting = ref(true);
    const { tree, probes, errors } = setUp(
      (probe) => isFighting.value && (probes[1].a = probe.a + 1),
      (probe) => isFighting.value && (probes[0].a = probe.a + 1),
      () => probes[0].a,
    );
    tree.flush();
    expect(probes[0].runs).toHaveLength(100);
    expect(errors[0].message).toMatch(/100 rounds.*P[01].*P[01]/);
    expect(errors[0].message).not.toContain("P2");
    isFighting.value = false;
    tree.flush();
    expect([probes[0].runs.length, errors.length]).toEqual([101, 2]);
  });

  it("stop a node that makes another like itself without end", () => {
    const { tree, root, errors } = testTree();
    class Breeder extends Node {
      onReady() {
        this.addChild(new Breeder());
        this.addChild(new Breeder());
      }
    }
    root.addChild(new Breeder());
    const again = () => callDeferred(again, { owner: root });
    again();
    tree.flush();
    expect(errors.map((error) => error.message)).toEqual([
      expect.stringContaining("nested 200"),
      expect.stringContaining("100 rounds"),
    ]);
  });

  it("carry a change along a chain far longer than the round limit", () => {
    const { tree, probes, errors } = setUp(
      ...Array.from({ length: 1000 }, (_, i) => (probe) => i > 0 && (probe.a = probes[i - 1].a)),
    );
    tree.flush();
    probes[0].a = 7;
    tree.flush();
    expect([probes.at(-1).a, errors]).toEqual([7, []]);
  });

  it("leave any acyclic graph of nodes consistent, running none that is unaffected", () => {
    const graphs = fc.array(fc.array(fc.nat(), { maxLength: 3 }), { minLength: 2, maxLength: 12 });
    fc.assert(
      fc.property(graphs, fc.array(fc.tuple(fc.nat(), fc.integer({ min: 0, max: 3 }))), (graph, writes) => {
        const inputs = graph.map((picks, i) =>
          i === graph.length - 1 ? [] : picks.map((pick) => i + 1 + (pick % (graph.length - i - 1))),
        );
        const sum = (i) => inputs[i].reduce((total, j) => total + probes[j].b, probes[i].a);
        const reaches = (i, target) => i === target || inputs[i].some((j) => reaches(j, target));
        const { tree, probes, errors } = setUp(...graph.map((_, i) => (probe) => (probe.b = sum(i))));
        tree.flush();
        for (const [pick, value] of writes) {
          const before = probes.map((probe) => probe.runs.length);
          probes[pick % probes.length].a = value;
          tree.flush();
          probes.forEach((probe, i) => {
            expect(probe.b).toBe(sum(i));
            if (!reaches(i, pick % probes.length)) expect(probe.runs).toHaveLength(before[i]);
          });
        }
        expect(errors).toEqual([]);
      }),
      SEEDED,
    );
  });
});

describe("computed and watch", () => {
  it("run each side of a diamond once, and stop at a value that stayed the same", () => {
    const { tree } = testTree();
    const source = ref(1);
    const sides = [vi.fn(() => source.value + 1), vi.fn(() => source.value * 2)];
    const [left, right] = sides.map((side) => computed(side));
    const read = vi.fn(() => isLarge.value);
    const isLarge = computed(() => left.value + right.value > 10);
    const callback = vi.fn();
    watch(read, callback);
    for (const value of [2, 5]) {
      source.value = value;
      tree.flush();
    }
    expect([...sides, read].map((spy) => spy.mock.calls.length)).toEqual([3, 3, 2]);
    expect(callback.mock.calls).toEqual([[true, false]]);
  });

  it("name a cycle, and recover from an error", () => {
    const isLooping = ref(true);
    const value = computed(() => (isLooping.value ? value.value : 1));
    expect(() => value.value).toThrow(/reads itself/);
    isLooping.value = false;
    expect(value.value).toBe(1);
  });

  it("keep watching with nothing but the source to hold them, until stopped or freed", async () => {
    const source = ref(0);
    const owner = new Node();
    const seen = [];
    watch(
      computed(() => source.value),
      (value) => seen.push(`free ${value}`),
    );
    watch(source, (value) => seen.push(`owned ${value}`), { owner });
    watch(source, () => seen.push("stopped"))();
    await isCollected(new WeakRef({}));
    source.value = 1;
    await nextTask();
    owner.free();
    source.value = 2;
    await nextTask();
    expect(seen).toEqual(["free 1", "owned 1", "free 2"]);
  });
});
