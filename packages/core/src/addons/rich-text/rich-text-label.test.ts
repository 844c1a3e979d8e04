import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  bind,
  bindTemplate,
  Control,
  hook,
  Label,
  namedValues,
  prop,
  PropertySync,
  ref,
  RichTextLabel,
  Texture2D,
  VBoxContainer,
} from "../../index.ts";
import { sceneFile, testProject } from "../../project/project.fixture.ts";
import { isCollected, testTree } from "../../testing.fixture.ts";

const coin = new Texture2D({ region: { x: 0, y: 0, width: 16, height: 8 } });

/** At this size a character is 6 wide, and a line 13 high. */
function show(text, values = {}, options = {}) {
  const { tree, root, errors } = testTree(options);
  const label = root.addChild(
    new RichTextLabel({
      text,
      fontSize: 10,
      size: { x: 600, y: 0 },
      icons: new Map([["coin", coin]]),
      ...values,
    }),
  );
  const paints = (kind = "text") => (
    tree.flush(),
    label[hook.paint](label.rect).filter((each) => each.kind === kind)
  );
  const runs = () => paints().map(({ text: run, position }) => [run, position.x, position.y]);
  const click = (x, y) =>
    ["pointerdown", "pointerup"].forEach((type) => tree.input({ type, position: { x, y } }));
  tree.flush();
  return { tree, label, paints, runs, click, errors };
}
const wide = (characters) => ({ size: { x: 6 * characters, y: 0 } });

describe("markup", () => {
  it("sets bold, italic, colour and size, also nested or overlapping", () => {
    const { paints, label } = show("a[b]b[i]c[/b]d[/i][color=gold]e[size=20]f[/size][/color]");
    expect(
      paints().map(({ text, font, color }) => [text, font.weight, !!font.isItalic, font.size, color]),
    ).toEqual([
      ["a", 400, false, 10, "#e8eaf6"],
      ["b", 700, false, 10, "#e8eaf6"],
      ["c", 700, true, 10, "#e8eaf6"],
      ["d", 400, true, 10, "#e8eaf6"],
      ["e", 400, false, 10, "gold"],
      ["f", 400, false, 20, "gold"],
    ]);
    expect([label.plainText, label[hook.describe]().name, label.rect.height]).toEqual([
      "abcdef",
      "abcdef",
      25,
    ]);
  });

  it("puts an icon in the line, as high as the font unless its tag gives a size", () => {
    const { paints, runs } = show("a[img]coin[/img]b[img=40]coin[/img][img=5x7]coin[/img]");
    expect(paints("image").map(({ area }) => [area.x, area.width, area.height])).toEqual([
      [6, 20, 10],
      [32, 40, 20],
      [72, 5, 7],
    ]);
    expect(runs()[1][1]).toBe(26);
  });

  it.each([
    ["[color=glod]a", "[color=glod] needs a CSS colour"],
    ["[size=0]a", "[size=0] needs a whole size"],
    ["[img]cion[/img]", 'names no icon. Add "cion"'],
    ["[img=big]coin[/img]", "needs a size in pixels"],
    ["a[/b]", "[/b] closes a tag that is not open"],
  ])("shows %s as text, and says why", (text, message) => {
    const { label, errors } = show(text);
    expect([label.plainText, label[hook.configurationWarnings](), errors]).toEqual([
      text,
      [expect.stringContaining(message)],
      [],
    ]);
  });

  it("leaves brackets that are no tag alone", () => {
    const { label } = show("[E] Talk [constructor] a[0] [lb]b[rb]");
    expect([label.plainText, label[hook.configurationWarnings]()]).toEqual([
      "[E] Talk [constructor] a[0] [b]",
      [],
    ]);
  });

  it("aligns a paragraph by its tag", () => {
    expect(show("[center]ab[/center]\nc[right]d[/right]", wide(10)).runs()).toEqual([
      ["ab", 24, 0],
      ["c", 0, 13],
      ["d", 54, 26],
    ]);
  });
});

