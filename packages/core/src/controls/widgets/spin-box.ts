import { hook } from "../../properties/hook.ts";
import type { Paint } from "../../resources/paint.ts";
import type { Rect, Vec2 } from "../../properties/geometry.ts";
import { readNumber } from "../../properties/kinds/number.ts";
import { tidySum } from "../../properties/tidy-sum.ts";
import { ref } from "../../reactive/ref.ts";
import type { Input } from "../../tree/input.ts";
import { lineHeight } from "../../resources/text-measurer.ts";
import type { Description } from "../accessibility.ts";
import { outset } from "../arithmetic.ts";
import { faded, markPaint, paddingOf } from "../style-paints.ts";
import { RangeControl } from "./range-control.ts";
import { FIELD_PROPERTIES, fieldPaints, textAreaOf } from "./text-field.ts";
import { fontOf } from "./font-properties.ts";

const ARROWS_WIDTH = 22;

/** A number to type, or to step with its arrows or the arrow keys. */
export class SpinBox extends RangeControl.exporting(FIELD_PROPERTIES) {
  static override name = "SpinBox";

  /** What the user has typed, for as long as the value is still what that gave. */
  readonly #draft = ref<{ readonly text: string; readonly value: number } | undefined>(undefined);

  get #text(): string {
    const draft = this.#draft.value;
    return draft && this.hasFocus && draft.value === this.value ? draft.text : String(this.value);
  }

  protected override onMeasure(): Vec2 {
    return outset(
      { x: 3 * this.fontSize + ARROWS_WIDTH, y: lineHeight(fontOf(this)) },
      paddingOf(this.fieldStyle),
    );
  }

  override [hook.input](event: Input): void {
    if (this.disabled) return;
    // A finger steps as it lifts, since it may be about to scroll.
    if (
      "pointerId" in event &&
      event.type === (event.pointerType === "touch" ? "pointerup" : "pointerdown")
    ) {
      const { x, y } = this.toLocal(event.position);
      if (event.button === 0 && this.isHovered && x >= this.rect.width - ARROWS_WIDTH)
        this.#stepBy(y < this.rect.height / 2 ? 1 : -1, event);
    } else if (
      event.type === "keydown" &&
      (event.key === "ArrowUp" || event.key === "ArrowDown" || event.key === "Enter")
    ) {
      this.#stepBy(event.key === "Enter" ? 0 : event.key === "ArrowUp" ? 1 : -1, event);
    }
  }

  override [hook.paint](area: Rect): readonly Paint[] {
    // Leaving the field ends what was being typed.
    if (!this.hasFocus) this.#draft.value = undefined;
    const { width, height } = area;
    const arrow = (mark: "up" | "down", offset: number, isAtEnd: boolean): Paint =>
      markPaint(
        mark,
        { x: width - ARROWS_WIDTH / 2 - 2, y: height / 2 + offset },
        faded(this.fontColor, this.disabled || isAtEnd),
      );
    return [
      ...fieldPaints(this, this.#text, false, ARROWS_WIDTH),
      arrow("up", -5, this.value >= this.max),
      arrow("down", 5, this.value <= this.min),
    ];
  }

  override [hook.describe](): Description {
    const edited = (text: string): void => {
      this.value = parseNumber(text) ?? this.value;
      this.#draft.value = { text, value: this.value };
    };
    const area = textAreaOf(this, ARROWS_WIDTH);
    const editable = {
      text: this.#text,
      placeholder: "",
      maxLength: 0,
      edited,
      font: fontOf(this),
      color: this.fontColor,
      area,
      isSecret: false,
      isReadOnly: false,
      isNumeric: true,
    };
    return {
      role: "spinbutton",
      name: "",
      states: { ...super[hook.describe]().states, disabled: this.disabled },
      editable,
    };
  }

  #stepBy(steps: number, event: Input): void {
    event.accept();
    this.#draft.value = undefined;
    // With no step of its own, a range has a hundred.
    const range = this.max - this.min;
    this.value = tidySum(this.value, steps * (this.step || (range < Infinity ? range / 100 : 1)));
  }
}

/** What a player has typed, if it is a number. Their keyboard may offer only a comma as the decimal mark. */
export function parseNumber(text: string): number | undefined {
  const number =
    text.includes(",") && !/^[^,.]*,(?!\d{3}$)[^,.]*$/.test(text)
      ? undefined
      : readNumber(text.replace(",", "."));
  return Number.isFinite(number) ? (number as number) : undefined;
}
