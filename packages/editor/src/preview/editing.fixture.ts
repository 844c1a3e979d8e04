import { yamlCodec } from "#core/data.js";
import { Control, Label, MemoryStore, Node, prop, Resource, SceneTree } from "#core/index.js";
import { CLASSES } from "#core/project/project.fixture.js";
import { SCHEMA } from "#core/properties/schema.js";
import { resolveAddress } from "#core/project/scenes/addresses.js";
import { diagnose } from "#core/project/checking.js";
import { OpenScene } from "../model/open-scene.ts";
import { save } from "../model/saving.ts";
import { transact, travel } from "../model/transaction.ts";
import { Workspace } from "../model/workspace.ts";
import { EditHandle } from "./edit-handle.ts";
import { Projection } from "./projection.ts";
import { instanceOf } from "#core/project/scenes/instance.js";
import { instantiate } from "#core/project/scenes/instancer.js";
import { homeOf } from "#core/project/scenes/plan.js";
import { walkPlans } from "../model/node-keys.ts";

export class Bar extends Control.exporting({ value: prop.int(80), max: prop.int(100) }) {
  coerceProperty(name, value) {
    return name === "value" ? Math.min(value, this.max) : value;
  }
}

/** Reads a property only while it sets itself up. */
export class Sign extends Control.exporting({ caption: prop.string() }) {
  onReady() {
    this.note = this.addChild(new Label({ text: this.caption }), { internal: true });
  }
}

export const EDITOR_CLASSES = { ...CLASSES, Bar, Sign };

function project(workspace, file) {
  const tree = new SceneTree({ editorHint: true });
  const errors = [];
  tree.errored.connect(({ error }) => errors.push(error));
  const projection = new Projection(tree);
  projection.update(workspace.catalog, file);
  return { projection, errors };
}

/** A scene open for editing, with its preview, and no browser. */
export async function openScene(files, path, classes = EDITOR_CLASSES) {
  const store = files instanceof MemoryStore ? files : new MemoryStore(files);
  const workspace = new Workspace(store, yamlCodec, classes);
  const document = workspace.documentOf(await workspace.prepare(path));
  const scene = new OpenScene(workspace, document);
  const { projection, errors } = project(workspace, document.file);
  workspace.events.on("changing", () => projection.beforeChange());
  workspace.events.on("changed", (edited) =>
    projection.update(
      workspace.catalog,
      document.file,
      edited.some(({ file }) => file.type === "resource"),
    ),
  );
  const key = (address) => scene.keyAt(resolveAddress(scene.root, address));
  const read = async (other = document.path) => Buffer.from(await store.read(other)).toString();
  return {
    store,
    workspace,
    document,
    scene,
    projection,
    errors,
    key,
    read,
    node: (address) => projection.instances.get(key(address)).node,
    run: (command, ...args) =>
      transact(workspace, document, "Edit", (transaction) => command(transaction, scene, ...args)),
    edit: (body) =>
      transact(workspace, document, "Edit", (transaction) => body(new EditHandle(transaction, scene))),
    undo: () => travel(workspace, document, "undo"),
    redo: () => travel(workspace, document, "redo"),
    saved: () => save(workspace, document).then(() => read()),
    messages: () => diagnose(workspace.catalog, document.file).map(({ message }) => message),
    fresh() {
      const other = project(workspace, document.file).projection;
      const snapshot = snapshotOf(other.root.node);
      other.clear();
      return snapshot;
    },
  };
}

/** All that can be seen of a live branch. */
export function snapshotOf(node) {
  const plain = (value) =>
    value instanceof Node
      ? value.nodePath
      : value instanceof Resource
        ? (value.resourcePath ?? value.title)
        : Array.isArray(value)
          ? value.map(plain)
          : value;
  return {
    name: node.name,
    type: node.constructor.name,
    values: Object.fromEntries(node[SCHEMA].valueSlots.map(({ name }) => [name, plain(node[name])])),
    rect: node.isVisibleInTree ? node.rect : undefined,
    extras: [
      node.note?.text,
      node.poked?.connections.map(({ owner }) => owner.nodePath),
      node.isInGroup("lit"),
    ],
    children: node.children.map(snapshotOf),
  };
}

/** Every reference of a scene and of the scenes in it, as sorted lines. `nameOf` tells nodes apart. */
export function wiringOf(scene, nameOf = (route) => scene.pathAt(route)) {
  const { root } = instantiate(scene.workspace.catalog, scene.root);
  const lines = [];
  walkPlans(scene.root, (plan, route) => {
    const { node } = root.at(route);
    for (const name of ["target", "others"]) {
      const nodes = [node[name] ?? []].flat().filter(Boolean);
      if (nodes.length > 0)
        lines.push(`${nameOf(route)}:${name} ${nodes.map((each) => nameOf(instanceOf(each).routeFrom()))}`);
    }
    for (const { from, to } of plan.scene?.connections ?? [])
      lines.push(`connect ${nameOf([...route, ...from])} ${nameOf([...route, ...to])}`);
  });
  for (const name of scene.root.scene.exposed.keys()) {
    const home = homeOf(scene.root, name);
    lines.push(`expose ${name} ${nameOf(home.route)}.${home.name}`);
  }
  for (const [name, route] of scene.root.scene.slots) lines.push(`slot ${name} ${nameOf(route)}`);
  root.node.free();
  return lines.sort();
}
