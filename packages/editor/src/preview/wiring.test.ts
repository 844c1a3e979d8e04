import { describe, expect, it } from "vitest";
import { sceneFile, testProject } from "#core/project/project.fixture.js";
import { branchAsScene, replaceWithInstance } from "../model/commands/branch-scenes.ts";
import { changeTypes } from "../model/commands/change-type.ts";
import { cutNodes, duplicateNodes, pasteNodes } from "../model/commands/copying.ts";
import { makeLocal } from "../model/commands/make-local.ts";
import { removeNodes } from "../model/commands/structure.ts";
import { unwrapNode, wrapNodes } from "../model/commands/wrapping.ts";
import { createFile } from "../model/file-operations.ts";
import { OpenScene } from "../model/open-scene.ts";
import { save } from "../model/saving.ts";
import { scenesUsing } from "../model/scene-users.ts";
import { transact } from "../model/transaction.ts";
import { EDITOR_CLASSES, openScene, wiringOf } from "./editing.fixture.ts";

const SHOP = `format: 1
expose:
  caption: { node: Row/Buy, prop: heading }
slots:
  extra: Row
root:
  name: Shop
  type: Card
  props: { target: Row/Buy }
  children:
    - name: Row
      type: Card
      props: { others: [Buy, ../Till] }
      children:
        # Sells one.
        - { name: Buy, type: Card, props: { target: .. } }
    - { name: Till, id: t1, type: Card }
connections:
  - { from: Row/Buy, signal: poked, to: Row, method: record, args: [1] }
  - { from: Row/Buy, signal: poked, to: t1, method: record }
  - { from: t1, signal: poked, to: Row, toggle: visible }
`;

const ORIGINAL = [
  ".:target Row/Buy",
  "Row/Buy:target Row",
  "Row:others Row/Buy,Till",
  "connect Row/Buy Row",
  "connect Row/Buy Till",
  "connect Till Row",
  "expose caption Row/Buy.heading",
  "slot extra Row",
];

async function open(more = {}, path = "shop.scene.yaml") {
  const session = await openScene({ "shop.scene.yaml": SHOP, ...more }, path);
  const reports = [];
  const runIn = (scene, command, ...args) =>
    transact(session.workspace, scene.document, "Edit", (transaction) => {
      const result = command(transaction, scene, ...args);
      reports.push(...transaction.reports.map(({ message }) => message));
      return result;
    });
  const sceneAt = async (other) => OpenScene.of(session.workspace, await session.workspace.prepare(other));
  return {
    ...session,
    reports,
    runIn,
    sceneAt,
    run: (...args) => runIn(session.scene, ...args),
    wiring: (scene = session.scene) => wiringOf(scene),
  };
}

describe("a duplicate", () => {
  it("acts on its own nodes, and on the same nodes outside", async () => {
    const { run, key, wiring, reports, messages } = await open();
    run(duplicateNodes, [key("Row")]);
    expect(wiring().filter((line) => !ORIGINAL.includes(line))).toEqual([
      "Row2/Buy:target Row2",
      "Row2:others Row2/Buy,Till",
      "connect Row2/Buy Row2",
      "connect Row2/Buy Till",
    ]);
    expect([reports, messages()]).toEqual([
      [expect.stringContaining("Only the original has the connection Till.poked → Row.visible")],
      [],
    ]);
  });

  it("of several nodes is wired as they are to each other", async () => {
    const { run, key, wiring } = await open();
    run(duplicateNodes, [key("Row"), key("Till")]);
    expect(wiring()).toEqual(
      expect.arrayContaining([
        ...ORIGINAL,
        "connect Row2/Buy Till2",
        "connect Till2 Row2",
        "Row2:others Row2/Buy,Till2",
      ]),
    );
  });
});

