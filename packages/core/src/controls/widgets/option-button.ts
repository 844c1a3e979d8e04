import { hook } from "../../properties/hook.ts";
import type { Paint } from "../../resources/paint.ts";
import type { Rect, Vec2 } from "../../properties/geometry.ts";
import { array } from "../../properties/kinds/array.ts";
import { int } from "../../properties/kinds/number.ts";
import { string } from "../../properties/kinds/string.ts";
import { detached } from "../../reactive/context.ts";
import { ref } from "../../reactive/ref.ts";
import { Signal } from "../../reactive/signal.ts";
import type { Description } from "../accessibility.ts";
import { inset, outset } from "../arithmetic.ts";
import { MenuSession } from "../menus/menu-session.ts";
import { Menu } from "../menus/menu.ts";
import { trackedSize } from "../own-area.ts";
import { faded, focusPaints, markPaint, paddingOf, stylePaints } from "../style-paints.ts";
import { Button, buttonStyleOf } from "./button.ts";
import { measureText } from "./text-layout.ts";
import { textPaints } from "./text-paints.ts";

const CHEVRON_ROOM = 20;

/** Shows one of several options, and offers the others in a drop-down. */
export class OptionButton extends Button.exporting({
  options: array(string()),
  selected: int(0, {
    min: -1,
    description: "The index of the option on show, or -1 for none. Then the text shows.",
  }),
}) {
  static override name = "OptionButton";

  /** Emits when the user chooses an option. */
  readonly optionSelected = new Signal<[index: number]>(this);
  readonly #isOpen = ref(false);

  get #caption(): string {
    return this.options[this.selected] ?? this.text;
  }

  override press(): void {
    detached(() => {
      super.press();
      if (this.disabled || !this.tree || this.options.length === 0) return;
      const { entries } = new Menu(
        this.options.map((label, i) => ({
          label,
          checked: () => this.selected === i,
          callback: () => this.#choose(i),
        })),
      );
      this.#isOpen.value = true;
      new MenuSession(this, { onClosed: () => (this.#isOpen.value = false) }).open(() => entries, this, {
        current: this.selected,
        minWidth: this.rect.width,
      });
    });
  }

  protected override onMeasure(): Vec2 {
    const sizes = [this.text, ...this.options].map((option) => measureText(this, option));
    return outset(
      { x: sizes.reduce((widest, { x }) => Math.max(widest, x), 0) + CHEVRON_ROOM, y: sizes[0]?.y ?? 0 },
      paddingOf(this.buttonStyle),
    );
  }

  override [hook.paint](area: Rect): readonly Paint[] {
    const room = inset(trackedSize(this), paddingOf(this.buttonStyle));
    const ink = faded(this.fontColor, this.disabled);
    return [
      ...stylePaints(buttonStyleOf(this), area),
      ...textPaints(this, this.#caption, room, { color: ink }),
      markPaint("down", { x: room.x + room.width - 4, y: room.y + room.height / 2 }, ink),
      ...focusPaints(this),
    ];
  }

  override [hook.describe](): Description {
    return {
      ...super[hook.describe](),
      name: this.#caption,
      states: {
        disabled: this.disabled,
        haspopup: "menu",
        expanded: this.#isOpen.value,
        description: this.accessibleName && this.#caption,
      },
    };
  }

  #choose(index: number): void {
    this.selected = index;
    this.optionSelected.emit(index);
  }
}
