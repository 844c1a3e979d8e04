import { hook } from "../properties/hook.ts";
import type { Vec2 } from "../properties/geometry.ts";
import { bool } from "../properties/kinds/bool.ts";
import { int } from "../properties/kinds/number.ts";
import { later } from "../properties/later-names.ts";
import { laterValue } from "../properties/values.ts";
import { vec2 } from "../properties/kinds/vector.ts";
import { texture } from "../resources/texture-2d.ts";
import { Node2D } from "./node-2d.ts";
import type { Paint } from "../resources/paint.ts";

/** Where a texture's top left corner goes. */
export function spriteCorner(size: Vec2, { centered, offset }: { centered: boolean; offset: Vec2 }): Vec2 {
  return centered ? { x: offset.x - size.x / 2, y: offset.y - size.y / 2 } : offset;
}

/** Shows a texture, or one frame of it, at its own size. */
export class Sprite2D extends Node2D.exporting({
  texture: texture(),
  centered: bool(true, {
    description: "Puts the middle of the texture, not its corner, at the node's position.",
  }),
  offset: vec2(),
  flipH: bool(),
  flipV: bool(),
  hframes: later(
    int(1, {
      min: 1,
      max: 4096,
      group: "Frames",
      label: "Columns",
      description: "Cuts the texture into a grid of frames.",
    }),
  ),
  vframes: later(int(1, { min: 1, max: 4096, group: "Frames", label: "Rows" })),
  frame: later(
    int(0, {
      min: 0,
      group: "Frames",
      description: "Counts along each row, from 0. Past the last frame, it starts again.",
    }),
  ),
}) {
  override [hook.paint](): readonly Paint[] {
    if (!this.texture) return [];
    const [columns, rows] = [laterValue(this, "hframes", 1), laterValue(this, "vframes", 1)];
    const size = { x: this.texture.size.x / columns, y: this.texture.size.y / rows };
    const frame = laterValue(this, "frame", 0) % (columns * rows);
    const crop = {
      x: (frame % columns) * size.x,
      y: Math.floor(frame / columns) * size.y,
      width: size.x,
      height: size.y,
    };
    const area = { ...spriteCorner(size, this), width: size.x, height: size.y };
    return [
      {
        kind: "image",
        texture: this.texture,
        area,
        flipH: this.flipH,
        flipV: this.flipV,
        ...(columns * rows > 1 && { crop }),
      },
    ];
  }
}
