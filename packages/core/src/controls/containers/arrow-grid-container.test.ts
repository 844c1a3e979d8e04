import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { ArrowGridContainer, Control, FlatStyleBox, HBoxContainer, hook, prop, Theme } from "../../index.ts";
import { rectOf, SEEDED, testTree } from "../../testing.fixture.ts";

const cell = (name) => new Control({ name: String(name), minSize: { x: 10, y: 10 } });

function setUp(count, init = {}, Grid = ArrowGridContainer) {
  const { tree, root, errors } = testTree();
  const grid = new Grid({ columns: 3, rows: 2, hSeparation: 0, vSeparation: 0, ...init });
  for (let i = 0; i < count; i++) grid.addChild(cell(i));
  root.addChild(grid);
  const shown = () => {
    tree.flush();
    return grid.children
      .filter((child) => child.isVisibleInTree)
      .map((child) => child.name)
      .join(" ");
  };
  const click = (name) => {
    const position = grid.getNode(name).toGlobal({ x: 2, y: 2 });
    for (const type of ["pointerdown", "pointerup"]) tree.input({ type, position });
  };
  tree.flush();
  return { tree, grid, errors, shown, click };
}

describe("an arrow grid", () => {
  it("fills row by row between arrows above and below, or column by column between arrows at the sides", () => {
    const { tree, grid } = setUp(6, {
      arrowSize: { x: 8, y: 8 },
      arrowMargins: { left: 1, top: 1, right: 1, bottom: 1 },
    });
    expect([rectOf(grid), rectOf(grid.children[1]), rectOf(grid.children[3])]).toEqual([
      [0, 0, 30, 40],
      [10, 10, 10, 10],
      [0, 20, 10, 10],
    ]);
    grid.orientation = "horizontal";
    tree.flush();
    expect([rectOf(grid), rectOf(grid.children[1]), rectOf(grid.children[2])]).toEqual([
      [0, 0, 50, 20],
      [10, 10, 10, 10],
      [20, 0, 10, 10],
    ]);
  });

  it("pages with its arrows and says so, leaving `visible` alone", () => {
    const { grid, shown, click } = setUp(14);
    const pages = [];
    grid.pageChanged.connect((page) => pages.push(page));
    const seen = ["Previous", "Next", "Next", "Next"].map((arrow) => (click(arrow), shown()));
    expect(seen).toEqual(["0 1 2 3 4 5", "6 7 8 9 10 11", "12 13", "12 13"]);
    expect([
      pages,
      grid.pageCount,
      grid.getNode("Next").disabled,
      grid.children.every((child) => child.visible),
    ]).toEqual([[1, 2], 3, true, true]);
    expect(() => (grid.pageCount = 9)).toThrow(TypeError);
  });

  it("wraps, steps by line, and hides an arrow without moving the cells", () => {
    const { grid, shown } = setUp(14, { wrap: true, stepBy: "line" });
    const before = rectOf(grid.children[0]);
    grid.previousPage();
    expect([shown(), grid.pageCount]).toEqual(["9 10 11 12 13", 4]);
    grid.nextPage();
    Object.assign(grid, { wrap: false, endArrows: "hide" });
    expect([shown(), rectOf(grid.children[0]), grid.getNode("Previous").modulate]).toEqual([
      "0 1 2 3 4 5",
      before,
      "#00000000",
    ]);
  });

  it("takes the wheel and, once clicked, the keyboard", () => {
    const { tree, grid, click } = setUp(30);
    const wheel = (y) => tree.input({ type: "wheel", position: { x: 5, y: 30 }, delta: { x: 0, y } });
    expect([wheel(-120), wheel(120), wheel(120), grid.page]).toEqual([false, true, true, 2]);
    click("Next");
    const pages = ["End", "ArrowUp", "ArrowLeft", "PageUp", "Home"].map(
      (key) => (tree.input({ type: "keydown", key }), grid.page),
    );
    expect(pages).toEqual([4, 3, 3, 2, 0]);
  });

  it("keeps a page that is set before the children come, and clamps one that falls out of range", () => {
    const { grid, shown } = setUp(14, { page: 2 });
    expect(shown()).toBe("12 13");
    grid.children.slice(3).forEach((child) => child.free());
    expect([shown(), grid.page]).toEqual(["0 1 2", 0]);
    grid.children.forEach((child) => child.free());
    expect([shown(), grid.pageCount, grid.rect.width > 0]).toEqual(["", 1, true]);
  });

  it("neither measures nor lays out what is off the page", () => {
    const { tree, grid } = setUp(6, { cellSize: { x: 20, y: 20 } });
    const box = Object.assign(new HBoxContainer(), {
      onMeasure: vi.fn(() => ({ x: 1, y: 1 })),
      onPlace: vi.fn(),
    });
    const inner = grid.addChild(box).addChild(new Control());
    tree.flush();
    expect([box.onMeasure.mock.calls.length, box.onPlace.mock.calls.length]).toEqual([0, 0]);
    grid.revealChild(inner);
    tree.flush();
    expect([grid.page, box.onPlace.mock.calls.length]).toEqual([1, 1]);
  });

  it("works in a subclass whose hooks omit super", () => {
    class Bare extends ArrowGridContainer {
      onReady() {}
      onUpdate() {}
      onEnterTree() {}
    }
    const { shown, click } = setUp(7, {}, Bare);
    click("Next");
    expect(shown()).toBe("6");
  });

  it("shows exactly its page of the visible children, whatever happens to them", () => {
    const step = fc.tuple(
      fc.constantFrom("add", "add", "free", "toggle", "move", "page", "columns", "reveal", "orientation"),
      fc.nat(20),
    );
    fc.assert(
      fc.property(fc.array(step, { minLength: 5, maxLength: 40 }), (steps) => {
        const { grid, shown, errors } = setUp(9);
        steps.forEach(([action, n], i) => {
          const child = grid.children[n % grid.childCount];
          if (action === "add") grid.addChild(cell(`n${i}`));
          else if (action === "page" || action === "columns") grid[action] = n % 5;
          else if (action === "orientation") grid.orientation = n % 2 ? "vertical" : "horizontal";
          else if (action === "free") child?.free();
          else if (child && action === "toggle") child.visible = !child.visible;
          else if (child && action === "move") grid.moveChild(child, 0);
          else if (child) grid.revealChild(child);
          const actual = shown();
          const visible = grid.children.filter((each) => each.visible).map((each) => each.name);
          const perPage = grid.columns * grid.rows;
          expect(grid.pageCount).toBe(Math.max(1, Math.ceil(visible.length / perPage)));
          expect(grid.page).toBeLessThan(grid.pageCount);
          expect(actual).toBe(visible.slice(grid.page * perPage, (grid.page + 1) * perPage).join(" "));
          if (action === "reveal" && child) expect(child.isVisibleInTree).toBe(child.visible);
        });
        expect(errors).toEqual([]);
      }),
      SEEDED,
    );
  });
});

