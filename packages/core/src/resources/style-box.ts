import { color } from "../properties/kinds/color.ts";
import { float, int } from "../properties/kinds/number.ts";
import { sides } from "../properties/kinds/vector.ts";
import { Resource } from "./resource.ts";
import { texture } from "./texture-2d.ts";

/** The box behind a control, or behind a part of one. By itself it draws nothing. */
export class StyleBox extends Resource.exporting({
  padding: sides(undefined, {
    min: 0,
    whole: true,
    description: "The room between its edge and the content.",
  }),
}) {}

/** A box of one colour, with a border and round corners. */
export class FlatStyleBox extends StyleBox.exporting({
  color: color("#3d4570"),
  borderColor: color("#59639c"),
  borderWidth: int(0, { min: 0 }),
  cornerRadius: int(5, { min: 0 }),
}) {}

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
}) {}
