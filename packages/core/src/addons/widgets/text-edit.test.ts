import { expect, it } from "vitest";
import { bindText, hook, ref, TextEdit } from "../../index.ts";
import { testTree } from "../../testing.fixture.ts";

const lines = (count) => Array.from({ length: count }, (_, i) => `line ${i}`).join("\n");

/** At this size a line is 13 high. The box adds 12. */
function show(values, options) {
  const { tree, root } = testTree(options);
  const edit = root.addChild(new TextEdit({ fontSize: 10, ...values }));
  const send = (type, y, more) => tree.input({ type, position: { x: 20, y }, ...more });
  tree.flush();
  return { tree, edit, send };
}

it("has room for its rows, and grows with its text up to maxRows", () => {
  const { tree, edit } = show({ rows: 2, maxRows: 4 });
  const heights = ["", lines(3), "word ".repeat(8), lines(9)].map(
    (text) => ((edit.text = text), tree.flush(), edit.rect.height),
  );
  expect(heights).toEqual([38, 51, 51, 64]);
});

it("scrolls by the wheel, its bar and a finger, and passes the wheel on at its end", () => {
  const { edit, send } = show({ text: lines(10) });
  expect([send("wheel", 20, { delta: { x: 0, y: 500 } }), edit.scrollTop]).toEqual([true, 91]);
  expect(send("wheel", 20, { delta: { x: 0, y: 1 } })).toBe(false);
  send("pointerdown", 10, { pointerType: "touch", pointerId: 4 });
  send("pointermove", 40, { pointerType: "touch", pointerId: 4 });
  send("pointerup", 40, { pointerType: "touch", pointerId: 4 });
  expect(edit.scrollTop).toBe(61);
  const x = edit.rect.width - 4;
  send("pointerdown", 0, { position: { x, y: 30 } });
  send("pointermove", 0, { position: { x, y: -50 } });
  expect(edit.scrollTop).toBe(0);
});

it("binds both ways, tells of the user's edits only, and submits on Ctrl+Enter", () => {
  const { tree, edit } = show({});
  const [note, heard] = [ref("a"), []];
  edit.textEdited.connect((text) => heard.push(`edited ${text}`));
  edit.submitted.connect((text) => heard.push(`submitted ${text}`));
  bindText(edit, note);
  edit.grabFocus();
  edit[hook.describe]().editable.edited("a\nb");
  tree.flush();
  for (const ctrlKey of [false, true]) tree.input({ type: "keydown", key: "Enter", ctrlKey });
  expect([note.value, heard]).toEqual(["a\nb", ["edited a\nb", "submitted a\nb"]]);
});

it("wraps only the paragraph that changed", () => {
  let count = 0;
  const { tree, edit } = show(
    { text: lines(500), maxRows: 5 },
    { measureText: (line) => (count++, 6 * line.length) },
  );
  count = 0;
  edit.text += "!";
  tree.flush();
  expect(count).toBeLessThan(20);
});
