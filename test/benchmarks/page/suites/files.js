import { load as parse } from "js-yaml";
import { MemoryStore, Project, SceneTree } from "toolmode";
import { yamlCodec } from "toolmode/data";
import { createEditor } from "toolmode/editor";
import { mount } from "toolmode/pixi";
import { check, collect, compare, interleave, leavesOf, startPixi, timed, timedAsync } from "../measure.js";
import { referenceFile } from "../reference-file.js";
import { referenceScene } from "../reference-scene.js";

const PATH = "big.scene.yaml";
const TEXT = referenceFile();

async function shown(app, makeScene) {
  const tree = new SceneTree();
  const { container, unmount } = mount(tree, app);
  const time = await timedAsync(async () => (tree.root.addChild(await makeScene()), tree.flush()));
  check(leavesOf(container).at(9999).getBounds().x === 990, "the last rectangle");
  unmount();
  return time;
}

function opening(app) {
  const project = new Project({ store: new MemoryStore({ [PATH]: TEXT }), codec: yamlCodec });
  return shown(app, async () => (await project.load(PATH)).instantiate());
}

async function allowance(app) {
  let data;
  const parsing = timed(() => (data = parse(TEXT)));
  check(data.root.children.length === 100, "what js-yaml read");
  await collect();
  return 3 * parsing + (await shown(app, referenceScene));
}

async function saving() {
  const store = new MemoryStore({ [PATH]: TEXT });
  const element = document.body.appendChild(document.createElement("div"));
  const editor = await createEditor(element, { store, open: PATH, panels: [] });
  editor.edit("Colour", (edit) => edit.set(editor.root.getNode("Row0/Cell0"), "color", "#ff0000"));
  await collect(3);
  const time = await timedAsync(() => editor.save());
  check(
    new TextDecoder().decode(await store.read(PATH)) === TEXT.replace("#3366ff", "#ff0000"),
    "the saved file",
  );
  editor.destroy();
  element.remove();
  return time;
}

export async function run() {
  const app = await startPixi();
  const open = async () => ({ time: await opening(app) });
  const reading = await interleave(
    { ours: open, "3 × js-yaml + our build": async () => ({ time: await allowance(app) }) },
    { rounds: 25 },
  );
  const writing = await interleave(
    { ours: async () => ({ time: await saving() }), opening: open },
    { rounds: 5 },
  );
  return [
    compare(reading, "time", "3 × js-yaml + our build", 1, { work: "open 10,000 nodes" }),
    compare(writing, "time", "opening", 1, { work: "save after one edit in the editor" }),
  ];
}
