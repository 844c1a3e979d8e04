import { afterEach, describe, expect, it, vi } from "vitest";
import {
  Button,
  Control,
  currentDrag,
  Dialog,
  drawnChildren,
  ItemList,
  makeDraggable,
  makeDropTarget,
  ScrollContainer,
  Slider,
  VBoxContainer,
} from "../../index.ts";
import { testTree, userOf } from "../../testing.fixture.ts";

const TOUCH = { pointerType: "touch", pointerId: 5 };
const box = (name, x, y) => new Control({ name, position: { x, y }, size: { x: 40, y: 40 } });

function setUp(source = box("source", 0, 0), holder = source) {
  const { tree, root, errors } = testTree({ viewportSize: { x: 600, y: 400 } });
  const log = [];
  root.addChild(holder);
  const stop = makeDraggable(source, {
    data: () => "gem",
    ended: (data, target) => log.push(`ended on ${target?.name}`),
  });
  const [bag, bin, chest] = [box("bag", 300, 0), box("bin", 400, 0), box("chest", 300, 100)].map((target) => {
    makeDropTarget(root.addChild(target), {
      accepts: () => target.name !== "bin",
      drop: (data, { x, y }) => log.push(`${data} in ${target.name} at ${x},${y}`),
    });
    return target;
  });
  return { tree, root, errors, log, source, stop, bag, bin, chest, user: userOf(tree) };
}

function inList() {
  const list = new ScrollContainer({ size: { x: 200, y: 100 }, scrollsH: false });
  const column = list.addChild(new VBoxContainer());
  const rows = Array.from({ length: 10 }, () => column.addChild(new Button({ text: "Row" })));
  return { list, ...setUp(rows[2], list) };
}

afterEach(() => void vi.useRealTimers());

describe("drag and drop", () => {
  it.each([{}, TOUCH])("carries data to a target that accepts it, with %o", (pointer) => {
    const { tree, source, bag, bin, log, user, errors } = setUp();
    user.down(source, pointer);
    user.move(bin, pointer);
    expect(currentDrag(tree)).toEqual({ data: "gem", source, target: undefined });
    user.move(bag, pointer);
    expect(currentDrag(tree).target).toBe(bag);
    user.up({ x: 305, y: 7 }, pointer);
    expect([log, currentDrag(tree), errors]).toEqual([["gem in bag at 5,7", "ended on bag"], undefined, []]);
  });

  it("leaves a click to a button, and does not press one that is dragged", () => {
    const { source, bag, log, user } = setUp(new Button({ text: "Gem" }));
    source.pressed.connect(() => log.push("pressed"));
    user.click(source);
    user.down(source);
    user.move(bag);
    user.up(source);
    expect([log, source.isPressed]).toEqual([["pressed", "ended on undefined"], false]);
  });

  it.each([
    ["Escape", ({ user }) => user.press("Escape")],
    ["a lost pointer", ({ tree }) => tree.input({ type: "pointercancel" })],
    ["freeing the source", ({ source }) => source.free()],
    ["stopping the source", ({ stop }) => stop()],
    ["a dialog", ({ root }) => root.addChild(new Dialog()).popup()],
  ])("is cancelled by %s", (_, cancel) => {
    const world = setUp();
    const { tree, source, bag, log, user, errors } = world;
    user.down(source);
    user.move(bag);
    cancel(world);
    user.up(bag);
    expect([log, currentDrag(tree), errors]).toEqual([["ended on undefined"], undefined, []]);
  });

  it("lets a drop free its source", () => {
    const { root, source, log, user, errors } = setUp();
    const fire = root.addChild(box("fire", 100, 100));
    makeDropTarget(fire, { drop: () => source.free() });
    user.drag(source, fire);
    expect([log, errors]).toEqual([["ended on fire"], []]);
  });

  it("leaves a slider in the source to slide", () => {
    const { tree, source, user } = setUp();
    const slider = source.addChild(new Slider({ size: { x: 200, y: 20 } }));
    user.down({ x: 20, y: 10 });
    user.move({ x: 150, y: 10 });
    expect([currentDrag(tree), slider.value > 50]).toEqual([undefined, true]);
  });

  it("lets a finger scroll a list, and drag across it or after resting", () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    const { tree, list, user } = inList();
    const swipe = (to, rest = 0) => {
      list.scrollOffset = { x: 0, y: 0 };
      user.down({ x: 50, y: 85 }, TOUCH);
      vi.advanceTimersByTime(rest);
      user.move(to, TOUCH);
      const result = [list.scrollOffset.y, currentDrag(tree)?.data];
      user.up(to, TOUCH);
      return result;
    };
    expect([swipe({ x: 50, y: 55 }), swipe({ x: 90, y: 85 }), swipe({ x: 50, y: 55 }, 500)]).toEqual([
      [30, undefined],
      [0, "gem"],
      [0, "gem"],
    ]);
  });

  it("scrolls a list while the pointer is near its edge", () => {
    const { tree, list, user } = inList();
    user.down({ x: 50, y: 85 });
    user.move({ x: 70, y: 98 });
    tree.process(0.1);
    expect(list.scrollOffset.y).toBeGreaterThan(40);
  });

  it("works by the keyboard, among the targets that accept", () => {
    const { tree, source, log, user, errors } = setUp();
    source.grabFocus();
    const visited = [" ", "ArrowRight", "ArrowRight", "ArrowDown", "Tab", "Tab"].map((key) => {
      user.press(key);
      return currentDrag(tree).target?.name;
    });
    user.press("Enter");
    expect(visited).toEqual([undefined, "bag", "bag", "chest", "bag", "chest"]);
    expect([log, source.hasFocus, errors]).toEqual([["gem in chest at 20,20", "ended on chest"], true, []]);
  });

  it("is picked up from a button by Ctrl+X, since Space presses that", () => {
    const { tree, source, user } = setUp(new Button({ text: "Gem" }));
    source.grabFocus();
    user.press(" ");
    expect(currentDrag(tree)?.data).toBeUndefined();
    user.press("x", { ctrlKey: true });
    expect(currentDrag(tree).data).toBe("gem");
  });
});

it("drags the row of a list that the keyboard is on, with a picture of that row alone, and no disabled row", () => {
  const { tree, root } = testTree({ viewportSize: { x: 600, y: 400 } });
  const items = Array.from({ length: 50 }, (_, i) => ({ text: `Row ${i}`, disabled: i === 1 }));
  const [list, user] = [root.addChild(new ItemList({ items, size: { x: 200, y: 200 } })), userOf(tree)];
  makeDraggable(list, { data: (at) => list.items[list.getItemAtPosition(at)].text });
  tree.flush();
  const { y, height } = list.getItemRect(1);
  user.down({ x: 50, y: y + 5 });
  user.move({ x: 90, y: y + 5 });
  expect(currentDrag(tree)).toBeUndefined();
  user.up({ x: 90, y: y + 5 });
  list.grabFocus();
  user.press("End");
  list.scrollOffset = { x: 0, y: 0 };
  tree.input({ type: "keydown", key: "x", ctrlKey: true });
  tree.flush();
  const shown = drawnChildren(root)
    .flatMap(drawnChildren)
    .find(({ name }) => name === "DragPreview");
  expect([currentDrag(tree).data, shown.rect.height]).toEqual(["Row 49", height]);
});
