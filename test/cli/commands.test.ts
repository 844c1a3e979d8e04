import { symlinkSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { projectFolder, sceneOf } from "../support/folders.ts";

const WALL = `import { Graphics } from "pixi.js";
import { Control, Resource, prop } from "toolmode";
console.log("A component that logs.", Graphics.name);
setInterval(() => {}, 1000);
export class Style extends Resource.exporting({ tileSize: prop.int(16) }) {}
export class Wall extends Control.exporting({ columns: prop.int(4, { min: 1, max: 256 }), style: prop.resource(Style), friend: prop.node() }) {}`;

const LEVEL = `# A level\r\nformat: 1\r\nroot:\r\n  name: Level\r\n  type: Node2D\r\n  children:\r\n    - name: Floor\r\n      type: Wall\r\n      props:\r\n        columns: 8 # wide\r\n    - { name: Card, scene: card.scene.yaml }\r\n    - { name: Odd, type: Mystery, props: { mood: [1, a] } }`;

const project = (more = {}) =>
  projectFolder({
    "components/wall.ts": WALL,
    "level.scene.yaml": LEVEL,
    "card.scene.yaml": sceneOf("{ name: Title, id: t1, type: Label }"),
    "style.res.yaml": "format: 1\ntype: Style\n",
    ...more,
  });

describe("toolmode check", () => {
  it("names the place, the cause and the fix, and fails", () => {
    const { run } = project({
      "components/bad.js": "\nexport class {",
      "typo.scene.yaml": sceneOf("{ type: Wall, props: { colums: 2, friend: Nobody } }"),
      "tabs.res.yaml": "format: 1\nprops:\n\ta: 1",
    });
    const { status, stderr, stdout } = run("check");
    expect([status, stdout]).toEqual([1, "Checked 5 files: 5 errors, 0 warnings.\n"]);
    for (const line of [
      /^components\/bad.js:2:\d+ /m,
      /^level.scene.yaml:12:20 {2}Unknown class "Mystery"/m,
      /^tabs.res.yaml:3:1 .*tab/im,
      /^typo.scene.yaml:6:30 {2}Wall has no property "colums". Did you mean "columns"\?/m,
      /"Nobody"/,
    ])
      expect(stderr).toMatch(line);
    expect(JSON.parse(run("check", "--json").stdout)).toMatchObject({
      errors: 5,
      diagnostics: expect.arrayContaining([
        expect.objectContaining({ file: "tabs.res.yaml", line: 3, severity: "error" }),
      ]),
    });
  });

  it("passes with only a warning, and does not follow a link out of the folder", () => {
    const { run, path } = project({ "level.scene.yaml": sceneOf("{ type: Wall, props: { columns: 999 } }") });
    expect(run("check")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("Warning: Wall.columns"),
    });
    writeFileSync(path("../outside.res.yaml"), "format: 1\ntype: Style\n");
    symlinkSync(path("../outside.res.yaml"), path("link.res.yaml"));
    expect(run("check")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("outside the project folder"),
    });
  });
});

describe("toolmode dump", () => {
  it("prints every effective value, beside an unknown class", () => {
    const { run } = project();
    const { status, stdout } = run("dump", "level.scene.yaml");
    expect([status, JSON.parse(stdout)]).toMatchObject([
      0,
      {
        name: "Level",
        props: { scale: [1, 1] },
        children: [
          { type: "Wall", props: { columns: 8, style: null, visible: true } },
          { name: "Card", type: "Control", children: [{ name: "Title", props: { text: "" } }] },
          { type: "Mystery", props: { mood: [1, "a"] }, children: [] },
        ],
      },
    ]);
    expect(JSON.parse(run("dump", "style.res.yaml").stdout)).toMatchObject({
      type: "Style",
      props: { tileSize: 16 },
    });
    expect(run("dump", "gone.scene.yaml")).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("does not exist"),
    });
  });
});

