import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { defineFileType, Label, Project } from "toolmode";
import { yamlCodec } from "toolmode/data";
import { DiskStore } from "toolmode/node";
import { describe, expect, it } from "vitest";
import { filesIn, projectFolder, REPOSITORY, sceneOf } from "../support/folders.ts";
import { installed } from "../support/installed.ts";
import { buildApp, run as runProgram, VITE_CONFIG } from "../support/vite.ts";

const settings = (names) => `format: 1\ntype: ProjectSettings\nprops:\n  libraries: [${names}]\n`;
const component = (name, property = "turns") =>
  `import { Control, prop } from "toolmode";\nexport class ${name} extends Control.exporting({ ${property}: prop.int() }) {}`;

function library(name, files, manifest = {}) {
  const all = {
    "package.json": JSON.stringify({ name, type: "module", toolmode: {}, ...manifest }),
    ...files,
  };
  return Object.fromEntries(
    Object.entries(all).map(([path, text]) => [`node_modules/${name}/${path}`, text]),
  );
}

const typeCheck = (cwd) =>
  spawnSync(process.execPath, [join(REPOSITORY, "node_modules/typescript/bin/tsc")], {
    cwd,
    encoding: "utf8",
  }).stdout;

describe("libraries on the command line", () => {
  const dials = library("dials", {
    "components/dial.ts": component("Dial"),
    "dial.scene.yaml": sceneOf("{ name: D, type: Dial, props: { turns: 2 } }"),
  });

  it("names both owners of a class name, and takes the qualified name", () => {
    const { run, write } = projectFolder({
      ...dials,
      ...library("@acme/dials", { "components/dial.js": component("Dial", "clicks") }),
      "project.res.yaml": settings('dials, "@acme/dials"'),
      "main.scene.yaml": sceneOf("{ name: A, type: Dial }"),
    });
    expect(run("check")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(
        /^main.scene.yaml:6:\d+ .*"dials\/Dial" or "@acme\/dials\/Dial"[^\n]*\n$/,
      ),
    });
    write(
      "main.scene.yaml",
      sceneOf(
        '{ name: A, type: "@acme/dials/Dial", props: { clicks: 1 } }',
        "{ name: B, scene: dials:dial.scene.yaml }",
      ),
    );
    const { stdout, stderr } = run("dump", "main.scene.yaml");
    const [a, b] = JSON.parse(stdout).children;
    expect([stderr, a.props.clicks, b.children[0].type, b.children[0].props.turns]).toEqual([
      "",
      1,
      "dials/Dial",
      2,
    ]);
  });

  it("refuses to set a value in a library's file, and is not stopped by a faulty one that nothing uses", () => {
    const { run, write } = projectFolder({
      ...dials,
      "node_modules/dials/bad.scene.yaml": sceneOf("{ name: D, type: Dail }"),
      "project.res.yaml": settings("dials"),
      "main.scene.yaml": sceneOf("{ name: A, type: Dial }"),
    });
    expect(run("set", "dials:dial.scene.yaml", "D", "turns", "3")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("belongs to the library dials, so it is read-only"),
    });
    expect(run("check")).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^dials:bad.scene.yaml:6:\d+ +Warning/),
    });
    write("main.scene.yaml", sceneOf("{ name: A, scene: dials:bad.scene.yaml }"));
    expect(run("check").status).toBe(1);
  });

  it("finds a subpath of a package, a library's own libraries, and says which are missing", () => {
    const { run } = projectFolder({
      ...dials,
      ...library(
        "suite",
        {
          "built/forms/field.js": component("Field"),
          "forms/project.res.yaml": settings("dials"),
          "forms/form.scene.yaml": sceneOf("{ name: F, type: Field }", "{ name: D, type: Dial }"),
        },
        { toolmode: { "./forms": { components: "built/forms" } } },
      ),
      "project.res.yaml": settings("suite/forms, absent"),
      "main.scene.yaml": sceneOf("{ name: A, scene: suite/forms:form.scene.yaml }"),
    });
    expect(run("check").stderr).toMatch(
      /^project.res.yaml:4:\d+ +The library absent is not installed[^\n]*\n$/,
    );
  });

  it("takes a subpath of Toolmode itself, whose modules import the rest by relative paths", () => {
    const { write, read, folder } = installed({
      "project.res.yaml": settings("toolmode/gears"),
      "main.scene.yaml": sceneOf("{ name: A, type: Gear, props: { turns: 1 } }"),
    });
    const manifest = JSON.parse(read("node_modules/toolmode/package.json"));
    const toolmode = {
      "./gears": { folder: "packages/core/dist/gears", components: "packages/core/dist/gears" },
    };
    write("node_modules/toolmode/package.json", JSON.stringify({ ...manifest, toolmode }));
    write(
      "node_modules/toolmode/packages/core/dist/gears/gear.js",
      component("Gear").replace("toolmode", "../public.js"),
    );
    expect(
      runProgram(folder, process.execPath, "node_modules/toolmode/packages/editor/bin/toolmode.js", "check"),
    ).toContain("0 errors, 0 warnings");
  });
});

