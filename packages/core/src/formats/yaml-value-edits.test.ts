import { describe, expect, test } from "vitest";
import { FileError } from "../project/diagnostic.ts";
import { encodeKey, IDENTITY } from "../properties/data.ts";
import { edit, lines, read } from "./yaml-codec.fixture.ts";
import { yamlCodec } from "./yaml-codec.ts";

describe("changing a value", () => {
  test.each<[string, string, unknown, string]>([
    ["its spacing and comment", "a:   1   # c", 2, "a:   2   # c"],
    ["single quotes", "a: 'x'", "it's", "a: 'it''s'"],
    ["double quotes", 'a: "x"', "z", 'a: "z"'],
    ["its anchor and tag", "a: &x !unit 1", 2, "a: &x !unit 2"],
    ["no tag that would be wrong", "a: &x !!str 1 # c", 2, "a: &x 2 # c"],
    ["a comment after nothing", "a: # c", 2, "a: 2 # c"],
    ["a flow vector", "a: [ 1,2 ] # c", [1, 3], "a: [ 1,3 ] # c"],
    ["a block vector", "a:\n- 1 # x\n- 2 # y", [2, 3], "a:\n- 2 # x\n- 3 # y"],
    ["a literal block", "a: | # c\n    x\n    y\n\nb: 1", "x\nz\n", "a: | # c\n    x\n    z\n\nb: 1"],
    ["a folded block", "a: >-\n  x", "z", "a: >-\n  z"],
    ["the comment of a block that goes", "a: | # c\n  x", 1, "a: 1 # c"],
    ["a comment out of a new block", "a: x\n    # c", "x\nz", "a: |-\n  x\n  z\n# c"],
    ["flow style", "a: { p: 1 }", { p: 1, q: [{ r: "x, z" }] }, 'a: { p: 1, q: [{ r: "x, z" }] }'],
    ["a key apart from its value", "a: { p:[1] }", { p: "x" }, "a: { p: x }"],
    ["a pair without braces", "a: [p: 1]", [{ p: 2 }], "a: [p: 2]"],
    ["the comments of moved items", "a:\n- p # 1\n- q # 2", ["q", "r", "p"], "a:\n- q # 2\n- r\n- p # 1"],
    ["a trailing comma", "a: [\n  p, # 1\n ]", ["p", "q"], "a: [\n  p, # 1\n  q,\n ]"],
    ["directives and markers", "%YAML 1.2\n---\na: 1\n...", 2, "%YAML 1.2\n---\na: 2\n..."],
  ])("keeps %s", (_, before, value, after) => {
    expect(edit(lines(before), (data) => (data.a = value))).toBe(lines(after));
  });

  test.each([
    "007",
    "1.50",
    "1_000",
    "0x10",
    "1e3",
    "1:30",
    "2024-01-01",
    "yes",
    "Off",
    "y",
    "~",
    "",
    "#fff",
    "a: b",
  ])("quotes the string %j", (text) => expect(edit("a: x", (data) => (data.a = text))).toBe(`a: "${text}"`));

  test("leaves the source as it was", () => {
    const source = read("a: 1 # c\n");
    const texts = [{ b: [1] }, { a: 2 }, { a: 1 }].map((data) => Buffer.from(source.write(data)).toString());
    expect(texts).toEqual(["# c\nb: [1]\n", "a: 2 # c\n", "a: 1 # c\n"]);
  });

  test("refuses data that would not read back", () => {
    const cycle: any = {};
    cycle.a = cycle;
    expect(() => read("a: 1").write({ a: Number.NaN })).toThrow(FileError);
    expect(() => read("a: 1").write(cycle)).toThrow(/nested too deeply/);
  });
});

