import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import {
  ActionButton,
  Button,
  Dialog,
  everyFrame,
  hook,
  inputActions,
  LineEdit,
  Node,
  ProjectSettings,
  VBoxContainer,
  VirtualJoystick,
} from "../index.ts";
import { SEEDED, testTree, userOf } from "../testing.fixture.ts";

const ACTIONS = {
  jump: ["Space", "KeyJ", "GamepadA", "MouseLeft"],
  left: ["KeyA", "GamepadLeftStickLeft"],
  right: ["KeyD", "GamepadLeftStickRight"],
  up: ["KeyW", "GamepadLeftStickUp"],
  down: ["KeyS", "GamepadLeftStickDown"],
  second: ["GamepadB:2"],
};

function setUp() {
  const settings = new ProjectSettings({
    inputActions: Object.entries(ACTIONS),
    designSize: { x: 600, y: 400 },
  });
  const { tree, root, errors } = testTree({ settings });
  const key = (code, isDown = true) => tree.input({ type: isDown ? "keydown" : "keyup", key: "?", code });
  const pad = (name, value, gamepad) => (
    tree.flush(),
    tree.input({ type: "gamepad", name: `Gamepad${name}`, value, gamepad })
  );
  const input = inputActions(tree);
  return {
    tree,
    root,
    errors,
    key,
    pad,
    input,
    user: userOf(tree),
    vector: () => input.vector("left", "right", "up", "down"),
  };
}

