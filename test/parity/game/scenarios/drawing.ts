import { Sprite } from "pixi.js";
import { hook, Node2D, paint, Texture2D } from "toolmode";
import { pixiTexture } from "toolmode/pixi";
import { load } from "toolmode/project";

export const imageSizes = {
  expected: ["150×150", "8×8", "6×10"],
  async run() {
    const paths = ["art/icon.svg", "art/coin@2x.png", "art/turned.png"];
    const textures = await Promise.all(paths.map((path) => load(path)));
    return textures.map(({ size }) => `${size.x}×${size.y}`);
  },
};

export const ownPixiTexture = {
  expected: [6, 9, "nearest", "add"],
  async run(stage) {
    const texture = new Texture2D({
      atlas: await load("art/coin.png"),
      region: { x: 2, y: 2, width: 8, height: 4 },
      regionTurn: "clockwise",
      trimMargins: { left: 1, top: 1, right: 1, bottom: 0 },
    });
    const { promise, resolve } = Promise.withResolvers();
    const create = () => new Sprite();
    class Picture extends Node2D {
      static tool = true;
      [hook.paint]() {
        return [
          paint.object(
            create,
            (sprite) => (sprite.texture = pixiTexture(texture)).width > 1 && resolve(sprite),
          ),
        ];
      }
    }
    stage.addChild(new Picture({ blendMode: "add" }));
    const sprite = await promise;
    return [
      sprite.texture.width,
      sprite.texture.height,
      sprite.texture.source.scaleMode,
      sprite.parent.blendMode,
    ];
  },
};
