import { describe, expect, it } from "vitest";
import { Control, Label, Node, prop, Resource, SceneTree, Signal } from "../../index.ts";
import { Card, CLASSES, Item, resourceFile, sceneFile, testProject } from "../project.fixture.ts";

const FILES = {
  "own.res.yaml": resourceFile("Item", "{ title: Mine }", "local: true\n"),
  "part.scene.yaml": sceneFile(
    "{ name: Part, type: Card, props: { item: { type: Item }, others: [Inner] }, children: [{ name: Inner, id: in, type: Card }] }",
    "expose: { caption: { node: in, prop: heading } }\nslots: { foot: in }\n",
  ),
  "level.scene.yaml": `format: 1
# The first level
root:
  name: Level
  type: Card
  props:
    item: own.res.yaml
    target: First
    colour: blue
  children:
    - name: First # an instance
      scene: part.scene.yaml
      props:
        caption: Hello
      overrides:
        in: { target: .. }
        gone: { heading: x }
      children:
        - { name: A, type: Node, slot: foot }
        - { name: Lost, type: Node, parent: nowhere }
        - { name: B, type: Node, slot: foot }
    - 5
    - { type: Node }
    - { name: Second, scene: part.scene.yaml }
    - { name: Missing, scene: gone.scene.yaml, children: [{ name: C, type: Node, slot: top }] }
connections:
  - { from: First/Inner, signal: poked, to: First, method: record }
`,
};

async function savedAndLoaded({ project, store }, node, classes = CLASSES, path = "saved.scene.yaml") {
  await project.save(node, path);
  return testProject(store, classes).make(path);
}

describe("saving a scene", () => {
  it("changes no byte of one that is as it was loaded", async () => {
    const { project, make, text } = testProject(FILES);
    await project.save(await make("level.scene.yaml"), "level.scene.yaml");
    expect(await text("level.scene.yaml")).toBe(FILES["level.scene.yaml"]);
  });

  it("writes a changed value where the file had it", async () => {
    const { project, make, text } = testProject(FILES);
    const level = await make("level.scene.yaml");
    level.getNode("First/Inner").heading = "Bye";
    await project.save(level, "level.scene.yaml");
    expect(await text("level.scene.yaml")).toBe(FILES["level.scene.yaml"].replace("Hello", "Bye"));
  });

  it("keeps changes to local resources, to inherited ones in place and to inherited references", async () => {
    const setUp = testProject(FILES);
    const level = await setUp.make("level.scene.yaml");
    level.item.title = "Changed";
    level.getNode("Second").item.weight = 7;
    level.getNode("Second").others = [];
    level.getNode("First").name = "in";
    const loaded = await savedAndLoaded(setUp, level);
    expect([
      loaded.item.title,
      loaded.getNode("Second").item.weight,
      loaded.getNode("Second").others,
    ]).toEqual(["Changed", 7, []]);
    expect(loaded.target).toBe(loaded.getNode("in"));
    expect(loaded.getNode("in").others).toEqual([loaded.getNode("in/Inner")]);
  });

  it("gives a file of its own, so that two save slots can take turns", async () => {
    const setUp = testProject(FILES);
    let level = await setUp.make("level.scene.yaml");
    for (const slot of ["one", "two", "one"]) {
      level.heading += slot;
      await setUp.project.save(level, `${slot}.scene.yaml`);
      level = await setUp.make(`${slot}.scene.yaml`);
    }
    expect(level.heading).toBe("onetwoone");
    expect(await setUp.text("one.scene.yaml")).not.toMatch(/(?:level|two)\.scene/);
    expect(await setUp.text("one.scene.yaml")).toContain("colour: blue");
  });

  it("takes along the connections inside a branch, as a duplicate does", async () => {
    const setUp = testProject(FILES);
    const first = (await setUp.make("level.scene.yaml")).getNode("First");
    for (const copy of [first.duplicate(), await savedAndLoaded(setUp, first)]) {
      new SceneTree().root.addChild(copy).getNode("Inner").poked.emit();
      expect(copy.calls).toHaveLength(1);
    }
  });

  it("keeps a value that equals the default where a constructor gives another", async () => {
    class Titled extends Control.exporting({ title: prop.expose(Label, "text", { of: "label" }) }) {
      label = this.addChild(new Label({ text: "Untitled" }), { internal: true });
    }
    const titled = new Titled();
    titled.title = new Label().text;
    expect((await savedAndLoaded(testProject({}, { Titled }), titled, { Titled })).title).toBe(titled.title);
  });

  it("does not double the children that a constructor makes, and keeps those that a handler adds", async () => {
    class Spawner extends Node.exporting({ count: prop.int() }) {
      badge = this.addChild(new Label({ name: "Badge" }));
      spawned = new Signal(this);
      onUpdate() {
        if (this.count > 0) this.spawned.emit();
      }
    }
    const tree = new SceneTree();
    const spawner = tree.root.addChild(new Spawner());
    spawner.spawned.connect(() => spawner.addChild(new Node({ name: "Coin" })));
    spawner.count = 1;
    tree.flush();
    const loaded = await savedAndLoaded(testProject({}, { Spawner }), spawner, { Spawner });
    expect(loaded.children.map((child) => child.name)).toEqual(["Badge", "Coin"]);
  });

  it("refuses what could not be loaded again, and a freed node", async () => {
    const { project } = testProject({});
    const top = new Card({ name: "Deep" });
    for (let node = top, i = 0; i < 128; i++) node = node.addChild(new Node());
    await expect(project.save(top, "deep.scene.yaml")).rejects.toThrow("over 128 levels");
    top.free();
    await expect(project.save(top, "deep.scene.yaml")).rejects.toThrow("freed");
  });
});

describe("saving a resource", () => {
  it("keeps an invalid item of an untouched array", async () => {
    const file = resourceFile("Item", "{ parts: [gone.res.yaml, { type: Nope }, 5, { type: Item }] }");
    const { project, text } = testProject({ "a.res.yaml": file });
    await project.save(await project.load("a.res.yaml"));
    expect(await text("a.res.yaml")).toBe(file);
  });

  it("makes what refers back to it refer to the new file", async () => {
    const { project, store } = testProject({
      "a.res.yaml": resourceFile("Item", "{ partner: { type: Item, props: { partner: a.res.yaml } } }"),
    });
    await project.save(await project.load("a.res.yaml"), "b.res.yaml");
    const loaded = await testProject(store).project.load("b.res.yaml", { type: Item });
    expect(loaded.partner.partner).toBe(loaded);
  });

  it("keeps a value that was set back to the default which a constructor replaces", async () => {
    class Stock extends Resource.exporting({ count: prop.int(1) }) {
      constructor(init) {
        super({ count: 5, ...init });
      }
    }
    const { project, text } = testProject({}, { Stock });
    await project.save(Object.assign(new Stock(), { count: 1 }), "a.res.yaml");
    expect(await text("a.res.yaml")).toContain("count: 1");
  });
});
