import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  checkYaml,
  DataError,
  editYaml,
  loadYaml,
  parseYaml,
  parseYamlOrThrow,
  saveYaml,
  stringifyYaml,
  stringifyYamlDocuments,
} from "../../data.ts";
import { MemoryStore } from "../../index.ts";
import { Everything, Item, resourceFile, testProject, Weapon } from "../../project/project.fixture.ts";

const classes = { Item, Weapon, Everything };
const places = ({ errors }) => errors.map(({ kind, line, column }) => `${kind} ${line}:${column}`);

class Money {
  constructor(cents) {
    this.cents = cents;
  }
}
const money = {
  tag: "money",
  type: Money,
  read: (data) => new Money(data * 100),
  write: ({ cents }) => cents / 100,
};

describe("reading YAML", () => {
  it("reads several documents, aliases and merges, and takes __proto__ as a key", () => {
    const { documents } = parseYaml(
      "a: &a { x: 0x10 }\nb: { <<: *a, y: no }\n__proto__: { z: 1 }\n---\n- ~\n",
    );
    expect([JSON.stringify(documents), documents[0].z]).toEqual([
      '[{"a":{"x":16},"b":{"y":"no","x":16},"__proto__":{"z":1}},[null]]',
      undefined,
    ]);
  });

  it("gives the line, the column and an excerpt, or throws them", () => {
    expect(parseYaml("a: 1\r\nb: [1\r\nc: 2", { file: "mod.yaml" })).toMatchObject({
      documents: [],
      errors: [{ kind: "syntax", file: "mod.yaml", line: 3, excerpt: "c: 2" }],
    });
    expect(() => parseYamlOrThrow("a: 1\na: 2")).toThrow(DataError);
    expect(() => parseYamlOrThrow("a: 1\n---\nb: 2")).toThrow("text:3:1  A second document");
    expect([checkYaml("a: !Vec2 nonsense"), checkYaml("a:\n\tb: 1")[0].message]).toEqual([
      [],
      expect.stringContaining("tab"),
    ]);
  });

  it("refuses runaway aliases, endless nesting and a value that contains itself", () => {
    const bomb = Array.from({ length: 30 }, (_, i) => `k${i + 1}: &a${i + 1} [*a${i}, *a${i}]`).join("\n");
    for (const [text, cause] of [
      [`k: &a0 x\n${bomb}`, "aliases"],
      ["[".repeat(100_000), "deeply"],
      ["&a [*a]", "contain itself"],
    ])
      expect(parseYaml(text).errors[0].message).toContain(cause);
  });

  it("makes value types and classes by their declared kinds, and reports each bad part", () => {
    const text =
      "at: !Vec2 [1, 2]\ntint: !Color TEAL\nsword: !Weapon\n  title: 007\n  damage: lots\n  wieght: 2\n  partner: { title: Sheath }\nbad: !Rect [1]\nodd: !Itme {}\n";
    const result = parseYaml(text, { classes });
    const [{ at, tint, sword, bad }] = result.documents;
    expect([at, tint, sword instanceof Weapon, sword.title, sword.partner.title, bad]).toEqual([
      { x: 1, y: 2 },
      "#008080",
      true,
      "007",
      "Sheath",
      null,
    ]);
    expect([places(result), result.warnings[0].message]).toEqual([
      ["value 5:3", "value 6:3", "value 8:6"],
      expect.stringContaining('Did you mean "Item"'),
    ]);
  });
});

describe("a policy", () => {
  const files = {
    "items/sword.res.yaml": resourceFile("Weapon"),
    "items/sly.res.yaml": resourceFile("Item", "{ partner: secret.res.yaml }"),
    "items/apple.res.yaml": resourceFile("Item", "{ title: Apple }"),
    "secret.res.yaml": resourceFile("Item"),
    "mod.yaml": [
      "items/apple.res.yaml",
      "items/sword.res.yaml",
      "items/../secret.res.yaml",
      "items/sly.res.yaml",
      "../out.res.yaml",
    ]
      .map((path) => `- !Resource ${path}\n`)
      .join(""),
  };

  it("loads no file by default", async () => {
    const { project, store } = testProject(files);
    const [read, paths] = [store.read.bind(store), []];
    store.read = (path) => (paths.push(path), read(path));
    expect([(await loadYaml(project, "mod.yaml")).documents, paths]).toEqual([
      [[null, null, null, null, null]],
      ["mod.yaml"],
    ]);
  });

  it("holds paths and types to it, also those behind an allowed file", async () => {
    const { project } = testProject(files);
    const result = await loadYaml(project, "mod.yaml", {
      policy: { allowedPaths: ["items/**"], blockedTypes: [Weapon] },
    });
    expect([result.documents[0][0], places(result)]).toEqual([
      await project.load("items/apple.res.yaml"),
      [2, 3, 4, 5].map((line) => `policy ${line}:3`),
    ]);
    expect(stringifyYaml(result.documents[0].slice(0, 1))).toBe("- !Resource items/apple.res.yaml\n");
    expect(
      places(parseYaml("- !Item {}\n- !Weapon {}", { classes, policy: { allowedTypes: ["Weapon"] } })),
    ).toEqual(["policy 1:3"]);
  });
});

