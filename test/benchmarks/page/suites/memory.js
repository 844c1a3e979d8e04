import { Container } from "pixi.js";
import { Control, SceneTree } from "toolmode";
import { check, heapBytes } from "../measure.js";

const COUNT = 50_000;

async function bytesEach(make) {
  const before = await heapBytes();
  const made = make();
  const bytes = ((await heapBytes()) - before) / COUNT;
  check(made.children.length === COUNT, "the objects made");
  return [bytes];
}

function filled(parent, Child) {
  for (let i = 0; i < COUNT; i++) parent.addChild(new Child());
  return parent;
}

export async function run() {
  const ours = await bytesEach(() => {
    const tree = new SceneTree();
    filled(tree.root, Control);
    tree.flush();
    return tree.root;
  });
  const theirs = await bytesEach(() => filled(new Container(), Container));
  return [
    { work: "a headless Control", ours, against: "the budget", theirs: [1000], limit: 1, unit: "B" },
    { work: "a headless Control", ours, against: "a Pixi Container", theirs, unit: "B" },
  ];
}
