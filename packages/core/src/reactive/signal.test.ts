import { describe, expect, it, vi } from "vitest";
import { Node, ref, Signal } from "../index.ts";
import { isCollected, nextTask, testTree } from "../testing.fixture.ts";

describe("a signal", () => {
  it("connects a handler once for each owner", () => {
    const signal = new Signal();
    const [a, b] = [new Node(), new Node()];
    const receivers = [];
    function handler() {
      receivers.push(this);
    }
    for (const owner of [a, a, b]) signal.connect(handler, { owner });
    signal.emit();
    expect(receivers.map((node) => [a, b].indexOf(node))).toEqual([0, 1]);
    signal.disconnect(handler);
    signal.disconnect(handler);
    expect([signal.isConnected(handler), signal.connections]).toEqual([false, []]);
  });

  it("ends a connection when either owner is freed, and keeps neither alive", async () => {
    const [emitter, survivor] = [new Node(), new Node()];
    const signal = new Signal(emitter);
    let listener = new Node();
    const reference = new WeakRef(listener);
    signal.connect(() => {}, { owner: listener });
    signal.connect(() => {}, { owner: survivor });
    listener.free();
    listener = undefined;
    expect(signal.connections).toHaveLength(1);
    expect(await isCollected(reference)).toBe(true);
    emitter.free();
    signal.connect(() => {});
    expect(signal.connections).toHaveLength(0);
  });

  it("skips handlers that are added, removed or freed during an emit", () => {
    const signal = new Signal();
    const owner = new Node();
    const [added, removed, freed, last] = [vi.fn(), vi.fn(), vi.fn(), vi.fn()];
    signal.connect(() => {
      signal.connect(added);
      signal.disconnect(removed);
      owner.free();
    });
    signal.connect(removed);
    signal.connect(freed, { owner });
    signal.connect(last);
    signal.emit();
    expect([added, removed, freed, last].map((spy) => spy.mock.calls.length)).toEqual([0, 0, 0, 1]);
  });

  it("reports a handler that throws or rejects on its owner, and goes on", async () => {
    const { root, errors } = testTree();
    const node = root.addChild(new Node());
    const signal = new Signal(node);
    const last = vi.fn();
    signal.connect(() => JSON.parse("{"));
    signal.connect(() => Promise.reject(new Error("later")));
    signal.connect(last);
    signal.emit(7);
    await nextTask();
    expect(last).toHaveBeenCalledWith(7);
    expect(errors.map((error) => error.node === node)).toEqual([true, true]);
  });

  it("calls a once handler once even when it emits again, and a deferred one in the flush", () => {
    const { tree } = testTree();
    const signal = new Signal();
    const calls = [];
    signal.connect((n) => calls.push(`once ${n}`) && signal.emit(2), { once: true });
    signal.connect((n) => calls.push(`deferred ${n}`), { deferred: true });
    signal.emit(1);
    expect(calls).toEqual(["once 1"]);
    tree.flush();
    expect(calls).toEqual(["once 1", "deferred 2", "deferred 1"]);
  });

  it("can be awaited, until its owner is freed", async () => {
    const owner = new Node();
    const signal = new Signal(owner);
    const first = signal.next();
    signal.emit(1, "a");
    expect(await first).toEqual([1, "a"]);
    const second = signal.next();
    owner.free();
    await expect(second).rejects.toMatchObject({ name: "AbortError" });
  });

  it("does not subscribe the hook that emits to what a handler reads", () => {
    const { tree, root } = testTree();
    const signal = new Signal();
    const value = ref(0);
    const onUpdate = vi.fn(() => signal.emit());
    signal.connect(() => value.value);
    root.addChild(Object.assign(new Node(), { onUpdate }));
    tree.flush();
    value.value++;
    tree.flush();
    expect(onUpdate).toHaveBeenCalledTimes(1);
  });
});
