import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Button, Control, HBoxContainer, ScrollContainer, Slider, SpinBox, VBoxContainer } from "../index.ts";
import { SEEDED, testTree } from "../testing.fixture.ts";

function setUp() {
  const { tree, root, errors } = testTree({ viewportSize: { x: 800, y: 600 } });
  const send = (type, x, y, more) => (
    tree.input({ type: `pointer${type}`, position: { x, y }, ...more }),
    tree.flush()
  );
  const finger = (pointerId) => (type, x, y) => send(type, x, y, { pointerId, pointerType: "touch" });
  return { tree, root, errors, mouse: send, finger };
}

function buttonsIn(parent, count, size = { x: 100, y: 50 }) {
  const clicks = Array(count).fill(0);
  const buttons = clicks.map(() => parent.addChild(new Button({ minSize: size })));
  buttons.forEach((button, i) => button.pressed.connect(() => clicks[i]++));
  return { buttons, clicks };
}

describe("several pointers", () => {
  it("each press and release their own button, whatever the others do", () => {
    const step = fc.record({
      id: fc.integer({ min: 2, max: 4 }),
      at: fc.nat(3),
      lift: fc.constantFrom("move", "up", "cancel"),
    });
    fc.assert(
      fc.property(fc.array(step, { maxLength: 25 }), (steps) => {
        const { tree, root, finger } = setUp();
        const { buttons, clicks } = buttonsIn(root.addChild(new HBoxContainer({ separation: 0 })), 3);
        tree.flush();
        const [down, expected] = [new Map(), [0, 0, 0]];
        const isHeld = (i) => [...down.values()].some(({ from, at }) => from === i && at === i);
        for (const { id, at, lift } of steps) {
          const held = down.get(id);
          finger(id)(held ? lift : "down", 50 + 100 * at, 25);
          if (!held || lift === "move") down.set(id, { from: held?.from ?? at, at });
          else if (down.delete(id) && lift === "up" && held.from === at && at < 3 && !isHeld(at))
            expected[at]++;
          expect(buttons.map(({ isPressed }) => isPressed)).toEqual([0, 1, 2].map(isHeld));
          expect(buttons.map(({ isHovered }) => isHovered)).toEqual(
            [0, 1, 2].map((i) => [...down.values()].some((each) => each.at === i)),
          );
          expect(clicks).toEqual(expected);
        }
      }),
      SEEDED,
    );
  });

  it("leave a slider to the first, and let go of one that is taken out of the tree", () => {
    const { tree, root, finger } = setUp();
    const slider = root.addChild(new Slider({ size: { x: 126, y: 26 } }));
    tree.flush();
    finger(2)("down", 33, 13);
    finger(3)("down", 103, 13);
    finger(2)("move", 43, 13);
    expect(slider.value).toBe(30);
    root.addChild(root.removeChild(slider) ?? slider);
    tree.flush();
    finger(4)("down", 63, 13);
    expect(slider.value).toBe(50);
  });
});

it("hovers over whatever comes under a mouse that is still", () => {
  const { tree, root, mouse } = setUp();
  const box = root.addChild(new ScrollContainer({ size: { x: 120, y: 100 } }));
  const { buttons } = buttonsIn(box.addChild(new VBoxContainer({ separation: 0 })), 6);
  const hovered = () => (tree.flush(), buttons.findIndex(({ isHovered }) => isHovered));
  tree.flush();
  mouse("move", 50, 25);
  tree.input({ type: "wheel", position: { x: 50, y: 25 }, delta: { x: 0, y: 100 } });
  const seen = [hovered()];
  buttons[2].visible = false;
  seen.push(hovered());
  const cover = root.addChild(new Control({ size: { x: 200, y: 200 }, pointerMode: "catch" }));
  seen.push(hovered());
  cover.free();
  expect([...seen, hovered()]).toEqual([2, 3, -1, 3]);
});

describe("a finger in a scrolling list", () => {
  function list(first) {
    const context = setUp();
    const box = context.root.addChild(new ScrollContainer({ size: { x: 138, y: 200 }, scrollsH: false }));
    const column = box.addChild(new VBoxContainer({ separation: 0 }));
    column.addChild(new Control({ minSize: { x: 0, y: 100 } }));
    column.addChild(first);
    const { clicks } = buttonsIn(column, 10);
    context.tree.flush();
    const swipe = (...points) =>
      points.forEach(([x, y], i) => {
        context.finger(2)(i === 0 ? "down" : "move", x, y);
        if (i === points.length - 1) context.finger(2)("up", x, y);
      });
    return { box, swipe, clicks };
  }

  it.each([
    [
      "scrolls when it goes up",
      [
        [93, 113],
        [95, 110],
        [97, 90],
        [30, 53],
      ],
      60,
      20,
    ],
    [
      "scrolls when it jumps up",
      [
        [93, 113],
        [93, 53],
      ],
      60,
      20,
    ],
    [
      "drags when it goes along",
      [
        [93, 113],
        [83, 111],
        [63, 53],
      ],
      0,
      50,
    ],
    [
      "sets the value with a tap",
      [
        [93, 113],
        [93, 114],
      ],
      0,
      80,
    ],
  ])("from a slider %s", (_, points, offset, value) => {
    const [slider, heard] = [new Slider({ value: 20 }), []];
    slider.valueChanged.connect((now) => heard.push(now));
    const { box, swipe } = list(slider);
    swipe(...points);
    expect([box.scrollOffset.y, slider.value, heard.length > 0]).toEqual([offset, value, value !== 20]);
  });

  it("neither steps a spin box nor clicks a button that it scrolls from", () => {
    const spin = new SpinBox();
    const { box, swipe, clicks } = list(spin);
    swipe([118, 104]);
    swipe([118, 104], [118, 94]);
    swipe([50, 150], [50, 140]);
    expect([spin.value, clicks[0], box.scrollOffset.y]).toEqual([1, 0, 20]);
  });

  it("goes to the box that scrolls its way, and to the outer one once the inner is at its end", () => {
    const inner = new ScrollContainer({ minSize: { x: 0, y: 90 } });
    inner.addChild(new Control({ minSize: { x: 400, y: 108 } }));
    const { box, swipe } = list(inner);
    swipe([100, 150], [50, 145]);
    swipe([50, 150], [50, 100]);
    expect([inner.scrollOffset, box.scrollOffset.y]).toEqual([{ x: 50, y: 30 }, 0]);
    swipe([50, 150], [50, 110]);
    expect([inner.scrollOffset.y, box.scrollOffset.y]).toEqual([30, 40]);
  });
});