describe("the background style of an arrow grid", () => {
  const style = new FlatStyleBox({ color: "blue", padding: { left: 5, top: 7, right: 5, bottom: 7 } });
  const theme = new Theme({ styles: [["ArrowGridContainer.backgroundStyle", style]] });
  const colorsOf = (grid) =>
    grid
      .getNode("Background")
      [hook.paint](grid.rect)
      .map(({ color }) => color);

  it("comes from the theme, lies over the colour, and adds its padding", () => {
    const { tree, grid } = setUp(6, { background: "red", padding: { left: 1, top: 1, right: 1, bottom: 1 } });
    const [before, [x, y]] = [grid.measuredSize, rectOf(grid.children[0])];
    expect(colorsOf(grid)).toEqual(["#ff0000"]);
    grid.theme = theme;
    tree.flush();
    expect(colorsOf(grid)).toEqual(["#ff0000", "#0000ff"]);
    expect(grid.measuredSize).toEqual({ x: before.x + 10, y: before.y + 14 });
    expect(rectOf(grid.children[0])).toEqual([x + 5, y + 7, 10, 10]);
  });

  it("gives way to a subclass's own property of that name", () => {
    class Old extends ArrowGridContainer.exporting({ backgroundStyle: prop.string("dotted") }) {}
    const { grid, errors } = setUp(1, { theme }, Old);
    expect([colorsOf(grid), errors]).toEqual([["#00000000"], []]);
  });
});
