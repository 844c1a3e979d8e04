import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { parseSoda, parseYamlOrThrow, stringifyYaml } from "../data.ts";
import { fromData, mutate, Node, prop, ref, Resource, toData, watch } from "../index.ts";
import { SEEDED, testTree } from "../testing.fixture.ts";
import { compileFiles } from "./compiled/compile-files.ts";
import { openCompiled } from "./compiled/open-compiled.ts";
import { Item, resourceFile, sceneFile, testProject } from "./project.fixture.ts";
import { CATALOG } from "./project.ts";

const tagged = prop.kind({ name: "tagged", spelling: { tag: prop.string(), body: prop.data() } });
class Note extends Resource.exporting({
  extra: prop.data(),
  title: prop.string(),
  list: prop.array(prop.data()),
  byName: prop.map(prop.string(), prop.data()),
  custom: tagged(),
  first: prop.resource(Item),
  second: prop.resource(Item),
}) {}
const classes = { Note, Item };

const PUNCTUATED = [
  "",
  " ",
  "#fff",
  "a: b",
  "*a",
  "&a",
  "!Vec2",
  "a.res.yaml",
  "%Name",
  "two\nlines",
  "- a",
  "\0identity",
];
const LOOKALIKES = [
  ..."ref id type props $ref $id $type << __proto__ constructor 0 7 007 1.0 1e3 0x10 true True null ~ no".split(
    " ",
  ),
  ...PUNCTUATED,
];
const text = fc.oneof(fc.constantFrom(...LOOKALIKES), fc.string({ unit: "binary", maxLength: 6 }));
const { anyData } = fc.letrec((tie) => ({
  anyData: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(
      text,
      fc.boolean(),
      fc.constant(null),
      fc.integer(),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
    ),
    fc.array(tie("anyData"), { maxLength: 4 }),
    fc.array(fc.tuple(text, tie("anyData")), { maxLength: 5 }).map(Object.fromEntries),
  ),
}));
const json = JSON.stringify;
const nested = (levels) => (levels === 0 ? 1 : [nested(levels - 1)]);

async function compiled(project, path) {
  const files = compileFiles(project[CATALOG], [project[CATALOG].files.get(path)]);
  return openCompiled({ [path]: async () => ({ compiled: JSON.parse(json(files.get(path))), classes }) })(
    path,
  );
}

