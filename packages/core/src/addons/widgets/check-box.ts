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

const MARK = 18;
const GAP = 8;
const PADDING = 4;
/** From the top left corner of the box. */
const TICK = [
  { x: 5, y: 9 },
  { x: 8, y: 12 },
  { x: 13, y: 6 },
];

/** A box to tick, with text beside it. In a `buttonGroup` it is a round radio button. */
export class CheckBox extends BaseButton.exporting({
  text: prop.string(),
  toggleMode: prop.bool(true),
  ...prop.font(),
  accentColor: prop.color("#6675ff", { themed: true, group: "Theme" }),
  outlineColor: prop.color("#7f89c4", { themed: true, group: "Theme" }),
  focusStyle: prop.style(),
}) {
  static override name = "CheckBox";

  protected override onMeasure(): Vec2 {
    const text = paint.measureText(this, this.text);
    return {
      x: MARK + (text.x > 0 ? GAP + text.x : 0) + 2 * PADDING,
      y: Math.max(MARK, text.y) + 2 * PADDING,
    };
  }

  override [hook.paint](area: Rect): readonly Paint[] {
    const { checked, disabled } = this;
    const box = { x: PADDING, y: Math.floor((area.height - MARK) / 2), width: MARK, height: MARK };
    const accent = paint.faded(this.accentColor, disabled || this.isPressed);
    const isLit = checked || (this.isHovered && !disabled);
    return [
      {
        kind: "box",
        area: box,
        color: checked ? accent : "#00000000",
        borderColor: isLit ? accent : paint.faded(this.outlineColor, disabled),
        borderWidth: checked ? 0 : 2,
        radius: this.buttonGroup ? MARK / 2 : 4,
      },
      ...(checked ? [this.#mark(box)] : []),
      ...paint.text(
        this,
        this.text,
        { ...area, x: PADDING + MARK + GAP },
        { color: paint.faded(this.fontColor, disabled) },
      ),
      ...paint.focus(this),
    ];
  }

  override [hook.describe](): Description {
    return {
      ...super[hook.describe](),
      role: this.buttonGroup ? "radio" : "checkbox",
      name: this.text,
      states: { disabled: this.disabled, checked: this.checked },
    };
  }

  #mark({ x, y }: Vec2): Paint {
    const color = paint.faded("#ffffff", this.disabled);
    return this.buttonGroup
      ? { kind: "box", area: { x: x + 5, y: y + 5, width: 8, height: 8 }, color, radius: 4 }
      : { kind: "line", points: TICK.map((point) => ({ x: x + point.x, y: y + point.y })), color, width: 2 };
  }
}
