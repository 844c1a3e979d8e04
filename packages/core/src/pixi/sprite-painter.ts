import { Sprite, Texture } from "pixi.js";
import type { Rect } from "../properties/geometry.ts";
import { toHex } from "../properties/kinds/color.ts";
import type { FillPaint, Paint, WholeFillPaint } from "../resources/paint.ts";
import type { Painter, Surroundings } from "./painter.ts";
import { tint } from "./tint.ts";

/**
 * Paints a colour or an image. The area goes into the sprite's anchor and scale, and leaves its position and rotation
 * free. So a node that shows nothing else needs no container around it.
 */
export abstract class SpritePainter<Kind extends Paint = Paint> implements Painter<Kind> {
  abstract readonly key: string;
  readonly object = new Sprite(Texture.WHITE);
  /** The sprite's scale and colour, before those of its node. */
  stretchX = 1;
  stretchY = 1;
  color = "#ffffff";
  isWhole = false;

  /** True while the image is on its way. */
  get isBlank(): boolean {
    return this.object.texture === Texture.EMPTY;
  }

  abstract apply(paint: Kind, surroundings: Surroundings): void;

  stretch(x: number, y: number): void {
    this.object.scale.set((this.stretchX = x), (this.stretchY = y));
  }

  protected cover({ x, y, width, height }: Rect, color: string): void {
    const { object } = this;
    object.anchor.set(x && width && -x / width, y && height && -y / height);
    object.visible = !this.isBlank;
    this.stretch(width / object.texture.width, height / object.texture.height);
    tint(object, (this.color = toHex(color)));
  }
}

export class FillPainter extends SpritePainter<FillPaint> {
  readonly key = "fill";

  apply(paint: FillPaint): void {
    this.isWhole = !!(paint as WholeFillPaint).isWhole;
    this.cover(paint.area, paint.color);
  }
}
