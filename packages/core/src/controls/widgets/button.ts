import { hook } from "../../properties/hook.ts";
import type { Paint } from "../../resources/paint.ts";
import { type Rect, ZERO, type Vec2 } from "../../properties/geometry.ts";
import { string } from "../../properties/kinds/string.ts";
import type { StyleBox } from "../../resources/style-box.ts";
import { texture } from "../../resources/texture-2d.ts";
import type { Description } from "../accessibility.ts";
import { alignedOffset, inset, outset } from "../arithmetic.ts";
import { trackedSize } from "../own-area.ts";
import { faded, focusPaints, paddingOf, stylePaints, themedStyle } from "../style-paints.ts";
import { BaseButton } from "./base-button.ts";
import { stretched } from "./stretch.ts";
import { FONT_PROPERTIES } from "./font-properties.ts";
import { measureText, shortened } from "./text-layout.ts";
import { textPaints } from "./text-paints.ts";
import { bool } from "../../properties/kinds/bool.ts";
import { later } from "../../properties/later-names.ts";
import { laterValue } from "../../properties/values.ts";

const ICON_GAP = 6;

/** A button with text, an icon or both. */
export class Button extends BaseButton.exporting({
  text: string(),
  icon: texture(),
  ellipsis: later(
    bool(false, { description: "Lets it be narrower than its text, which then ends with an ellipsis." }),
  ),
  ...FONT_PROPERTIES,
  buttonStyle: themedStyle(),
  buttonHoverStyle: themedStyle(),
  buttonPressedStyle: themedStyle(),
  buttonDisabledStyle: themedStyle(),
  focusStyle: themedStyle(),
}) {
  static override name = "Button";

  #content(label: string): { icon: Vec2; text: Vec2; size: Vec2 } {
    const icon = this.icon?.size ?? ZERO;
    const text = measureText(this, label);
    const gap = icon.x > 0 && text.x > 0 ? ICON_GAP : 0;
    return { icon, text, size: { x: icon.x + gap + text.x, y: Math.max(icon.y, text.y) } };
  }

  protected override onMeasure(): Vec2 {
    const label =
      this.text && laterValue(this, "ellipsis", false) ? this.text.replaceAll(/.+/g, "…") : this.text;
    return outset(this.#content(label).size, paddingOf(this.buttonStyle));
  }

  override [hook.paint](area: Rect): readonly Paint[] {
    const room = inset(trackedSize(this), paddingOf(this.buttonStyle));
    const width = room.width - (this.icon ? this.icon.size.x + ICON_GAP : 0);
    const label = laterValue(this, "ellipsis", false)
      ? this.text.replaceAll(/.+/g, (line) => shortened(this, line, width))
      : this.text;
    const { icon, text, size } = this.#content(label);
    const left = room.x + alignedOffset(room.width, size.x, "center");
    const iconArea = {
      x: left,
      y: room.y + alignedOffset(room.height, icon.y, "center"),
      width: icon.x,
      height: icon.y,
    };
    return [
      ...stylePaints(buttonStyleOf(this), area),
      ...(this.icon ? stretched(this.icon, iconArea, "fill", { tint: faded("#ffffff", this.disabled) }) : []),
      ...textPaints(
        this,
        label,
        { ...room, x: left + size.x - text.x, width: text.x },
        { alignH: "center", color: faded(this.fontColor, this.disabled) },
      ),
      ...focusPaints(this),
    ];
  }

  override [hook.describe](): Description {
    return { ...super[hook.describe](), name: this.text };
  }
}

export function buttonStyleOf(button: Button): StyleBox | null {
  if (button.disabled) return button.buttonDisabledStyle;
  if (button.isPressed || button.checked) return button.buttonPressedStyle;
  return button.isHovered ? button.buttonHoverStyle : button.buttonStyle;
}
