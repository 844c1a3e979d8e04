import { describe, expect, test } from "vitest";
import { MAX_FILE_BYTES } from "../project/limits.ts";
import { decodeKey, entriesOf, IDENTITY } from "../properties/data.ts";
import { dataOf, ENCODINGS, lines, problemIn, read } from "./yaml-codec.fixture.ts";
import { parseYamlValue } from "./yaml-value.ts";

describe("values", () => {
  test.each([
    ["12", 12],
    ["-0.5", -0.5],
    ["true", true],
    ["false", false],
    ["", null],
    ["~", null],
    ["Null", null],
    ['"12"', "12"],
    ["'true'", "true"],
    ["!!str 12", "12"],
    ["!!js/function 12", 12],
    ["|-\n  12", "12"],
  ])("%j reads as %j", (text, value) => {
    expect(dataOf(`a: ${text}`)).toEqual({ a: value });
  });

  test.each(["007", "1.50", "9_000", "TRUE", "0x10", ".inf", "1,5", "-0", "1e3", "-Infinity", "2024-01-01"])(
    "%s stays as it was typed",
    (text) => expect(dataOf(`a: ${text}`).a).toBe(text),
  );

  test.each(["", "\n", "# nothing\n", "---\n...\n"])("the empty file %j reads as null", (text) => {
    expect(dataOf(text)).toBeNull();
  });

  test("any key is only a key, and keeps its place", () => {
    const data = dataOf(
      lines("b: 1", "2: 1", '"1": 1', "__proto__: { x: 1 }", "[1, 2]: 1", "constructor: 1"),
    );
    expect(entriesOf(data).map(([key]) => decodeKey(key))).toEqual([
      "b",
      2,
      "1",
      "__proto__",
      [1, 2],
      "constructor",
    ]);
    expect(Object.getPrototypeOf(data)).toBe(Object.prototype);
  });

  test("merged keys stand where the merge does, and yield to own keys and earlier merges", () => {
    const { c } = dataOf(
      lines("a: &a { p: 1, q: 1 }", "b: &b { q: 2, r: 2 }", "c: { o: 3, <<: [*a, *b], p: 3 }"),
    );
    expect(JSON.stringify(c)).toBe('{"o":3,"p":3,"q":1,"r":2}');
  });

  test("an alias shares the data of its anchor, but every node has an identity of its own", () => {
    const { root } = dataOf(
      lines(
        "root:",
        "  children:",
        "  - &a { props: { x: 1 }, children: [{ name: B }] }",
        "  - *a",
        "  - <<: *a",
      ),
    );
    const nodes = [root, ...root.children, ...root.children.map((child: any) => child.children[0])];
    expect(new Set(nodes.map((node) => node[IDENTITY]).filter(Number.isInteger)).size).toBe(7);
    expect(root.children[1].props).toBe(root.children[0].props);
    expect(root.children[0].props[IDENTITY]).toBeUndefined();
  });

  test("a value on a command line follows the same rules", () => {
    expect(
      ["[96, 64]", "007", '"#fff"', "", "{ root: {} }"].map((text) => parseYamlValue(text, "VALUE")),
    ).toEqual([[96, 64], "007", "#fff", null, { root: {} }]);
    expect(() => parseYamlValue("#ff0000", "VALUE")).toThrow(/^VALUE:1:1 .*comment.*Quote.*"#ff0000"/);
    expect(() => parseYamlValue("[1,", "VALUE")).toThrow(/^VALUE:1:/);
  });
});

describe.each(Object.entries(ENCODINGS))("%s", (_, encode) => {
  test.each([
    ["\n", "\n", "\n"],
    ["\r\n", "\r\n", "\r\n"],
    ["\r", "\r", "\r"],
    ["\r\n", "\n", "\r"],
    ["\r\n", "\r\n", ""],
  ])("reads and keeps the line ends %j %j %j", (first, second, last) => {
    const file = (b: number) => encode(`名: é🎲\uFFFD${first}b: ${b}${second}c: 3${last}`);
    const source = read(file(1));
    expect(source.data).toEqual({ 名: "é🎲\uFFFD", b: 1, c: 3 });
    expect(source.locate(["c"])).toEqual({ line: 3, column: 1 });
    expect(Buffer.from(source.write({ 名: "é🎲\uFFFD", b: 2, c: 3 }))).toEqual(file(2));
    expect(Buffer.from(source.write({ 名: "é🎲\uFFFD", b: 1, c: 3 }))).toEqual(file(1));
  });
});