describe("writing YAML", () => {
  it("writes what it read with the same tags", () => {
    const text =
      'at: !Vec2 [1, 2]\nbox: !Sides {left: 1, top: 2, right: 3, bottom: 4}\ntint: !Color "#ff8800"\ncost: !money 1.5\nodd: !mine "12"\nsword: !Weapon\n  title: "007"\n  damage: 3\n--- !Color "#008080"\n';
    const { documents } = parseYaml(text, { classes, tags: [money] });
    expect([documents[0].cost, stringifyYamlDocuments(documents)]).toEqual([new Money(150), text]);
    documents[0].at = { x: 5, y: 6 };
    expect(stringifyYaml(documents[0])).toContain("at: !Vec2 [5, 6]");
  });

  it("gives back a resource with every kind of value", () => {
    const all = new Everything({
      text: "12",
      point: { x: 1, y: 2 },
      elements: ["ice"],
      byNumber: new Map([
        [9, "a"],
        [3, "b"],
      ]),
      byCell: new Map([[{ x: 0, y: 1 }, new Weapon({ damage: 4 })]]),
    });
    const copy = parseYamlOrThrow(stringifyYaml(all, { classes }), { classes });
    expect([
      copy.text,
      copy.point,
      copy.elements,
      [...copy.byNumber.keys()],
      copy.byCell.get({ x: 0, y: 1 }).damage,
    ]).toEqual(["12", all.point, all.elements, [9, 3], 4]);
    expect(() => stringifyYaml({ cost: new Money(1) })).toThrow('Cannot write the Money at "cost"');
  });

  it("follows a style for each path", () => {
    const styles = {
      "foes/*/name": { quote: "single" },
      "**/tint": { base: 16 },
      "foes/*/drops": { flow: true },
      home: { tag: "Vec2" },
    };
    expect(
      stringifyYaml({ foes: [{ name: "Bat", tint: 255, drops: [1, 2] }], home: { x: 1, y: 2 } }, { styles }),
    ).toBe("foes:\n  - name: 'Bat'\n    tint: 0xff\n    drops: [1, 2]\nhome: !Vec2 [1, 2]\n");
  });

  it("edits a text and keeps its comments, quotes, bases, tags and line ends", () => {
    const text =
      "first: 1\r\n---\r\n# Foes\r\nname:   'Bat' # a pest\r\ntint: 0xff\r\nrate: 1.50\r\nat: !Vec2 [1, 2]\r\nwas: !Color red\r\nlist:\r\n  - a\r\n  - b # second\r\n";
    const value = parseYaml(text).documents[1];
    Object.assign(value, {
      name: "Rat",
      tint: 16,
      at: { x: 1, y: 9 },
      was: 5,
      list: ["b"],
      cost: new Money(200),
    });
    expect(editYaml(text, value, { document: 1, tags: [money] })).toBe(
      "first: 1\r\n---\r\n# Foes\r\nname:   'Rat' # a pest\r\ntint: 0x10\r\nrate: 1.50\r\nat: !Vec2 [1, 9]\r\nwas: 5\r\nlist:\r\n  - b # second\r\ncost: !money 2\r\n",
    );
  });

  it("saves to a new file, and edits one that exists", async () => {
    const store = new MemoryStore({ "old.yaml": "\uFEFFa: 1 # kept\n" });
    for (const path of ["old.yaml", "new.yaml"]) await saveYaml(store, path, { a: 2 });
    expect([
      Buffer.from(await store.read("old.yaml")).toString(),
      (await loadYaml(store, "new.yaml")).documents,
    ]).toEqual(["\uFEFFa: 2 # kept\n", [{ a: 2 }]]);
  });

  it("reads back any value, written anew or as an edit of any other", () => {
    const tricky = fc.constantFrom(
      "1.50",
      1.5,
      "True",
      true,
      "007",
      7,
      "0x10",
      16,
      "",
      null,
      "a: b",
      "a\nb",
      1e21,
      "<<",
    );
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        tricky,
        fc.string(),
        fc.array(tie("value"), { maxLength: 4 }),
        fc.dictionary(fc.constantFrom("a", "b", "1", "null", "__proto__", "<<"), tie("value"), {
          noNullPrototype: true,
        }),
      ),
    }));
    fc.assert(
      fc.property(value, value, fc.boolean(), (before, after, flow) => {
        const text = stringifyYaml(before, { styles: { "*": { flow, base: 16 } } });
        expect([
          parseYamlOrThrow(text),
          parseYamlOrThrow(editYaml(text, after)),
          editYaml(text, before),
        ]).toEqual([before, after, text]);
      }),
      { numRuns: 1000 },
    );
  });
});
