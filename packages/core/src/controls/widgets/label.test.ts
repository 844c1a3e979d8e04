import fc from "fast-check";
import { expect, it } from "vitest";
import { bind, Button, FontFile, hook, Label, prop, ref, Theme, VBoxContainer } from "../../index.ts";
import { testTree } from "../../testing.fixture.ts";

/** At this size a character is 6 wide, and a line 13 high. */
function show(values, type = Label) {
  const { tree, root, errors } = testTree();
  const label = root.addChild(new type({ fontSize: 10, ...values }));
  const paints = () => (
    tree.flush(),
    label[hook.paint]({ ...label.rect, x: 0, y: 0 }).filter(({ kind }) => kind === "text")
  );
  tree.flush();
  return { label, paints, errors, lines: () => paints().at(-1)?.text.split("\n") };
}
const wide = (characters, y = 0) => ({ x: 6 * characters, y });

it("starts no line with a comma when Chinese wraps", () => {
  expect(show({ text: "一二三四五，六七八九", wrap: true, size: wide(5) }).lines()).toEqual([
    "一二三四",
    "五，六七八",
    "九",
  ]);
});

it("wraps after a hyphen, shows a soft one only there, and never at a no-break space", () => {
  const lines = (text) => show({ text, wrap: true, size: wide(7) }).lines();
  expect(lines("well-known")).toEqual(["well-", "known"]);
  expect(lines("drag\xadonfly")).toEqual(["drag-", "onfly"]);
  expect(lines("at 10\xa0km")).toEqual(["at", "10\xa0km"]);
});

it("keeps the direction of a paragraph on each of its lines", () => {
  expect(show({ text: "שלום abc!", wrap: true, size: wide(5) }).lines()).toEqual(["שלום", "\u200fabc!"]);
});

it("fits any text to its width, and loses only the spaces at the ends of lines", () => {
  const text = fc.string({
    unit: fc.constantFrom(..."ab  -,(一。\n", "e\u0301"),
    minLength: 1,
    maxLength: 40,
  });
  fc.assert(
    fc.property(text, fc.integer({ min: 1, max: 12 }), (given, width) => {
      const { label, lines, errors } = show({ text: given, wrap: true, size: wide(width) });
      const all = lines() ?? [""];
      expect(all.join("").replaceAll(/\s/g, "")).toBe(given.replaceAll(/\s/g, ""));
      for (const line of all)
        expect(6 * line.replaceAll("\u0301", "").length).toBeLessThanOrEqual(Math.max(6, label.rect.width));
      expect([label.rect.height, errors]).toEqual([13 * all.length, []]);
    }),
  );
});

it("ends what does not fit with an ellipsis, and then asks for no room for it", () => {
  const { label, lines } = show({ text: "Sword of the Seven Seas", ellipsis: true, size: wide(10) });
  expect([lines(), label.rect.width]).toEqual([["Sword of…"], 60]);
  label.size = wide(30);
  expect(lines()).toEqual(["Sword of the Seven Seas"]);
  Object.assign(label, { wrap: true, maxLines: 2, size: wide(9) });
  expect([lines(), label.rect.height]).toEqual([["Sword of", "the Seve…"], 26]);
  label.ellipsis = false;
  expect(lines()).toEqual(["Sword of", "the Seven"]);
  expect(
    show({ text: "Buy everything", ellipsis: true, size: { x: 28 + 36, y: 0 } }, Button).lines(),
  ).toEqual(["Buy e…"]);
});

it("spaces its lines, and paints the shadow, then the outline, then the letters", () => {
  const { label, paints } = show({
    text: "a\nb",
    lineSpacing: 5,
    fontWeight: 700,
    fontOutlineSize: 2,
    fontOutlineColor: "red",
    fontShadowColor: "blue",
    fontShadowOffsetX: 3,
    fontShadowOffsetY: 4,
  });
  expect(label.rect.height).toBe(31);
  expect(paints()).toMatchObject([
    { color: "#0000ff", spread: 2, position: { x: 3, y: 4 } },
    { color: "#ff0000", spread: 2, position: { x: 0, y: 0 } },
    { color: "#e8eaf6", font: { weight: 700, lineSpacing: 5 } },
  ]);
});

it("takes its font file from a theme, or from a binding", () => {
  const [themed, bound] = [new FontFile(), new FontFile()];
  const { label, paints } = show({ text: "a" });
  label.reparent(
    label.parent.addChild(
      new VBoxContainer({ theme: new Theme({ fontFiles: new Map([["Label.font", themed]]) }) }),
    ),
  );
  expect(paints()[0].font.file).toBe(themed);
  const unbind = bind(label, "font", ref(bound));
  expect(paints()[0].font.file).toBe(bound);
  unbind();
  expect(paints()[0].font.file).toBe(themed);
});

it("leaves a subclass its own font, maxLines and ellipsis", () => {
  class Old extends Label.exporting({
    font: prop.string("gothic"),
    maxLines: prop.int(1),
    ellipsis: prop.string("..."),
  }) {
    fontWeight = "heavy";
  }
  const { paints, errors } = show({ text: "a\nb" }, Old);
  expect([paints(), errors]).toMatchObject([[{ text: "a\nb", font: { file: null, weight: 400 } }], []]);
});
