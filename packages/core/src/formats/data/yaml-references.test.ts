import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { editYaml, loadYaml, parseYaml, stringifyYaml } from "../../data.ts";
import { MemoryStore } from "../../index.ts";
import { Item, resourceFile, testProject } from "../../project/project.fixture.ts";

const places = ({ errors }) => errors.map(({ kind, file, line }) => `${kind} ${file}:${line}`);
const everything = { policy: { allowedPaths: ["**"] } };

describe("!Resource with a file of YAML", () => {
  const MAIN =
    "stats: !Resource data/stats.yaml # shared\nagain: !Resource res://data/stats.yaml\nlives: !Resource data/lives.yml\n";
  const FILES = {
    "main.yaml": MAIN,
    "data/stats.yaml": "home: !Vec2 [1, 2]\naxe: !Resource res://data/axe.res.yaml\n",
    "data/lives.yml": "3",
    "data/axe.res.yaml": resourceFile("Item", "{ title: Axe }"),
  };

  it("includes it, with its own tags, and writes the reference back as it was", async () => {
    const { project } = testProject(FILES);
    const {
      documents: [value],
      errors,
    } = await loadYaml(project, "res://main.yaml", { policy: { allowedPaths: ["data"] } });
    expect([
      errors,
      value.stats.home,
      value.stats.axe instanceof Item,
      value.again === value.stats,
      value.lives,
    ]).toEqual([[], { x: 1, y: 2 }, true, true, 3]);
    expect([editYaml(MAIN, value), stringifyYaml(value.stats)]).toEqual([MAIN, FILES["data/stats.yaml"]]);
    value.lives = 5;
    expect(editYaml(MAIN, value)).toBe(MAIN.replace("!Resource data/lives.yml", "5"));
  });

  it("holds what it includes to the policy, and reports each fault in the file that has it", async () => {
    const { project } = testProject({
      "main.yaml": [
        "a.yaml",
        "secret/b.yaml",
        "gone.yaml",
        "broken.yaml",
        "two.yaml",
        "notes.txt",
        "a.soda",
        "noextension",
      ]
        .map((path) => `- !Resource ${path}\n`)
        .join(""),
      "a.yaml": "fine: 1\nb: !Resource secret/b.yaml\nitem: !Item {}\n",
      "secret/b.yaml": "key: 1",
      "broken.yaml": "a: 1\nb: [",
      "two.yaml": "1\n---\n2",
      "notes.txt": "Hello",
    });
    const result = await loadYaml(project, "main.yaml", {
      classes: { Item },
      policy: { allowedPaths: ["*"], blockedTypes: [Item] },
    });
    expect(result.documents).toEqual([[{ fine: 1, b: null, item: null }, ...Array(7).fill(null)]]);
    expect(places(result)).toEqual([
      "policy main.yaml:2",
      ...[3, 5, 6, 7, 8].map((line) => `value main.yaml:${line}`),
      "policy a.yaml:2",
      "policy a.yaml:3",
      expect.stringMatching(/^syntax broken.yaml:/),
    ]);
    expect(result.errors[3].message).toContain('!Resource cannot load "notes.txt". It takes a scene');
    expect(parseYaml("!Resource a.yaml", everything).errors[0].message).toContain("Use loadYaml.");
  });

  it("reports a cycle exactly when there is one, and always ends", async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.array(fc.nat(4), { maxLength: 2 }), { minLength: 5, maxLength: 5 }),
        async (graph) => {
          const files = graph.map((next, i) => [
            `${i}.yaml`,
            `[${next.map((each) => `!Resource ${each}.yaml`)}]`,
          ]);
          const loops = (at, above) =>
            above.includes(at) || graph[at].some((each) => loops(each, [...above, at]));
          const expanded = (at) => graph[at].map(expanded);
          const { documents, errors } = await loadYaml(
            new MemoryStore(Object.fromEntries(files)),
            "0.yaml",
            everything,
          );
          if (loops(0, []))
            expect(errors[0].message).toMatch(/would include itself: (\d).yaml → (?:.* → )?\1.yaml/);
          else expect([documents, errors]).toEqual([[expanded(0)], []]);
        },
      ),
    );
  });

  it.each([
    [20, 1, "included too deeply"],
    [12, 9, "over 1,000,000 values"],
  ])("refuses %i files that each include the next %i times", async (count, times, message) => {
    const files = Array.from({ length: count }, (_, i) => [
      `${i}.yaml`,
      i === count - 1 ? "1" : `- !Resource ${i + 1}.yaml\n`.repeat(times),
    ]);
    const { errors } = await loadYaml(new MemoryStore(Object.fromEntries(files)), "0.yaml", everything);
    expect(errors[0].message).toContain(message);
  });
});

