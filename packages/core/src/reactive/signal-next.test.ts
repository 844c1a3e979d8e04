import { expect, it } from "vitest";
import { Node, Signal } from "../index.ts";
import { isCollected, nextTask, testTree } from "../testing.fixture.ts";

function setUp() {
  const { tree, root, errors } = testTree();
  const game = root.addChild(new Node());
  const [dayEnded, seen] = [new Signal(game), []];
  class Sleeper extends Node {
    async onReady() {
      seen.push(await dayEnded.next({ owner: this }));
    }
  }
  return { tree, errors, game, dayEnded, seen, add: () => root.addChild(new Sleeper()) };
}

it("never goes on after the owner is freed, before the emit or during it, and reports nothing", async () => {
  const { tree, errors, dayEnded, seen, add } = setUp();
  const [early, late] = [add(), add(), add()];
  tree.flush();
  const plain = dayEnded.next();
  early.free();
  dayEnded.connect(() => late.free(), { once: true });
  dayEnded.emit(3);
  dayEnded.emit(4);
  await nextTask();
  expect([seen, await plain, errors, dayEnded.connections]).toEqual([[[3]], [3], [], []]);
});

it("rejects when either end is freed, and keeps no freed owner alive", async () => {
  const { tree, game, dayEnded, add } = setUp();
  const reference = new WeakRef(add());
  tree.flush();
  reference.deref().free();
  expect(await isCollected(reference)).toBe(true);
  const waiting = dayEnded.next({ owner: new Node() });
  game.free();
  for (const promise of [waiting, dayEnded.next({ owner: new Node() })])
    await expect(promise).rejects.toMatchObject({ name: "AbortError" });
});
