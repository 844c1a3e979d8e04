import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import * as builtIns from "../../built-in-classes.ts";
import { Node, Resource, SceneTree } from "../../index.ts";
import { SCHEMA } from "../../properties/schema.ts";
import { CLASSES, PNG, resourceFile, sceneFile, testProject } from "../project.fixture.ts";
import { CATALOG } from "../project.ts";
import { textureOf } from "../values/images.ts";
import { compileFiles } from "./compile-files.ts";
import { openCompiled } from "./open-compiled.ts";

afterEach(() => void vi.unstubAllGlobals());

/** The same files, as a project loads them and as a build does. */
async function bothWays(files) {
  const { project, messages } = testProject(files);
  const paths = Object.keys(files).filter((path) => path.endsWith(".yaml"));
  for (const path of paths) await project.load(path);
  expect(messages()).toEqual([]);
  const catalog = project[CATALOG];
  const compiled = compileFiles(
    catalog,
    paths.map((path) => catalog.files.get(path)),
  );
  const fetched = [];
  vi.stubGlobal("fetch", async () => new Response(PNG));
  const moduleOf = (path) => async () => {
    fetched.push(path);
    return { compiled: JSON.parse(JSON.stringify(compiled.get(path))), classes: { ...builtIns, ...CLASSES } };
  };
  const load = openCompiled(
    {
      "icon.png": ["/icon.png", textureOf, { x: 24, y: 16 }],
      ...Object.fromEntries(paths.map((path) => [path, moduleOf(path)])),
    },
    catalog.classes.extensions,
  );
  return { developed: (...args) => project.load(...args), load, fetched, compiled };
}

/** All that can be reached from a value. An object met again is its number, so that sharing is compared too. */
function picture(value, seen = new Map()) {
  if (value instanceof Map || Array.isArray(value)) return [...value].map((item) => picture(item, seen));
  if (!(value instanceof Node || value instanceof Resource)) return value;
  if (seen.has(value)) return seen.get(value);
  seen.set(value, seen.size);
  const own =
    value instanceof Node
      ? [value.name, value.isInGroup("shown"), value.calls, value.findNode("%N0")?.nodePath, value.children]
      : [value.resourcePath, value.localToScene, value.size];
  const values = value[SCHEMA].valueSlots.map(({ name }) => [name, value[name]]);
  return picture([value.constructor.name, own, values], seen);
}

/** Two instances and a duplicate in a tree, after each card has emitted its signal. */
function played(scene) {
  const tree = new SceneTree();
  const first = tree.root.addChild(scene.instantiate());
  tree.root.addChild(scene.instantiate({ heading: "Given" }));
  tree.root.addChild(first.duplicate());
  const poke = (node) => (node.poked?.emit(), node.children.forEach(poke));
  poke(tree.root);
  tree.flush();
  return picture(tree.root);
}

const RESOURCES = {
  "icon.png": PNG,
  "a.res.yaml": resourceFile(
    "Weapon",
    "{ title: A, icon: icon.png, partner: b.res.yaml, parts: [a.res.yaml] }",
  ),
  "b.res.yaml": resourceFile("Thing", "{ mass: 2, partner: a.res.yaml, parts: [{ id: x }, { ref: x }] }"),
  "own.res.yaml": resourceFile("Item", "{ partner: b.res.yaml }", "local: true"),
};

/** Scenes that instance and inherit those before them, with whatever a scene can have. */
function randomScenes(pick) {
  const scenes = {};
  const any = (...choices) => choices[pick(choices.length)];
  const props = (inner) => ({
    heading: any(undefined, "one", 2),
    item: any(
      undefined,
      null,
      "a.res.yaml",
      "own.res.yaml",
      { props: { title: "In place" } },
      { type: "Weapon", local: true },
    ),
    target: any(undefined, ".", inner),
    others: any(undefined, [inner, "."]),
  });
  for (let level = 0; level < 4; level++) {
    const node = (name, depth) => {
      const base = level > 0 && pick(2) ? pick(level) : undefined;
      const children = Array.from({ length: depth > 0 ? pick(3) : 0 }, (_, i) =>
        node(`N${i}${name}`, depth - 1),
      );
      const common = { name, groups: any(undefined, ["shown"]), children, props: props(`/Inner${level}`) };
      if (base === undefined) return { ...common, type: "Card" };
      return {
        ...common,
        scene: `s${base}.scene.yaml`,
        props: {
          ...common.props,
          [`title${base}`]: any(undefined, "Exposed"),
          [`link${base}`]: any(undefined, `/Inner${level}`),
        },
        overrides: { [`Inner${base}`]: props(`/Inner${level}`) },
      };
    };
    const root = node(`Top${level}`, 2);
    const inner = `Inner${level}`;
    root.children.push({
      name: inner,
      type: "FancyCard",
      parent: root.scene && ".",
      children: [{ name: "N0", type: "Label" }],
    });
    scenes[`s${level}.scene.yaml`] = JSON.stringify({
      format: 1,
      root,
      expose: {
        [`title${level}`]: { node: inner, prop: "heading" },
        [`link${level}`]: { node: inner, prop: "target" },
      },
      slots: any(undefined, { default: inner }),
      connections: any([], [{ from: inner, signal: "poked", to: ".", method: "record", args: [level] }]),
    });
  }
  return scenes;
}

