import { hook } from "../properties/hook.ts";
import type { Vec2 } from "../properties/geometry.ts";
import { bool } from "../properties/kinds/bool.ts";
import { vec2 } from "../properties/kinds/vector.ts";
import { texture } from "../resources/texture-2d.ts";
import { Node2D } from "./node-2d.ts";
import type { Paint } from "../resources/paint.ts";

/** Where a texture's top left corner goes. */
export function spriteCorner(size: Vec2, { centered, offset }: { centered: boolean; offset: Vec2 }): Vec2 {
  return centered ? { x: offset.x - size.x / 2, y: offset.y - size.y / 2 } : offset;
}

/** Shows a texture at its own size. */
export class Sprite2D extends Node2D.exporting({
  texture: texture(),
  centered: bool(true, {
    description: "Puts the middle of the texture, not its corner, at the node's position.",
  }),
  offset: vec2(),
  flipH: bool(),
  flipV: bool(),
}) {
  override [hook.paint](): readonly Paint[] {
    if (!this.texture) return [];
    const { size } = this.texture;
    const area = { ...spriteCorner(size, this), width: size.x, height: size.y };
    return [{ kind: "image", texture: this.texture, area, flipH: this.flipH, flipV: this.flipV }];
  }
}
