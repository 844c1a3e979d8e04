import { bindTemplate, hook, Label, paint, RichTextLabel, SceneTree, TextEdit } from "toolmode";

export const lineBreaks = {
  expected: ["a ", "well-", "known ", "五，", "六", "ภาษา", "ไทย ", "👍🏽", "(é)"],
  run: () => paint.words("a well-known 五，六ภาษาไทย 👍🏽(é)"),
};

export const textControls = {
  expected: ["Hi [b]Bo. Go", 12, "inn", "Swor…", 51],
  run() {
    const tree = new SceneTree();
    const size = { x: 30, y: 0 };
    const rich = tree.root.addChild(
      new RichTextLabel({ text: "[url=inn]Hi[/url] {{name}}. [i]Go[/i]", wrap: false }),
    );
    const label = tree.root.addChild(new Label({ text: "Sword of old", fontSize: 10, ellipsis: true, size }));
    const edit = tree.root.addChild(new TextEdit({ fontSize: 10, position: { x: 0, y: 100 } }));
    let target = "";
    bindTemplate(rich, { name: "[b]Bo" });
    rich.linkClicked.connect((clicked) => (target = clicked));
    tree.flush();
    for (const type of ["pointerdown", "pointerup"] as const) tree.input({ type, position: { x: 5, y: 5 } });
    const [shown] = label[hook.paint](label.rect);
    return [
      rich.plainText,
      rich.characterCount,
      target,
      shown?.kind === "text" && shown.text,
      edit.rect.height,
    ];
  },
};
