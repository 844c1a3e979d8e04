import { describe, expect, it } from "vitest";
import { Label, Node, Project } from "../../index.ts";
import { testTree } from "../../testing.fixture.ts";
import { Card, Composite, FancyCard, resourceFile, sceneFile, testProject } from "../project.fixture.ts";

const CARD = sceneFile(
  `{ name: Card, type: Card, children: [{ name: Heading, id: h1, type: Label, props: { fontSize: 20 } }, { name: Body, id: b1, type: VBoxContainer }, { name: Foot, type: HBoxContainer }] }`,
  "expose: { textSize: { node: h1, prop: fontSize } }\nslots: { default: b1, footer: Foot }",
);

const shop = (child, rest) => sceneFile(`{ name: Shop, type: Control, children: [${child}] }`, rest);
const names = (node) => node.children.map((child) => child.name);

describe("a scene", () => {
  it("gets a saved title to its label with no guard in the component", async () => {
    const { make } = testProject({
      "card.scene.yaml": CARD,
      "shop.scene.yaml": shop("{ name: A, scene: card.scene.yaml, props: { heading: Sword } }"),
    });
    const node = testTree().root.addChild(await make("shop.scene.yaml"));
    await node.ready;
    expect(node.getNode("A/Heading", Label).text).toBe("Sword");
  });

  it("instantiates any number of times, with initial values that are checked", async () => {
    const { project } = testProject({ "card.scene.yaml": CARD });
    const scene = await project.load("card.scene.yaml");
    const [one, two] = [
      scene.instantiate({ name: "One", heading: "x", textSize: 9 }, Card),
      scene.instantiate(),
    ];
    expect([one.name, one.heading, one.getNode("Heading").fontSize, two.heading, two.textSize]).toEqual([
      "One",
      "x",
      9,
      "",
      20,
    ]);
    expect(Project.of(one.getNode("Body"))).toBe(project);
    expect(() => scene.instantiate({ textSiz: 1 })).toThrow(/Did you mean "textSize"/);
    expect(() => scene.instantiate({ textSize: "big" })).toThrow(/cannot be "big"/);
    expect(() => scene.instantiate({}, Label)).toThrow(/is a Card, not a Label/);
  });

  it("exposes properties through nested scenes, with their range, also on a duplicate", async () => {
    const { make } = testProject({
      "card.scene.yaml": CARD,
      "shop.scene.yaml": shop(
        "{ name: A, scene: card.scene.yaml }",
        "expose: { big: { node: A, prop: textSize } }",
      ),
      "town.scene.yaml": sceneFile("{ name: Town, scene: shop.scene.yaml, props: { big: 40 } }"),
    });
    const town = await make("town.scene.yaml");
    const copy = town.duplicate();
    copy.big = -3;
    expect([town.big, town.getNode("A/Heading").fontSize, copy.getNode("A/Heading").fontSize]).toEqual([
      40, 40, 1,
    ]);
    town.getNode("A/Heading").fontSize = 12;
    expect(town.big).toBe(12);
  });

  it("overrides by id or path at any depth, outer scenes last", async () => {
    const { make, messages } = testProject({
      "card.scene.yaml": CARD,
      "shop.scene.yaml": shop(
        "{ name: A, id: a1, scene: card.scene.yaml, overrides: { h1: { text: inner, fontSize: 5 } } }, { name: B, scene: card.scene.yaml }",
      ),
      "town.scene.yaml": shop(
        "{ name: S, scene: shop.scene.yaml, overrides: { a1/h1: { text: outer }, B/Heading: { text: by path } } }",
      ),
    });
    const town = await make("town.scene.yaml");
    expect(
      ["A", "B"]
        .map((name) => town.getNode(`S/${name}/Heading`))
        .map(({ text, fontSize }) => [text, fontSize]),
    ).toEqual([
      ["outer", 5],
      ["by path", 20],
    ]);
    expect(messages()).toEqual([]);
  });

  it("puts an instance's children in its slots, and lets it take a subclass", async () => {
    const children =
      "[{ name: X, type: Label }, { name: Y, type: Label, slot: footer }, { name: Z, type: Node, parent: . }]";
    const { make, messages } = testProject({
      "card.scene.yaml": CARD,
      "shop.scene.yaml": shop(
        `{ name: A, scene: card.scene.yaml, type: FancyCard, props: { sparkle: 3, textSize: 8 }, children: ${children} }, { name: B, scene: card.scene.yaml, type: Label }`,
      ),
    });
    const root = await make("shop.scene.yaml");
    const card = root.getNode("A", FancyCard);
    expect([
      card.sparkle,
      card.textSize,
      names(card.getNode("Body")),
      names(card.getNode("Foot")),
      names(card).at(-1),
    ]).toEqual([3, 8, ["X"], ["Y"], "Z"]);
    expect([
      root.getNode("%X").name,
      root.findNode("%Heading"),
      card.getNode("%Heading").parent === card,
    ]).toEqual(["X", null, true]);
    expect([root.getNode("B") instanceof Card, messages()]).toEqual([
      true,
      [expect.stringContaining("Label is not a Card")],
    ]);
  });

  it("resolves node references before onReady, by id or by a path from the node or the root", async () => {
    const { make, messages } = testProject({
      "a.scene.yaml": shop(
        "{ name: C, type: Card, props: { target: d1, others: [../Door, Door, ., /, Nowhere] } }, { name: Door, id: d1, type: Node }",
      ),
    });
    const root = testTree().root.addChild(await make("a.scene.yaml"));
    const card = root.getNode("C");
    expect([card.targetWhenReady.name, card.others.map((node) => node?.name)]).toEqual([
      "Door",
      ["Door", "Door", "C", "Shop", undefined],
    ]);
    expect(messages()).toEqual([expect.stringContaining('has the id or path "Nowhere"')]);
  });

  it("fires a connection that is inherited through three scenes once, with its bound arguments", async () => {
    const connections =
      "connections: [{ from: Inner, signal: poked, to: ., method: record, args: [1.0, '2', { a: b }] }]";
    const { make } = testProject({
      "a.scene.yaml": sceneFile(
        "{ name: A, type: Card, children: [{ name: Inner, type: Card }] }",
        connections,
      ),
      "b.scene.yaml": sceneFile("{ scene: a.scene.yaml }"),
      "c.scene.yaml": sceneFile("{ scene: b.scene.yaml }", connections),
      "d.scene.yaml": sceneFile("{ scene: c.scene.yaml }"),
    });
    const [playing, edited] = [await make("d.scene.yaml"), await make("d.scene.yaml")];
    const copy = playing.duplicate();
    testTree({ editorHint: true }).root.addChild(edited);
    for (const node of [playing, edited, copy]) node.getNode("Inner").poked.emit("x");
    const call = ["x", 1, "2", { a: "b" }];
    expect([playing.calls, edited.calls, copy.calls]).toEqual([[call], [], [call]]);
  });

  it("connects to nothing that every object has", async () => {
    const { make, messages } = testProject({
      "a.scene.yaml": sceneFile(
        "{ type: Card }",
        "connections: [{ signal: poked, method: constructor }, { signal: pokd, method: record }]",
      ),
    });
    expect((await make("a.scene.yaml")).poked.connections).toEqual([]);
    expect(messages()).toEqual([
      expect.stringContaining('no method "constructor"'),
      expect.stringContaining('Did you mean "poked"'),
    ]);
  });

  it("gives each instance its own local resources at every depth, and shares the rest", async () => {
    const { make } = testProject({
      "gem.res.yaml": resourceFile("Item", "{ title: gem }", "local: true"),
      "shared.res.yaml": resourceFile("Item"),
      "card.scene.yaml": sceneFile(
        "{ type: Card, props: { item: { props: { parts: [gem.res.yaml, shared.res.yaml, { local: true }] } } }, children: [{ name: In, type: Card, props: { item: gem.res.yaml } }] }",
      ),
      "shop.scene.yaml": shop("{ name: A, scene: card.scene.yaml }, { name: B, scene: card.scene.yaml }"),
    });
    const [a, b] = (await make("shop.scene.yaml")).children;
    expect(a.item.parts.map((part, i) => part === b.item.parts[i])).toEqual([false, true, false]);
    expect([a.getNode("In").item === a.item.parts[0], a.item.parts[0].title]).toEqual([true, "gem"]);
  });

  it("stands in for unknown classes, missing scenes and failing constructors, and keeps their children", async () => {
    class Broken extends Node {
      field = JSON.parse("{");
    }
    const child = "children: [{ name: Kid, type: Label }]";
    const { make, messages } = testProject(
      {
        "a.scene.yaml": shop(
          `{ name: A, type: Lable, props: { minSize: [9, 9], odd: 1 }, ${child} }, { name: B, scene: gone.scene.yaml, ${child} }, { name: C, type: Broken, ${child} }`,
        ),
      },
      { Broken },
    );
    const root = await make("a.scene.yaml");
    expect([root.children.map(names), root.getNode("A").minSize.x]).toEqual([[["Kid"], ["Kid"], ["Kid"]], 9]);
    expect(messages()).toEqual(
      [
        /^a.scene.yaml:2:\d+ Unknown class "Lable". Did you mean "Label"/,
        /"gone.scene.yaml" is missing/,
        /Making a Broken failed/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });

  it("refuses to contain itself, and names the chain", async () => {
    const { project } = testProject({
      "a.scene.yaml": shop("{ scene: b.scene.yaml }"),
      "b.scene.yaml": sceneFile("{ scene: a.scene.yaml }"),
    });
    await expect(project.load("a.scene.yaml")).rejects.toThrow("a.scene.yaml → b.scene.yaml → a.scene.yaml");
  });

  it("refuses more than 250,000 nodes or 128 levels, counting instances", async () => {
    const files = {
      "s0.scene.yaml": sceneFile("{ type: Node }"),
      "d0.scene.yaml": sceneFile("{ type: Node }"),
    };
    for (let i = 1; i <= 12; i++)
      files[`s${i}.scene.yaml`] = shop(
        Array(10)
          .fill(`{ scene: s${i - 1}.scene.yaml }`)
          .join(),
      );
    for (let i = 1; i <= 128; i++) files[`d${i}.scene.yaml`] = shop(`{ scene: d${i - 1}.scene.yaml }`);
    const { project } = testProject(files);
    await expect(project.load("s12.scene.yaml")).rejects.toThrow("250,000");
    await expect(project.load("d128.scene.yaml")).rejects.toThrow("128 levels");
    expect((await project.load("d127.scene.yaml")).instantiate().childCount).toBe(1);
  });
});

describe("saving nodes", () => {
  it("writes a value that was set outside any tree at once, and no internal child", async () => {
    const { project, text, make } = testProject({});
    const node = new Composite({ name: "Top" });
    node.addChild(new Label({ name: "Note" })).text = "set";
    const copy = node.duplicate();
    await project.save(copy, "out.scene.yaml");
    expect(await text("out.scene.yaml")).toBe(
      "format: 1\nroot:\n  name: Top\n  type: Composite\n  children:\n    - name: Note\n      type: Label\n      props:\n        text: set\n",
    );
    expect([copy.parts.length, copy.childCount, (await make("out.scene.yaml")).childCount]).toEqual([
      3, 1, 1,
    ]);
  });

  it("keeps an instance as one, with its differences, until its inside is changed", async () => {
    const { project, text, make } = testProject({ "card.scene.yaml": CARD });
    const top = new Node({ name: "Top" });
    const [kept, broken] = [
      top.addChild(await make("card.scene.yaml")),
      top.addChild(await make("card.scene.yaml")),
    ];
    kept.textSize = 7;
    kept.target = broken.getNode("Foot");
    kept.getNode("Foot").addChild(new Label({ name: "Added" }));
    broken.getNode("Body").free();
    await project.save(top, "out.scene.yaml");
    expect((await text("out.scene.yaml")).match(/scene: card/g)).toHaveLength(1);
    const [one, two] = (await make("out.scene.yaml")).children;
    expect([
      one.textSize,
      one.target.parent === two,
      names(one.getNode("Foot")),
      names(two),
      two.getNode("Heading").fontSize,
    ]).toEqual([7, true, ["Added"], ["Heading", "Foot"], 20]);
  });

  it("changes one line of a scene that is saved over its own file", async () => {
    const source =
      "# Note\nformat: 1\nroot:\n  name: A # here\n  type: Control\n  props: { odd: 1 }\n  children:\n    - name: B\n      type: Label\n      props:\n        text: 'old'\n";
    const { project, text, make } = testProject({ "a.scene.yaml": source });
    const root = await make("a.scene.yaml");
    root.getNode("B").text = "new";
    await project.save(root, "a.scene.yaml");
    expect(await text("a.scene.yaml")).toBe(source.replace("old", "new"));
  });
});
