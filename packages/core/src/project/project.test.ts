import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, expect, it, vi } from "vitest";
import { FileError, MemoryStore, MultiSprite, mutate, Resource } from "../index.ts";
import { SEEDED, testTree } from "../testing.fixture.ts";
import { Creature, Everything, Item, PNG, resourceFile, testProject, Weapon } from "./project.fixture.ts";

async function read(props) {
  const { project, messages } = testProject({ "a.res.yaml": resourceFile("Everything", `\n  ${props}`) });
  return [await project.load("a.res.yaml"), messages()];
}

describe("loading", () => {
  const chain = () => ({
    "a.res.yaml": resourceFile(
      "Item",
      "{ partner: b.res.yaml, parts: [.\\sub\\..\\b.res.yaml, c.res.yaml], icon: i.png }",
    ),
    "b.res.yaml": resourceFile("Thing", "{ partner: a.res.yaml, mass: 5 }"),
    "c.res.yaml": resourceFile("Weapon", "{ icon: i.png }"),
    "i.png": PNG,
  });

  it("fetches each file once, gives one ready object for a path, and reports progress", async () => {
    const { project, store, messages } = testProject(chain());
    const reads = vi.spyOn(store, "read");
    const progress = [];
    const [a, b] = await Promise.all([
      project.load("a.res.yaml", { onProgress: ({ loaded, total }) => progress.push(`${loaded}/${total}`) }),
      project.load("b.res.yaml"),
    ]);
    expect([
      a.partner === b,
      b.partner === a,
      a.parts[0] === b,
      a.parts[1] instanceof Weapon,
      a.icon === a.parts[1].icon,
      a.isReady,
    ]).toEqual(Array(6).fill(true));
    expect([b.weight, a.icon.size, reads.mock.calls.length, messages()]).toEqual([
      5,
      { x: 24, y: 16 },
      4,
      [],
    ]);
    expect(progress.map((step) => step[0] === step[2])).toEqual([
      ...Array(progress.length - 1).fill(false),
      true,
    ]);
  });

  it("reads again for a fresh or a replacing load", async () => {
    const { project } = testProject(chain());
    const load = (cache) => project.load("c.res.yaml", { cache });
    const [first, fresh, again, replaced, last] = [
      await load(),
      await load("fresh"),
      await load(),
      await load("replace"),
      await load(),
    ];
    expect([
      fresh === first,
      again === first,
      replaced === first,
      last === replaced,
      fresh.icon === first.icon,
    ]).toEqual([false, true, false, true, true]);
  });

  it("cancels one load without harming another, and stops reading when nobody waits", async () => {
    const { project, store } = testProject(chain());
    const signals = [];
    const { read: original } = MemoryStore.prototype;
    vi.spyOn(store, "read").mockImplementation(
      (path, { signal }) => (
        signals.push(signal),
        new Promise((resolve) => setTimeout(() => resolve(original.call(store, path)), 5))
      ),
    );
    const [one, two] = [new AbortController(), new AbortController()];
    const loads = [
      project.load("c.res.yaml", { signal: one.signal }),
      project.load("c.res.yaml"),
      project.load("b.res.yaml", { signal: two.signal }),
    ];
    await vi.waitUntil(() => signals.length === 2, { interval: 1 });
    one.abort();
    two.abort();
    const results = await Promise.allSettled(loads);
    expect(results.map((result) => result.reason?.name ?? result.status)).toEqual([
      "AbortError",
      "fulfilled",
      "AbortError",
    ]);
    expect(signals.slice(0, 2).map((signal) => signal.aborted)).toEqual([false, true]);
    expect((await project.load("b.res.yaml")).weight).toBe(5);
  });

  it("tries again after the store has failed", async () => {
    const { project, store } = testProject(chain());
    vi.spyOn(store, "read").mockRejectedValueOnce(new Error("offline"));
    await expect(project.load("c.res.yaml")).rejects.toThrow("offline");
    expect(await project.load("c.res.yaml")).toBeInstanceOf(Weapon);
  });

  it("derives values at load, follows later changes, and never stores them", async () => {
    const { project, text } = testProject({
      ...chain(),
      "fox.res.yaml": resourceFile("Creature", "{ species: b.res.yaml, level: 2 }"),
    });
    const fox = await project.load("fox.res.yaml", { type: Creature });
    expect(fox.mass).toBe(10);
    fox.species.weight = 7;
    testTree().tree.flush();
    await project.save(fox, "copy.res.yaml");
    expect([fox.mass, await text("copy.res.yaml")]).toEqual([
      14,
      "format: 1\ntype: Creature\nprops:\n  species: b.res.yaml\n  level: 2\n",
    ]);
  });

  it("gives a missing texture a placeholder that keeps its path", async () => {
    const source = resourceFile("Item", "{ icon: gone.png, parts: [gone.res.yaml] }");
    const { project, text, messages } = testProject({ "a.res.yaml": source });
    const item = await project.load("a.res.yaml");
    mutate(item, "parts", (parts) => parts.push(null));
    await project.save(item);
    expect([item.icon.resourcePath, item.icon.size.x, await text("a.res.yaml")]).toEqual([
      "gone.png",
      16,
      source.replace("yaml]", "yaml, null]"),
    ]);
    expect(messages()[0]).toMatch(/^a.res.yaml:3:10 The file "gone.png" is missing/);
  });

  it("stores a MultiSprite's library and id, not the texture", async () => {
    const { project, text } = testProject({
      "lib.res.yaml": resourceFile("SpriteLibrary", "{ textures: { oak: i.png } }"),
      "i.png": PNG,
    });
    const sprites = new MultiSprite({ library: await project.load("lib.res.yaml"), spriteId: "oak" });
    await project.save(sprites, "a.scene.yaml");
    expect(sprites.texture.resourcePath).toBe("i.png");
    expect(await text("a.scene.yaml")).toMatch(/props:\n +library: lib.res.yaml\n +spriteId: oak\n$/);
  });

  it.each(["../a.res.yaml", "/etc/a.res.yaml", "C:\\a.res.yaml", "x/../../a.res.yaml", "file:///a.res.yaml"])(
    "does not leave the project for %s",
    async (path) => {
      const { project, store, messages } = testProject({
        "a.res.yaml": resourceFile("Item", `{ partner: '${path}' }`),
      });
      const reads = vi.spyOn(store, "read");
      await expect(project.load(path)).rejects.toThrow("outside the project");
      expect([(await project.load("a.res.yaml")).partner, reads.mock.calls.length, messages()]).toEqual([
        null,
        1,
        [expect.stringContaining("outside the project")],
      ]);
    },
  );

  it("refuses a file over 50 MB", async () => {
    await expect(
      testProject({ "a.res.yaml": new Uint8Array(50_000_001) }).project.load("a.res.yaml"),
    ).rejects.toThrow("50 MB");
  });

  it("takes __proto__ as only a key", async () => {
    const [all, messages] = await read("byName: { __proto__: 1, constructor: 2 }\n  __proto__: { count: 5 }");
    expect([[...all.byName], all.count, {}.count, messages]).toEqual([
      [
        ["__proto__", 1],
        ["constructor", 2],
      ],
      0,
      undefined,
      [expect.stringContaining('no property "__proto__"')],
    ]);
  });

  it.each([
    ['count: "12"', 12],
    ["count: 9_000", 9000],
    ["ratio: 1.50", 1.5],
    ["text: 1", "1"],
    ["text: 007", "007"],
    ["text: 1.10", "1.10"],
    ["flag: TRUE", true],
    ["flag: Yes", true],
    ["mode: FAST", "fast"],
    ["tint: Teal", "#008080"],
    ["point: { x: '1', y: 2 }", { x: 1, y: 2 }],
  ])("reads %s as people mean it", async (line, value) => {
    const [all, messages] = await read(line);
    expect([all[line.split(":")[0]], messages]).toEqual([value, []]);
  });

  it.each([
    ["tint: #ff0000", /:4:3 .*unquoted # .*"#ff0000"/],
    ["ratio: 1,5", /decimal comma/],
    ["point: [1,5, 2]", /decimal comma/],
    ["cuont: 1", /Did you mean "count"\? The value is kept/],
    ["numbers: [1, two]", /:4:16 .*cannot be "two"/],
    ["count: 2.5", /is read as 3/],
    ["byNumber: { 1: a, '1': b }", /duplicate key/],
  ])("names the cause in %s", async (line, message) => {
    expect((await read(line))[1]).toEqual([expect.stringMatching(message)]);
  });

  it("gives only results or diagnostics for damaged files", async () => {
    const paths = [
      "shop.scene.yaml",
      "ui/card.scene.yaml",
      "data/sword.res.yaml",
      "data/everything.res.yaml",
    ];
    const samples = Object.fromEntries(
      paths.map((path) => [path, readFileSync(`${import.meta.dirname}/fixtures/format-1/${path}`, "utf8")]),
    );
    const tokens = [
      ...new Set(
        Object.values(samples)
          .join(" ")
          .match(/[\w./]+/g),
      ),
      "null",
      "[]",
      "{}",
      "[[]]",
      "{ ref: gem }",
      "&a x",
      "*a",
      "__proto__",
      "..",
      "",
      "1e999",
      "''",
      "{ type: Node }",
      "[1, a]",
      "constructor",
      "PackedScene",
      "Texture2D",
    ];
    const damage = fc.record({
      path: fc.constantFrom(...paths),
      at: fc.nat(),
      token: fc.constantFrom(...tokens),
      wholeValue: fc.boolean(),
    });
    const errored = vi.fn();
    const disconnect = Resource.errored.connect(errored);
    await fc.assert(
      fc.asyncProperty(fc.array(damage, { minLength: 1, maxLength: 4 }), async (damages) => {
        const files = { ...samples };
        for (const { path, at, token, wholeValue } of damages) {
          const spots = [...files[path].matchAll(wholeValue ? /(?<=: ).*$/gm : /[\w./]+/g)];
          const { index, 0: old } = spots[at % spots.length];
          files[path] = files[path].slice(0, index) + token + files[path].slice(index + old.length);
        }
        const { project } = testProject(files);
        const { tree, root, errors } = testTree();
        for (const path of paths) {
          const loaded = await project
            .load(path)
            .catch((error) => void expect(error).toBeInstanceOf(FileError));
          if (loaded?.instantiate) root.addChild(loaded.instantiate());
        }
        tree.flush();
        root.children.forEach((child) => child.free());
        expect([errors, errored.mock.calls]).toEqual([[], []]);
      }),
      { seed: Number(process.env.FUZZ_SEED ?? SEEDED.seed), numRuns: Number(process.env.FUZZ_RUNS ?? 1000) },
    );
    disconnect();
  });
});

describe("saving a resource", () => {
  it("changes no byte, or one line, and keeps what it does not understand", async () => {
    const source =
      "\uFEFF# Notes\r\nformat: 1\r\ntype: Thing\r\nmine: kept\r\nprops:\r\n  title: 'Old' # why\r\n  mass: 1.50\r\n  odd: [1]\r\n  icon: 12\r\n  partner: { type: Gone, props: { a: 1 } }";
    const { project, store } = testProject({ "a.res.yaml": source });
    const saved = async () => (
      await project.save(item),
      Buffer.from(await store.read("a.res.yaml")).toString()
    );
    const item = await project.load("a.res.yaml");
    expect(await saved()).toBe(source);
    item.title = "New";
    expect(await saved()).toBe(source.replace("Old", "New"));
    expect(await project.load("a.res.yaml")).toBe(item);
  });

  it("keeps a cycle and sharing among resources in place", async () => {
    const { project } = testProject({});
    const [top, a, b] = [new Item(), new Item({ title: "a" }), new Weapon({ title: "b" })];
    Object.assign(top, { parts: [a, b, a] });
    Object.assign(a, { partner: b, parts: [top] });
    b.partner = a;
    await project.save(top, "save.res.yaml");
    const loaded = await project.load("save.res.yaml");
    const [x, y, z] = loaded.parts;
    expect([
      loaded === top,
      x === z,
      x.partner === y,
      y.partner === x,
      x.parts[0] === loaded,
      y instanceof Weapon,
    ]).toEqual([false, true, true, true, true, true]);
  });

  it("writes in place the resources that it is told to", async () => {
    const { project } = testProject({ "bag.res.yaml": resourceFile("Item") });
    const bag = await project.load("bag.res.yaml");
    bag.title = "changed in play";
    await project.save(new Item({ partner: bag }), "save.res.yaml", { embed: () => true });
    const { partner } = await project.load("save.res.yaml");
    expect([partner === bag, partner.title]).toEqual([false, "changed in play"]);
  });

  it("refuses a class that the project does not know, and a wrong path", async () => {
    const { project } = testProject({});
    await expect(project.save(new (class Secret extends Item {})(), "a.res.yaml")).rejects.toThrow(
      "does not know the class Secret",
    );
    await expect(project.save(new Item(), "a.txt")).rejects.toThrow(".res.yaml");
  });

  it("gives back any values, with map keys in their order", async () => {
    const number = fc.double({ noNaN: true, noDefaultInfinity: true });
    const text = fc.oneof(
      fc.string({ unit: "grapheme" }),
      fc.constantFrom("10", "2", "null", "true", "1.50", "__proto__", "#x", "a\nb\n", " "),
    );
    const point = fc.record({ x: number, y: number });
    const item = text.map((title) => new Item({ title }));
    const entries = (key, value) => fc.array(fc.tuple(key, value), { maxLength: 4 });
    const values = fc.record({
      flag: fc.boolean(),
      count: fc.integer(),
      ratio: fc.double({ noNaN: true }),
      text,
      point,
      tint: fc.nat(0xffffff),
      byName: entries(text, fc.nat()),
      byNumber: entries(fc.integer(), text),
      byMode: entries(fc.constantFrom("slow", "fast"), fc.array(number)),
      byCell: entries(point, fc.option(item)),
      byItem: entries(item, fc.nat()),
    });
    const plain = (value) =>
      value instanceof Item
        ? value.title
        : value instanceof Map || Array.isArray(value)
          ? [...value].map(plain)
          : value;
    await fc.assert(
      fc.asyncProperty(values, async (init) => {
        const { project, messages } = testProject({});
        const original = new Everything(init);
        await project.save(original, "a.res.yaml");
        const loaded = await project.load("a.res.yaml");
        for (const name of Object.keys(init)) expect(plain(loaded[name])).toEqual(plain(original[name]));
        expect(messages()).toEqual([]);
      }),
      SEEDED,
    );
  });
});
