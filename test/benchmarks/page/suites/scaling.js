import { ColorRect, Control, MemoryStore, Project, prop, Resource, SceneTree } from "toolmode";
import { yamlCodec } from "toolmode/data";
import { mount } from "toolmode/pixi";
import { check, compare, heapBytes, interleave, leavesOf, startPixi, timedAsync } from "../measure.js";
import { referenceFile } from "../reference-file.js";
import { referenceScene } from "../reference-scene.js";

class Style extends Resource.exporting({ side: prop.int(1) }) {}

class Styled extends Control.exporting({ style: prop.resource(Style) }) {
  onReady() {
    this.style.changed.connect(this.queueRedraw, { owner: this });
  }
  onUpdate() {
    this.side = this.style.side;
  }
}

/** Each makes its nodes in a mounted tree. `measure` times one step, and notes the heap that it adds. */
const WORKS = {
  async build({ tree, shown, measure }, count) {
    await measure(() => tree.root.addChild(referenceScene(count / 100)));
    check(shown() === count, "the built scene");
  },
  async load({ tree, shown, measure }, count) {
    const project = new Project({
      store: new MemoryStore({ "a.scene.yaml": referenceFile(count / 100) }),
      codec: yamlCodec,
    });
    await measure(async () => tree.root.addChild((await project.load("a.scene.yaml")).instantiate()));
    check(shown() === count && project.diagnostics.length === 0, "the loaded scene");
  },
  async free({ tree, shown, measure }, count) {
    const scene = tree.root.addChild(referenceScene(count / 100));
    await measure(() => scene.free());
    check(shown() === 0, "the freed scene");
  },
  async "clear one wide parent"({ tree, shown, measure }, count) {
    const parent = tree.root.addChild(new Control());
    for (let i = 0; i < count; i++) parent.addChild(new ColorRect());
    await measure(() => parent.children.forEach((child) => child.free()));
    check(shown() === 0 && parent.childCount === 0, "the cleared parent");
  },
  async "disconnect from one resource"({ tree, measure }, count) {
    const style = new Style();
    const nodes = Array.from({ length: count }, () => tree.root.addChild(new Styled({ style })));
    await measure(() => nodes.forEach((node) => node.free()));
    check(style.changed.connections.length === 0 && nodes.every(({ side }) => side === 1), "the connections");
  },
};

async function sample(app, work, count) {
  const tree = new SceneTree();
  const { container, unmount } = mount(tree, app);
  const taken = {};
  const start = await heapBytes();
  async function measure(step) {
    tree.flush();
    const before = await heapBytes();
    taken.time = await timedAsync(async () => (await step(), tree.flush()));
    taken.heap = (Math.max(before, await heapBytes()) - start) / 1e6;
  }
  await WORKS[work]({ tree, measure, shown: () => leavesOf(container).length }, count);
  unmount();
  return taken;
}

export async function run() {
  const app = await startPixi();
  const rows = [];
  for (const work of Object.keys(WORKS)) {
    const samples = await interleave(
      { ours: () => sample(app, work, 100_000), "10,000 nodes": () => sample(app, work, 10_000) },
      { rounds: 5, warmUp: 1 },
    );
    rows.push(
      compare(samples, "time", "10,000 nodes", 15, { work: `${work}, 100,000 nodes` }),
      compare(samples, "heap", "10,000 nodes", 12, { work: "its heap", unit: "MB" }),
    );
  }
  return rows;
}
