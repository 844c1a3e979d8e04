import { expect, it } from "vitest";
import { Button, Control, FlatStyleBox, Label, SceneTree, Theme } from "../index.ts";
import { testProject } from "../project/project.fixture.ts";

it("takes a value from the control, then from the nearest theme that has it, most particular key first", () => {
  const tree = new SceneTree();
  const outer = tree.root.addChild(
    new Control({
      theme: new Theme({
        sizes: new Map([
          ["fontSize", 20],
          ["Button.fontSize", 22],
          ["Big.fontSize", 40],
        ]),
      }),
    }),
  );
  const inner = outer.addChild(
    new Control({ theme: new Theme({ colors: new Map([["fontColor", "#ff0000"]]) }) }),
  );
  const [label, button, big, own] = [
    new Label(),
    new Button(),
    new Button({ themeVariant: "Big" }),
    new Label({ fontSize: 16 }),
  ].map((node) => inner.addChild(node));
  expect([label.fontColor, label.fontSize, button.fontSize, big.fontSize, own.fontSize]).toEqual([
    "#ff0000",
    20,
    22,
    40,
    16,
  ]);
  own.clearThemeOverride("fontSize");
  expect(own.fontSize).toBe(20);
});

it("lays out again when a style box changes or the control leaves the theme", () => {
  const tree = new SceneTree();
  const style = new FlatStyleBox();
  const button = tree.root
    .addChild(new Control({ theme: new Theme({ styles: new Map([["buttonStyle", style]]) }) }))
    .addChild(new Button({ text: "Go" }));
  const widthAfter = (change) => (change(), tree.flush(), button.rect.width);
  const bare = widthAfter(() => {});
  expect(widthAfter(() => (style.padding = { left: 50, top: 0, right: 50, bottom: 0 }))).toBe(bare + 100);
  expect(widthAfter(() => button.reparent(tree.root))).toBe(bare + 28);
});

it("saves an override, even one that equals the default, and nothing that the theme gave", async () => {
  const { project, text } = testProject({});
  const top = new Control({ theme: new Theme({ colors: new Map([["fontColor", "#ff0000"]]) }) });
  top.addChild(new Label({ fontSize: 16 }));
  await project.save(top, "a.scene.yaml");
  const saved = await text("a.scene.yaml");
  expect([saved.match(/fontSize: 16/g), saved.match(/fontColor/g)]).toEqual([
    ["fontSize: 16"],
    ["fontColor"],
  ]);
});
