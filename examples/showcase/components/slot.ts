import type { Graphics } from "pixi.js";
import { BaseButton, Control, Label, prop, Resource, TextureRect, type Vec2 } from "toolmode";

const RARITY_COLORS = { common: undefined, rare: "#5fa8ff", epic: "#c77dff", legendary: "#ffc857" };

export class SlotStyle extends Resource.exporting({
  frame: prop.texture(),
  zoom: prop.int(3, { min: 1, max: 8, description: "Screen pixels for each pixel of the art." }),
}) {}

/** An icon in a frame, with a count. It is a cell of the inventory, the hero picker and the shop. */
export class Slot extends BaseButton.exporting({
  icon: prop.texture(),
  count: prop.int(1, { min: 0, max: 999 }),
  rarity: prop.enum(["common", "rare", "epic", "legendary"]),
  style: prop.resource(SlotStyle),
}) {
  readonly frame = this.addChild(new TextureRect(), { internal: true });
  readonly picture = this.addChild(new TextureRect(), { internal: true });
  readonly glow = this.addChild(new Glow(), { internal: true });
  readonly shadow = this.addChild(new Label({ fontColor: "#14101f" }), { internal: true });
  readonly number = this.addChild(new Label(), { internal: true });

  protected override onMeasure(): Vec2 {
    const side = (this.style?.frame?.size.x ?? 20) * (this.style?.zoom ?? 3);
    return { x: side, y: side };
  }

  protected override onUpdate(): void {
    const { width, height } = this.rect;
    const zoom = this.style?.zoom ?? 3;
    this.frame.texture = this.style?.frame ?? null;
    this.frame.size = this.glow.size = { x: width, y: height };
    this.picture.texture = this.icon;
    this.picture.textureScale = zoom;
    this.picture.position = { x: (width - 16 * zoom) / 2, y: (height - 16 * zoom) / 2 };
    this.glow.color =
      this.isHovered || this.hasFocus ? "#ffffff" : (RARITY_COLORS[this.rarity] ?? "transparent");
    for (const [label, offset] of [
      [this.shadow, 1],
      [this.number, 0],
    ] as const) {
      Object.assign(label, {
        text: this.count > 1 ? String(this.count) : "",
        fontSize: 14,
        textAlignH: "end",
        textAlignV: "end",
      });
      label.position = { x: offset, y: offset };
      label.size = { x: width - 6, y: height - 3 };
    }
  }
}

class Glow extends Control.exporting({ color: prop.color() }) {
  protected override onDraw(graphics: Graphics): void {
    graphics
      .roundRect(0, 0, this.rect.width, this.rect.height, 4)
      .stroke({ color: this.color, width: 2, alignment: 1 });
  }
}