describe("free-form data", () => {
  it("is a frozen copy, and an equal value changes nothing", () => {
    const { tree } = testTree();
    const given = { drops: [{ name: "axe" }], none: null };
    const note = new Note({ extra: given });
    const seen = [];
    watch(
      () => note.extra,
      (value) => seen.push(value),
    );
    note.extra = structuredClone(given);
    given.drops.push(1);
    tree.flush();
    expect([seen, new Note().extra, note.extra.drops]).toEqual([[], {}, [{ name: "axe" }]]);
    expect(() => (note.extra.drops[0].name = "bow")).toThrow(TypeError);
    for (const value of [[], {}, null, 0, "0", false, [0], { 0: 0 }]) {
      note.extra = value;
      tree.flush();
      expect(seen.pop()).toEqual(value);
    }
  });

  it("changes with mutate, and keeps the parts that did not change", () => {
    const note = new Note({ extra: { a: [1], b: { c: 2 } }, byName: [["k", { n: 1 }]], list: [{ n: 1 }] });
    const { b } = note.extra;
    mutate(note, "extra", (extra) => extra.a.push({ d: 3 }));
    mutate(note, "byName", (map) => map.get("k").n++);
    mutate(note, "list", (list) => list[0].n++);
    expect(note.extra.b).toBe(b);
    expect([note.extra.a, note.byName.get("k"), note.list]).toEqual([[1, { d: 3 }], { n: 2 }, [{ n: 2 }]]);
    expect(Object.isFrozen(note.extra.a[1])).toBe(true);
    expect(() => mutate(note, "extra", (extra) => (extra.b.c = () => {}))).toThrow("b.c is a function");
    expect(() => mutate(note, "extra", (extra) => (extra.b.up = extra))).toThrow(/leads back|nested over/);
    expect(() => mutate(new Note({ extra: 3 }), "extra", () => {})).toThrow('"extra" is 3. Assign to it.');
    const held = ref({ n: 1 }, prop.data());
    mutate(held, (value) => value.n++);
    expect(held.value).toEqual({ n: 2 });
  });

  it("names the place of what it refuses, and keeps the old value", () => {
    const note = new Note({ extra: "old" });
    const loop = { a: { b: [] } };
    loop.a.b.push(loop.a);
    for (const [value, message] of [
      [
        { drops: [1, { "on hit": Math.max }] },
        'drops[1]["on hit"] is the function or class max: expected a plain',
      ],
      [{ when: new Date(0) }, "when is a Date"],
      [[new Map()], "[0] is a Map"],
      [{ who: new Node() }, "who is a Node"],
      [{ n: Infinity }, "n is Infinity"],
      [{ n: undefined }, "n is undefined"],
      [Array.from({ length: 1 }), "[0] is undefined"],
      [NaN, "Note.extra cannot be NaN: expected"],
      [loop, "a.b[0] leads back to a, and data cannot contain itself"],
      [nested(5000), "[0][0][0]… is nested over 64 levels deep"],
      [[new Note({ extra: nested(64) }).extra], "nested over 64 levels deep"],
    ])
      expect(() => (note.extra = value)).toThrow(message);
    expect(note.extra).toBe("old");
    expect(() => prop.map(prop.data(), prop.int())).toThrow("key cannot be a prop.data");
  });

  it("checks a part once, however often it is used", () => {
    let value = [];
    for (let i = 0; i < 60; i++) value = [value, value];
    const { extra } = new Note({ extra: value });
    expect(extra[0]).toBe(extra[1]);
  });

  it("keeps __proto__ as a key like any other", () => {
    const note = new Note({ extra: JSON.parse('{ "__proto__": { "admin": true }, "n": 1 }') });
    mutate(note, "extra", (extra) => extra.n++);
    expect(json(note.extra)).toBe('{"__proto__":{"admin":true},"n":2}');
    expect([note.extra.admin, {}.admin]).toEqual([undefined, undefined]);
  });

  it("comes back the same from a file, a build, JSON and loose YAML", () =>
    fc.assert(
      fc.asyncProperty(anyData, anyData, async (before, extra) => {
        const { project, store, text: read } = testProject({}, classes);
        const note = new Note({ extra: before, list: [extra] });
        await project.save(note, "a.res.yaml");
        note.extra = extra;
        await project.save(note, "a.res.yaml");
        const again = testProject(store, classes);
        const tags = [{ tag: "Note", type: Note }];
        const copies = [
          await again.project.load("a.res.yaml"),
          await compiled(again.project, "a.res.yaml"),
          fromData(Note, JSON.parse(json(toData(note)))),
          parseYamlOrThrow(stringifyYaml(note, { tags }), { tags }),
          note.duplicate(),
        ];
        for (const copy of copies) expect(json([copy.extra, copy.list])).toBe(json([extra, [extra]]));
        expect(json(parse(await read("a.res.yaml")).props.list)).toBe(json([extra]));
        expect(again.messages()).toEqual([]);
      }),
      { ...SEEDED, numRuns: 150 },
    ));

  it("takes a number for a number however it is spelled, unless it has quotes", async () => {
    const file = resourceFile(
      "Note",
      `
  title: 1.50
  extra:
    base: &base { speed: 1.50, version: "1.50" }
    fast: { <<: *base, all: [1e3, .5, +2, 0x10, True, 007, no, !!str 1.0, 12345678901234567890] }
  list: [1.0, "1.0"]
  byName: [{ key: 1.0, value: 2.0 }, [b, 3.0]]
  custom: { tag: 1.0, body: 4.0 }`,
    );
    const { project, store, text: read } = testProject({ "a.res.yaml": file }, classes);
    const note = await project.load("a.res.yaml");
    const base = { speed: 1.5, version: "1.50" };
    const all = [1000, 0.5, 2, 16, true, "007", "no", "1.0", "12345678901234567890"];
    for (const each of [note, await compiled(project, "a.res.yaml")])
      expect([each.title, each.extra, each.list, [...each.byName], each.custom]).toEqual([
        "1.50",
        { base, fast: { ...base, all } },
        [1, "1.0"],
        [
          ["1.0", 2],
          ["b", 3],
        ],
        { tag: "1.0", body: 4 },
      ]);
    note.title = "New";
    await project.save(note);
    expect((await read("a.res.yaml")).replace(/uid: .*\n/, "")).toBe(
      file.replace("title: 1.50", "title: New"),
    );
    note.list = ["1.0", 1];
    await project.save(note);
    expect((await testProject(store, classes).project.load("a.res.yaml")).list).toEqual(["1.0", 1]);
  });

  it("reads bare numbers in overrides and connections too", async () => {
    class Holder extends Node.exporting({ extra: prop.data() }) {}
    const { make, messages } = testProject(
      {
        "in.scene.yaml": sceneFile(
          "{ type: Node, children: [{ name: H, type: Holder }, { name: B, type: Button }] }",
          "connections: [{ from: B, signal: pressed, to: H, set: extra, value: { n: 2.0 } }]",
        ),
        "out.scene.yaml": sceneFile("{ scene: in.scene.yaml, overrides: { H: { extra: 1.0 } } }"),
      },
      { Holder },
    );
    const root = await make("out.scene.yaml");
    const before = root.getNode("H").extra;
    root.getNode("B").pressed.emit();
    expect([messages(), before, root.getNode("H").extra]).toEqual([[], 1, { n: 2 }]);
  });

  it("is never taken for a resource or a path", async () => {
    const props = `{ extra: [{ id: x, type: Item }, { ref: x }, gone.res.yaml], first: { id: x, props: { title: Real } }, second: { ref: x } }`;
    const { project, messages } = testProject({ "a.res.yaml": resourceFile("Note", props) }, classes);
    const note = await project.load("a.res.yaml");
    expect(note.extra).toEqual([{ id: "x", type: "Item" }, { ref: "x" }, "gone.res.yaml"]);
    expect([note.second === note.first, note.second.title, messages()]).toEqual([true, "Real", []]);
  });

  it("reports a key that is not text, or is there twice", async () => {
    const props = '{ extra: { a: { [1]: 2 } }, list: [{ 1: a, "1": b }] }';
    const { project, messages } = testProject({ "a.res.yaml": resourceFile("Note", props) }, classes);
    expect((await project.load("a.res.yaml")).extra).toEqual({});
    expect(messages().join()).toMatch(/a has the key \[1\]\. A key must be text.*has the key "1" twice/);
  });

  it("is read from Soda", () => {
    const into = new Note({ extra: { old: 1 } });
    const { errors } = parseSoda(
      'extra:\n  speed: 1.5\n  inner:\n    name: "7"\n  all: [1, a]\nlist: 2, true\n',
      { into },
    );
    expect([errors, into.extra, into.list]).toEqual([
      [],
      { speed: 1.5, inner: { name: "7" }, all: [1, "a"] },
      [2, true],
    ]);
  });
});