describe("lines", () => {
  it("keeps a word whole across its tags", () => {
    expect(show("one t[b]w[/b]o,", wide(6)).runs()).toEqual([
      ["one", 0, 0],
      ["t", 0, 13],
      ["w", 6, 13],
      ["o,", 12, 13],
    ]);
  });

  it("orders the runs of a right-to-left paragraph from the right", () => {
    const { runs } = show("אב [b]גד[/b] ab [i]cd[/i]!");
    expect(runs().map(([text]) => text)).toEqual(["\u200f!", "ab ", "cd", "\u200f ", "גד", "אב "]);
  });

  it("takes the same room as a label with the same words, wherever the tags are", () => {
    const parts = fc.array(fc.constantFrom(..."ab  -,(一。\n", "[b]", "[i]", "[url]"), { maxLength: 30 });
    fc.assert(
      fc.property(
        parts,
        fc.integer({ min: 1, max: 12 }),
        fc.integer({ min: -3, max: 5 }),
        (given, width, lineSpacing) => {
          const { tree, label, paints, errors } = show(given.join(""), { ...wide(width), lineSpacing });
          const plain = tree.root.addChild(
            new Label({ text: label.plainText, fontSize: 10, wrap: true, lineSpacing, ...wide(width) }),
          );
          expect(
            paints()
              .map(({ text }) => text.replaceAll(" ", ""))
              .join(""),
          ).toBe(label.plainText.replaceAll(/\s/g, ""));
          expect([label.rect, errors]).toEqual([plain.rect, []]);
        },
      ),
    );
  });

  it("measures nothing again when it moves, or when a character is revealed at the end of a run", () => {
    let count = 0;
    const { tree, label, paints } = show("one [b]two[/b] three", wide(8), {
      measureText: (line) => (count++, 6 * line.length),
    });
    count = 0;
    label.position = { x: 5, y: 50 };
    label.visibleCharacters = 7;
    tree.flush();
    expect([count, paints().length]).toEqual([0, 2]);
  });
});

it("reveals characters as a reader counts them, and no word moves meanwhile", () => {
  const { label, runs, paints } = show("e\u0301👍🏽[img]coin[/img] [b]long[/b]", wide(8));
  const [whole, height] = [runs(), label.rect.height];
  expect(label.characterCount).toBe(8);
  const shown = [0, 1, 2, 3, 5, 8, 99].map(
    (count) => (
      (label.visibleCharacters = count),
      runs()
        .map(([text]) => text)
        .join("") + paints("image").length
    ),
  );
  expect(shown).toEqual([
    "0",
    "e\u03010",
    "e\u0301👍🏽0",
    "e\u0301👍🏽1",
    "e\u0301👍🏽l1",
    "e\u0301👍🏽long1",
    "e\u0301👍🏽long1",
  ]);
  label.visibleCharacters = 5;
  expect([runs()[1], label.rect.height]).toEqual([["l", ...whole[1].slice(1)], height]);
});

describe("links", () => {
  it("answer a click on their own words only, on each of their lines", () => {
    const { label, click, tree, paints } = show("go [url=map]to the[/url] [url]inn[/url]", wide(5));
    const clicked = [];
    label.linkClicked.connect((target) => clicked.push(target));
    for (const [x, y] of [
      [3, 5],
      [20, 5],
      [3, 18],
      [25, 18],
      [3, 30],
    ])
      click(x, y);
    expect([clicked, label.children]).toEqual([["map", "map", "inn"], []]);
    tree.input({ type: "pointermove", position: { x: 20, y: 5 } });
    expect(paints().map(({ color }) => color)).toEqual(["#e8eaf6", "#d5dcff", "#d5dcff", "#9fb0ff"]);
  });

  it("are reached by Tab and pressed by Enter, once they show", () => {
    const { label, tree } = show("[url=a]one[/url] [url=b]two[/url]", { visibleCharacters: 3 });
    const clicked = [];
    label.linkClicked.connect((target) => clicked.push(target));
    const press = (...keys) => keys.forEach((key) => (tree.flush(), tree.input({ type: "keydown", key })));
    press("Tab", "Tab", "Enter", "Tab", "Enter");
    label.visibleCharacters = -1;
    press("Tab", "Enter");
    expect(clicked).toEqual(["a", "b"]);
  });

  it("are collected with their label", async () => {
    const { tree, root } = testTree();
    const reference = new WeakRef(
      root.addChild(new VBoxContainer()).addChild(new RichTextLabel({ text: "[url]a[/url]" })),
    );
    tree.flush();
    reference.deref().free();
    tree.flush();
    expect(await isCollected(reference)).toBe(true);
  });
});

