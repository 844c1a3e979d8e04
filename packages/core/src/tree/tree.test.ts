import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Control, Label, Node, Node2D, prop, ref, Signal } from "../index.ts";
import { isCollected, nextTask, SEEDED, testTree } from "../testing.fixture.ts";
import histories from "./fixtures/lifecycle.json" with { type: "json" };

class Logging extends Node {
  log = undefined;
  onEnterTree() {
    this.log("enter", this);
  }
  onReady() {
    this.log("ready", this);
  }
  onExitTree() {
    this.log("exit", this);
  }
}

const names = (node) => node.children.map((child) => child.name);

describe("the lifecycle", () => {
  it.each(histories.map((history, i) => [i, history]))(
    "matches Godot in history %i",
    (_, { nodes, steps }) => {
      let events;
      const log = (event, node) => events.push(`${event} ${node.name}`);
      const byName = {
        root: testTree().root,
        ...Object.fromEntries(nodes.map((name) => [name, Object.assign(new Logging({ name }), { log })])),
      };
      for (const step of steps) {
        events = [];
        const node = byName[step.node];
        if (step.do === "add") byName[step.to].addChild(node);
        else if (step.do === "remove") node.parent.removeChild(node);
        else node.requestReady();
        expect(events).toEqual(step.events);
      }
    },
  );

  it("stays sound whatever hooks add, move and free", () => {
    const move = fc.tuple(fc.constantFrom("add", "remove", "free"), fc.nat(6), fc.nat(7));
    fc.assert(
      fc.property(
        fc.array(move, { minLength: 10, maxLength: 40 }),
        fc.array(fc.option(move, { freq: 2 }), { maxLength: 40 }),
        (moves, inHooks) => {
          const { tree, root, errors } = testTree();
          const inside = new Set();
          const queue = [...inHooks];
          const log = (event, node) => {
            expect(inside.has(node)).toBe(event !== "enter");
            if (event === "enter") inside.add(node);
            if (event === "exit") inside.delete(node);
            const next = queue.shift();
            if (next) play(next);
          };
          const nodes = Array.from({ length: 7 }, () => Object.assign(new Logging(), { log }));
          function play([action, i, j]) {
            try {
              if (action === "add") nodes[i].reparent(nodes[j] ?? root);
              else if (action === "remove") nodes[i].parent?.removeChild(nodes[i]);
              else if (j === 0) nodes[i].free();
            } catch (error) {
              expect(error.message).toMatch(/^Cannot add/);
            }
          }
          for (const each of [["add", 0, 7], ["add", 1, 0], ["add", 2, 0], ["add", 3, 1], ...moves])
            play(each);
          const isUnderRoot = (node) => node === root || (node.parent !== null && isUnderRoot(node.parent));
          for (const node of nodes) {
            expect([node.tree === tree, inside.has(node)]).toEqual([isUnderRoot(node), isUnderRoot(node)]);
            if (node.tree) expect(node.isNodeReady).toBe(true);
            if (node.parent) expect(node.parent.children).toContain(node);
          }
          expect(errors).toEqual([]);
        },
      ),
      { ...SEEDED, numRuns: 2000 },
    );
  });

  it("settles ready after the first layout, before, during and after onReady", async () => {
    const { root } = testTree();
    const control = new Control({ size: { x: 5, y: 5 } });
    const widths = [control.ready.then(() => control.rect.width)];
    control.onReady = () => widths.push(control.isNodeReady && control.ready.then(() => control.rect.width));
    root.addChild(control);
    expect(await Promise.all(widths)).toEqual([5, 5]);
    root.removeChild(control);
    await control.ready;
    control.requestReady();
    expect(await Promise.race([control.ready, nextTask().then(() => "waiting")])).toBe("waiting");
  });

  it("settles ready if the hook threw, and rejects it if the node is freed first", async () => {
    const { root, errors } = testTree();
    await root.addChild(Object.assign(new Node(), { onReady: () => JSON.parse("{") })).ready;
    const [awaited, ignored] = [root.addChild(new Node()), new Node()];
    void ignored.ready;
    awaited.free();
    ignored.free();
    await expect(awaited.ready).rejects.toMatchObject({ name: "AbortError" });
    expect(errors).toHaveLength(1);
  });

  it("processes and takes input in an edited tree only for tools", () => {
    const calls = [];
    class Player extends Node {
      onProcess(seconds) {
        calls.push(`${this.name} ${this.isEditorHint} ${seconds}`);
      }
      onInput(event) {
        calls.push(`${this.name} ${event.key}`);
        event.accept();
      }
    }
    class Tool extends Player {
      static tool = true;
    }
    for (const editorHint of [true, false]) {
      const { tree, root } = testTree({ editorHint });
      root.addChild(new Tool());
      root.addChild(new Player());
      tree.process(1);
      tree.input({ type: "keydown", key: "a" });
    }
    expect(calls).toEqual(["Tool true 1", "Tool a", "Tool false 1", "Player false 1", "Player a"]);
  });
});

