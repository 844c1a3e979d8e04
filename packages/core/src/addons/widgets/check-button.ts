import {
  BaseButton,
  hook,
  paint,
  prop,
  type Description,
  type Paint,
  type Rect,
  type Vec2,
} from "../../public.ts";

const TRACK = { width: 36, height: 20 };
const GAP = 10;
const PADDING = 4;

/** A switch, for a setting that takes effect at once. Its text is at the left, and the switch at its right edge. */
export class CheckButton extends BaseButton.exporting({
  text: prop.string(),
  toggleMode: prop.bool(true),
  ...prop.font(),
  accentColor: prop.color("#6675ff", { themed: true, group: "Theme" }),
  outlineColor: prop.color("#7f89c4", { themed: true, group: "Theme" }),
  knobColor: prop.color("#ffffff", { themed: true, group: "Theme" }),
  focusStyle: prop.style(),
}) {
  static override name = "CheckButton";

  protected override onMeasure(): Vec2 {
    const text = paint.measureText(this, this.text);
    return {
      x: TRACK.width + (text.x > 0 ? GAP + text.x : 0) + 2 * PADDING,
      y: Math.max(TRACK.height, text.y) + 2 * PADDING,
    };
  }

  override [hook.paint](area: Rect): readonly Paint[] {
    const { checked, disabled } = this;
    const track = {
      ...TRACK,
      x: area.width - PADDING - TRACK.width,
      y: Math.floor((area.height - TRACK.height) / 2),
    };
    const isLit = checked || (this.isHovered && !disabled);
    const outline = paint.faded(isLit ? this.accentColor : this.outlineColor, disabled);
    const inset = checked ? 3 : 5;
    const height = TRACK.height - 2 * inset;
    // While it is pressed, the knob stretches towards where it will go.
    const width = height + (this.isPressed ? 5 : 0);
    return [
      {
        kind: "box",
        area: track,
        color: checked ? outline : "#00000000",
        borderColor: outline,
        borderWidth: checked ? 0 : 2,
        radius: TRACK.height / 2,
      },
      {
        kind: "box",
        area: {
          x: track.x + (checked ? TRACK.width - inset - width : inset),
          y: track.y + inset,
          width,
          height,
        },
        color: checked ? paint.faded(this.knobColor, disabled) : outline,
        radius: height / 2,
      },
      ...paint.text(
        this,
        this.text,
        { ...area, x: PADDING },
        { color: paint.faded(this.fontColor, disabled) },
      ),
      ...paint.focus(this),
    ];
  }

  override [hook.describe](): Description {
    return {
      ...super[hook.describe](),
      role: "switch",
      name: this.text,
      states: { disabled: this.disabled, checked: this.checked },
    };
  }
}
