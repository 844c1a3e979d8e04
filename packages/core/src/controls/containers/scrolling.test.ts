import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { AspectRatioContainer, Button, Control, Label, ScrollContainer, VBoxContainer } from "../../index.ts";
import { SEEDED, testTree } from "../../testing.fixture.ts";

const row = (y = 50) => new Button({ minSize: { x: 100, y } });

function list(count, init = {}) {
  const context = testTree({ viewportSize: { x: 800, y: 600 } });
  const box = context.root.addChild(
    new ScrollContainer({ position: { x: 0, y: 100 }, size: { x: 200, y: 100 }, ...init }),
  );
  const column = box.addChild(new VBoxContainer({ separation: 0, expandH: true }));
  const rows = Array.from({ length: count }, () => column.addChild(row()));
  context.tree.flush();
  return { ...context, box, column, rows };
}

describe("the bars of a scroll box", () => {
  function holding(stretch, ratio, size) {
    const { tree, root, errors } = testTree();
    const box = root.addChild(new ScrollContainer({ size }));
    const picture = box.addChild(new AspectRatioContainer({ stretch, ratio }));
    tree.flush();
    return { tree, errors, box, picture };
  }

  it("stay when content fits only with them, and go when it fits without", () => {
    const { tree, errors, box, picture } = holding("heightFromWidth", 1, { x: 200, y: 195 });
    const widths = [picture.rect.width];
    for (const y of [210, 195, 150]) {
      box.size = { x: 200, y };
      tree.flush();
      widths.push(picture.rect.width);
    }
    expect([widths, box.maxScrollOffset, errors]).toEqual([[188, 200, 188, 188], { x: 0, y: 38 }, []]);
  });

  it("always settle, with all of the content within reach", () => {
    const length = fc.integer({ min: 180, max: 215 });
    const sizes = fc.array(fc.record({ x: length, y: length }), { minLength: 2, maxLength: 5 });
    fc.assert(
      fc.property(
        fc.constantFrom("heightFromWidth", "widthFromHeight"),
        fc.constantFrom(0.95, 1, 1.05),
        sizes,
        (stretch, ratio, all) => {
          const { tree, errors, box, picture } = holding(stretch, ratio, all[0]);
          for (const size of all) {
            box.size = size;
            tree.flush();
            expect(errors).toEqual([]);
            expect(picture.measuredSize.x).toBeLessThanOrEqual(size.x + box.maxScrollOffset.x);
            expect(picture.measuredSize.y).toBeLessThanOrEqual(size.y + box.maxScrollOffset.y);
          }
        },
      ),
      SEEDED,
    );
  });
});

describe("revealing", () => {
  it("reaches a row that was added in the same tick, also one that wraps", () => {
    const { tree, box, column } = list(4, { scrollsH: false });
    box.revealChild(column.addChild(row()));
    tree.flush();
    expect(box.scrollOffset.y).toBe(150);
    box.revealChild(column.addChild(new Label({ text: "word ".repeat(10), wrap: true })));
    tree.flush();
    expect([box.scrollOffset.y, box.maxScrollOffset.y]).toEqual([210, 210]);
  });

  it("scrolls no more than it must, at once if it can, and gives way to what comes later", () => {
    const { tree, box, column, rows } = list(8);
    box.revealChild(rows[7]);
    expect(box.scrollOffset.y).toBe(300);
    box.revealChild(rows[4]);
    tree.flush();
    const seen = [box.scrollOffset.y];
    const added = column.addChild(row());
    column.moveChild(added, 5);
    box.revealChild(added);
    tree.flush();
    seen.push(box.scrollOffset.y);
    box.revealChild(rows[0]);
    box.scrollOffset = { x: 0, y: 70 };
    tree.flush();
    expect([...seen, box.scrollOffset.y]).toEqual([200, 200, 70]);
  });

  it("brings the focus into view through two scroll boxes", () => {
    const { tree, column, rows } = list(3);
    const inner = column.addChild(new ScrollContainer({ minSize: { x: 0, y: 80 } }));
    const more = inner.addChild(new VBoxContainer({ separation: 0 }));
    more.addChild(new Control({ minSize: { x: 0, y: 400 } }));
    const last = more.addChild(row());
    tree.flush();
    rows[2].grabFocus();
    tree.input({ type: "keydown", key: "Tab" });
    tree.flush();
    expect([last.hasFocus, last.globalPosition.y]).toEqual([true, 150]);
  });
});

it("moves the focus into a scroll box only where it can be seen, and through all of it before leaving", () => {
  const { tree, root, box, rows } = list(8);
  const [above, below] = [50, 200].map((y) => root.addChild(Object.assign(row(), { position: { x: 0, y } })));
  const press = (key) => (
    tree.input({ type: "keydown", key }),
    tree.flush(),
    [...rows, below].findIndex(({ hasFocus }) => hasFocus)
  );
  box.scrollOffset = { x: 0, y: 125 };
  tree.flush();
  above.grabFocus();
  expect(Array.from({ length: 7 }, () => press("ArrowDown"))).toEqual([2, 3, 4, 5, 6, 7, 8]);
  box.scrollOffset = { x: 0, y: 50 };
  tree.flush();
  expect([press("ArrowDown"), press("ArrowUp")]).toEqual([8, 2]);
});
