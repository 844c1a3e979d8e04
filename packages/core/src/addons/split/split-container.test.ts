import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Control, HSplitContainer, VSplitContainer } from "../../index.ts";
import { rectOf, SEEDED, testTree, userOf } from "../../testing.fixture.ts";
import godotCases from "./godot-widths.json" with { type: "json" };

function setUp(panes, init = {}, Type = HSplitContainer) {
  const { tree, root, errors } = testTree();
  const split = root.addChild(new Type({ size: { x: 412, y: 412 }, ...init }));
  const children = panes.map((pane) => split.addChild(new Control(pane)));
  tree.flush();
  const widths = () => children.map(({ rect }) => rect.width);
  return { tree, split, children, widths, errors, user: userOf(tree) };
}

const WIDE = { expandH: true, minSize: { x: 50, y: 0 } };

describe("a split container", () => {
  it("gives its children the widths that Godot 4.6 does", () => {
    expect(godotCases).toHaveLength(120);
    for (const { length, separation, offsets, panes, widths } of godotCases) {
      const ours = setUp(
        panes.map(([x, weight]) => ({
          minSize: { x, y: 0 },
          expandH: weight > 0,
          stretchRatio: weight || 1,
        })),
        { size: { x: length, y: 50 }, separation, splitOffset: offsets[0], extraOffsets: offsets.slice(1) },
      );
      expect(ours.widths(), JSON.stringify({ length, offsets, panes })).toEqual(widths);
    }
  });

  it("is dragged as far as its children's minimums allow", () => {
    const { split, widths, user, errors } = setUp([WIDE, WIDE]);
    const log = [];
    split.dragged.connect((...args) => log.push(args));
    expect(widths()).toEqual([200, 200]);
    user.drag({ x: 206, y: 9 }, { x: 236, y: 90 });
    expect(widths()).toEqual([230, 170]);
    user.drag({ x: 236, y: 9 }, { x: 900, y: 9 }, { pointerType: "touch" });
    expect([widths(), log, errors]).toEqual([
      [350, 50],
      [
        [30, 0],
        [150, 0],
      ],
      [],
    ]);
  });

  it("is moved by the keys along its axis", () => {
    const { children, user } = setUp([{}, { expandV: true }], { splitOffset: 100 }, VSplitContainer);
    for (const key of ["Tab", "ArrowDown", "ArrowDown", "ArrowRight", "ArrowUp"]) user.press(key);
    expect(children.map(rectOf)).toEqual([
      [0, 0, 412, 110],
      [0, 122, 412, 290],
    ]);
  });

  it("ignores its offset and the pointer while collapsed", () => {
    const { widths, user } = setUp([WIDE, WIDE], { splitOffset: 40, collapsed: true });
    user.drag({ x: 206, y: 9 }, { x: 236, y: 9 });
    expect(widths()).toEqual([200, 200]);
  });

  it("gives all its room to the one child that is left", () => {
    const { tree, children, errors } = setUp([WIDE, WIDE]);
    children[0].visible = false;
    tree.flush();
    expect([rectOf(children[1]), errors]).toEqual([[0, 0, 412, 412], []]);
  });

  it("always fills its length, and gives no child less than its minimum", () => {
    const pane = fc.record({
      expandH: fc.boolean(),
      minSize: fc.record({ x: fc.nat(80), y: fc.constant(0) }),
    });
    const drags = fc.array(fc.tuple(fc.nat(3), fc.integer({ min: -100, max: 600 })), { maxLength: 4 });
    fc.assert(
      fc.property(fc.array(pane, { minLength: 2, maxLength: 4 }), drags, (panes, moves) => {
        const { children, widths, user } = setUp(panes);
        for (const [index, x] of moves) {
          const { rect } = children[index % (panes.length - 1)];
          user.drag({ x: rect.x + rect.width + 6, y: 5 }, { x, y: 5 });
        }
        expect(widths().reduce((sum, width) => sum + width + 12, -12)).toBe(412);
        expect(widths().every((width, i) => width >= panes[i].minSize.x)).toBe(true);
      }),
      SEEDED,
    );
  });
});
