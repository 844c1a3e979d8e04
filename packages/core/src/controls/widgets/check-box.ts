import { PAINT } from "../../canvas/canvas-item.ts";
import type { Paint } from "../../canvas/paint.ts";
import { nameClass } from "../../properties/class-names.ts";
import type { Vec2 } from "../../properties/geometry.ts";
import { bool } from "../../properties/kinds/bool.ts";
import { string } from "../../properties/kinds/string.ts";
import { DESCRIPTION, type Description } from "../accessibility.ts";
import { alignedOffset, inset, outset } from "../arithmetic.ts";
import { trackedSize } from "../own-area.ts";
import { dotPaint, faded, focusPaints, markPaint, themedColor, themedStyle } from "../style-paints.ts";
import { BaseButton } from "./base-button.ts";
import { FONT_PROPERTIES, measureText, textPaints } from "./text-layout.ts";

const MARK = 18;
const GAP = 8;
const PADDING = { left: 4, top: 4, right: 4, bottom: 4 };

/** A box to tick, with text beside it. In a `buttonGroup` it is a round radio button. */
export class CheckBox extends BaseButton.exporting({
  text: string(),
  toggleMode: bool(true),
  ...FONT_PROPERTIES,
  accentColor: themedColor("#6675ff"),
  outlineColor: themedColor("#7f89c4"),
  focusStyle: themedStyle(),
}) {
  static {
    nameClass(this, "CheckBox");
  }

  protected override onMeasure(): Vec2 {
    const text = measureText(this, this.text);
    return outset({ x: MARK + (text.x > 0 ? GAP + text.x : 0), y: Math.max(MARK, text.y) }, PADDING);
  }

  override [PAINT](): readonly Paint[] {
    const { checked, disabled } = this;
    const room = inset(trackedSize(this), PADDING);
    const area = {
      x: room.x,
      y: room.y + alignedOffset(room.height, MARK, "center"),
      width: MARK,
      height: MARK,
    };
    const middle = { x: area.x + MARK / 2, y: area.y + MARK / 2 };
    const accent = faded(this.accentColor, disabled || this.isPressed);
    const borderColor =
      checked || (this.isHovered && !disabled) ? accent : faded(this.outlineColor, disabled);
    const tick = faded("#ffffff", disabled);
    return [
      {
        kind: "box",
        area,
        color: checked ? accent : "#00000000",
        borderColor,
        borderWidth: checked ? 0 : 2,
        radius: this.buttonGroup ? MARK / 2 : 4,
      },
      ...(checked ? [this.buttonGroup ? dotPaint(middle, 4, tick) : markPaint("check", middle, tick)] : []),
      ...textPaints(
        this,
        this.text,
        { ...room, x: room.x + MARK + GAP },
        { color: faded(this.fontColor, disabled) },
      ),
      ...focusPaints(this),
    ];
  }

  override [DESCRIPTION](): Description {
    return {
      ...super[DESCRIPTION](),
      role: this.buttonGroup ? "radio" : "checkbox",
      name: this.text,
      states: { disabled: this.disabled, checked: this.checked },
    };
  }
}
