import fc from "fast-check";
import { expect, it } from "vitest";
import { flush } from "#core/reactive/queue.js";
import { slotNamed } from "#core/properties/values.js";
import { openScene, snapshotOf } from "./editing.fixture.ts";
import { Previews } from "./previews.ts";

const SCENE = `format: 1
root:
  name: Top
  type: Control
  children:
    - { name: Bar, type: Bar }
    - { name: Sign, type: Sign, props: { caption: a } }
    - { name: Text, type: Label }
    - { name: One, type: CheckBox, props: { checked: true, buttonGroup: { id: g, type: ButtonGroup } } }
    - { name: Two, type: CheckBox, props: { buttonGroup: { ref: g } } }
    - { name: Go, type: Button, props: { buttonStyle: { type: FlatStyleBox } } }
`;

async function open() {
  const editor = await openScene({ "a.scene.yaml": SCENE }, "a.scene.yaml");
  const previews = new Previews(editor.workspace, editor.projection);
  editor.workspace.events.on("changing", () => previews.beforeChange());
  editor.workspace.events.on("changed", () => previews.afterChange());
  return { ...editor, previews };
}

const number = fc.integer({ min: 1, max: 120 });
const change = fc.oneof(
  fc.tuple(fc.constant("Bar"), fc.constantFrom("value", "max"), number),
  fc.tuple(fc.constant("Sign"), fc.constant("caption"), fc.constantFrom("a", "b", "c")),
  fc.tuple(fc.constant("Text"), fc.constant("fontSize"), number),
  fc.tuple(fc.constant("Two"), fc.constant("checked"), fc.boolean()),
);
const step = fc.record({
  action: fc.constantFrom("set", "set", "set", "reset", "end", "edit", "undo", "renew"),
  layer: fc.nat(1),
  change,
});

it("leaves no trace in the file or the nodes, whatever is previewed between edits", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 14 }), async (steps) => {
      const [shown, plain] = [await open(), await open()];
      const layers = [shown.previews.begin(), shown.previews.begin()];
      for (const {
        action,
        layer,
        change: [address, name, value],
      } of steps) {
        // Checking a radio button changes another, which only a preview has to take back.
        if (action === "edit" && address === "Two") continue;
        if (action === "edit")
          for (const { edit, node, previews } of [shown, plain])
            previews.without(() => edit((handle) => handle.set(node(address), name, value)));
        else if (action === "undo") [shown, plain].forEach(({ undo }) => undo());
        else if (action === "renew") await shown.workspace.renew();
        else layers[layer][action](shown.node(address), name, value);
        flush();
        expect(shown.document.isDirty).toBe(plain.document.isDirty);
      }
      expect(await shown.saved()).toBe(await plain.saved());
      for (const layer of layers) layer.end();
      flush();
      expect(snapshotOf(shown.projection.root.node)).toEqual(snapshotOf(plain.projection.root.node));
    }),
    { numRuns: 150 },
  );
});

it("shows the later of two previews, and knows the authored value under both", async () => {
  const { node, previews } = await open();
  const [first, second] = [previews.begin(), previews.begin()];
  first.set(node("Bar"), "max", 50);
  second.set(node("Bar"), "max", 30);
  const authored = (name) => previews.authored(node("Bar"), slotNamed(node("Bar"), name));
  expect([node("Bar").max, node("Bar").value, authored("max"), authored("value")]).toEqual([30, 30, 100, 80]);
  second.end();
  expect([node("Bar").max, node("Bar").value]).toEqual([50, 50]);
});

it("follows a node and its resource when they are made anew", async () => {
  const { node, previews, workspace, edit } = await open();
  const preview = previews.begin();
  const style = node("Go").buttonStyle;
  preview.set(style, "color", "#ff0000");
  preview.set(node("Sign"), "visible", false);
  edit((handle) => handle.set(node("Sign"), "caption", "b"));
  await workspace.renew();
  expect([node("Go").buttonStyle === style, node("Go").buttonStyle.color, node("Sign").visible]).toEqual([
    false,
    "#ff0000",
    false,
  ]);
});

it("refuses a wrong target, name or value, and shows nothing of it", async () => {
  const { node, previews } = await open();
  const preview = previews.begin();
  expect(() => preview.set(null, "max", 1)).toThrow("preview.set needs a node or a resource first");
  expect(() => preview.set(node("Bar"), "maxx", 1)).toThrow('Did you mean "max"?');
  expect(() => preview.set(node("Bar"), "max", "lots")).toThrow("max");
  expect(node("Bar").max).toBe(100);
});
