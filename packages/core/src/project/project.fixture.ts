import { yamlCodec } from "../data.ts";
import { Control, Label, MemoryStore, Node, Project, prop, Resource, Signal } from "../index.ts";

export class Item extends Resource.exporting({
  title: prop.string(),
  weight: prop.float(1, { min: 0, formerly: ["mass"] }),
  icon: prop.texture(),
  partner: prop.resource("Item"),
  parts: prop.array(prop.resource("Item")),
}) {
  static formerly = ["Thing"];
}

export class Weapon extends Item.exporting({ damage: prop.int(1) }) {}

export class Everything extends Resource.exporting({
  flag: prop.bool(),
  count: prop.int(),
  ratio: prop.float(),
  text: prop.string(),
  mode: prop.enum(["slow", "fast"]),
  elements: prop.flags(["fire", "ice"]),
  tint: prop.color(),
  point: prop.vec2(),
  box: prop.rect(),
  margins: prop.sides(),
  numbers: prop.array(prop.int()),
  byName: prop.map(prop.string(), prop.int()),
  byNumber: prop.map(prop.int(), prop.string()),
  byMode: prop.map(prop.enum(["slow", "fast"]), prop.array(prop.float())),
  byCell: prop.map(prop.vec2(), prop.resource(Item)),
  byItem: prop.map(prop.resource(Item), prop.int()),
  level: prop.scene(),
}) {}

export class Creature extends Resource.exporting({
  species: prop.resource(Item),
  level: prop.int(1),
  mass: prop.float(0, { readOnly: true }),
}) {
  onUpdate() {
    this.writeProperty("mass", (this.species?.weight ?? 0) * this.level);
  }
}

export class Card extends Control.exporting({
  heading: prop.string(),
  item: prop.resource(Item),
  target: prop.node(),
  others: prop.array(prop.node()),
}) {
  poked = new Signal(this);
  calls = [];
  onReady() {
    this.targetWhenReady = this.target;
  }
  onUpdate() {
    const label = this.findNode("Heading", Label);
    if (label) label.text = this.heading;
  }
  record(...args) {
    this.calls.push(args);
  }
}

export class FancyCard extends Card.exporting({ sparkle: prop.int(1) }) {}

export class Composite extends Node {
  parts = [1, 2, 3].map(() => this.addChild(new Node(), { internal: true }));
}

export const CLASSES = { Item, Weapon, Everything, Creature, Card, FancyCard, Composite };

/** The first bytes of a PNG, which is all that the model reads. */
export const PNG = Uint8Array.from(
  Buffer.from("89504e470d0a1a0a0000000d4948445200000018000000100806000000", "hex"),
);

export const sceneFile = (root, rest = "") => `format: 1\nroot: ${root}\n${rest}`;
export const resourceFile = (type, props = "{}", rest = "") =>
  `format: 1\ntype: ${type}\nprops: ${props}\n${rest}`;

export function testProject(files, classes = CLASSES) {
  const store = files instanceof MemoryStore ? files : new MemoryStore(files);
  const project = new Project({ store, codec: yamlCodec, classes });
  project.diagnosed.connect(() => {});
  return {
    project,
    store,
    make: async (path, init) => (await project.load(path)).instantiate(init),
    text: async (path) => new TextDecoder().decode(await store.read(path)),
    messages: () =>
      project.diagnostics.map(({ file, line, column, message }) => `${file}:${line}:${column} ${message}`),
  };
}
