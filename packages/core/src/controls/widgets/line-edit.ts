import { hook } from "../../properties/hook.ts";
import type { Paint } from "../../resources/paint.ts";
import type { Rect, Vec2 } from "../../properties/geometry.ts";
import { bool } from "../../properties/kinds/bool.ts";
import { int } from "../../properties/kinds/number.ts";
import { string } from "../../properties/kinds/string.ts";
import { Signal } from "../../reactive/signal.ts";
import type { Input } from "../../tree/input.ts";
import { lineHeight } from "../../resources/text-measurer.ts";
import type { Description } from "../accessibility.ts";
import { outset } from "../arithmetic.ts";
import { Control } from "../control.ts";
import { paddingOf } from "../style-paints.ts";
import { FIELD_PROPERTIES, fieldPaints, textAreaOf } from "./text-field.ts";
import { fontOf } from "./font-properties.ts";

/** One line of text to edit. In a page, a real input gives it selection, the clipboard and input methods. */
export class LineEdit extends Control.exporting({
  text: string(),
  placeholder: string(),
  maxLength: int(0, { min: 0, description: "How much the user can type. 0 means any amount." }),
  secret: bool(false, { description: "Shows dots in place of the text." }),
  readOnly: bool(),
  ...FIELD_PROPERTIES,
}) {
  static override name = "LineEdit";

  /** Emits when the user changes the text. */
  readonly textEdited = new Signal<[text: string]>(this);
  /** Emits on Enter. */
  readonly submitted = new Signal<[text: string]>(this);

  protected override onMeasure(): Vec2 {
    return outset({ x: 6 * this.fontSize, y: lineHeight(fontOf(this)) }, paddingOf(this.fieldStyle));
  }

  override [hook.input](event: Input): void {
    if (event.type !== "keydown" || event.key !== "Enter" || this.disabled) return;
    event.accept();
    this.submitted.emit(this.text);
  }

  override [hook.paint](_area: Rect): readonly Paint[] {
    const text = this.secret ? "•".repeat(this.text.length) : this.text.replaceAll(/[\r\n]/g, "");
    return fieldPaints(this, text || this.placeholder, text === "");
  }

  override [hook.describe](): Description {
    const { text, placeholder, maxLength } = this;
    const edited = (typed: string): void => {
      this.text = typed;
      this.textEdited.emit(typed);
    };
    const editable = {
      text,
      placeholder,
      maxLength,
      edited,
      font: fontOf(this),
      color: this.fontColor,
      area: textAreaOf(this),
      isSecret: this.secret,
      isReadOnly: this.readOnly,
      isNumeric: false,
    };
    return { name: placeholder, states: { disabled: this.disabled }, editable };
  }
}
