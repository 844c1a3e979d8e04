import { hook } from "../../properties/hook.ts";
import type { Paint } from "../../resources/paint.ts";
import { type Rect, ZERO, type Vec2 } from "../../properties/geometry.ts";
import { bool } from "../../properties/kinds/bool.ts";
import { enumeration } from "../../properties/kinds/choice.ts";
import { float } from "../../properties/kinds/number.ts";
import { texture } from "../../resources/texture-2d.ts";
import { Control } from "../control.ts";
import { isUnsized } from "../own-area.ts";
import { STRETCH_HELP, stretched, STRETCHES } from "./stretch.ts";

/** Shows a texture in a rectangle. It has the texture's size until it is given a size, a minimum or anchors. */
export class TextureRect extends Control.exporting({
  texture: texture(),
  stretch: enumeration([...STRETCHES, "tile"], "fill", { description: `${STRETCH_HELP} Tile repeats it.` }),
  textureScale: float(1, {
    min: 0.001,
    max: 1e6,
    step: 0.25,
    description: "Scales the tiles, and the size taken from the texture.",
  }),
  flipH: bool(),
  flipV: bool(),
}) {
  protected override onMeasure(): Vec2 {
    if (!isUnsized(this) || !this.texture) return ZERO;
    const { x, y } = this.texture.size;
    return { x: x * this.textureScale, y: y * this.textureScale };
  }

  override [hook.paint](area: Rect): readonly Paint[] {
    const { stretch, textureScale, flipH, flipV } = this;
    if (!this.texture) return [];
    if (stretch !== "tile") return stretched(this.texture, area, stretch, { flipH, flipV });
    const scale = { x: flipH ? -textureScale : textureScale, y: flipV ? -textureScale : textureScale };
    return [{ kind: "tiles", texture: this.texture, area, scale }];
  }
}
