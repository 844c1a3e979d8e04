import { expect, it } from "vitest";
import { hook, MultiSprite, prop, SpriteLibrary, Texture2D } from "../index.ts";

const library = new SpriteLibrary({ textures: [["a", new Texture2D()]] });
const paintOf = (Type, init) => new Type({ library, spriteId: "a", ...init })[hook.paint]()[0];

it("paints all copies at once, with the rotations, scales and colours that it has", () => {
  const each = { rotations: [1], scales: [{ x: 2, y: 3 }] };
  expect(paintOf(MultiSprite, { ...each, colors: ["red"] })).toMatchObject({ ...each, colors: ["#ff0000"] });
  expect(Object.keys(paintOf(MultiSprite))).toEqual(["kind", "texture", "positions", "offset"]);
});

it("leaves alone a subclass's own members of those names", () => {
  class Old extends MultiSprite.exporting({ colors: prop.array(prop.color(), ["red"]) }) {
    rotations = [90];
    scales() {}
  }
  expect(Object.keys(paintOf(Old))).toEqual(["kind", "texture", "positions", "offset"]);
});
