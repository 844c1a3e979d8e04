import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  Button,
  Camera2D,
  CanvasLayer,
  Control,
  currentCamera,
  everyFrame,
  fromScreen,
  HBoxContainer,
  inputActions,
  lookAt,
  Node2D,
  prop,
  toScreen,
  vec,
} from "../index.ts";
import { rectOf, SEEDED, testTree, userOf } from "../testing.fixture.ts";

const MIDDLE = { x: 200, y: 150 };
const near = ({ x, y }) => ({ x: expect.closeTo(x, 4), y: expect.closeTo(y, 4) });

function setUp(init) {
  const { tree, root, errors } = testTree({ viewportSize: { x: 400, y: 300 } });
  const player = root.addChild(new Node2D());
  const camera = player.addChild(new Camera2D(init));
  tree.process(0);
  return { tree, root, errors, player, camera, center: () => camera.screenToWorld(MIDDLE) };
}

describe("a camera", () => {
  it("shows where its parent has got to in the same frame, and leaves global positions alone", () => {
    const { tree, root, player } = setUp({ zoom: { x: 2, y: 2 }, offset: { x: 5, y: 0 } });
    everyFrame(root.addChild(new Node2D()), () => (player.position = { x: 70, y: 80 }));
    tree.process(0);
    expect([toScreen(player, { x: 0, y: 0 }), fromScreen(player, MIDDLE), player.globalPosition]).toEqual([
      { x: 190, y: 150 },
      { x: 5, y: 0 },
      { x: 70, y: 80 },
    ]);
  });

  it("stays within its limits, and lags by the same at any frame rate", () => {
    const lags = [1, 4, 60].map((frames) => {
      const { tree, player, center } = setUp({
        smoothing: 2,
        limits: { left: -200, right: 500, top: 0, bottom: 100 },
      });
      player.position = { x: 9999, y: 9999 };
      for (let i = 0; i < frames; i++) tree.process(1 / frames);
      return center();
    });
    for (const lag of lags) expect(lag).toEqual(near({ x: 300 * (1 - Math.exp(-2)), y: 50 }));
  });

  it("follows only past its dead zone, and jumps when it is reset", () => {
    const { tree, player, camera, center } = setUp({ deadZone: { x: 0.25, y: 0 } });
    expect([40, 80, 0].map((x) => ((player.position = { x, y: 0 }), tree.process(0.1), center().x))).toEqual([
      0, 30, 30,
    ]);
    camera.resetSmoothing();
    expect(center().x).toBe(0);
  });

  it("is the first that is enabled, or the one that was made current, and moves no view in the editor", () => {
    const { tree, root, camera, player } = setUp();
    const other = root.addChild(new Camera2D({ position: { x: 50, y: 0 } }));
    const steps = [() => {}, () => other.makeCurrent(), () => (other.enabled = false), () => camera.free()];
    expect(steps.map((step) => (step(), tree.process(0), toScreen(player, { x: 0, y: 0 }).x))).toEqual([
      200, 150, 200, 0,
    ]);
    const edited = testTree({ editorHint: true, viewportSize: { x: 400, y: 300 } });
    const shown = edited.root.addChild(new Camera2D());
    edited.tree.process(0);
    expect([currentCamera(edited.tree), toScreen(shown, MIDDLE), shown.visibleRect.x]).toEqual([
      shown,
      MIDDLE,
      -200,
    ]);
  });

  it("gives each node a position that its toLocal takes", () => {
    const { tree, root, player } = setUp({ zoom: { x: 2, y: 2 } });
    const seen = [];
    const listen = (node) =>
      Object.assign(node, {
        onInput: (event) => seen.push([node.toLocal(event.position), event.screenPosition]),
      });
    player.addChild(listen(new Node2D()));
    root.addChild(new CanvasLayer()).addChild(listen(new Node2D()));
    const button = player.addChild(new Button({ text: "Go", toggleMode: true }));
    const at = { x: 220, y: 160 };
    userOf(tree).click(at);
    player.position = { x: 100, y: 0 };
    tree.process(0);
    expect(inputActions(player).pointer).toEqual({ x: 110, y: 5 });
    expect([seen.slice(0, 2), button.checked]).toEqual([
      [
        [at, at],
        [{ x: 10, y: 5 }, at],
      ],
      true,
    ]);
  });
});

it("anchors the controls of a layer to the screen, wherever the layer is", () => {
  const { tree, player, errors } = setUp();
  Object.assign(player, { position: { x: 9, y: 9 }, visible: false });
  const layer = player.addChild(new CanvasLayer());
  const bar = layer.addChild(new Control({ anchors: { left: 0, top: 1, right: 1, bottom: 1 } }));
  tree.flush();
  tree.viewportSize = { x: 500, y: 200 };
  tree.flush();
  expect([rectOf(bar), bar.globalPosition, bar.isVisibleInTree, errors]).toEqual([
    [0, 200, 500, 0],
    { x: 0, y: 200 },
    true,
    [],
  ]);
});

it("turns a control in a box about its centre without changing the layout, unless a user's class has the name", () => {
  class Own extends Control.exporting({ scale: prop.float(3) }) {}
  const { tree, root } = testTree();
  const row = root.addChild(new HBoxContainer({ separation: 0 }));
  const minSize = { x: 20, y: 10 };
  const [pulsing, own] = [
    row.addChild(new Control({ minSize, scale: { x: 2, y: 2 } })),
    row.addChild(new Own({ minSize })),
  ];
  tree.flush();
  expect([pulsing.globalPosition, own.toGlobal({ x: 1, y: 1 })]).toEqual([
    { x: -10, y: -5 },
    { x: 21, y: 1 },
  ]);
  expect(() => (pulsing.globalPosition = MIDDLE)).toThrow("is placed by its container");
});

it("puts a node at a global position and turns it to face a point, under any parent", () => {
  const number = fc.integer({ min: -300, max: 300 });
  const [point, factor] = [fc.record({ x: number, y: number }), fc.constantFrom(-2, 0.5, 1, 3)];
  const place = fc.record({
    position: point,
    rotation: fc.integer({ min: -6, max: 6 }),
    scale: fc.record({ x: factor, y: factor }),
  });
  fc.assert(
    fc.property(place, place, point, point, (outer, inner, to, target) => {
      fc.pre(vec.distance(to, target) > 0);
      const node = new Node2D(outer).addChild(new Node2D(inner));
      node.globalPosition = to;
      lookAt(node, target);
      expect(node.globalPosition).toEqual(near(to));
      expect(vec.normalize(vec.subtract(node.toGlobal({ x: 1, y: 0 }), to))).toEqual(
        near(vec.normalize(vec.subtract(target, to))),
      );
    }),
    SEEDED,
  );
});

it("has the vector functions that every game needs", () => {
  const [a, b] = [
    { x: 3, y: 4 },
    { x: 6, y: 8 },
  ];
  expect([vec.add(a, a), vec.scale(a, 2), vec.moveToward(a, b, 99), vec.lerp(a, b, 1)]).toEqual([b, b, b, b]);
  expect([vec.length(a), vec.distance(a, b), vec.dot(a, b), vec.angle({ x: 0, y: 2 })]).toEqual([
    5,
    5,
    50,
    Math.PI / 2,
  ]);
  expect([vec.normalize({ x: 0, y: 0 }), vec.moveToward(a, b, 2.5)]).toEqual([
    { x: 0, y: 0 },
    { x: 4.5, y: 6 },
  ]);
  expect(vec.rotate(vec.fromAngle(0), Math.PI / 2)).toEqual(near({ x: 0, y: 1 }));
});
