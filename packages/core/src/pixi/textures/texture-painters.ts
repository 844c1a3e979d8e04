import { Bounds, NineSliceSprite, ParticleContainer, Texture, TilingSprite, type IParticle } from "pixi.js";
import { ONE } from "../../properties/transform.ts";
import { ZERO } from "../../properties/geometry.ts";
import { toHex } from "../../properties/kinds/color.ts";
import type { CopiesPaint, ImagePaint, PatchPaint, TilesPaint } from "../../resources/paint.ts";
import type { Painter, Surroundings } from "../painter.ts";
import { SpritePainter } from "../sprite-painter.ts";
import { tint } from "../tint.ts";
import { textureFor } from "./frame-textures.ts";
import { meshPainter } from "./mesh-painter.ts";
import { particlesPainter } from "./particles-painter.ts";
import { quadsPainter } from "./quads-painter.ts";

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

const UPRIGHT = [1, 0] as const;
const WHITE = -1;

/** A colour as a particle has it: alpha, blue, green and red, from the highest byte down. */
function packed(color: string): number {
  const hex = toHex(color);
  return (
    Number.parseInt((hex.slice(7) || "ff") + hex.slice(5, 7) + hex.slice(3, 5) + hex.slice(1, 3), 16) | 0
  );
}

function copiesPainter(): Painter<CopiesPaint> {
  const object = new ParticleContainer({ dynamicProperties: { position: false } });
  return {
    key: "copies",
    object,
    apply({ texture: given, positions, offset = ZERO, rotations, scales, colors }, { filter }) {
      const texture = textureFor(given, filter, "clamped");
      const { width, height } = texture;
      const bounds = new Bounds();
      show(object, texture);
      object.particleChildren = positions.map(({ x, y }, i): IParticle => {
        const rotation = rotations?.[i] ?? 0;
        const { x: scaleX, y: scaleY } = scales?.[i] ?? ONE;
        const [cos, sin] = rotation ? [Math.cos(rotation), Math.sin(rotation)] : UPRIGHT;
        // The corner of the copy, and its two sides from there.
        const left = x + offset.x * scaleX * cos - offset.y * scaleY * sin;
        const top = y + offset.x * scaleX * sin + offset.y * scaleY * cos;
        const acrossX = width * scaleX * cos;
        const acrossY = width * scaleX * sin;
        const downX = -height * scaleY * sin;
        const downY = height * scaleY * cos;
        // A copy with no size is how a program hides one.
        if (scaleX * scaleY !== 0) {
          bounds.minX = Math.min(bounds.minX, left + Math.min(acrossX, 0) + Math.min(downX, 0));
          bounds.minY = Math.min(bounds.minY, top + Math.min(acrossY, 0) + Math.min(downY, 0));
          bounds.maxX = Math.max(bounds.maxX, left + Math.max(acrossX, 0) + Math.max(downX, 0));
          bounds.maxY = Math.max(bounds.maxY, top + Math.max(acrossY, 0) + Math.max(downY, 0));
        }
        const color = colors?.[i] ? packed(colors[i]) : WHITE;
        return { texture, x: left, y: top, rotation, scaleX, scaleY, anchorX: 0, anchorY: 0, color };
      });
      object.visible = bounds.isPositive && texture !== Texture.EMPTY;
      // A particle container does not work out its own bounds.
      if (object.visible) object.boundsArea = bounds.rectangle;
      object.update();
    },
  };
}

/** The painters that need a `Texture2D`, and the way to the Pixi texture of one. */
export const texturing = {
  image: (): Painter<ImagePaint> => new ImagePainter(),
  tiles: tilesPainter,
  patch: patchPainter,
  mesh: meshPainter,
  copies: copiesPainter,
  quads: quadsPainter,
  particles: particlesPainter,
  textureFor,
};
