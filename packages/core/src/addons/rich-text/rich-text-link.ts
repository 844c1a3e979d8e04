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

/** What makes a link of a `RichTextLabel` work. The label draws its text. */
export class RichTextLink extends BaseButton.exporting({
  text: prop.string(),
  target: prop.string(),
  areas: prop.array(prop.rect()),
  focusStyle: prop.style(),
}) {
  static override name = "RichTextLink";

  constructor() {
    super({ cursor: "pointer" });
  }

  /** Lays it over the parts of its text, which are in the label's space. */
  cover(parts: readonly Rect[]): void {
    const [x, y] = [Math.min(...parts.map((part) => part.x)) - 2, Math.min(...parts.map((part) => part.y))];
    this.position = { x, y };
    this.size = {
      x: Math.max(...parts.map((part) => part.x + part.width)) + 2 - x,
      y: Math.max(...parts.map((part) => part.y + part.height)) - y,
    };
    this.areas = parts.map((part) => ({ ...part, x: part.x - x, y: part.y - y }));
  }

  override [hook.hitTest]({ x, y }: Vec2): boolean {
    return this.areas.some(
      (area) => x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height,
    );
  }

  override [hook.paint](): readonly Paint[] {
    return paint.focus(this);
  }

  override [hook.describe](): Description {
    return { role: "link", name: this.text, activate: () => this.press() };
  }
}
