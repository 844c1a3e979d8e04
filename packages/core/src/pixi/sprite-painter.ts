import { Sprite, Texture } from "pixi.js";
import type { FillPaint, ImagePaint, WholeFillPaint } from "../resources/paint.ts";
import type { Painter, Surroundings } from "./painters.ts";
import { TextureHolder } from "./texture-lease.ts";
import { tint } from "./tint.ts";
import { toHex } from "../properties/kinds/color.ts";

/**
 * Paints a colour or an image. The area goes into the sprite's anchor and scale, and leaves its position and rotation
 * free. So a node that shows nothing else needs no container around it.
 */
export class SpritePainter implements Painter<FillPaint | ImagePaint> {
  readonly key: "fill" | "image";
  readonly object = new Sprite(Texture.WHITE);
  holder: TextureHolder | undefined;
  /** The sprite's scale and colour, before those of its node. */
  stretchX = 1;
  stretchY = 1;
  color = "#ffffff";
  isWhole = false;

  constructor(key: SpritePainter["key"]) {
    this.key = key;
  }

  /** True while the image is on its way. */
  get isBlank(): boolean {
    return this.object.texture === Texture.EMPTY;
  }

  apply(paint: FillPaint | ImagePaint, surroundings: Surroundings): void {
    const { object } = this;
    let { x, y, width, height } = paint.area;
    if (paint.kind === "fill") {
      this.color = toHex(paint.color);
      this.isWhole = !!(paint as WholeFillPaint).isWhole;
    } else {
      const sampling = { filter: surroundings.filter, crop: paint.crop };
      (this.holder ??= new TextureHolder()).hold(paint.texture, sampling, (held) => (object.texture = held));
      this.color = paint.tint ? toHex(paint.tint) : "#ffffff";
      if (paint.flipH) [x, width] = [x + width, -width];
      if (paint.flipV) [y, height] = [y + height, -height];
    }
    object.anchor.set(x && width && -x / width, y && height && -y / height);
    object.visible = !this.isBlank;
    this.stretch(width / object.texture.width, height / object.texture.height);
    tint(object, this.color);
  }

  stretch(x: number, y: number): void {
    this.object.scale.set((this.stretchX = x), (this.stretchY = y));
  }
}
