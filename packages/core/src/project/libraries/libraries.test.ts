import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { yamlCodec } from "../../data.ts";
import { Button, Control, MemoryStore, Project, prop } from "../../index.ts";
import { SEEDED } from "../../testing.fixture.ts";
import { normalizePath } from "../paths.ts";
import { Card, Everything, Item, PNG, resourceFile, sceneFile } from "../project.fixture.ts";
import { libraryOf } from "./library-paths.ts";

function open(files, libraries, classes = {}) {
  const store = new MemoryStore(files);
  const project = new Project({ store, codec: yamlCodec, classes, libraries });
  project.diagnosed.connect(() => {});
  return {
    project,
    make: async (path) => (await project.load(path)).instantiate(),
    messages: () => project.diagnostics.map(({ message }) => message),
  };
}

const dial = () => class Dial extends Control.exporting({ turns: prop.int() }) {};

describe("a library's file", () => {
  it("means its own files and classes, whatever the project has of those names", async () => {
    class OwnButton extends Control {}
    const { make, messages } = open(
      {
        "kit:a.scene.yaml": sceneFile(
          "{ name: A, type: Button, children: [{ name: B, scene: b.scene.yaml, props: { item: i.res.yaml, heading: i.png } }] }",
        ),
        "kit:b.scene.yaml": sceneFile("{ name: B, type: Card }"),
        "kit:i.res.yaml": resourceFile("Item", "{ icon: i.png, parts: [{ props: { icon: ./i.png } }] }"),
        "kit:i.png": PNG,
        "b.scene.yaml": sceneFile("{ name: B, type: Node }"),
      },
      { kit: { Card, Item } },
      { Button: OwnButton, Card: dial() },
    );
    const root = await make("kit:a.scene.yaml");
    const { item, heading, constructor } = root.getNode("B");
    expect([root.constructor, constructor, heading, messages()]).toEqual([Button, Card, "i.png", []]);
    expect([item.icon.resourcePath, item.parts[0].icon]).toEqual(["kit:i.png", item.icon]);
  });

  it("has its paths followed in maps too", async () => {
    const { project, messages } = open(
      {
        "kit:a.res.yaml": resourceFile(
          "Everything",
          "{ byItem: { i.res.yaml: 2 }, byCell: [[[1, 2], i.res.yaml]] }",
        ),
        "kit:i.res.yaml": resourceFile("Item"),
      },
      { kit: { Everything, Item } },
    );
    const [{ byItem, byCell }, item] = [
      await project.load("kit:a.res.yaml"),
      await project.load("kit:i.res.yaml"),
    ];
    expect([messages(), byItem.get(item), byCell.get({ x: 1, y: 2 }) === item]).toEqual([[], 2, true]);
  });

  it("has only the resources in a user's kind of value followed, also in an override", async () => {
    class Shelf extends Control.exporting({
      slot: prop.kind({ name: "slot", spelling: { type: prop.string(), icon: prop.texture() } })(),
    }) {}
    const { make, messages } = open(
      {
        "kit:a.scene.yaml": sceneFile(
          "{ name: A, scene: b.scene.yaml, overrides: { S: { slot: { type: i.png, icon: i.png } } } }",
        ),
        "kit:b.scene.yaml": sceneFile("{ name: B, type: Node, children: [{ name: S, type: Shelf }] }"),
        "kit:i.png": PNG,
      },
      { kit: { Shelf } },
    );
    const { type, icon } = (await make("kit:a.scene.yaml")).getNode("S").slot;
    expect([type, icon.resourcePath, messages()]).toEqual(["i.png", "kit:i.png", []]);
  });

  it("cannot be saved over", async () => {
    const { project } = open({ "kit:i.res.yaml": resourceFile("Item") }, { kit: { Item } });
    await expect(project.save(await project.load("kit:i.res.yaml"))).rejects.toThrow("read-only");
  });

  it("has one spelling, which never leads out of the library", () =>
    fc.assert(
      fc.property(
        fc.constantFrom("kit", "@acme/kit", "kit/forms"),
        fc.array(fc.constantFrom("a", "..", ".", "b.png", "c:d"), { minLength: 1 }),
        (library, steps) => {
          let path;
          try {
            path = normalizePath(`${library}:${steps.join("/")}`);
          } catch (error) {
            return void expect(error.message).toMatch(/outside|empty/);
          }
          expect([libraryOf(path), normalizePath(path), path.includes("..")]).toEqual([library, path, false]);
        },
      ),
      SEEDED,
    ));
});

describe("a name that several classes have", () => {
  const [A, B, Own] = [dial(), dial(), dial()];
  const libraries = { a: { Dial: A }, b: { Dial: B } };
  const scene = (type) => ({ "s.scene.yaml": sceneFile(`{ type: ${type} }`) });

  it.each([
    ["a/Dial", {}, A],
    ["b/Dial", { Dial: Own }, B],
    ["./Dial", { Dial: Own }, Own],
    ["Dial", { Dial: B }, B],
  ])("is settled as %s, and is saved so that it loads the same", async (type, classes, expected) => {
    const { project, make, messages } = open(scene(type), libraries, classes);
    const node = await make("s.scene.yaml");
    await project.save(new expected(), "saved.scene.yaml");
    expect([node.constructor === expected, node.name, messages()]).toEqual([true, "Dial", []]);
    expect((await make("saved.scene.yaml")).constructor).toBe(expected);
  });

  it("is an error until then, which lists the choices", async () => {
    const { make, messages } = open(scene("Dial"), libraries, { Dial: Own });
    await make("s.scene.yaml");
    expect(messages()).toEqual([expect.stringContaining('"./Dial" or "a/Dial" or "b/Dial"')]);
  });

  it("stays the built-in's, if a library takes it", async () => {
    const { make, messages } = open(scene("Button"), { a: { Button: A } });
    expect([(await make("s.scene.yaml")).constructor, messages()]).toEqual([Button, []]);
  });
});

it("lets a library's code load its files by its name while it is the project", async () => {
  const store = new MemoryStore({ "i.res.yaml": resourceFile("Item") });
  const project = new Project({ store, codec: yamlCodec, classes: { Item }, ownName: "kit" });
  expect(await project.load("kit:i.res.yaml")).toBe(await project.load("i.res.yaml"));
});