it.each([
  ["data", true],
  ["data/", true],
  ["./data", true],
  ["res://data", true],
  ["res://", true],
  ["data/deep/a.yaml", true],
  ["dat", false],
  ["data/*", false],
  ["data/deep/a", false],
  ["", false],
])("says whether the allowed path %j covers data/deep/a.yaml", async (pattern, isAllowed) => {
  const store = new MemoryStore({ "main.yaml": "!Resource data/deep/a.yaml", "data/deep/a.yaml": "1" });
  expect((await loadYaml(store, "main.yaml", { policy: { allowedPaths: [pattern] } })).documents).toEqual([
    isAllowed ? 1 : null,
  ]);
});

it("keeps res:// inside the project folder", () => {
  for (const path of ["res://../a.yaml", "res:///etc/a.yaml", "user://a.yaml"])
    expect(places(parseYaml(`!Resource ${path}`, everything))).toEqual(["policy text:1"]);
});

describe("Godot's tags", () => {
  const TEXT = `at: !Vector2 { x: 1.5, y: 2 }
cell: !Vector2i [3, 4]
up: !Vector3 [0, 1, 0]
flat: !Rect2i [1, 2, 3, 4]
box: !Rect2
  position: !Vector2 { x: 1, y: 2 }
  size: { x: 3, y: 4 }
tint: !Color { r: 1, g: 0.5, b: 0 }
`;

  it("read as our values, and are written back as they were", () => {
    const {
      documents: [value],
      errors,
      warnings,
    } = parseYaml(TEXT);
    const box = { x: 1, y: 2, width: 3, height: 4 };
    expect([value, errors, warnings]).toEqual([
      {
        at: { x: 1.5, y: 2 },
        cell: { x: 3, y: 4 },
        up: { x: 0, y: 1, z: 0 },
        flat: box,
        box,
        tint: "#ff8000",
      },
      [],
      [],
    ]);
    expect(editYaml(TEXT, value)).toBe(TEXT);
    Object.assign(value, { cell: { x: 9, y: 4 }, box: { ...box, width: 8 }, tint: "#000000" });
    const edited = editYaml(TEXT, value);
    expect([edited.includes("cell: !Vector2i [9, 4]"), parseYaml(edited).documents]).toEqual([true, [value]]);
    expect(places(parseYaml("- !Vector2 [1]\n- !Rect2 { position: 1, size: a }"))).toEqual([
      "value text:1",
      "value text:2",
    ]);
  });

  it("give way to a user's class or tag of the same name", () => {
    class Vector2 {
      x = 0;
      z = 0;
    }
    const text = "a: !Vector2\n  x: 1\n  z: 2\nb: !Rect2\n  name: wall\n";
    const options = { classes: { Vector2 }, tags: [{ tag: "Rect2", read: (data) => ({ ...data }) }] };
    const [value] = parseYaml(text, options).documents;
    expect([value.a instanceof Vector2, value.b, stringifyYaml(value, options)]).toEqual([
      true,
      { name: "wall" },
      text,
    ]);
  });
});
