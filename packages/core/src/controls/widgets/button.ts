import { PAINT } from "../../canvas/canvas-item.ts";
import type { Paint } from "../../canvas/paint.ts";
import { ZERO, type Vec2 } from "../../properties/geometry.ts";
import { string } from "../../properties/kinds/string.ts";
import { texture } from "../../resources/texture-2d.ts";
import { alignedOffset, outset } from "../arithmetic.ts";
import { ownArea } from "../own-area.ts";
import { BaseButton } from "./base-button.ts";
import { FONT_PROPERTIES, fontOf, measureText } from "./text-layout.ts";

const PADDING = { left: 14, top: 6, right: 14, bottom: 6 };
const ICON_GAP = 6;

/** A button with text, an icon or both. */
export class Button extends BaseButton.exporting({
  text: string(),
  icon: texture(),
  ...FONT_PROPERTIES,
}) {
  get #content(): { icon: Vec2; text: Vec2; size: Vec2 } {
    const icon = this.icon?.size ?? ZERO;
    const text = measureText(this, this.text, fontOf(this));
    const gap = icon.x > 0 && text.x > 0 ? ICON_GAP : 0;
    return { icon, text, size: { x: icon.x + gap + text.x, y: Math.max(icon.y, text.y) } };
  }

  protected override onMeasure(): Vec2 {
    return outset(this.#content.size, PADDING);
  }

  override [PAINT](): readonly Paint[] {
    const { disabled } = this;
    const area = ownArea(this);
    const { icon, text, size } = this.#content;
    const left = alignedOffset(area.width, size.x, "center");
    const color = disabled ? "#2b2f45" : this.isPressed ? "#2f3556" : this.isHovered ? "#4b5486" : "#3d4570";
    const borderColor = this.hasFocus ? "#9db1ff" : disabled ? "#363b55" : "#59639c";
    const paints: Paint[] = [{ kind: "box", area, color, borderColor, borderWidth: 1, radius: 5 }];
    if (this.icon) {
      const iconArea = {
        x: left,
        y: alignedOffset(area.height, icon.y, "center"),
        width: icon.x,
        height: icon.y,
      };
      paints.push({
        kind: "image",
        texture: this.icon,
        area: iconArea,
        tint: disabled ? "#ffffff66" : undefined,
      });
    }
    if (this.text !== "") {
      const position = { x: left + size.x - text.x, y: alignedOffset(area.height, text.y, "center") };
      const fontColor = disabled ? `${this.fontColor.slice(0, 7)}66` : this.fontColor;
      paints.push({
        kind: "text",
        text: this.text,
        font: fontOf(this),
        position,
        color: fontColor,
        align: "center",
      });
    }
    return paints;
  }
}
