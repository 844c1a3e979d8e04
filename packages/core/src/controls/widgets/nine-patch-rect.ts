import { hook } from "../../properties/hook.ts";
import type { Paint } from "../../resources/paint.ts";
import { type Rect, ZERO, type Vec2 } from "../../properties/geometry.ts";
import { PATCH_PROPERTIES } from "../../resources/texture-style-box.ts";
import { outset } from "../arithmetic.ts";
import { Control } from "../control.ts";
import { isUnsized } from "../own-area.ts";

/** Shows a texture at any size: its corners keep theirs, and its edges and middle stretch. */
export class NinePatchRect extends Control.exporting(PATCH_PROPERTIES) {
  protected override onMeasure(): Vec2 {
    const { x, y } = isUnsized(this) && this.texture ? this.texture.size : outset(ZERO, this.patchMargins);
    return { x: x * this.textureScale, y: y * this.textureScale };
  }

  override [hook.paint](area: Rect): readonly Paint[] {
    return this.texture
      ? [
          {
            kind: "patch",
            area,
            texture: this.texture,
            margins: this.patchMargins,
            scale: this.textureScale,
            tint: "#ffffff",
          },
        ]
      : [];
  }
}