describe("keys", () => {
  test("keys with commas get a line each, between brackets too", () => {
    const after = edit("a: { b: 1 }\n", (data) => (data.a.cells = { "0,0": "1 2", "0,1": "3 4" }));
    expect(after).toMatch(/^a: { b: 1, cells: {\n +"0,0": 1 2,\n +"0,1": 3 4\n +} }\n$/);
  });

  test("a new key takes its place and the file's indentation", () => {
    const before = lines("a:", "    p:", "    - 1", "", "# z", "z: 1");
    const after = edit(before, (data) => {
      delete data.z;
      Object.assign(data, { m: { list: [{ x: "a", y: 2 }], size: [96, 64] }, z: 1 });
    });
    const added = lines("m:", "    list:", "    - x: a", "      y: 2", "    size: [96, 64]");
    expect(after).toBe(before.replace("\n# z", `${added}\n# z`));
  });

  test("a removed key leaves only its comments", () => {
    const before = lines("a: 1", "# above", "b: # beside", "  c: 1 # inside", "d: 1", "e: 1");
    const after = edit(before, (data) => {
      delete data.b;
      delete data.d;
    });
    expect(after).toBe(lines("a: 1", "# above", "# beside", "# inside", "e: 1"));
  });

  test("a key renamed in place keeps its comments", () => {
    const after = edit(
      lines("a:", "  # c", "  height: 2 # d", "  z: 1"),
      (data) => (data.a = { rows: 2, z: 1 }),
    );
    expect(after).toBe(lines("a:", "  # c", "  rows: 2 # d", "  z: 1"));
  });

  test("JSON stays JSON", () => {
    const json = (data: unknown) => JSON.stringify(data, null, "\t");
    const after = edit(json({ a: { p: 1 }, b: 2 }), (data) => {
      data.a.q = { r: [{ s: "x" }] };
      delete data.b;
    });
    expect(after).toBe(json({ a: { p: 1, q: { r: [{ s: "x" }] } } }));
  });

  test("a file of comments keeps them when it gains data", () => {
    expect(Buffer.from(read("# c\n").write({ a: 1 })).toString()).toBe("# c\na: 1\n");
  });

  test("a new file has two spaces", () => {
    const props = { [encodeKey([1, 2])]: "a\nb", [encodeKey("1")]: [], on: {} };
    const data = { format: 1, root: { [IDENTITY]: 1, children: [{ name: "A", props }] } };
    expect(Buffer.from(yamlCodec.create(data, "a.yaml")).toString()).toBe(`format: 1
root:
  children:
    - name: A
      props:
        [1, 2]: |-
          a
          b
        "1": []
        "on": {}
`);
  });
});

describe("anchors", () => {
  const base = lines("a: &a", "  p: 1", "  q: 2");
  const aliased = base + lines("b: *a # c");
  const merged = base + lines("b:", "  <<: *a # c", "  r: 3");

  test("an alias stays while it is right", () => {
    expect(edit(aliased, (data) => (data.z = 1))).toBe(`${aliased}z: 1\n`);
    expect(edit(aliased, (data) => (data.a.p = data.b.p = 5))).toBe(aliased.replace("1", "5"));
  });

  test("an edit through an alias becomes a merge", () => {
    expect(edit(aliased, (data) => (data.b.p = 5))).toBe(base + lines("b: # c", "  <<: *a", "  p: 5"));
  });

  test("an alias is spelled out when its anchor changes, goes or comes too late", () => {
    const spelled = lines("b: # c", "  p: 1", "  q: 2");
    expect(edit(aliased, (data) => (data.a.p = 5))).toBe(base.replace("1", "5") + spelled);
    expect(edit(aliased, (data) => delete data.a)).toBe(spelled);
    const source = read(aliased);
    const { a, b } = source.data as any;
    expect(Buffer.from(source.write({ b, a })).toString()).toBe(spelled + base);
  });

  test("a merge stays when a merged value changes on either side", () => {
    const overridden = merged.replace("  r:", "  p: 5\n  r:");
    expect(edit(merged, (data) => (data.b.p = 5))).toBe(overridden);
    expect(edit(merged, (data) => (data.a.p = 0))).toBe(overridden.replace("1", "0").replace("5", "1"));
  });

  test("a merge is spelled out when a merged key is removed", () => {
    expect(edit(merged, (data) => delete data.b.p)).toBe(base + lines("b:", "  # c", "  q: 2", "  r: 3"));
  });
});
