import { defineFileType, Node2D, prop, Resource, Sprite2D } from "toolmode";

export class Sheet extends Resource.exporting({ frames: prop.int(), image: prop.texture() }) {}

/** The first line is the path of a tile set, and each other the name of a room. */
export const plans = defineFileType({
  name: "the parser of plans",
  extensions: [".plan"],
  loadsAs: "scene",
  maxBytes: 1000,
  async parse({ text }, { read, resolve, at }) {
    const [first, ...names] = text.trim().split("\n");
    const set = await read(resolve(first));
    const texture = resolve(/image="(.*?)"/.exec(set.text)[1], set);
    const children = names.map((name, i) =>
      at({ line: i + 2 }, { name, type: Sprite2D, props: { texture } }),
    );
    return { root: { name: "Plan", type: Node2D, children } };
  },
});

export const sheets = defineFileType({
  name: "the parser of sheets",
  extensions: [".json"],
  loadsAs: "resource",
  matches: ({ text }) => typeof JSON.parse(text).frames === "number",
  parse({ text }, { resolve }) {
    const { frames, image } = JSON.parse(text);
    return { type: Sheet, props: { frames, image: resolve(image) } };
  },
});
