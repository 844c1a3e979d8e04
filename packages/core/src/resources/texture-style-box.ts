import { color } from "../properties/kinds/color.ts";
import { float } from "../properties/kinds/number.ts";
import { sides } from "../properties/kinds/vector.ts";
import { IS_PATCH, StyleBox } from "./style-box.ts";
import { texture } from "./texture-2d.ts";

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
  readonly [IS_PATCH] = true;
}