describe("a cut", () => {
  it("is a move once it is pasted, and a copy from then on", async () => {
    const { run, key, wiring, saved, messages } = await open();
    const clipping = run(cutNodes, [key("Row/Buy")]);
    run(pasteNodes, clipping, { parent: key("Till") });
    const moved = ORIGINAL.map((line) => line.replace("Row/Buy", "Till/Buy")).sort();
    expect([wiring(), messages()]).toEqual([moved, []]);
    expect(await saved()).toMatch(/# Sells one.\n.*name: Buy, formerly: \[ ?Row\/Buy ?\]/);
    run(pasteNodes, clipping, { parent: key(".") });
    expect(wiring().filter((line) => !moved.includes(line))).toEqual([
      "Buy:target Row",
      "connect Buy Row",
      "connect Buy Till",
    ]);
  });

  it("keeps its inner wiring in another scene, and says what it could not keep", async () => {
    const { run, runIn, sceneAt, key, wiring, reports } = await open({
      "b.scene.yaml": sceneFile("{ name: B, type: Node, children: [{ name: Till, id: t1, type: Card }] }"),
    });
    const other = await sceneAt("b.scene.yaml");
    runIn(other, pasteNodes, run(cutNodes, [key("Row")]), { parent: "root" });
    expect(wiring(other)).toEqual(["Row/Buy:target Row", "Row:others Row/Buy", "connect Row/Buy Row"]);
    expect(reports.at(-1)).toMatch(
      /^Could not keep the value of Row.others, the connection Buy.poked → Till.record, the exposed property "caption"/,
    );
  });
});

it("a delete says which references went with it", async () => {
  const { run, key, reports } = await open();
  run(removeNodes, [key("Till")]);
  expect(reports).toEqual([
    "This also removed the connection Buy.poked → Till.record, the connection Till.poked → Row.visible and the value of Row.others. Undo brings it all back.",
  ]);
});

describe("nodes that share an embedded resource", () => {
  const sharing = {
    "a.scene.yaml": sceneFile(`{ name: Top, type: Node, children: [
      { name: A, type: Card, props: { item: { id: gem, type: Item, props: { title: Gem } } } },
      { name: B, type: Card, props: { item: { ref: gem } } }] }`),
  };

  it("keep it when the node that holds it is deleted", async () => {
    const { run, key, node, messages } = await open(sharing, "a.scene.yaml");
    run(removeNodes, [key("A")]);
    expect([node("B").item.title, messages()]).toEqual(["Gem", []]);
  });

  it("still share it after a cut and a paste, and with a duplicate", async () => {
    const { run, key, node } = await open(sharing, "a.scene.yaml");
    run(duplicateNodes, [key("B")]);
    run(pasteNodes, run(cutNodes, [key("A")]), { parent: key("B") });
    expect([node("B/A").item.title, new Set(["B/A", "B", "B2"].map((path) => node(path).item)).size]).toEqual(
      ["Gem", 1],
    );
  });
});

describe("with scenes that reach into it", () => {
  const users = {
    "mall.scene.yaml": sceneFile(
      `{ name: Mall, type: Card, props: { target: s1/Row/Buy }, children: [{ name: Shop, id: s1, scene: shop.scene.yaml,
        props: { caption: Sale }, overrides: { t1: { heading: Pay }, Row/Buy: { others: [/] } },
        children: [{ name: Tip, type: Card, parent: t1 }, { name: Gift, type: Card, slot: extra }] }] }`,
      "expose: { sign: { node: s1, prop: caption } }\nconnections: [{ from: s1/t1, signal: poked, to: s1/t1/Tip, method: record }]",
    ),
    "town.scene.yaml": sceneFile(
      "{ name: Town, scene: mall.scene.yaml, props: { sign: Open }, overrides: { s1/t1: { target: s1/Row } } }",
    ),
  };

  /** The town as a game would load it, once all is saved. */
  async function townOf({ workspace, store }) {
    for (const document of workspace.documents) await save(workspace, document);
    const { make, messages } = testProject(store, EDITOR_CLASSES);
    const describe = (node) => [
      node.name,
      node.heading,
      [node.target, ...node.others].map((each) => each?.name),
      node.poked.connections.map(({ owner }) => owner.name),
      node.children.map(describe),
    ];
    return [describe(await make("town.scene.yaml")), messages()];
  }

  it.each(["Row", "Till"])("%s is saved as a scene, and all works as before", async (name) => {
    const session = await open(users);
    const { run, key, scene, workspace, wiring } = session;
    const before = await townOf(session);
    await createFile(workspace, "part.scene.yaml", branchAsScene(scene, key(name)));
    run(replaceWithInstance, key(name), "part.scene.yaml", await scenesUsing(workspace, scene.file));
    expect([wiring(), await townOf(session), before[1]]).toEqual([ORIGINAL, before, []]);
    expect(scene.file.data.connections).toHaveLength(name === "Row" ? 2 : 3);
  });

  it("an instance is made local, and all works as before", async () => {
    const session = await open(users, "mall.scene.yaml");
    const { run, key, scene, workspace, read, reports } = session;
    const before = await townOf(session);
    run(makeLocal, key("Shop"), await scenesUsing(workspace, scene.file));
    expect([await townOf(session), before[1]]).toEqual([before, []]);
    expect([await read(), reports]).toEqual([
      expect.not.stringMatching(/shop.scene|overrides/),
      [
        expect.stringContaining("town.scene.yaml"),
        expect.stringContaining('no longer has the exposed property "caption" and the slot "extra"'),
      ],
    ]);
  });
});

it("wrapping and unwrapping keep the wiring", async () => {
  const { run, key, wiring } = await open();
  const wrapper = run(wrapNodes, [key("Row"), key("Till")], { name: "Box", type: "VBoxContainer" });
  expect(wiring()).toContain("connect Box/Row/Buy Box/Till");
  run(unwrapNode, wrapper);
  expect(wiring()).toEqual(ORIGINAL);
});

it("a change of type names the values and the wiring that no longer apply", async () => {
  const { run, key, reports } = await open();
  expect(run(changeTypes, [key("Row"), key("Row/Buy")], "Label").map(({ label }) => label)).toEqual([
    "Row.others",
    "Buy.target",
  ]);
  expect(reports).toEqual([
    expect.stringContaining(
      'does not suit the exposed property "caption", the connection Buy.poked → Row.record and the connection Buy.poked → Till.record',
    ),
  ]);
});
