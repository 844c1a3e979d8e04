import { PAINT } from "../../canvas/canvas-item.ts";
import type { Paint } from "../../canvas/paint.ts";
import { ZERO, type Vec2 } from "../../properties/geometry.ts";
import { float } from "../../properties/kinds/number.ts";
import { sides } from "../../properties/kinds/vector.ts";
import { texture } from "../../resources/texture-2d.ts";
import { outset } from "../arithmetic.ts";
import { Control } from "../control.ts";
import { isUnsized, ownArea } from "../own-area.ts";

/** Shows a texture at any size: its corners keep theirs, and its edges and middle stretch. */
export class NinePatchRect extends Control.exporting({
  texture: texture(),
  patchMargins: sides(undefined, {
    min: 0,
    whole: true,
    description: "The size of the corners, in the texture's pixels.",
  }),
  textureScale: float(1, { min: 0.01, max: 1000, step: 0.25 }),
}) {
  protected override onMeasure(): Vec2 {
    const { x, y } = isUnsized(this) && this.texture ? this.texture.size : outset(ZERO, this.patchMargins);
    return { x: x * this.textureScale, y: y * this.textureScale };
  }

  override [PAINT](): readonly Paint[] {
    return this.texture
      ? [
          {
            kind: "patch",
            area: ownArea(this),
            texture: this.texture,
            margins: this.patchMargins,
            scale: this.textureScale,
            tint: "#ffffff",
          },
        ]
      : [];
  }
}
