import { FontFile, Theme } from "toolmode";
import { load, nodeIn } from "toolmode/project";

const refusal = (path, options) =>
  load(path, options).catch((error) => `${error.name} ${error.message.split(". ")[0]}`);

export const paths = {
  expected: [
    true,
    16,
    true,
    "FileError gone.res.yaml:1:1  The file does not exist",
    "FileError notes.txt:1:1  This is not a file that a project loads",
    "FileError items/coin.res.yaml:1:1  The file holds a Item, but a Theme was asked for",
  ],
  run: async () => [
    (await load("art/../ui\\card.scene.yaml")) === (await load("./ui/card.scene.yaml")),
    (await load("public/loose coin.png")).size.x,
    (await load("fonts/blocks.otf")) instanceof FontFile,
    await refusal("gone.res.yaml"),
    await refusal("notes.txt"),
    await refusal("items/coin.res.yaml", { type: Theme }),
  ],
};

export const files = {
  expected: ["Sword", "Axe", 1000, 16, [9, 2], true],
  async run(_, probe) {
    const coin = await load("items/coin.res.yaml");
    const card = (await load("ui/card.scene.yaml")).instantiate({ title: "Axe" });
    const titles = [nodeIn(probe, "Card/Title").text, nodeIn(card.duplicate(), "%Title").text];
    return [...titles, coin.price, coin.icon.size.x, [...coin.names.keys()], coin.localToScene];
  },
};

export const settings = {
  expected: [{ x: 400, y: 300 }, "#ffd700", 120, 120],
  run(_, probe) {
    const title = probe.getNode("Title");
    return [probe.tree.viewportSize, title.fontColor, title.rect.width, probe.titleWidthWhenReady];
  },
};

export const connectionsWithoutCode = {
  expected: [true, false, "7", "#ff0000", 16, true],
  needsGame: true,
  async run(stage) {
    const panel = stage.addChild((await load("ui/wired.scene.yaml")).instantiate());
    const [button, slider, label, icon] = panel.children;
    const shown = [1, 2].map(() => (button.pressed.emit(), label.visible));
    slider.valueChanged.emit(7);
    return [
      ...shown,
      label.text,
      label.fontColor,
      icon.texture.size.x,
      panel.duplicate().children[0].pressed.connections.length === 3,
    ];
  },
};
