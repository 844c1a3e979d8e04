import type { Graphics } from "pixi.js";
import type { Vec2 } from "../../properties/geometry.ts";
import { enumeration } from "../../properties/kinds/choice.ts";
import { color } from "../../properties/kinds/color.ts";
import { sides, vec2 } from "../../properties/kinds/vector.ts";
import { texture } from "../../resources/texture-2d.ts";
import { inset, outset } from "../arithmetic.ts";
import { BaseButton } from "../widgets/base-button.ts";
import { TextureRect } from "../widgets/texture-rect.ts";

/** One of an arrow grid's two buttons. All of its strip can be clicked; the arrow sits in the middle. */
export class PagerArrow extends BaseButton.exporting({
  direction: enumeration(["up", "down", "left", "right"]),
  texture: texture(),
  arrowSize: vec2(),
  margins: sides(),
  arrowColor: color("#ffffff", { themed: true }),
}) {
  static override tool = true;

  static override name = "PagerArrow";

  readonly #picture = this.addChild(new TextureRect({ stretch: "fit" }), { internal: true });

  get #size(): Vec2 {
    const isUpright = this.direction === "up" || this.direction === "down";
    const natural = this.texture?.size ?? (isUpright ? { x: 22, y: 12 } : { x: 12, y: 22 });
    return { x: this.arrowSize.x || natural.x, y: this.arrowSize.y || natural.y };
  }

  get #corner(): Vec2 {
    const room = inset({ x: this.rect.width, y: this.rect.height }, this.margins);
    const { x, y } = this.#size;
    return { x: room.x + Math.floor((room.width - x) / 2), y: room.y + Math.floor((room.height - y) / 2) };
  }

  get #tint(): string {
    return this.disabled ? "#ffffff40" : this.isPressed ? "#b0b0b0" : this.isHovered ? "#ffffff" : "#e0e0e0";
  }

  protected override onMeasure(): Vec2 {
    return outset(this.#size, this.margins);
  }

  protected override onUpdate(): void {
    const picture = this.#picture;
    picture.texture = this.texture;
    picture.position = this.#corner;
    picture.size = this.#size;
    picture.modulate = this.#tint;
  }

  protected override onDraw(graphics: Graphics): void {
    if (this.texture) return;
    const { x: left, y: top } = this.#corner;
    const right = left + this.#size.x;
    const bottom = top + this.#size.y;
    const corners = {
      up: [left, bottom, right, bottom, (left + right) / 2, top],
      down: [left, top, right, top, (left + right) / 2, bottom],
      left: [right, top, right, bottom, left, (top + bottom) / 2],
      right: [left, top, left, bottom, right, (top + bottom) / 2],
    };
    graphics.tint = this.arrowColor;
    // The outline keeps it visible on a light background.
    graphics
      .poly(corners[this.direction])
      .fill(this.#tint)
      .stroke({ color: "#00000060", width: 1, join: "round" });
  }
}