describe("a node", () => {
  it("refuses to go under itself, under two parents, or back from being freed", () => {
    const top = new Node({ name: "Top" });
    const inner = top.addChild(new Node());
    const freed = new Node();
    freed.free();
    expect(() => top.addChild(top)).toThrow(/its own child/);
    expect(() => inner.addChild(top)).toThrow(/"Top".*under itself/);
    expect(() => top.reparent(inner)).toThrow(/under itself/);
    expect(() => new Node().addChild(inner)).toThrow(/Use reparent/);
    expect(() => top.addChild(freed)).toThrow(/has been freed/);
    expect(() => inner.reparent(freed)).toThrow(/has been freed/);
    expect(inner.parent).toBe(top);
  });

  it("keeps its children in order under unique names", () => {
    const parent = new Node();
    const [a, b] = [parent.addChild(new Node({ name: "A" })), parent.addChild(new Node({ name: "A" }))];
    parent.addChild(new Node2D(), { index: 1 });
    parent.addChild(new Node({ name: "A" }), { internal: true });
    expect(names(parent)).toEqual(["A", "Node2D", "A2"]);
    parent.moveChild(a, 1);
    parent.moveChild(b, 0);
    expect(names(parent)).toEqual(["A2", "Node2D", "A"]);
    expect(() => parent.moveChild(a, 3)).toThrow(/from 0 to 2/);
    expect(() => (a.name = "a/b")).toThrow(/cannot be named/);
  });

  it("finds others by path, by unique name and by group", () => {
    const { tree, root } = testTree();
    const panel = root.addChild(new Control({ name: "Panel" }));
    const title = panel.addChild(new Label({ name: "Title" }));
    const door = root.addChild(new Node2D({ name: "Door" }));
    for (const path of ["../Panel/Title", "/root/Panel/Title", "%Title"])
      expect(door.getNode(path, Label)).toBe(title);
    expect(() => root.getNode("Panel/Titel")).toThrow(/Did you mean "Title"/);
    expect(() => root.getNode("Door", Label)).toThrow(/it is a Node2D, not a Label/);
    door.addChild(new Node({ name: "Title" }));
    expect(() => root.getNode("%Title")).toThrow(/not unique/);
    expect(root.findNode("Nothing")).toBeNull();
    for (const node of [door, title]) node.addToGroup("lit");
    expect(tree.getNodesInGroup("lit").map((node) => node.name)).toEqual(["Title", "Door"]);
    root.moveChild(door, 0);
    expect(tree.getNodesInGroup("lit").map((node) => node.name)).toEqual(["Door", "Title"]);
    panel.free();
    expect(tree.getNodesInGroup("lit", Node2D).length + tree.getNodesInGroup("lit", Label).length).toBe(1);
  });

  it("duplicates what it was given, but not what its own code makes", () => {
    class Composite extends Node.exporting({ focus: prop.node(), size: prop.int(0) }) {
      fromField = this.addChild(new Node2D({ name: "Field" }));
      onReady() {
        this.addChild(new Node({ name: "Hook" }));
      }
    }
    const { root } = testTree();
    const original = root.addChild(new Composite({ size: 3 }));
    original.focus = original.addChild(new Node({ name: "Given" }));
    original.fromField.rotation = 1;
    const copy = root.addChild(original.duplicate());
    expect([copy.name, copy.size, names(copy), copy.fromField.rotation]).toEqual([
      "Composite2",
      3,
      ["Field", "Given", "Hook"],
      1,
    ]);
    expect(copy.focus.parent).toBe(copy);
  });

  it("leaves no listener behind when 10,000 are freed, and can be collected", async () => {
    const { tree, root } = testTree();
    const [shared, bus] = [ref(0), new Signal()];
    let updates = 0;
    class Listener extends Control {
      onReady() {
        bus.connect(() => this.name, { owner: this });
      }
      onUpdate() {
        void shared.value;
        updates++;
      }
    }
    const reference = new WeakRef(root.addChild(new Listener()));
    for (let i = 1; i < 10_000; i++) root.addChild(new Listener());
    tree.flush();
    root.children.forEach((child) => child.queueFree());
    tree.flush();
    shared.value++;
    tree.flush();
    expect([updates, bus.connections.length, root.childCount]).toEqual([10_000, 0, 0]);
    expect(await isCollected(reference)).toBe(true);
  });

  it("enters, exits and is freed 10,000 levels deep", () => {
    const { tree, root, errors } = testTree();
    let top = new Node();
    const leaf = top;
    for (let i = 0; i < 10_000; i++) top = new Node().addChild(top).parent;
    root.addChild(top);
    tree.flush();
    top.free();
    expect([leaf.isNodeReady, leaf.isFreed, errors]).toEqual([true, true, []]);
  });
});
