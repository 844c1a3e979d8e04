import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import * as toolmode from "../index.ts";
import { schemaOf } from "../properties/schema.ts";
import { rectOf, SEEDED, testTree } from "../testing.fixture.ts";
import flowCases from "./fixtures/flow-layout.json" with { type: "json" };
import cases from "./fixtures/layout.json" with { type: "json" };

const {
  Button,
  ColorRect,
  Container,
  SceneTree,
  Control,
  GridContainer,
  HBoxContainer,
  Label,
  Node,
  Node2D,
  prop,
  ref,
  Texture2D,
  TextureRect,
  VBoxContainer,
} = toolmode;

function build({ name, type, props = {}, children = [] }, all = []) {
  const { byName } = schemaOf(toolmode[type]);
  const values = Object.entries(props).map(([key, data]) => [key, byName.get(key).property.kind.read(data)]);
  const node = new toolmode[type]({ name, ...Object.fromEntries(values) });
  all.push(node);
  for (const child of children) node.addChild(build(child, all)[0]);
  return [node, all];
}

const visibleRects = (nodes) =>
  Object.fromEntries(nodes.filter((node) => node.isVisibleInTree).map((node) => [node.name, rectOf(node)]));

function laidOut(parent, children) {
  const context = testTree({ viewportSize: { x: 800, y: 600 } });
  for (const child of children) parent.addChild(child);
  context.root.addChild(parent);
  context.tree.flush();
  return context;
}

