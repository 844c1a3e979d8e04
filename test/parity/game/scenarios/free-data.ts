import { hook, MultiSprite, mutate, SpriteLibrary } from "toolmode";
import { load } from "toolmode/project";

export const freeData = {
  expected: '{"speed":1.5,"version":"1.50","__proto__":[null,{"ref":"x"}],"seen":true}',
  async run() {
    const note = (await load("items/note.res.yaml")).duplicate();
    mutate(note, "extra", (extra) => (extra.seen = true));
    return JSON.stringify(note.extra);
  },
};

export const tintedCopies = {
  expected: [["#ff0000"], [1]],
  async run(stage) {
    const library = new SpriteLibrary({ textures: [["coin", await load("art/coin.png")]] });
    const sprites = stage.addChild(
      new MultiSprite({ library, spriteId: "coin", colors: ["red"], rotations: [1] }),
    );
    stage.tree.flush();
    const [{ colors, rotations }] = sprites[hook.paint]();
    sprites.free();
    return [colors, rotations];
  },
};
