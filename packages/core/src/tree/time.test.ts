import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import {
  Button,
  canProcess,
  everyFrame,
  hook,
  Node,
  ProjectSettings,
  prop,
  showDialog,
  Timer,
  wait,
} from "../index.ts";
import { nextTask, SEEDED, testTree, userOf } from "../testing.fixture.ts";

class Probe extends Node {
  log = [];
  onProcess(seconds) {
    this.log.push(seconds);
  }
  [hook.fixedProcess](seconds) {
    this.log.push(`step ${seconds}`);
  }
  onInput({ type }) {
    this.log.push(type);
  }
}

describe("a pause", () => {
  it.each([
    ["inherit", true, false],
    ["pausable", true, false],
    ["whenPaused", false, true],
    ["always", true, true],
    ["disabled", false, false],
  ])("treats the children of a node whose mode is %s as that says", (processMode, ...expected) => {
    const { tree, root } = testTree();
    const probe = root.addChild(new Node({ processMode })).addChild(new Probe());
    for (const [i, paused] of [false, true].entries()) {
      Object.assign(tree, { paused });
      probe.log = [];
      tree.input({ type: "keydown", key: "a" });
      tree.process(1 / 60);
      expect([probe.log.length, canProcess(probe)]).toEqual([expected[i] ? 3 : 0, expected[i]]);
    }
  });

  it("gives a stopped node the release of what it saw go down, and presses no stopped button", () => {
    const { tree, root } = testTree({ viewportSize: { x: 400, y: 300 } });
    const [probe, button, user, pressed] = [
      root.addChild(new Probe()),
      root.addChild(new Button({ text: "Go" })),
      userOf(tree),
      vi.fn(),
    ];
    button.pressed.connect(pressed);
    tree.input({ type: "keydown", key: "a" });
    user.down(button);
    tree.paused = true;
    user.up(button);
    tree.input({ type: "keyup", key: "a" });
    user.click(button);
    user.press("Enter");
    expect([probe.log, button.isPressed, pressed.mock.calls]).toEqual([
      ["keydown", "pointerdown", "pointerup", "keyup"],
      false,
      [],
    ]);
  });

  it("leaves a dialog of a node that keeps running to be answered", async () => {
    const { tree, root } = testTree({ viewportSize: { x: 400, y: 300 } });
    tree.paused = true;
    const answer = showDialog(root.addChild(new Node({ processMode: "always" })), { text: "Sure?" });
    userOf(tree).press("Enter");
    expect(await answer).toBe("OK");
  });

  it("does not take a user's processMode or paused for its own", () => {
    class Own extends Probe.exporting({ processMode: prop.string("disabled") }) {}
    const { tree, root } = testTree();
    const own = root.addChild(new Own());
    tree.process(0);
    expect(own.log).toEqual([0]);
  });
});

it("takes as many fixed steps as the time holds, however it is cut into frames, and never clamps", () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 0, max: 700 })),
      fc.constantFrom(0.5, 1, 2),
      (frames, timeScale) => {
        const { tree, root } = testTree({ settings: new ProjectSettings({ fixedStepsPerSecond: 50 }) });
        const probe = root.addChild(new Probe());
        tree.timeScale = timeScale;
        for (const milliseconds of frames) tree.process(milliseconds / 1000);
        const total = frames.reduce((sum, each) => sum + each, 0) * timeScale;
        expect(probe.log.filter((each) => each === "step 0.02")).toHaveLength(Math.floor(total / 20));
        expect(probe.log.filter((each) => typeof each === "number")).toEqual(
          frames.map((each) => (each / 1000) * timeScale),
        );
      },
    ),
    SEEDED,
  );
});

describe("a timer", () => {
  it("emits once for each wait time, at any frame rate", () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: 0, max: 900 })), (frames) => {
        const [{ tree, root }, timeout] = [testTree(), vi.fn()];
        root.addChild(new Timer({ waitTime: 0.25, autostart: true })).timeout.connect(timeout);
        for (const milliseconds of frames) tree.process(milliseconds / 1000);
        expect(timeout).toHaveBeenCalledTimes(Math.floor(frames.reduce((sum, each) => sum + each, 0) / 250));
      }),
      SEEDED,
    );
  });

  it("can be paused, and started again or freed by its handler", () => {
    const [{ tree, root, errors }, log] = [testTree(), []];
    const timer = root.addChild(new Timer({ oneShot: true }));
    timer.timeout.connect(() => (log.push(timer.isStopped) === 1 ? timer.start(2) : timer.free()));
    timer.start();
    timer.paused = true;
    tree.process(5);
    timer.paused = false;
    tree.process(5);
    expect([log, timer.timeLeft]).toEqual([[true], 2]);
    tree.process(9);
    expect([log, timer.isFreed, errors]).toEqual([[true, true], true, []]);
  });
});

it("ends a wait by its owner's time, and aborts it quietly when that is freed", async () => {
  const [{ tree, root, errors }, log] = [testTree(), []];
  class Waiter extends Node {
    async onReady() {
      await wait(this, 1);
      log.push(this.name);
    }
  }
  const [, late] = ["early", "late"].map((name) => root.addChild(new Waiter({ name })));
  tree.paused = true;
  tree.process(3);
  tree.paused = false;
  for (let i = 0; i < 59; i++) tree.process(1 / 60);
  await nextTask();
  expect(log).toEqual([]);
  tree.process(1 / 60);
  late.free();
  await nextTask();
  expect([log, errors]).toEqual([["early"], []]);
  await expect(wait(late, 1)).rejects.toMatchObject({ name: "AbortError" });
});

it("calls back in the editor only when asked to, and runs no hook of a node that is no tool", () => {
  const { tree, root } = testTree({ editorHint: true });
  const probe = root.addChild(new Probe());
  everyFrame(probe, () => probe.log.push("game"));
  const stop = everyFrame(probe, () => probe.log.push("editor"), { inEditor: true });
  tree.process(1);
  stop();
  tree.process(1);
  expect(probe.log).toEqual(["editor"]);
});

it("reports nothing when a timer that is waited for is freed, or a node with a part whose signal it waits for", async () => {
  const { root, errors } = testTree();
  const [timer, button] = [root.addChild(new Timer()), new Button()];
  const waiter = (signal) =>
    root.addChild(Object.assign(new Node(), { onReady: async () => void (await signal.next()) }));
  waiter(timer.timeout);
  waiter(button.pressed).addChild(button).parent.free();
  timer.free();
  await nextTask();
  expect(errors).toEqual([]);
});
