import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { yamlCodec } from "#core/data.js";
import { resourceFile } from "#core/project/project.fixture.js";
import { equalData } from "#core/properties/data.js";
import { setProperty } from "../model/commands/properties.ts";
import { connectSignal } from "../model/commands/scene-parts.ts";
import { addNodes, moveNodes, removeNodes, renameNode } from "../model/commands/structure.ts";
import { forEachRecord, withValue } from "../model/commands/writing.ts";
import { bringBack, clashesIn, reconcile, settleConflict } from "../model/merging/outside-changes.ts";
import { bakeRegistry } from "../model/registry/baking.ts";
import { saveAll } from "../model/save-all.ts";
import { transact } from "../model/transaction.ts";
import { openScene, snapshotOf } from "./editing.fixture.ts";

const BASE = `format: 1
root:
  name: Top
  type: Card
  children:
    - { name: A, type: Card, props: { heading: a } }
    - name: B
      id: b1
      type: Card
      children:
        - { name: C, type: Card, props: { heading: c } }
        - { name: D, id: d1, type: Card }
    - { name: E, type: Label }
`;

async function open(text = BASE, more = {}) {
  const session = await openScene({ "a.scene.yaml": text, ...more }, "a.scene.yaml");
  const { store, workspace, document } = session;
  return {
    ...session,
    async onDisk(content) {
      await (content === undefined
        ? store.remove(document.path)
        : store.write(document.path, Buffer.from(content)));
      await reconcile(workspace, document.path);
    },
    clashes: () => clashesIn(workspace, document)?.map(({ label, mine, theirs }) => [label, mine, theirs]),
    settle: (side) => settleConflict(workspace, document, () => side, side),
  };
}

describe("a file that changes on disk under unsaved edits", () => {
  it("is merged by node and property, with its comments and the same nodes, and undo takes back only the user's edits", async () => {
    const { run, key, node, onDisk, saved, undo, redo, document } = await open();
    const a = node("A");
    run(setProperty, key("A"), "heading", "mine");
    run(setProperty, key("B/C"), "visible", false);
    const theirs = BASE.replace("heading: a }", "heading: a, focusable: true }")
      .replace("{ name: C,", "{ name: Renamed,")
      .replace("    - { name: E", "    # New.\n    - { name: F, type: Node }\n    - { name: E");
    await onDisk(theirs);
    expect([document.conflict.value, node("A") === a, a.focusable]).toEqual([undefined, true, true]);
    expect(await saved()).toBe(
      theirs.replace("heading: a", "heading: mine").replace("heading: c", "heading: c, visible: false"),
    );
    const merged = await saved();
    while (undo());
    expect(await saved()).toBe(theirs);
    while (redo());
    expect(await saved()).toBe(merged);
  });

  it("asks only about true clashes, and taking theirs can be undone", async () => {
    const { run, key, node, onDisk, clashes, settle, undo } = await open();
    run(setProperty, key("A"), "heading", "mine");
    run(setProperty, key("E"), "text", "kept");
    run(setProperty, key("B/C"), "heading", "changed");
    await onDisk(
      BASE.replace("heading: a", "heading: theirs")
        .replace(/.*name: C.*\n/, "")
        .replace("d1, type: Card", "d1, type: Label"),
    );
    expect(clashes()).toEqual([
      ["C", "changed", "deleted"],
      ["A.heading", '"mine"', '"theirs"'],
    ]);
    const state = () => [
      node("A").heading,
      node("E").text,
      node("B").childCount,
      node("B/D").constructor.name,
    ];
    await settle("theirs");
    expect(state()).toEqual(["theirs", "kept", 1, "Label"]);
    undo();
    expect(state()).toEqual(["mine", "kept", 2, "Label"]);
  });

  it("has no conflict once it is back, or holds the same edits", async () => {
    const { run, key, onDisk, document } = await open();
    await onDisk(undefined);
    await onDisk(BASE.replace("heading: a", "heading: b"));
    expect(document.isDirty).toBe(false);
    run(setProperty, key("A"), "heading", "mine");
    await onDisk(BASE);
    await onDisk(BASE.replace("heading: a", "heading: b"));
    expect(document.conflict.value).toBeUndefined();
    await onDisk(BASE.replace("heading: a", "heading: mine"));
    expect(document.isDirty).toBe(false);
  });

  it("can be given up for a broken one, and brought back", async () => {
    const { run, key, node, onDisk, clashes, settle, workspace, document, saved } = await open();
    run(setProperty, key("A"), "heading", "mine");
    await onDisk("<<<<<<< HEAD\n");
    expect(clashes()).toBeUndefined();
    await settle("theirs");
    await bringBack(workspace, document);
    await settle("mine");
    expect([node("A").heading, await saved()]).toEqual(["mine", BASE.replace("heading: a", "heading: mine")]);
  });

  it("keeps a value that was refused out of a registry's index", async () => {
    const { workspace, store, read } = await open(BASE, {
      "items.registry.yaml": "format: 1\ntype: Item\nfolder: items\nindex: [weight]\n",
      "items/gem.res.yaml": resourceFile("Item", "{ weight: 2 }"),
      "items/ore.res.yaml": resourceFile("Item", "{ weight: 3 }"),
    });
    await bakeRegistry(workspace, "items.registry.yaml");
    await saveAll(workspace);
    for (const name of ["gem", "ore"]) {
      const item = workspace.documentAt(`items/${name}.res.yaml`);
      transact(workspace, item, "Edit", (transaction) =>
        transaction.change(item, () => withValue(item.file.data, ["props", "weight"], 99)),
      );
    }
    await bakeRegistry(workspace, "items.registry.yaml");
    await store.write(
      "items/gem.res.yaml",
      Buffer.from((await read("items/gem.res.yaml")).replace("weight: 2", "weight: 5")),
    );
    await expect(saveAll(workspace)).rejects.toThrow(/changed outside/);
    expect((await read("items.registry.yaml")).match(/weight: \d+/g)).toEqual(["weight: 2", "weight: 99"]);
  });
});

