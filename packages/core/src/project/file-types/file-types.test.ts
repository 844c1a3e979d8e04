import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { yamlCodec } from "../../data.ts";
import {
  defineFileType,
  FileBytes,
  FileError,
  Label,
  MemoryStore,
  Node,
  Project,
  prop,
  Resource,
} from "../../index.ts";
import { SEEDED } from "../../testing.fixture.ts";
import { CLASSES, Item, PNG, resourceFile, sceneFile, testProject } from "../project.fixture.ts";

class Sound extends Resource.exporting({ data: prop.resource(FileBytes), cover: prop.texture() }) {}

const typeOf = (parse, more = {}) =>
  defineFileType({ name: "note", extensions: [".note"], loadsAs: "scene", parse, ...more });
const projectWith = (files, ...types) => testProject(files, { ...CLASSES, Sound, ...types });
const label = ({ text }) => ({ root: { type: Label, props: { text } } });
const titled = (title, more) =>
  typeOf(() => ({ type: Item, props: { title } }), {
    name: title,
    loadsAs: "resource",
    extensions: [".json"],
    ...more,
  });

describe("a file type", () => {
  it("gives a scene that can be instanced, inherited and overridden", async () => {
    const { make, messages } = projectWith(
      {
        "a.NOTE": "one\r\ntwo",
        "b.scene.yaml": sceneFile(
          "{ name: B, scene: a.NOTE, children: [{ name: C, scene: a.NOTE, props: { text: c } }] }",
        ),
      },
      typeOf(label),
    );
    const root = await make("b.scene.yaml");
    expect([root.text, root.getNode("C").text, messages()]).toEqual(["one\ntwo", "c", []]);
  });

  it("keeps any text as text", () =>
    fc.assert(
      fc.asyncProperty(fc.string({ unit: "grapheme" }), async (text) => {
        const { make } = projectWith(
          { "a.note": "" },
          typeOf(() => label({ text })),
        );
        expect((await make("a.note")).text).toBe(text);
      }),
      SEEDED,
    ));

  it("gives a resource with attachments, which a saved file finds again", async () => {
    const sounds = typeOf(
      ({ bytes }, { attach }) => ({
        type: Sound,
        props: { data: attach("a.wav", bytes), cover: attach("a.png", PNG) },
      }),
      { loadsAs: "resource" },
    );
    const { project, store } = projectWith({ "a.note": Uint8Array.of(0, 255) }, sounds);
    await project.save((await project.load("a.note")).duplicate(), "copy.res.yaml");
    const { data, cover } = await projectWith(store, sounds).project.load("copy.res.yaml");
    expect([[...data.bytes], cover.size.x]).toEqual([[0, 255], 24]);
  });

  it("reads other files from the folder of each, and never outside the project", async () => {
    const chain = typeOf(async (file, { read, resolve }) => {
      let last = file;
      while (last.text.endsWith(".txt")) last = await read(resolve(last.text, last));
      return label(last);
    });
    const { make } = projectWith(
      {
        "m/a.note": "s/b.txt",
        "m/s/b.txt": "../c.txt",
        "m/c.txt": "end",
        "out.note": "../x.txt",
        "gone.note": "x.txt",
        "loop.note": "l.txt",
        "l.txt": "l.txt",
      },
      chain,
    );
    expect((await make("m/a.note")).text).toBe("end");
    await expect(make("out.note")).rejects.toThrow("outside the project folder");
    await expect(make("gone.note")).rejects.toThrow('It needs "x.txt", which is missing');
    await expect(make("loop.note")).rejects.toThrow("leads back to itself");
  });

  it("lists what it reports, and the faults of what it returns, at their places", async () => {
    const { make, messages } = projectWith(
      { "a.note": "" },
      typeOf((_, { report, at }) => {
        report("Odd.", { file: "b.txt", line: 2, severity: "warning" });
        return {
          root: {
            type: Node,
            children: [at({ line: 7, column: 3 }, { type: "Label", props: { txet: "" } })],
          },
        };
      }),
    );
    await make("a.note");
    expect(messages()).toEqual([
      "b.txt:2:1 Odd.",
      expect.stringMatching(/^a.note:7:3 .*Did you mean "text"/),
    ]);
  });

  it.each([
    [() => Promise.reject(new FileError("a.note", "Bad.", { line: 3, column: 4 })), "a.note:3:4  Bad."],
    [() => JSON.parse("{"), 'The parser of "note" failed'],
    [() => undefined, "return { root: { type } }"],
    [() => ({ root: { type: Label, props: { text: () => 1 } } }), "at root.props.text"],
    [() => ({ root: { type: class Odd extends Node {} } }), "the unknown class Odd"],
    [(_, __, root = { children: [] }) => (root.children.push(root), { root }), "contains itself"],
  ])("turns a parser's failure into an error of the file: %#", async (parse, message) => {
    await expect(projectWith({ "a.note": "" }, typeOf(parse)).make("a.note")).rejects.toMatchObject({
      name: "FileError",
      message: expect.stringContaining(message),
    });
  });

  it("refuses a file over its limit before any of its code runs", async () => {
    const [parse, matches] = [vi.fn(label), vi.fn(() => true)];
    const { make } = projectWith(
      { "a.note": "x".repeat(1001), "b.note": "x".repeat(1000) },
      typeOf(parse, { maxBytes: 1000, matches }),
    );
    await expect(make("a.note")).rejects.toThrow('over the limit of 1 kB for the type "note"');
    expect([parse.mock.calls, matches.mock.calls]).toEqual([[], []]);
    expect((await make("b.note")).text).toHaveLength(1000);
  });

  it("is told from others by content, and says so when two claim a file", async () => {
    const having = (key) => titled(key, { matches: ({ text }) => key in JSON.parse(text) });
    const files = {
      "a.json": '{"a":1}',
      "b.json": '{"b":1}',
      "both.json": '{"a":1,"b":1}',
      "none.json": "{",
    };
    const { project } = projectWith(files, having("a"), having("b"));
    expect([(await project.load("a.json")).title, (await project.load("b.json")).title]).toEqual(["a", "b"]);
    await expect(project.load("both.json")).rejects.toThrow("Two file types read this file");
    await expect(project.load("none.json")).rejects.toThrow('not that of the type "a" or "b"');
  });

  it("of the project wins over a library's, except in that library's files", async () => {
    const store = new MemoryStore({ "a.json": "", "kit:a.json": "" });
    const project = new Project({
      store,
      codec: yamlCodec,
      classes: CLASSES,
      fileTypes: [titled("own")],
      libraries: { kit: { Item, type: titled("kit") } },
    });
    expect([(await project.load("a.json")).title, (await project.load("kit:a.json")).title]).toEqual([
      "own",
      "kit",
    ]);
  });

  it("leaves a placeholder with the path where its file is missing", async () => {
    const { project, messages } = projectWith(
      { "a.res.yaml": resourceFile("Item", "{ partner: b.json }") },
      titled("x"),
    );
    expect([(await project.load("a.res.yaml")).partner.resourcePath, messages()]).toEqual([
      "b.json",
      [expect.stringContaining('"b.json" is missing')],
    ]);
  });

  it.each([
    [{ extensions: ["note"] }, "with its dot"],
    [{ extensions: [".png"] }, "Toolmode reads itself"],
    [{ loadsAs: "node" }, "loadsAs"],
    [{ maxBytes: 1e9 }, "maxBytes"],
  ])("cannot be defined with %j", (more, message) => expect(() => typeOf(label, more)).toThrow(message));
});
