import { expect, it } from "vitest";
import { Node, prop } from "#core/index.js";
import { duplicateNodes } from "../model/commands/copying.ts";
import { setProperty } from "../model/commands/properties.ts";
import { cellData, cellText } from "../model/registry/cell-text.ts";
import { openScene } from "./editing.fixture.ts";

class Holder extends Node.exporting({ extra: prop.data() }) {}

const sceneWith = (extra) =>
  `format: 1\nroot:\n  name: Top\n  type: Node\n  children:\n    - name: A\n      type: Holder\n      props:\n        extra: ${extra}\n`;

it("duplicates free-form data as it is, although it looks like resources", async () => {
  const extra = '[{ id: axe, type: tool }, { id: axe, type: tool }, { ref: axe }, 1.50, "1.50"]';
  const editor = await openScene({ "a.scene.yaml": sceneWith(extra) }, "a.scene.yaml", { Holder });
  editor.run(duplicateNodes, [editor.key("A")]);
  await editor.saved();
  const again = await openScene(editor.store, "a.scene.yaml", { Holder });
  const axe = { id: "axe", type: "tool" };
  const expected = [axe, axe, { ref: "axe" }, 1.5, "1.50"];
  for (const { node } of [editor, again])
    expect(node(".").children.map((child) => child.extra)).toEqual([expected, expected]);
});

it("tells a bare number from the same text through edits, saves and undo", async () => {
  const editor = await openScene({ "a.scene.yaml": sceneWith("{ a: 1.0, b: 2.0 }") }, "a.scene.yaml", {
    Holder,
  });
  editor.run(setProperty, editor.key("A"), "extra", { a: "1.0", b: 2 });
  expect(editor.node("A").extra).toEqual({ a: "1.0", b: 2 });
  expect(await editor.saved()).toContain('{ a: "1.0", b: 2.0 }');
  editor.undo();
  expect(editor.node("A").extra).toEqual({ a: 1, b: 2 });
  expect(await editor.saved()).toMatch(/\{ a: 1(\.0)?, b: 2.0 \}/);
});

it("has a cell whose text gives the same value back", () => {
  const property = prop.data();
  for (const data of [
    null,
    1,
    "1",
    "1.0",
    "",
    "plain words",
    "#fff",
    "a: b",
    "x\ny",
    true,
    [1, "2"],
    { a: {} },
  ])
    expect(cellData(property, "Extra", cellText(property, data))).toEqual(data);
  const typed = ["1.50", "a: 2.0", "#fff", "room #2", " "].map((text) => cellData(property, "Extra", text));
  expect(typed).toEqual([1.5, { a: 2 }, "#fff", "room #2", undefined]);
});
