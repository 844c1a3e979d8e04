import { describe, expect, it, vi } from "vitest";
import { computed, Node, prop, Resource, Texture2D } from "../index.ts";
import { isCollected, nextTask, testTree } from "../testing.fixture.ts";

let log = [];

class Link extends Resource.exporting({
  label: prop.string(),
  next: prop.resource("Link"),
  many: prop.array(prop.resource("Link")),
  icon: prop.texture(),
}) {
  onReady() {
    log.push(`ready ${this.label}`);
  }
  onUpdate() {
    log.push(`update ${this.label}`);
    return this.next?.label;
  }
}

class Holder extends Node.exporting({ link: prop.resource(Link) }) {
  deep = computed(() => this.link?.next?.label);
  onReady() {
    log.push("ready node");
  }
  onUpdate() {
    this.seen = this.deep.value;
  }
}

function setUp() {
  const context = testTree();
  context.tree.flush();
  log = [];
  return context;
}

describe("a resource", () => {
  it("becomes ready once, deferred, with its final values", async () => {
    setUp();
    const link = new Link({ label: "early" });
    link.label = "final";
    expect([link.isReady, log]).toEqual([false, []]);
    await link.ready;
    await link.duplicate().ready;
    await link.ready;
    expect(log).toEqual(["ready final", "update final", "ready final", "update final"]);
  });

  it("is ready before a node that holds it, contents first, also in a cycle", () => {
    const { root } = setUp();
    const a = new Link({ label: "a" });
    a.many = [new Link({ label: "b", next: a })];
    root.addChild(new Holder({ link: a }));
    expect(log).toEqual(["ready b", "update b", "ready a", "update a", "ready node"]);
  });

  it("updates after the resources inside it", () => {
    const { tree } = setUp();
    const outer = new Link({ label: "outer", next: new Link({ label: "inner" }) });
    tree.flush();
    log = [];
    outer.label = "OUTER";
    outer.next.label = "INNER";
    tree.flush();
    expect(log).toEqual(["update INNER", "update OUTER"]);
  });

  it("emits changed once a round, also for a change deep inside and around a cycle", () => {
    const { tree } = setUp();
    const inner = new Link();
    const outer = new Link({ many: [new Link({ next: inner })] });
    inner.next = outer;
    const changed = vi.fn();
    tree.flush();
    outer.changed.connect(changed);
    inner.label = "x";
    inner.label = outer.label = "y";
    tree.flush();
    expect(changed).toHaveBeenCalledTimes(1);
    outer.many = [];
    tree.flush();
    inner.label = "z";
    tree.flush();
    expect(changed).toHaveBeenCalledTimes(2);
  });

  it("updates a node that read it at any depth", () => {
    const { tree, root } = setUp();
    const holder = root.addChild(new Holder({ link: new Link({ next: new Link() }) }));
    tree.flush();
    holder.link.next.label = "deep";
    tree.flush();
    expect(holder.seen).toBe("deep");
  });

  it("keeps neither nodes, trees nor other resources alive", async () => {
    const shared = new Link({ next: new Link() });
    const references = (() => {
      const { tree, root } = testTree();
      const users = [tree, root.addChild(new Holder({ link: shared })), new Link({ next: shared })];
      tree.flush();
      return users.map((user) => new WeakRef(user));
    })();
    for (const reference of references) expect(await isCollected(reference)).toBe(true);
    shared.next.label = "still works";
    await nextTask();
    expect(log).toContain("update still works");
  });

  it("copies shallowly, or deeply with its cycles and sharing, but never its textures", () => {
    const [a, b] = [new Link({ icon: new Texture2D() }), new Link()];
    Object.assign(a, { next: b, many: [b, b] });
    b.next = a;
    const deep = a.duplicate({ deep: true });
    expect([
      a.duplicate().next === b,
      deep.next === b,
      deep.next.next === deep,
      deep.many[1] === deep.next,
      deep.icon === a.icon,
    ]).toEqual([true, false, true, true, true]);
  });

  it("handles a chain of 20,000", async () => {
    let head = null;
    for (let i = 0; i < 20_000; i++) head = new Link({ next: head });
    const copy = head.duplicate({ deep: true });
    await copy.ready;
    expect(copy.next.isReady).toBe(true);
  });

  it("reports a failing hook, and is ready all the same", async () => {
    class Broken extends Resource {
      onReady() {
        throw new Error("no");
      }
    }
    const broken = new Broken();
    const errored = Resource.errored.next();
    Resource.errored.connect(() => {}, { once: true });
    await broken.ready;
    expect((await errored)[0].resource).toBe(broken);
  });
});
