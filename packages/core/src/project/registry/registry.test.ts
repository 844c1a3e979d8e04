import { describe, expect, it } from "vitest";
import { Node, prop } from "../../index.ts";
import { CLASSES, resourceFile, sceneFile, testProject, Weapon } from "../project.fixture.ts";

const FILES = {
  "items.registry.yaml": `format: 1
type: Thing
index: [weight, partner, damage]
entries:
  sword: { path: sword.res.yaml, uid: u1, values: { weight: 3, partner: apple.res.yaml, damage: 5 } }
  apple: { path: apple.res.yaml, uid: u2, values: { weight: 0.50, partner: null } }
  7: { path: old.res.yaml, uid: u3, values: { weight: 3, partner: null } }
`,
  "sword.res.yaml": resourceFile("Weapon", "{ weight: 3, partner: apple.res.yaml }", "uid: u1\n"),
  "apple.res.yaml": resourceFile("Item", "{ weight: 0.5 }", "uid: u2\n"),
  "moved/new.res.yaml": resourceFile("Item", "{ title: Moved }", "uid: u3\n"),
};

describe("a registry", () => {
  it("answers look-ups and queries without reading any entry", async () => {
    const { project, store } = testProject(FILES);
    const items = await project.load("items.registry.yaml");
    store.read = () => Promise.reject(new Error("An entry was read."));
    expect([
      items.size,
      items.ids,
      items.has("7"),
      items.has("constructor"),
      items.uidOf("apple"),
      items.idOf("u1"),
    ]).toEqual([3, ["sword", "apple", "7"], true, false, "u2", "sword"]);
    expect([
      items.query({ weight: 0.5 }),
      items.query({ weight: (weight) => weight > 1, partner: null }),
      items.query({ damage: () => true }),
      items.query(({ partner }) => partner === "apple.res.yaml"),
    ]).toEqual([["apple"], ["7"], ["sword"], ["sword"]]);
    for (const query of [{ title: "x" }, ({ title }) => title])
      expect(() => items.query(query)).toThrow('items.registry.yaml has no index of "title". Add it');
  });

  it("takes a uid wherever it takes an id", async () => {
    const items = await testProject(FILES).project.load("items.registry.yaml");
    expect([items.has("u2"), items.has("u9"), items.has(undefined), items.uidOf("u2")]).toEqual([
      true,
      false,
      false,
      "u2",
    ]);
    expect([await items.load("u1"), (await items.load("u3")).title]).toEqual([
      await items.load("sword"),
      "Moved",
    ]);
  });

  it("leaves out of a query the entries whose files a load or a bake has found gone, but not those that have moved", async () => {
    const { "apple.res.yaml": _, ...files } = FILES;
    files["items.registry.yaml"] = files["items.registry.yaml"].replace(
      "uid: u1,",
      "uid: u1, missing: true,",
    );
    const items = await testProject(files).project.load("items.registry.yaml");
    expect(items.query({})).toEqual(["apple", "7"]);
    await expect(items.load("apple")).rejects.toThrow("is missing");
    await items.load("7");
    // Looking for the other two has shown that the sword is back.
    expect([items.query(() => true), items.ids]).toEqual([
      ["sword", "7"],
      ["sword", "apple", "7"],
    ]);
  });

  it("loads one entry or all, and finds a file that has moved by its uid", async () => {
    const { project } = testProject(FILES);
    const [items, progress] = [await project.load("items.registry.yaml"), []];
    const all = await items.loadAll({
      onProgress: ({ loaded, total }) => progress.push(`${loaded}/${total}`),
    });
    expect([
      all.get("sword") instanceof Weapon,
      all.get("sword").partner === (await items.load("apple")),
      all.get("7").title,
      progress,
    ]).toEqual([true, true, "Moved", ["0/3", "1/3", "2/3", "3/3"]]);
    await expect(items.load("swrod")).rejects.toThrow('has no id "swrod". Did you mean "sword"?');
  });

  it("names the entry whose file is gone or of another class", async () => {
    const { project } = testProject({
      "a.registry.yaml":
        "format: 1\ntype: Weapon\nentries:\n  a: gone.res.yaml\n  b: apple.res.yaml\n  c: ../out.res.yaml\n",
      ...FILES,
    });
    const registry = await project.load("a.registry.yaml");
    await expect(registry.load("a")).rejects.toThrow(/a.registry.yaml:4:\d+ +Cannot load "a".*missing/);
    await expect(registry.load("b")).rejects.toThrow("Item is not a Weapon");
    expect(project.diagnostics).toMatchObject([
      { line: 6, message: expect.stringContaining("outside the project") },
    ]);
  });

  it("has a scene's ids checked", async () => {
    class Chest extends Node.exporting({ loot: prop.array(prop.registryId("items.registry.yaml")) }) {}
    const { make, messages } = testProject(
      { ...FILES, "a.scene.yaml": sceneFile("{ type: Chest, props: { loot: [7, aple] } }") },
      { ...CLASSES, Chest },
    );
    expect([(await make("a.scene.yaml")).loot, messages()]).toEqual([
      ["7", "aple"],
      [expect.stringContaining('has no id "aple". Did you mean "apple"?')],
    ]);
  });
});
