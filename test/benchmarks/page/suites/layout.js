import "@pixi/layout";
import { Container, Sprite, Texture } from "pixi.js";
import { SceneTree } from "toolmode";
import { mount } from "toolmode/pixi";
import { check, collect, compare, interleave, leavesOf, startPixi, timed } from "../measure.js";
import { referenceScene } from "../reference-scene.js";

const SIDE = 100;
/** The leaf that changes, in its row and among all. */
const [MIDDLE, CHANGED] = [50, 5050];

function ours(app) {
  const tree = new SceneTree();
  const { container, unmount } = mount(tree, app);
  let column, leaf;
  return {
    container,
    build: () => ((column = tree.root.addChild(referenceScene())), tree.flush()),
    resize: (width) => ((column.size = { x: width, y: 0 }), tree.flush()),
    prepare: () => (leaf = column.children[MIDDLE].children[MIDDLE]),
    widen: (width) => ((leaf.minSize = { x: width, y: 6 }), tree.flush()),
    end: () => (unmount(), column.free()),
  };
}

function sprites(container, makeRow, makeLeaf) {
  for (let y = 0; y < SIDE; y++) {
    const row = container.addChild(makeRow(y));
    for (let x = 0; x < SIDE; x++) row.addChild(makeLeaf(x)).tint = 0x3366ff;
  }
}

function pixiLayout(app) {
  const container = app.stage.addChild(new Container());
  const update = () => app.renderer.layout.update(app.stage);
  const leaf = { flexGrow: 1, flexBasis: 0, width: 8, minWidth: 8, height: 6 };
  return {
    container,
    build() {
      container.layout = { flexDirection: "column", width: 10 * SIDE, height: 6 * SIDE };
      sprites(
        container,
        () => new Container({ layout: { flexDirection: "row", width: "100%" } }),
        () => new Sprite({ texture: Texture.WHITE, layout: leaf }),
      );
      update();
    },
    resize: (width) => ((container.layout = { width }), update()),
    widen: (flexBasis) => (
      (container.children[MIDDLE].children[MIDDLE].layout = { flexBasis, flexGrow: 0 }),
      update()
    ),
    end: () => container.destroy({ children: true }),
  };
}

function place(sprite, x, width) {
  sprite.position.set(x * width, 0);
  sprite.scale.set(width, 6);
  return sprite;
}

function barePixi(app) {
  const container = app.stage.addChild(new Container());
  return {
    container,
    build: () =>
      sprites(
        container,
        (y) => new Container({ y: 6 * y }),
        (x) => place(new Sprite(Texture.WHITE), x, 10),
      ),
    resize(width) {
      for (const { children } of container.children)
        for (let x = 0; x < SIDE; x++) place(children[x], x, width / SIDE);
    },
    end: () => container.destroy({ children: true }),
  };
}

function checkAll(container, width) {
  const leaves = leavesOf(container);
  const isInPlace = (leaf, i) => {
    const bounds = leaf.getBounds();
    const wanted = {
      x: ((i % SIDE) * width) / SIDE,
      y: 6 * Math.floor(i / SIDE),
      width: width / SIDE,
      height: 6,
    };
    return Object.entries(wanted).every(([part, value]) => Math.abs(bounds[part] - value) < 0.01);
  };
  check(leaves.length === SIDE * SIDE && leaves.every(isInPlace), `the rectangles at a width of ${width}`);
}

async function round(contender) {
  const { container, build, resize, prepare, widen, end } = contender;
  const samples = {
    "build and first layout": timed(build),
    "resize the root": [],
    "change one leaf's width": [],
  };
  checkAll(container, 10 * SIDE);
  await collect();
  for (const width of [1100, 900, 1200, 1000]) {
    samples["resize the root"].push(timed(() => resize(width)));
    checkAll(container, width);
  }
  prepare?.();
  const leaf = leavesOf(container)[CHANGED];
  for (const width of widen ? [30, 40, 50, 60, 70, 80] : []) {
    samples["change one leaf's width"].push(timed(() => widen(width)));
    check(Math.abs(leaf.getBounds().width - width) <= 1, `a leaf of width ${width}`);
  }
  end();
  return samples;
}

export async function run() {
  const app = await startPixi({ layout: { autoUpdate: false } });
  const samples = await interleave(
    {
      ours: () => round(ours(app)),
      "@pixi/layout": () => round(pixiLayout(app)),
      "bare Pixi": () => round(barePixi(app)),
    },
    { rounds: 9 },
  );
  return [
    compare(samples, "build and first layout", "@pixi/layout", 0.2),
    compare(samples, "build and first layout", "bare Pixi"),
    compare(samples, "resize the root", "@pixi/layout", 0.5),
    compare(samples, "resize the root", "bare Pixi"),
    compare(samples, "change one leaf's width", "@pixi/layout", 0.1),
  ];
}
