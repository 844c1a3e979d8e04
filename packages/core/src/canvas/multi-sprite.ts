import { hook } from "../properties/hook.ts";
import { array } from "../properties/kinds/array.ts";
import { bool } from "../properties/kinds/bool.ts";
import { string } from "../properties/kinds/string.ts";
import { vec2 } from "../properties/kinds/vector.ts";
import type { PropertyInfo } from "../properties/property-info.ts";
import { resource } from "../resources/resource-kind.ts";
import { SpriteLibrary } from "../resources/sprite-library.ts";
import type { Texture2D } from "../resources/texture-2d.ts";
import { Node2D } from "./node-2d.ts";
import type { CopiesPaint, Paint } from "../resources/paint.ts";
import { spriteCorner } from "./sprite-2d.ts";
import { color } from "../properties/kinds/color.ts";
import { float } from "../properties/kinds/number.ts";
import { later } from "../properties/later-names.ts";
import { laterValue } from "../properties/values.ts";
import { ONE } from "../properties/transform.ts";

/** Draws one entry of a sprite library at many positions, in one batch. Each copy can have its own rotation, scale and colour. */
export class MultiSprite extends Node2D.exporting({
  library: resource(SpriteLibrary),
  spriteId: string("", { description: "Which entry of the library to draw." }),
  positions: array(vec2(), [{ x: 0, y: 0 }], { description: "One copy is drawn at each, in this order." }),
  rotations: later(
    array(float(0, { angle: true }), {
      description: "Turns each copy about its position. Any others stay upright.",
    }),
  ),
  scales: later(
    array(vec2(ONE, { step: 0.1 }), {
      description: "Scales each copy about its position. Any others keep their size.",
    }),
  ),
  colors: later(
    array(color(), { description: "Tints each copy, on top of modulate. Any others keep their colours." }),
  ),
  centered: bool(true),
  offset: vec2(),
}) {
  /** The texture that the library has for `spriteId`. It is looked up, never stored. */
  get texture(): Texture2D | null {
    return this.library?.textures.get(this.spriteId) ?? null;
  }

  override [hook.validateProperty](info: PropertyInfo): void {
    if (info.name === "spriteId" && this.library) info.choices = [...this.library.textures.keys()];
  }

  override [hook.paint](): readonly Paint[] {
    const { texture, positions } = this;
    if (!texture) return [];
    const paint: CopiesPaint = {
      kind: "copies",
      texture,
      positions,
      offset: spriteCorner(texture.size, this),
    };
    for (const name of ["rotations", "scales", "colors"]) {
      const values = laterValue(this, name, []);
      if (values.length > 0) Reflect.set(paint, name, values);
    }
    return [paint];
  }
}