it("reads a library's files and file types in plain Node, and writes none", async () => {
  const { folder } = projectFolder({
    ...library("notes", { "all/a.note": "b.txt", "all/b.txt": "Hello" }),
    "project.res.yaml": settings("notes"),
  });
  const notes = defineFileType({
    name: "note",
    extensions: [".note"],
    loadsAs: "scene",
    parse: async ({ text }, { read, resolve }) => ({
      root: { type: Label, props: { text: (await read(resolve(text))).text } },
    }),
  });
  const store = new DiskStore(folder);
  const project = new Project({ store, codec: yamlCodec, libraries: { notes: { notes } } });
  expect((await project.load("notes:all/a.note")).instantiate().text).toBe("Hello");
  await expect(store.write("notes:all/b.txt", new Uint8Array())).rejects.toThrow("read-only");
});

it("starts a library that checks, packs, and is typed and built in a game, installed or linked", () => {
  const kit = projectFolder();
  expect(kit.run("init", "--library", "my-kit").stdout).toContain("add my-kit to the libraries");
  const folder = kit.path("my-kit");
  expect([kit.run("check", "my-kit").stdout, kit.run("init", "my-kit", "--library").stdout]).toEqual([
    "Checked 1 file: 0 errors, 0 warnings.\n",
    expect.stringContaining("Nothing was missing"),
  ]);
  runProgram(folder, "npm", "pack");

  const game = () =>
    installed({
      "tsconfig.json": filesIn("examples/starter")["tsconfig.json"],
      "vite.config.js": VITE_CONFIG,
      "index.html": '<script type="module" src="/src/main.ts"></script>',
      "project.res.yaml": settings("my-kit"),
      "main.scene.yaml": sceneOf("{ name: Card, scene: my-kit:card.scene.yaml }"),
      "src/main.ts": `import { Badge } from "my-kit";
import { load, nodeIn } from "toolmode/project";
const badge: Badge = nodeIn((await load("my-kit:card.scene.yaml")).instantiate(), "Badge");
// @ts-expect-error -- It has no such property.
nodeIn((await load("main.scene.yaml")).instantiate(), "Card/Badge").txet = badge.text;`,
    });
  const badgesIn = ({ path, read }) =>
    readdirSync(path("dist/assets")).filter((name) => read(`dist/assets/${name}`).includes("patchStyle"))
      .length;

  const packed = game();
  mkdirSync(packed.path("node_modules/my-kit"));
  runProgram(
    packed.path("node_modules/my-kit"),
    "tar",
    "-xzf",
    join(folder, "my-kit-0.1.0.tgz"),
    "--strip-components=1",
  );
  expect([packed.run("types").stderr, typeCheck(packed.folder), buildApp(packed.folder).status]).toEqual([
    "",
    "",
    0,
  ]);

  const linked = game();
  symlinkSync(folder, linked.path("node_modules/my-kit"), "junction");
  // As after "npm install" in the library: it has copies of its own.
  symlinkSync(packed.path("node_modules"), join(folder, "node_modules"), "junction");
  expect([linked.run("types").stderr, typeCheck(linked.folder), typeCheck(folder)]).toEqual(["", "", ""]);
  expect([buildApp(linked.folder).status, badgesIn(linked), badgesIn(packed)]).toEqual([0, 1, 1]);
});
