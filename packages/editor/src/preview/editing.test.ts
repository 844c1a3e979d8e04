import { describe, expect, it, vi } from "vitest";
import { Label, Node, prop, Texture2D, TextureRect } from "#core/index.js";
import { PNG, resourceFile, sceneFile, testProject } from "#core/project/project.fixture.js";
import { duplicateNodes } from "../model/commands/copying.ts";
import { setProperty } from "../model/commands/properties.ts";
import { addNodes, moveNodes, removeNodes, renameNode } from "../model/commands/structure.ts";
import { createFile, deleteFile, usersOf } from "../model/file-operations.ts";
import { save } from "../model/saving.ts";
import { travel } from "../model/transaction.ts";
import { EDITOR_CLASSES, openScene } from "./editing.fixture.ts";
import { branchAsScene, replaceWithInstance } from "../model/commands/branch-scenes.ts";
import { reconcile, settleConflict } from "../model/merging/outside-changes.ts";
import { moveFile } from "../model/moving-files.ts";

const bytes = (text) => new TextEncoder().encode(text);
const one = (child, rest = "") =>
  `format: 1\nroot:\n  name: Top\n  type: Control\n  children:\n    - ${child}\n${rest}`;
const open = (child, more = {}, classes) =>
  openScene({ "a.scene.yaml": one(child), ...more }, "a.scene.yaml", classes);

describe("the preview", () => {
  it("never gets into the file, whatever component code sets", async () => {
    class Painter extends Node {
      onReady() {
        this.getNode("Picture", TextureRect).texture = new Texture2D();
        this.addChild(new Label());
      }
    }
    const { node, document, saved, read } = await open(
      "{ name: P, type: Painter, children: [{ name: Picture, type: TextureRect }] } # note",
      {},
      { Painter },
    );
    const before = await read();
    expect([
      node("P/Picture").texture instanceof Texture2D,
      document.isDirty,
      await saved(),
      Buffer.from(document.bytesFor(document.file.data)).toString(),
    ]).toEqual([true, false, before, before]);
  });

  it("keeps a node through an edit, unless its set-up read what was edited", async () => {
    const { node, run, key } = await open("{ name: S, type: Sign }");
    const first = node("S");
    run(setProperty, key("S"), "position", [5, 5]);
    expect(node("S")).toBe(first);
    run(setProperty, key("S"), "caption", "new");
    expect([first.isFreed, node("S").note.text, node("S").position.x]).toEqual([true, "new", 5]);
  });

  it("clamps a value when its maximum is lowered, and brings both back with one undo", async () => {
    for (const [props, value] of [
      ["{ value: 90 }", 90],
      ["{}", 80],
    ]) {
      const { node, run, key, undo } = await open(`{ name: B, type: Bar, props: ${props} }`);
      run(setProperty, key("B"), "max", 50);
      expect(node("B").value).toBe(50);
      undo();
      expect([node("B").value, node("B").max]).toEqual([value, 100]);
    }
  });

  it("goes on when a hook overflows the stack", async () => {
    class Deep extends Node.exporting({ n: prop.int() }) {
      onUpdate() {
        if (this.n === 1) this.onUpdate();
      }
    }
    const { run, key, errors, saved } = await open("{ name: D, type: Deep }", {}, { Deep });
    run(setProperty, key("D"), "n", 1);
    run(setProperty, key("."), "visible", false);
    expect([errors.map(({ name }) => name), await saved()]).toEqual([
      ["RangeError"],
      expect.stringMatching(/visible: false[^]*n: 1/),
    ]);
  });

  it("follows an edit to a shared resource, which stays the same object", async () => {
    const { node, edit, undo, workspace } = await open(
      "{ name: C, type: Card, props: { item: i.res.yaml } }",
      { "i.res.yaml": resourceFile("Item") },
    );
    const { item } = node("C");
    edit((handle) => handle.set(item, "weight", 4));
    expect([
      node("C").item === item,
      item.weight,
      workspace.documents.filter((each) => each.isDirty).map(({ path }) => path),
    ]).toEqual([true, 4, ["i.res.yaml"]]);
    undo();
    expect([item.weight, workspace.documents.some((each) => each.isDirty)]).toEqual([1, false]);
  });
});

