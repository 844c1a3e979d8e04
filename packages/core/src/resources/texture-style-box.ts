import { hook } from "../properties/hook.ts";
import { color } from "../properties/kinds/color.ts";
import { float } from "../properties/kinds/number.ts";
import { sides } from "../properties/kinds/vector.ts";
import { StyleBox } from "./style-box.ts";
import { texture } from "./texture-2d.ts";
import type { Rect } from "../properties/geometry.ts";
import type { Paint } from "./paint.ts";

export const PATCH_PROPERTIES = {
  texture: texture(),
  patchMargins: sides(undefined, {
    min: 0,
    whole: true,
    description: "The size of the corners, in the texture's pixels.",
  }),
  textureScale: float(1, { min: 0.01, max: 1000, step: 0.25 }),
};

/** A nine-patch: the corners of the texture keep their size, and its edges and middle stretch. */
export class TextureStyleBox extends StyleBox.exporting({
  ...PATCH_PROPERTIES,
  tint: color("#ffffff"),
}) {
  override [hook.paint](area: Rect): readonly Paint[] {
    const { patchMargins: margins, textureScale: scale, tint } = this;
    return this.texture ? [{ kind: "patch", area, texture: this.texture, margins, scale, tint }] : [];
  }
}
