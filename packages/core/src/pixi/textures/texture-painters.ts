import { NineSliceSprite, Particle, ParticleContainer, Rectangle, Texture, TilingSprite } from "pixi.js";
import { ONE } from "../../canvas/transform.ts";
import { ZERO } from "../../properties/geometry.ts";
import { toHex } from "../../properties/kinds/color.ts";
import type { CopiesPaint, ImagePaint, PatchPaint, TilesPaint } from "../../resources/paint.ts";
import type { Painter, Surroundings } from "../painter.ts";
import { SpritePainter } from "../sprite-painter.ts";
import { tint } from "../tint.ts";
import { textureFor } from "./frame-textures.ts";

/** Pixi takes no notice of the texture that an object has already, although the application may have resized it. */
function show(object: { texture: Texture }, texture: Texture): void {
  if (object.texture === texture) object.texture = Texture.EMPTY;
  object.texture = texture;
}

class ImagePainter extends SpritePainter<ImagePaint> {
  readonly key = "image";

  apply({ texture, area, crop, flipH, flipV, tint: color }: ImagePaint, { filter }: Surroundings): void {
    let { x, y, width, height } = area;
    show(this.object, textureFor(texture, filter, "sprite", crop));
    if (flipH) [x, width] = [x + width, -width];
    if (flipV) [y, height] = [y + height, -height];
    this.cover({ x, y, width, height }, color || "#ffffff");
  }
}

function tilesPainter(): Painter<TilesPaint> {
  const object = new TilingSprite();
  return {
    key: "tiles",
    object,
    apply({ area, texture, scale = ONE }, { filter }) {
      show(object, textureFor(texture, filter, "repeats"));
      object.visible = object.texture !== Texture.EMPTY && area.width * area.height > 0;
      object.position.set(area.x, area.y);
      object.setSize(area.width, area.height);
      object.tileScale.set(scale.x, scale.y);
    },
  };
}

function patchPainter(): Painter<PatchPaint> {
  const object = new NineSliceSprite({ texture: Texture.EMPTY });
  return {
    key: "patch",
    object,
    apply({ area, texture, margins, scale = 1, tint: color = "#ffffff" }, { filter }) {
      show(object, textureFor(texture, filter, "clamped"));
      Object.assign(object, {
        leftWidth: margins.left,
        topHeight: margins.top,
        rightWidth: margins.right,
        bottomHeight: margins.bottom,
      });
      object.visible = object.texture !== Texture.EMPTY;
      object.position.set(area.x, area.y);
      object.scale.set(scale);
      object.setSize(area.width / scale, area.height / scale);
      tint(object, toHex(color));
    },
  };
}

function copiesPainter(): Painter<CopiesPaint> {
  const object = new ParticleContainer({ dynamicProperties: { position: false } });
  return {
    key: "copies",
    object,
    apply({ texture, positions, offset = ZERO }, { filter }) {
      show(object, textureFor(texture, filter, "clamped"));
      const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
      object.particleChildren = positions.map(({ x, y }) => {
        bounds.left = Math.min(bounds.left, x);
        bounds.top = Math.min(bounds.top, y);
        bounds.right = Math.max(bounds.right, x + object.texture.width);
        bounds.bottom = Math.max(bounds.bottom, y + object.texture.height);
        return new Particle({ texture: object.texture, x, y });
      });
      object.visible = positions.length > 0 && object.texture !== Texture.EMPTY;
      // A particle container does not work out its own bounds.
      if (object.visible)
        object.boundsArea = new Rectangle(
          bounds.left,
          bounds.top,
          bounds.right - bounds.left,
          bounds.bottom - bounds.top,
        );
      object.position.set(offset.x, offset.y);
      object.update();
    },
  };
}

/** The painters that need a `Texture2D`, and the way to the Pixi texture of one. */
export const texturing = {
  image: (): Painter<ImagePaint> => new ImagePainter(),
  tiles: tilesPainter,
  patch: patchPainter,
  copies: copiesPainter,
  textureFor,
};