describe("toolmode set", () => {
  it("changes one line, makes an override, and works on an unknown class and a resource", () => {
    const { run, read } = project();
    const calls = [
      ["Floor", "columns", "12"],
      ["Card/Title", "text", "007"],
      ["Odd", "mood", "-5"],
    ];
    expect(calls.map((args) => run("set", "level.scene.yaml", ...args).status)).toEqual([0, 0, 0]);
    expect(read("level.scene.yaml")).toBe(
      LEVEL.replace("8 #", "12 #")
        .replace("card.scene.yaml }", 'card.scene.yaml, overrides: { t1: { text: "007" } } }')
        .replace("[1, a]", "-5"),
    );
    run("set", "style.res.yaml", ".", "tileSize", "32");
    expect(read("style.res.yaml")).toBe("format: 1\ntype: Style\nprops:\n  tileSize: 32\n");
  });

  it.each([
    [["Flor", "columns", "1"], /Did you mean "Floor"/],
    [["Floor", "colums", "1"], /Did you mean "columns"/],
    [["Floor", "columns", "many"], /cannot be "many".*Nothing was changed/],
    [["Floor", "modulate", "#ff0000"], /quot/],
    [["Floor", "style", "card.scene.yaml"], /expected a Style/],
    [["Floor", "style", "../a.res.yaml"], /outside the project/],
    [["Floor", "friend", "Nobody"], /"Nobody"/],
    [["Floor", "columns"], /Expected 4 arguments[^]*set --help/],
  ])("refuses %j and changes nothing", (args, message) => {
    const { run, read } = project();
    expect(run("set", "level.scene.yaml", ...args)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
    expect(read("level.scene.yaml")).toBe(LEVEL);
  });
});

it("explains itself", () => {
  const { run } = projectFolder();
  expect([
    run("--help").stdout,
    run("set", "--help").stdout,
    run("--version").stdout,
    run("chek").stderr,
  ]).toEqual(
    [/dump FILE/, /Examples:/, /^\d+\.\d+/, /Did you mean "check"/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  );
});

describe("toolmode index and schema", () => {
  it("mend the stale index that check reports, and describe the project's classes", () => {
    const { run, write, read } = projectFolder({
      "components/item.js":
        'import { prop, Resource } from "toolmode";\nexport class Item extends Resource.exporting({ price: prop.int() }) {}',
      "items.registry.yaml":
        "format: 1\ntype: Item\nindex: [price]\nentries:\n  # Sharp\n  axe: axe.res.yaml\n",
      "axe.res.yaml": "format: 1\ntype: Item\nprops: { price: 3 }\n",
    });
    expect([run("index").status, run("set", "axe.res.yaml", ".", "price", "4").status]).toEqual([0, 0]);
    expect(read("items.registry.yaml")).toMatch(/# Sharp[^]*price: 4/);
    write("axe.res.yaml", read("axe.res.yaml").replace("price: 4", "price: 5"));
    expect(run("check")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/items.registry.yaml:6:\d+ +The index of "axe" is stale/),
    });
    expect([run("schema").status, read("schemas/resource.schema.json")]).toEqual([
      0,
      expect.stringContaining('"price":{"type":"integer"'),
    ]);
  });
});

it("warns of built-in nodes that are set up wrongly, by the project's settings", () => {
  const { stderr, status } = projectFolder({
    "project.res.yaml":
      "format: 1\ntype: ProjectSettings\nprops: { inputActions: { fire: [Space] }, audioBuses: { Voices: 1 } }",
    "main.scene.yaml": sceneOf(
      "{ name: Fine, type: AudioStreamPlayer, props: { bus: Voices } }",
      "{ name: Ding, type: AudioStreamPlayer, props: { bus: SFX } }",
      "{ name: Fire, type: ActionButton, props: { action: fier } }",
      '{ name: Words, type: RichTextLabel, props: { text: "[color=glod]x" } }',
    ),
  }).run("check");
  expect([status, stderr.trim().split("\n")]).toEqual([
    0,
    [
      /^main.scene.yaml:7:.*Ding: .*no audio bus "SFX"/,
      /^main.scene.yaml:8:.*"fier"/,
      /^main.scene.yaml:9:.*glod/,
    ].map((each) => expect.stringMatching(each)),
  ]);
});