describe("layout", () => {
  it.each([...cases, ...flowCases].map((each, i) => [i, each]))(
    "matches Godot in case %i",
    (_, { root, rects }) => {
      const [top, all] = build(root);
      expect(laidOut(top, []).errors).toEqual([]);
      expect(visibleRects(all)).toEqual(rects);
    },
  );

  it("gives the same rectangles after any edits as a fresh copy has", () => {
    const size = fc.record({ x: fc.nat(200), y: fc.nat(200) });
    const values = fc.record(
      {
        visible: fc.boolean(),
        minSize: size,
        size,
        position: size,
        expandH: fc.boolean(),
        alignV: fc.constantFrom("fill", "center"),
        stretchRatio: fc.nat(3),
        anchors: fc.constant({ left: 0, top: 0.3, right: 1, bottom: 0.7 }),
      },
      { requiredKeys: [] },
    );
    const edit = fc.record({
      action: fc.constantFrom("set", "set", "reparent", "move", "remove"),
      a: fc.nat(),
      b: fc.nat(),
      values,
      flush: fc.boolean(),
    });
    fc.assert(
      fc.property(
        fc.constantFrom(...cases),
        fc.array(edit, { minLength: 5, maxLength: 25 }),
        ({ root: spec }, edits) => {
          const [top, all] = build(spec);
          const { tree, root, errors } = laidOut(top, []);
          const under = (node) => [node, ...node.children.flatMap(under)];
          for (const { action, a, b, values: given, flush } of edits) {
            const [node, other] = [all[a % all.length], all[b % all.length]];
            if (action === "set") Object.assign(node, given);
            else if (node === top) continue;
            else if (action === "reparent" && !under(node).includes(other)) node.reparent(other);
            else if (action === "move") node.parent?.moveChild(node, b % node.parent.childCount);
            else if (action === "remove") node.parent?.removeChild(node);
            if (flush) tree.flush();
          }
          const copy = root.addChild(top.duplicate());
          tree.flush();
          const [edited, fresh] = [top, copy].map((node) =>
            under(node).map((each) => each.isVisibleInTree && rectOf(each)),
          );
          expect(edited).toEqual(fresh);
          expect(errors).toEqual([]);
        },
      ),
      { ...SEEDED, numRuns: 600 },
    );
  });

  it("fills a box with whole pixels, with no gap or overlap and nobody under their minimum", () => {
    const child = fc.record({
      minimum: fc.double({ min: 0, max: 40, noNaN: true }),
      ratio: fc.double({ min: 0.1, max: 5, noNaN: true }),
    });
    fc.assert(
      fc.property(
        fc.nat(500),
        fc.nat(7),
        fc.array(child, { minLength: 1, maxLength: 12 }),
        (width, separation, children) => {
          const box = new HBoxContainer({ size: { x: width, y: 1 }, separation });
          laidOut(
            box,
            children.map(
              ({ minimum, ratio }) =>
                new Control({ minSize: { x: minimum, y: 0 }, expandH: true, stretchRatio: ratio }),
            ),
          );
          let edge = 0;
          for (const { rect, minSize } of box.children) {
            expect([rect.x, Number.isInteger(rect.width), rect.width >= minSize.x]).toEqual([
              edge,
              true,
              true,
            ]);
            edge += rect.width + separation;
          }
          expect(edge - separation).toBe(box.rect.width);
        },
      ),
      SEEDED,
    );
  });

  it.each([1, 2, 3, 4])("gives four expanding columns the same widths with %i children", (count) => {
    const grid = new GridContainer({ columns: 4, size: { x: 412, y: 10 } });
    laidOut(
      grid,
      Array.from({ length: count }, () => new Control({ expandH: true, minSize: { x: 30, y: 5 } })),
    );
    expect(grid.children.map(({ rect }) => [rect.x, rect.width])).toEqual(
      [
        [0, 100],
        [104, 100],
        [208, 100],
        [312, 100],
      ].slice(0, count),
    );
  });

  it("shares a grid's width by ratio", () => {
    const grid = new GridContainer({ columns: 2, hSeparation: 0, size: { x: 300, y: 10 } });
    laidOut(
      grid,
      [2, 1].map((stretchRatio) => new Control({ expandH: true, stretchRatio })),
    );
    expect(grid.children.map(({ rect }) => rect.width)).toEqual([200, 100]);
  });

  it("lays out only the branch that changed", () => {
    const placed = [];
    class Row extends HBoxContainer {
      onPlace(items, size) {
        placed.push(this.name);
        super.onPlace(items, size);
      }
    }
    const column = new VBoxContainer({ size: { x: 100, y: 100 } });
    const rows = ["A", "B", "C"].map((name) => new Row({ name }).addChild(new Control()).parent);
    const { tree } = laidOut(column, rows);
    rows[1].children[0].minSize = { x: 20, y: 0 };
    column.position = { x: 5, y: 5 };
    tree.flush();
    expect(placed).toEqual(["A", "B", "C", "B"]);
  });

  it("anchors to the viewport through plain nodes, but not through a 2D node", () => {
    const full = () => new Control({ anchors: { left: 0, top: 0, right: 1, bottom: 1 } });
    const [throughPlain, through2D] = [full(), full()];
    const { tree } = laidOut(new Node(), [throughPlain, new Node2D().addChild(through2D).parent]);
    tree.viewportSize = { x: 300, y: 200 };
    tree.flush();
    expect([rectOf(throughPlain), rectOf(through2D)]).toEqual([
      [0, 0, 300, 200],
      [0, 0, 0, 0],
    ]);
  });

  it.each([
    [() => [null, { x: 0, y: 0, width: 1, height: 1 }], "placeChild needs a control that is a child of"],
    [(item) => [item], "placeChild needs { x, y, width, height }"],
    [(item) => [item, { x: 0, y: 0 }], "placeChild needs { x, y, width, height }"],
  ])("says what placeChild needs", (argumentsFor, message) => {
    class Careless extends Container {
      onPlace([item]) {
        this.placeChild(...argumentsFor(item));
      }
    }
    const [tree, errors] = [new SceneTree(), []];
    tree.errored.connect(({ error }) => errors.push(error.message));
    tree.root.addChild(new Careless()).addChild(new Control());
    tree.flush();
    expect(errors[0]).toContain(message);
  });

  it("runs a user's container again when what it read changes", () => {
    const drop = ref(1);
    class Stairs extends Container.exporting({ run: prop.int(10) }) {
      onMeasure(items) {
        return { x: items.length * this.run, y: items.length * drop.value };
      }
      onPlace(items) {
        items.forEach((item, i) =>
          this.placeChild(item, { x: i * this.run, y: i * drop.value, width: this.run, height: drop.value }),
        );
      }
    }
    const stairs = new Stairs();
    const { tree } = laidOut(stairs, [
      new Control(),
      new Node(),
      new Control({ visible: false }),
      new Control(),
    ]);
    stairs.run = 20;
    drop.value = 5;
    tree.flush();
    expect([rectOf(stairs), rectOf(stairs.children[3])]).toEqual([
      [0, 0, 40, 10],
      [20, 5, 20, 5],
    ]);
  });

  it("reports a bad measure on its node, and lays out the rest", () => {
    const box = new HBoxContainer();
    const { errors } = laidOut(box, [
      Object.assign(new Control(), { onMeasure: () => 5 }),
      new Control({ minSize: { x: 9, y: 9 } }),
    ]);
    expect([errors[0].message, rectOf(box)]).toEqual([
      expect.stringContaining("must return a size"),
      [0, 0, 13, 9],
    ]);
  });

  it("gives a drawing control a size of its own only until it is given one", () => {
    const texture = new Texture2D({ region: { x: 0, y: 0, width: 16, height: 8 } });
    const controls = [
      new ColorRect(),
      new ColorRect({ size: { x: 0, y: 0 } }),
      new TextureRect({ texture }),
      new TextureRect({ texture }),
      new Label({ text: "ab\nc", fontSize: 10 }),
    ];
    const { tree } = laidOut(new Control(), controls);
    controls[3].size = { x: 4, y: 4 };
    tree.flush();
    expect(controls.map((control) => rectOf(control).slice(2))).toEqual([
      [40, 40],
      [0, 0],
      [16, 8],
      [4, 4],
      [12, 26],
    ]);
  });
});

describe("a button", () => {
  function setUp() {
    const button = new Button({ position: { x: 10, y: 10 }, size: { x: 100, y: 40 } });
    const label = new Label({ text: "over it", size: { x: 200, y: 200 } });
    const cover = new ColorRect({ size: { x: 30, y: 200 } });
    const { tree } = laidOut(new Control(), [button, label, cover]);
    const pressed = vi.fn();
    button.pressed.connect(pressed);
    const drag = (from, to) =>
      [
        ["pointerdown", from],
        ["pointerup", to],
      ].forEach(([type, x]) => tree.input({ type, position: { x, y: 20 } }));
    return { tree, button, pressed, drag };
  }

  it("is pressed by a click that begins and ends on it, unless it is covered or disabled", () => {
    const { button, pressed, drag } = setUp();
    drag(50, 150);
    drag(150, 50);
    drag(20, 20);
    expect(pressed).not.toHaveBeenCalled();
    drag(50, 60);
    button.disabled = true;
    drag(50, 60);
    expect(pressed).toHaveBeenCalledTimes(1);
  });

  it("is pressed by Enter while it has the focus and is shown", () => {
    const { tree, button, pressed } = setUp();
    for (const change of [() => {}, () => button.grabFocus(), () => (button.visible = false)]) {
      change();
      tree.input({ type: "keydown", key: "Enter" });
    }
    expect(pressed).toHaveBeenCalledTimes(1);
  });
});
