import { color } from "../properties/kinds/color.ts";
import { int } from "../properties/kinds/number.ts";
import { sides } from "../properties/kinds/vector.ts";
import { Resource } from "./resource.ts";

/** Tells a `TextureStyleBox` without importing it, so that a game with no textures ships neither. */
export const IS_PATCH = Symbol("isPatch");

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