const edits = fc.array(
  fc.record({
    action: fc.constantFrom("set", "set", "add", "remove", "move", "rename", "connect"),
    a: fc.nat(50),
    b: fc.nat(50),
  }),
  { maxLength: 5 },
);

/** Each edit leaves a text that no other has, such as `mine3`. */
function perform({ run, scene, projection }, sequence, side) {
  sequence.forEach(({ action, a, b }, i) => {
    const keys = [...projection.instances.keys()];
    const [key, other, mark] = [keys[a % keys.length], keys[b % keys.length], `${side}${i}`];
    const command = {
      set: [setProperty, key, b % 2 ? "tooltipText" : "accessibleName", mark],
      add: [addNodes, [{ name: mark, type: "Card" }], { parent: key }],
      remove: [removeNodes, [key]],
      move: [
        moveNodes,
        [key],
        b % 2
          ? { parent: other }
          : { parent: "root", before: scene.root.children.length > 0 ? scene.keyAt([0]) : undefined },
      ],
      rename: [renameNode, key, mark],
      connect: [connectSignal, { from: key, signal: "poked", to: other, method: "record", args: [mark] }],
    }[action];
    try {
      run(...command);
    } catch (error) {
      if (error.name !== "EditError") throw error;
    }
  });
}

it("loses no edit of either side without asking, whatever both have done", { timeout: 600_000 }, async () => {
  await fc.assert(
    fc.asyncProperty(edits, edits, fc.constantFrom("mine", "theirs"), async (myEdits, theirEdits, winner) => {
      const [me, them] = [await open(), await open()];
      perform(me, myEdits, "mine");
      perform(them, theirEdits, "theirs");
      const data = { mine: me.document.file.data, theirs: them.document.file.data };
      await me.onDisk(await them.saved());
      const wasAsked = me.document.conflict.value !== undefined;
      if (myEdits.length === 0 || theirEdits.length === 0) expect(wasAsked).toBe(false);
      await me.settle(winner);
      const text = await me.saved();
      const marksIn = (each) =>
        JSON.stringify(each, (key, value) =>
          ["formerly", "from", "to"].includes(key) ? undefined : value,
        ).match(/(?:mine|theirs)\d/g) ?? [];
      for (const side of wasAsked ? [winner] : ["mine", "theirs"])
        for (const mark of marksIn(data[side])) expect(text).toContain(mark);
      const ids = [];
      forEachRecord(me.document.file.data.root, [], ({ id }) => id && ids.push(id));
      expect(ids).toEqual([...new Set(ids)]);
      expect(equalData(yamlCodec.read(Buffer.from(text), "a").data, me.document.file.data)).toBe(true);
      expect(snapshotOf(me.projection.root.node)).toEqual(me.fresh());
      while (me.undo());
      if (!wasAsked) expect(await me.saved()).toBe(await them.read());
      for (const { projection } of [me, them]) projection.clear();
    }),
    { seed: Number(process.env.FUZZ_SEED ?? 20_261_221), numRuns: Number(process.env.FUZZ_RUNS ?? 300) },
  );
});