describe("commands", () => {
  it("add one node to the file for the duplicate of a node with internal children", async () => {
    const { run, key, node, saved } = await open(
      "{ name: C, type: Composite, children: [{ name: Own, type: Node }] }",
    );
    run(duplicateNodes, [key("C")]);
    expect([
      node("C2").parts.length,
      node("C2").childCount,
      (await saved()).match(/name: Own/g).length,
    ]).toEqual([3, 1, 2]);
  });

  it("move a former name's value over, and keep an unknown one's until the code knows it again", async () => {
    const withCode = (declarations) => ({ Wall: class Wall extends Node.exporting(declarations) {} });
    const { run, key, node, saved, messages, workspace } = await open(
      "{ name: W, type: Wall, props: { height: 3, depth: 7 } }",
      {},
      withCode({ rows: prop.int(1, { formerly: ["height"] }) }),
    );
    expect([node("W").rows, messages()]).toEqual([3, [expect.stringContaining('no property "depth"')]]);
    run(setProperty, key("W"), "rows", 4);
    expect(await saved()).toContain("{ rows: 4, depth: 7 }");
    await workspace.rebuild({});
    run(renameNode, key("W"), "Renamed");
    await saved();
    await workspace.rebuild(withCode({ rows: prop.int(), depth: prop.int() }));
    expect([node("Renamed").rows, node("Renamed").depth, messages()]).toEqual([4, 7, []]);
  });

  it.each([
    ["an id", "id: t1, ", "t1"],
    ["only a path", "", "Box/Title"],
  ])("keep a closed scene's overrides and children on a node with %s", async (_, id, address) => {
    const derived = sceneFile(
      `{ scene: a.scene.yaml, overrides: { ${address}: { text: mine } }, children: [{ name: Added, type: Node, parent: ${address} }] }`,
    );
    const base = await open(`{ name: Box, type: Control, children: [{ name: Title, ${id}type: Label }] }`, {
      "b.scene.yaml": derived,
    });
    base.run(renameNode, base.key("Box"), "Frame");
    base.run(renameNode, base.key("Frame/Title"), "Heading");
    base.run(moveNodes, [base.key("Frame/Heading")], { parent: base.key(".") });
    base.run(addNodes, [{ name: "Box", type: "Control", children: [{ name: "Title", type: "Label" }] }], {
      parent: base.key("."),
    });
    await base.saved();
    const after = await openScene(base.store, "b.scene.yaml");
    expect([after.node("Heading").text, after.node("Heading/Added").name, after.messages()]).toEqual([
      "mine",
      "Added",
      [],
    ]);

    base.run(removeNodes, [base.key("Heading"), base.scene.keyAt([2])]);
    await base.saved();
    const orphaned = await openScene(base.store, "b.scene.yaml");
    orphaned.run(setProperty, orphaned.key("."), "visible", false);
    expect([orphaned.messages().length, orphaned.node("Added").name, await orphaned.saved()]).toEqual([
      2,
      "Added",
      expect.stringContaining(`${address}: { text: mine }`),
    ]);
  });

  it("keep an override that has come to equal its base", async () => {
    const base = await open("{ name: B, type: Bar, props: { value: 1 } }", {
      "b.scene.yaml": sceneFile("{ scene: a.scene.yaml }"),
    });
    const edit = async (path, name, value) => {
      const { run, key, saved } = await openScene(base.store, path);
      run(setProperty, key("B"), name, value);
      await saved();
    };
    for (const step of [
      ["b", "value", 2],
      ["a", "value", 2],
      ["b", "max", 9],
      ["a", "value", 3],
    ])
      await edit(`${step[0]}.scene.yaml`, step[1], step[2]);
    expect((await openScene(base.store, "b.scene.yaml")).node("B").value).toBe(2);
  });

  it("store an inherited connection only in the base", async () => {
    const files = {
      "a.scene.yaml": sceneFile(
        "{ name: A, type: Card }",
        "connections: [{ signal: poked, method: record }]",
      ),
      "b.scene.yaml": sceneFile("{ scene: a.scene.yaml }"),
      "c.scene.yaml": sceneFile("{ scene: b.scene.yaml }"),
    };
    const { run, key, saved, store } = await openScene(files, "c.scene.yaml");
    run(setProperty, key("."), "heading", "x");
    expect(await saved()).not.toContain("poked");
    const played = await testProject(store).make("c.scene.yaml");
    played.poked.emit();
    expect(played.calls).toHaveLength(1);
  });

  it("keep references on their nodes through renames and moves, and drop those to a deleted one", async () => {
    const source = one(
      "{ name: C, type: Card, props: { target: ../D } }\n    - { name: D, type: Card }",
      "connections:\n  - { from: C, signal: poked, to: D, method: record }\n",
    );
    const { run, key, node, saved, undo } = await openScene({ "a.scene.yaml": source }, "a.scene.yaml");
    run(renameNode, key("D"), "Door");
    run(moveNodes, [key("C")], { parent: key("Door") });
    expect([node("Door/C").target.name, await saved()]).toEqual([
      "Door",
      expect.stringContaining("from: Door/C, signal: poked, to: Door"),
    ]);
    undo();
    run(removeNodes, [key("Door")]);
    expect([node("C").target, await saved()]).toEqual([null, expect.not.stringContaining("connections")]);
  });

  it("refuse what cannot be, and change nothing", async () => {
    const { run, key, document, workspace } = await open(
      "{ name: I, scene: b.scene.yaml }\n    - { name: J, type: Node }",
      { "b.scene.yaml": one("{ name: Inner, type: Node }") },
    );
    expect(() => run(removeNodes, [key("J"), key("I/Inner")])).toThrow(/part of b.scene.yaml/);
    expect(() => run(moveNodes, [key("I")], { parent: key("I/Inner") })).toThrow(/under itself/);
    expect(() => run(renameNode, key("I"), "J")).toThrow(/already named/);
    expect(() => run(addNodes, [{ scene: "a.scene.yaml" }], { parent: key(".") })).toThrow(/contains itself/);
    expect([document.isDirty, travel(workspace, document, "undo")]).toEqual([false, undefined]);
  });

  it("save a branch as a scene, with the references into it", async () => {
    const { run, key, node, scene, workspace, messages } = await open(
      "{ name: C, type: Card, props: { target: x1 } }\n    - { name: Box, type: Control, props: { position: [7, 7] }, children: [{ name: X, id: x1, type: Label }] }",
    );
    await createFile(workspace, "box.scene.yaml", branchAsScene(scene, key("Box")));
    run(replaceWithInstance, key("Box"), "box.scene.yaml");
    expect([
      node("C").target.nodePath,
      node("Box").position.x,
      scene.isOwn(key("Box/X")),
      messages(),
    ]).toEqual(["/root/Top/Box/X", 7, false, []]);
  });
});

