import { expect, it } from "vitest";
import {
  Camera2D,
  ColorRect,
  drawnChildren,
  hook,
  Line2D,
  Parallax2D,
  Path2D,
  PathFollow2D,
  Polygon2D,
  toScreen,
  vec,
} from "../../index.ts";
import { testTree } from "../../testing.fixture.ts";

const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));

it("keeps a follower on its path, round corners, laps and changes of the path", () => {
  const { tree, root } = testTree();
  const path = root.addChild(
    new Path2D({ points: points([0, 0], [100, 0], [100, 0], [100, 50]).map((position) => ({ position })) }),
  );
  const follower = path.addChild(new PathFollow2D());
  const at = (values) => [Object.assign(follower, values).position.x, follower.position.y, follower.rotation];
  expect([
    at({ progress: 120 }),
    at({ progressRatio: 1 }),
    at({ progress: 160 }),
    at({ loop: false }),
  ]).toEqual([
    [100, 20, Math.PI / 2],
    [100, 50, Math.PI / 2],
    [10, 0, 0],
    [100, 50, Math.PI / 2],
  ]);
  path.points = [];
  tree.flush();
  expect([follower.position, follower.progressRatio]).toEqual([{ x: 0, y: 0 }, 0]);
});

it("goes along a curve at an even speed", () => {
  const arm = 55.228;
  const path = new Path2D({
    points: [
      { position: { x: 100, y: 0 }, out: { x: 0, y: arm } },
      { position: { x: 0, y: 100 }, in: { x: arm, y: 0 } },
    ],
  });
  expect(path.length).toBeCloseTo(50 * Math.PI, 1);
  for (const angle of [0.2, 0.8, 1.3])
    expect(vec.angle(path.sample(100 * angle).position)).toBeCloseTo(angle, 2);
});

it("hits a polygon inside it, and a line near it", () => {
  const corner = points([0, 0], [100, 0], [0, 100]);
  const hits = (node) => points([20, 20], [70, 70], [50, -4]).map((point) => node[hook.hitTest](point));
  expect([hits(new Polygon2D({ polygon: corner })), hits(new Line2D({ points: corner }))]).toEqual([
    [true, false, false],
    [false, false, true],
  ]);
});

it("scrolls a parallax layer by its share of the camera, and repeats what is in it across the screen", () => {
  const { tree, root, errors } = testTree({ viewportSize: { x: 400, y: 300 } });
  const camera = root.addChild(new Camera2D({ position: { x: 200, y: 150 } }));
  const sky = root.addChild(
    new Parallax2D({
      position: { x: 0, y: 30 },
      scrollScale: { x: 0.25, y: 0 },
      repeatSize: { x: 150, y: 0 },
    }),
  );
  const hill = sky.addChild(new ColorRect({ color: "red" }));
  const corner = () => (tree.process(1), tree.flush(), toScreen(sky, { x: 0, y: 0 }));
  expect(corner()).toEqual({ x: 0, y: 30 });
  camera.position = { x: 1000, y: 999 };
  expect(corner()).toEqual({ x: -50, y: 30 });
  hill.color = "blue";
  sky.autoscroll = { x: 10, y: 0 };
  tree.flush();
  expect(corner()).toEqual({ x: -40, y: 30 });
  const copies = drawnChildren(drawnChildren(sky)[0]);
  expect(copies.map((copy) => [copy.position.x, copy.children[0][hook.paint]()[0].color])).toEqual(
    [-150, 150, 300, 450, 600].map((x) => [x, "#0000ff"]),
  );
  expect([sky.children, errors]).toEqual([[hill], []]);
});