describe("an input action", () => {
  it("is down while any of its keys is, and each frame sees whether it went down or up since the last", () => {
    const presses = fc.array(fc.tuple(fc.constantFrom("Space", "KeyJ"), fc.boolean()), { maxLength: 3 });
    fc.assert(
      fc.property(fc.array(presses), (frames) => {
        const { tree, root, key, input } = setUp();
        const [held, seen, expected] = [new Set(), [], []];
        everyFrame(root, () =>
          seen.push([input.isDown("jump"), input.wasPressed("jump"), input.wasReleased("jump")]),
        );
        for (const changes of frames) {
          let [wentDown, wentUp] = [false, false];
          for (const [code, isDown] of changes) {
            const was = held.size > 0;
            held[isDown ? "add" : "delete"](code);
            key(code, isDown);
            wentDown ||= !was && held.size > 0;
            wentUp ||= was && held.size === 0;
          }
          expected.push([held.size > 0, wentDown, wentUp]);
          tree.process(0.001);
        }
        expect(seen).toEqual(expected);
      }),
      { ...SEEDED, numRuns: 1000 },
    );
  });

  it("is seen by exactly one fixed step, also when a frame has none or several", () => {
    const { tree, root, key, input } = setUp();
    const seen = [];
    root.addChild(
      Object.assign(new Node(), { [hook.fixedProcess]: () => seen.push(input.wasPressed("jump")) }),
    );
    key("Space");
    key("Space", false);
    for (const seconds of [0.001, 0.001, 0.05]) tree.process(seconds);
    expect(seen).toEqual([true, false, false]);
  });

  it("that pauses the game is not seen again by the menu that this starts", () => {
    const { tree, root, key, input } = setUp();
    for (const processMode of ["pausable", "whenPaused"])
      everyFrame(
        root.addChild(new Node({ processMode })),
        () => input.wasPressed("jump") && (tree.paused = !tree.paused),
      );
    const states = [0, 1].map(
      () => (key("Space"), key("Space", false), tree.process(0.1), tree.process(0.1), tree.paused),
    );
    expect(states).toEqual([true, false]);
  });

  it("gives a vector that is no longer on a diagonal, with a round dead zone for sticks", () => {
    const { key, pad, input, vector } = setUp();
    pad("LeftStickRight", 0.15);
    expect([vector(), input.isDown("right")]).toEqual([{ x: 0, y: 0 }, false]);
    pad("LeftStickRight", 0.6);
    expect(input.axis("left", "right")).toBeCloseTo(0.5);
    pad("LeftStickDown", 0.1);
    expect(vector().y / vector().x).toBeCloseTo(1 / 6);
    ["KeyA", "KeyW"].forEach((code) => key(code));
    expect(Object.values(vector()).map((each) => each.toFixed(3))).toEqual(["-0.707", "-0.707"]);
    expect([1, 2].map((gamepad) => (pad("B", 1, gamepad), input.isDown("second")))).toEqual([false, true]);
  });

  it("gets nothing that a control or a dialog takes, and never stays down", () => {
    const { tree, root, key, input, user } = setUp();
    const [field, dialog] = [root.addChild(new LineEdit()), root.addChild(new Dialog())];
    key("KeyD");
    user.down(field);
    key("KeyA");
    expect(["jump", "left", "right"].map((name) => input.isDown(name))).toEqual([false, false, true]);
    user.up(field);
    key("KeyD", false);
    user.down({ x: 500, y: 300 });
    expect([input.isDown("right"), input.isDown("jump")]).toEqual([false, true]);
    void dialog.popup();
    tree.flush();
    expect([input.isDown("jump"), inputActions(dialog).isDown("jump")]).toEqual([false, true]);
  });

  it("is rebound to the next key, which nothing else gets", async () => {
    const { root, key, input, user } = setUp();
    const [button, pressed] = [root.addChild(new Button()), vi.fn()];
    button.pressed.connect(pressed);
    button.grabFocus();
    const [first, second] = [input.nextBinding(), input.nextBinding()];
    user.press("Enter");
    input.rebind("left", [await second]);
    button.releaseFocus();
    key("KeyA");
    expect([await first, input.bindingsOf("left"), input.isDown("left"), pressed.mock.calls]).toEqual([
      undefined,
      ["Enter"],
      false,
      [],
    ]);
    input.rebind("left");
    expect(input.isDown("left")).toBe(true);
    expect(() => input.rebind("left", ["a"])).toThrow("such as KeyW");
    expect(() => input.isDown("jmup")).toThrow('There is no input action "jmup". Did you mean "jump"?');
  });

  it("is pressed by a button and a stick on the screen, with a finger on each", () => {
    const { tree, root, input, user, vector, errors } = setUp();
    const button = root.addChild(
      new ActionButton({ action: "jump", text: "Jump", position: { x: 400, y: 0 } }),
    );
    const stick = root.addChild(new VirtualJoystick());
    const [thumb, finger] = [5, 6].map((pointerId) => ({ pointerId, pointerType: "touch" }));
    user.down(stick, thumb);
    user.move({ x: 300, y: 60 }, thumb);
    user.down(button, finger);
    expect([vector(), input.wasPressed("jump")]).toEqual([{ x: expect.closeTo(1), y: 0 }, true]);
    tree.paused = true;
    user.up(button, finger);
    stick.free();
    expect([vector(), input.isDown("jump"), errors]).toEqual([{ x: 0, y: 0 }, false, []]);
  });
});

it("lets a gamepad move the focus and press, and then keeps that from the actions", () => {
  const { root, pad, input } = setUp();
  const [column, pressed] = [root.addChild(new VBoxContainer()), []];
  const buttons = ["A", "B", "C"].map((text) => column.addChild(new Button({ text })));
  for (const button of buttons) button.pressed.connect(() => pressed.push(button.text));
  buttons[0].grabFocus();
  for (const value of [0.6, 0.45, 0.9, 0.25]) pad("LeftStickDown", value);
  expect([buttons[1].hasFocus, input.isDown("down")]).toEqual([true, false]);
  pad("A", 1);
  expect(input.isDown("jump")).toBe(false);
  pad("A", 0);
  buttons[1].releaseFocus();
  pad("A", 1);
  expect([pressed, input.isDown("jump")]).toEqual([["B"], true]);
});
