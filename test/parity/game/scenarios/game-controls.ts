import {
  Control,
  HSplitContainer,
  ItemList,
  makeDraggable,
  makeDropTarget,
  SceneTree,
  showDialog,
  TextureProgressBar,
  hook,
  type Vec2,
} from "toolmode";

function drag(tree: SceneTree, from: Vec2, to: Vec2): void {
  tree.flush();
  tree.input({ type: "pointerdown", position: from });
  tree.input({ type: "pointermove", position: to });
  tree.input({ type: "pointerup", position: to });
  tree.flush();
}

export const dialogs = {
  expected: ["Stay", "dismissed"],
  async run() {
    const tree = new SceneTree({ viewportSize: { x: 600, y: 400 } });
    const answers = [];
    for (const key of ["Enter", "Escape"]) {
      const answer = showDialog(tree.root, { title: "Quit?", buttons: ["Stay", "Quit"] });
      tree.flush();
      for (const type of ["keydown", "keyup"] as const) tree.input({ type, key });
      answers.push((await answer) ?? "dismissed");
    }
    return answers;
  },
};

export const dragging = {
  expected: [130, "gem"],
  run() {
    const tree = new SceneTree();
    const split = tree.root.addChild(new HSplitContainer({ size: { x: 212, y: 50 } }));
    const gem = split.addChild(new Control({ expandH: true }));
    const bag = split.addChild(new Control({ expandH: true }));
    let dropped: unknown;
    makeDraggable(gem, { data: () => "gem" });
    makeDropTarget(bag, { drop: (data) => (dropped = data) });
    drag(tree, { x: 106, y: 9 }, { x: 136, y: 9 });
    drag(tree, { x: 9, y: 9 }, { x: 200, y: 9 });
    return [gem.rect.width, dropped];
  },
};

export const listsAndBars = {
  expected: [2, { id: "c", text: "Cave" }, 40],
  run() {
    const tree = new SceneTree();
    const items = ["Attic", { text: "Barn", disabled: true }, { text: "Cave", id: "c" }];
    const list = tree.root.addChild(new ItemList({ items, selected: 0, size: { x: 100, y: 100 } }));
    const bar = tree.root.addChild(new TextureProgressBar({ value: 40, position: { x: 200, y: 0 } }));
    tree.flush();
    list.grabFocus();
    tree.input({ type: "keydown", key: "ArrowDown" });
    const { id, text } = list.items[list.selected] ?? {};
    return [list.selected, { id, text }, bar[hook.describe]().states?.valuenow];
  },
};