describe("problems", () => {
  test.each([
    ["a tab as indentation", "a:\n\tb: 1", /:2:1 .*tab.*spaces/],
    ["a tab after spaces", "a:\n  b: 1\n  \tc: 1", /:3:3 .*tab/],
    ["a tab before a bracket", "a:\t[1]", /:1:3 .*tab.*space/],
    ["a duplicate key", "a: 1\nb: 2\n'a': 3", /:3:1 .*"a", on line 1 and again on line 3/],
    ["a duplicate override", "<<: { a: 0 }\na: 1\na: 2", /:3:1 .*"a", on line 2/],
    ["a conflict", "a: 1\n<<<<<<< HEAD\nb: 1\n=======\nb: 2\n>>>>>>> x", /:2:1 .*merge-conflict/],
    ["a conflict that parses", "[\n<<<<<<< HEAD\n1,\n=======\n2,\n>>>>>>> x\n]", /:2:1 .*merge-conflict/],
    ["a leftover of a conflict", "a: 1\n=======\nb: 2", /:2:1 .*merge-conflict/],
    ["a second document", "a: 1\n---\nb: 2", /:2:1 .*second YAML document/],
    ["an unknown alias", "a: *b", /:1:4 .*\*b has no anchor/],
    ["an alias of an ancestor", "a: &a [*a]", /:1:8 .*cannot contain itself/],
    ["a merge of a number", "<<: 1", /:1:1 .*Only mappings/],
    ["an open quote", 'a: "b\nc: 1', /:2:1 .*Close the quote/],
    ["a backslash in double quotes", 'a: "ui\\card"', /:1:8 .*backslash/],
    ["a stray NUL", "\0a: 1", /:1:1 .*control character/],
    ["a colon in text", "a: b: c", /:1:5 .*quote text/],
  ])("%s is named with its place", (_, text, problem) => {
    expect(problemIn(text)).toMatch(problem);
  });

  test("conflict markers in a block scalar are text", () => {
    expect(dataOf("a: |\n  <<<<<<< HEAD\n  =======\n").a).toBe("<<<<<<< HEAD\n=======\n");
  });

  test("a legacy code page is named at its first character", () => {
    expect(problemIn(Buffer.from("a: 1\r\nb: caf\xe9\r\n", "latin1"))).toMatch(/:2:7 .*code page.*as UTF-8/);
  });

  test("a file over the limit is refused", () => {
    expect(problemIn(new Uint8Array(MAX_FILE_BYTES + 1))).toMatch(/50 MB/);
  });

  test("a file of more values than memory could hold is refused", () => {
    expect(problemIn(`a: [${"1,".repeat(20_000_000)}]`)).toMatch(/too many values/);
  });

  test("runaway aliases are refused, in values, merges and nodes", () => {
    const tower = (levels: number, spell: (aliases: string) => string) =>
      Array.from({ length: levels }, (_, i) => `a${i + 1}: &a${i + 1} ${spell(`*a${i}, `.repeat(9))}\n`).join(
        "",
      );
    expect(problemIn(`a0: &a0 x\n${tower(30, (all) => `[${all}]`)}`)).toMatch(/aliases.*too much/);
    expect(problemIn(`a0: &a0 {}\n${tower(30, (all) => `{ <<: [${all}] }`)}`)).toMatch(/aliases.*too much/);
    const nodes = tower(6, (all) => `{ children: [${all}] }`);
    expect(problemIn(`a0: &a0 {}\n${nodes}root: *a6`)).toMatch(/aliases.*too much/);
  });

  test("keys inside keys cannot grow without bound", () => {
    expect(problemIn(`${"{ ".repeat(60)}a${" : 1 }".repeat(60)}`)).toMatch(/key is too large/);
  });

  test("10,000 nodes may share one block of properties", () => {
    const props = Array.from({ length: 50 }, (_, i) => `p${i}: [1, 2]`).join(", ");
    const text = `shared: &p { ${props} }\nroot:\n  children:\n${"  - props: *p\n".repeat(10_000)}`;
    expect(dataOf(text).root.children).toHaveLength(10_000);
  });

  test("far more than 128 levels of nodes can be read and edited", () => {
    const levels = Array.from({ length: 240 }, (_, i) => `${"  ".repeat(i)}- children:\n`).join("");
    const source = read(`root:\n children:\n${levels.replace(/^(?=.)/gm, " ")}`);
    expect(dataOf(source.write({ ...structuredClone(source.data as object), a: 1 })).a).toBe(1);
  });

  test.each([
    ["brackets", "[".repeat(100_000)],
    ["dashes", "- ".repeat(100_000)],
    ["pairs", `${"[a: ".repeat(400)}${"]".repeat(400)}`],
    [
      "aliases",
      `- &a x\n${Array.from({ length: 600 }, (_, i) => `- &a${i} [*a${i ? i - 1 : ""}]\n`).join("")}`,
    ],
  ])("endless nesting of %s is refused", (_, text) => {
    expect(problemIn(text)).toMatch(/nested too deeply.*128 levels of nodes/);
  });
});

describe("places", () => {
  const source = read(
    lines(
      "base: &base { size: 1 }",
      "root:",
      "  children:",
      "    - name: A",
      "      props:",
      "        <<: *base",
      "        color: #ff0000",
      "        note: # later",
      "        colors:",
      "          - #00ff00 green",
      "        set: 1 #2",
    ),
  );
  const identity = (source.data as any).root.children[0][IDENTITY];

  test("an entry is at its key, and an item at its value", () => {
    expect(source.locate(["root", "children", 0])).toEqual({ line: 4, column: 7 });
    expect(source.locate(["props", "color"], identity)).toEqual({ line: 7, column: 9 });
  });

  test("a merged entry is where it is spelled, and a missing one at the closest around it", () => {
    expect(source.locate(["props", "size"], identity)).toEqual({ line: 1, column: 15 });
    expect(source.locate(["props", "missing", 1], identity)).toEqual({ line: 5, column: 7 });
    expect(source.locate(["props"], -1)).toEqual({ line: 1, column: 1 });
  });

  test("a comment counts as a value only if it has no space and there is no value", () => {
    const paths = [["color"], ["colors", 0], ["note"], ["set"], ["color", "x"]];
    const comments = paths.map((path) => source.commentInPlaceOf(["props", ...path], identity));
    expect(comments).toEqual(["#ff0000", "#00ff00", undefined, undefined, undefined]);
  });
});