describe("a value from a binding", () => {
  const NAME = "[b]Bo[/b] [url=x]";

  it("stays plain text, unless the binding says that it is markup", () => {
    const [plain, marked] = [show(""), show("")];
    bind(plain.label, "text", ref(NAME));
    bind(marked.label, "text", () => `[i]${RichTextLabel.escape(NAME)}[/i]`, { markup: true });
    expect([plain.label.plainText, marked.label.plainText, marked.paints()[0].font.isItalic]).toEqual([
      NAME,
      NAME,
      true,
    ]);
  });

  it("stays plain text in a template, wherever its placeholder is", () => {
    const value = fc.string({
      unit: fc.constantFrom("[", "]", "/", "b", "i", "=", "lb", "url", "none", "color=red"),
    });
    const template = fc.constantFrom(
      "{{a}}{{b}}",
      "[{{a}}] {{b}}",
      "[{{a}}{{b}}]",
      "[/{{a}}]{{b}}",
      "{{a}}b] [col{{b}}]",
    );
    fc.assert(
      fc.property(template, value, value, (text, a, b) => {
        const { label } = show(`[u]${text}`);
        bindTemplate(label, { a, b });
        expect(label.plainText).toBe(text.replace("{{a}}", a).replace("{{b}}", b));
      }),
      { numRuns: 500 },
    );
  });

  it("can be the value of a tag that the template has", () => {
    const { label, click, paints } = show("[url={{id}}][color={{tint}}]x[/color][/url][img]{{icon}}[/img]");
    bindTemplate(label, { id: "a]b", tint: "red", icon: "coin" });
    const clicked = [];
    label.linkClicked.connect((target) => clicked.push(target));
    expect([paints()[0].color, paints("image").length]).toEqual(["red", 1]);
    click(2, 5);
    expect(clicked).toEqual(["a]b"]);
  });

  it("stays plain text through a sync node, an exposed property and a saved connection", async () => {
    const [bare, formatted] = [show(""), show("")];
    for (const [{ label, tree }, format] of [
      [bare, ""],
      [formatted, "[i]{{value}}[/i]!"],
    ]) {
      namedValues(label).get("name").value = NAME;
      label.addChild(new PropertySync({ property: "text", valueName: "name", format }));
      tree.flush();
    }
    class Bubble extends Control.exporting({ words: prop.expose(RichTextLabel, "text", { of: "inner" }) }) {
      inner = this.addChild(new RichTextLabel(), { internal: true });
    }
    const bubble = new Bubble();
    bind(bubble, "words", ref(NAME));
    const { make } = testProject({
      "a.scene.yaml": `${sceneFile("{ type: LineEdit, children: [{ name: Out, type: RichTextLabel }] }")}\nconnections:\n  - { from: ., signal: submitted, to: Out, set: text }\n`,
    });
    const edit = await make("a.scene.yaml");
    edit.submitted.emit(NAME);
    expect(
      [bare.label, formatted.label, bubble.inner, edit.getNode("Out")].map(({ plainText }) => plainText),
    ).toEqual([NAME, `${NAME}!`, NAME, NAME]);
  });
});