describe("files", () => {
  it("are reloaded while clean, and never overwritten while dirty", async () => {
    const { store, workspace, document, node, run, key, read } = await open("{ name: B, type: Bar }");
    await store.write("a.scene.yaml", bytes(one("{ name: B, type: Bar, props: { value: 1 } }")));
    await reconcile(workspace, "a.scene.yaml");
    expect(node("B").value).toBe(1);
    run(setProperty, key("B"), "value", 2);
    await store.write("a.scene.yaml", bytes(one("{ name: B, type: Bar, props: { value: 3 } }")));
    await expect(save(workspace, document)).rejects.toThrow(/changed outside/);
    expect([node("B").value, await read()]).toEqual([2, expect.stringContaining("value: 3")]);
    await settleConflict(workspace, document, () => "mine", "mine");
    await save(workspace, document);
    expect([await read(), document.isDirty]).toEqual([expect.stringContaining("value: 2"), false]);
  });

  it("keep their edits when a write fails", async () => {
    const { store, workspace, document, run, key, saved } = await open("{ name: B, type: Bar }");
    run(setProperty, key("B"), "value", 2);
    vi.spyOn(store, "write").mockRejectedValueOnce(new Error("The disk is full."));
    await expect(save(workspace, document)).rejects.toThrow("full");
    expect([document.isDirty, document.saveError.value, await saved()]).toEqual([
      true,
      "The disk is full.",
      expect.stringContaining("value: 2"),
    ]);
  });

  it("take every reference along when they move, also in unsaved edits and undo steps", async () => {
    const more = { "i.png": PNG, "r.res.yaml": resourceFile("Gone", "{ icons: ['.\\i.png'] } # kept") };
    const { workspace, run, key, node, read, undo, store } = await open(
      "{ name: T, type: TextureRect, props: { texture: i.png } }",
      more,
      EDITOR_CLASSES,
    );
    run(setProperty, key("T"), "texture", undefined);
    expect((await usersOf(workspace, "i.png")).map(({ path }) => path)).toEqual([
      "a.scene.yaml",
      "r.res.yaml",
    ]);
    await expect(moveFile(workspace, "r.res.yaml", "a.scene.yaml")).rejects.toThrow(/ending/);
    await moveFile(workspace, "i.png", "art/j.png");
    await moveFile(workspace, "a.scene.yaml", "b.scene.yaml");
    expect([await store.list(), await read(), await read("r.res.yaml"), node("T").texture]).toEqual([
      ["art/j.png", "b.scene.yaml", "r.res.yaml"],
      expect.stringContaining("art/j.png"),
      expect.stringContaining("['art/j.png'] } # kept"),
      null,
    ]);
    undo();
    await vi.waitUntil(() => node("T").texture.size.x === 24);
    await deleteFile(workspace, "art/j.png");
    expect([node("T").texture.resourcePath, node("T").texture.size.x]).toEqual(["art/j.png", 16]);
  });
});