describe("compiled files", () => {
  it("make the same nodes as the documents, with the same sharing, references and connections", () =>
    fc.assert(
      fc.asyncProperty(fc.infiniteStream(fc.nat(59)), async (numbers) => {
        const { developed, load } = await bothWays({
          ...RESOURCES,
          ...randomScenes((count) => numbers.next().value % count),
        });
        expect(played(await load("s3.scene.yaml"))).toEqual(played(await developed("s3.scene.yaml")));
      }),
      { seed: 7, numRuns: 40 },
    ));

  it("give every kind of value as the documents do", async () => {
    const { developed, load } = await bothWays({
      ...RESOURCES,
      "level.scene.yaml": sceneFile("{ type: Node }"),
      "creature.res.yaml": resourceFile("Creature", "{ species: b.res.yaml, level: 3 }"),
      "all.res.yaml": resourceFile(
        "Everything",
        `{ flag: YES, count: 9_000, ratio: .inf, text: 1, mode: FAST, elements: ice, tint: teal, point: { y: 2, x: 1 },
  numbers: ["3"], byName: { __proto__: 1, 7: 2 }, byNumber: { 9: b, 2: a }, byMode: { fast: [1.50] },
  byCell: [{ key: [1, 2], value: { type: Weapon } }], byItem: [{ key: a.res.yaml, value: 1 }], level: level.scene.yaml }`,
      ),
    });
    for (const path of ["all.res.yaml", "creature.res.yaml"])
      expect(picture(await load(path))).toEqual(picture(await developed(path)));
  });

  it("hold a scene once, however many others instance it", async () => {
    const { compiled } = await bothWays({
      "card.scene.yaml": sceneFile("{ type: Card, children: [{ type: Label, props: { text: Unique } }] }"),
      "hand.scene.yaml": sceneFile(
        "{ type: Node, children: [{ scene: card.scene.yaml }, { scene: card.scene.yaml }] }",
      ),
    });
    expect(JSON.stringify([...compiled]).match(/Unique/g)).toHaveLength(1);
  });

  it("load once each, with progress, and again when asked to", async () => {
    const { load, fetched } = await bothWays(RESOURCES);
    const progress = [];
    const fresh = await load("a.res.yaml", { cache: "fresh" });
    const [first, second] = await Promise.all([
      load("a.res.yaml", { onProgress: ({ loaded, total }) => progress.push([loaded, total]) }),
      load("./a.res.yaml"),
    ]);
    expect([first === second, first === fresh, fresh.parts[0] === fresh, first.isReady]).toEqual([
      true,
      false,
      true,
      true,
    ]);
    expect([fetched, progress.at(-1)]).toEqual([
      ["a.res.yaml", "b.res.yaml", "a.res.yaml"],
      [3, 3],
    ]);
    expect(await load("a.res.yaml", { cache: "replace" })).toBe(await load("a.res.yaml"));
  });

  it("refuse a wrong path in the same words as a project, and a cancelled load, and try a failed fetch again", async () => {
    for (const args of [
      ["constructor"],
      ["gone.res.yaml"],
      ["../a.res.yaml"],
      [""],
      [5],
      ["x/../a.res.yaml", { type: Node }],
    ]) {
      const { developed, load } = await bothWays(RESOURCES);
      await expect(load(...args)).rejects.toThrow((await developed(...args).catch((error) => error)).message);
    }
    const { load } = await bothWays(RESOURCES);
    await expect(load("a.res.yaml", { signal: AbortSignal.abort() })).rejects.toMatchObject({
      name: "AbortError",
    });
    vi.stubGlobal("fetch", async () => new Response("", { status: 503 }));
    await expect(load("a.res.yaml")).rejects.toThrow("Cannot fetch icon.png: the server answered 503.");
    vi.stubGlobal("fetch", async () => new Response(PNG));
    expect((await load("a.res.yaml")).icon.size).toEqual({ x: 24, y: 16 });
  });
});
