import { bool } from "../../properties/kinds/bool.ts";
import { ref } from "../../reactive/ref.ts";
import { Signal } from "../../reactive/signal.ts";
import type { Input } from "../../tree/input.ts";
import { EXITED } from "../../tree/node-state.ts";
import { Control } from "../control.ts";
import { HANDLE_INPUT } from "../gui.ts";

/** A button with no look of its own. Extend it, and draw from `isHovered`, `isPressed` and `disabled`. */
export class BaseButton extends Control.exporting({
  disabled: bool(),
  focusable: bool(true),
}) {
  /** Emits on a click that begins and ends on the button, and on Enter or Space while it has the focus. */
  readonly pressed = new Signal(this);

  readonly #heldBy = ref<number | undefined>(undefined);

  /** Whether the pointer went down on the button, and is still down and over it. */
  get isPressed(): boolean {
    return this.#heldBy.value !== undefined && this.isHovered && !this.disabled;
  }

  override [HANDLE_INPUT](event: Input): void {
    if (
      event.type === "keydown" &&
      this.hasFocus &&
      (event.key === "Enter" || event.key === " ") &&
      !this.disabled
    ) {
      event.accept();
      if (!event.repeat) this.pressed.emit();
    } else if (event.type === "pointerdown" && event.button === 0 && !this.disabled) {
      event.accept();
      this.#heldBy.value = event.pointerId;
    } else if (
      (event.type === "pointerup" || event.type === "pointercancel") &&
      event.pointerId === this.#heldBy.value
    ) {
      const isClick = event.type === "pointerup" && this.isPressed;
      event.accept();
      this.#heldBy.value = undefined;
      if (isClick) this.pressed.emit();
    }
  }

  override [EXITED](): void {
    super[EXITED]();
    this.#heldBy.value = undefined;
  }
}
