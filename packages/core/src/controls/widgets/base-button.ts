import { hook } from "../../properties/hook.ts";
import { bool } from "../../properties/kinds/bool.ts";
import { detached, untracked } from "../../reactive/context.ts";
import { ref } from "../../reactive/ref.ts";
import { Signal } from "../../reactive/signal.ts";
import { resource } from "../../resources/resource-kind.ts";
import type { Input } from "../../tree/input.ts";
import type { Description } from "../accessibility.ts";
import { Control } from "../control.ts";
import { guiOf } from "../gui.ts";
import { ButtonGroup, BUTTONS } from "./button-group.ts";

/** A button with no look of its own. Extend it, and draw from `isHovered`, `isPressed`, `checked` and `disabled`. */
export class BaseButton extends Control.exporting({
  disabled: bool(),
  toggleMode: bool(false, { description: "Each press switches `checked`." }),
  checked: bool(),
  buttonGroup: resource(ButtonGroup, {
    description: "Of the buttons that share a group, only one is checked.",
  }),
  focusable: bool(true),
}) {
  /** Emits on a click that begins and ends on the button, and on Enter or Space while it has the focus. */
  readonly pressed = new Signal(this);
  /** Emits when `checked` changes, for whatever reason. */
  readonly toggled = new Signal<[checked: boolean]>(this);

  /** The pointers that went down on it, and are still down. */
  readonly #heldBy = ref<readonly number[]>([]);
  #group: ButtonGroup | null = null;

  /** Whether a pointer went down on the button, and is still down and over it. */
  get isPressed(): boolean {
    return (
      this.#heldBy.value.some((pointerId) => this.isHovered && this.#isUnder(pointerId)) && !this.disabled
    );
  }

  /** Does what a click does. */
  press(): void {
    untracked(() => {
      if (this.disabled) return;
      if (this.toggleMode) this.checked = !this.checked || this.buttonGroup?.allowsNone === false;
      this.pressed.emit();
    });
  }

  override [hook.input](event: Input): void {
    if (event.type === "keydown") {
      const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey;
      if (!isPlain || !this.hasFocus || (event.key !== "Enter" && event.key !== " ") || this.disabled) return;
      event.accept();
      if (!event.repeat) this.press();
    } else if (event.type === "pointerdown" && event.button === 0 && !this.disabled) {
      event.accept();
      this.#heldBy.value = [...this.#heldBy.value, event.pointerId];
    } else if (
      (event.type === "pointerup" || event.type === "pointercancel") &&
      this.#heldBy.value.includes(event.pointerId)
    ) {
      event.accept();
      this.#heldBy.value = this.#heldBy.value.filter((other) => other !== event.pointerId);
      // Two fingers on one button are one click, when the last of them lifts.
      if (event.type === "pointerup" && this.#isUnder(event.pointerId) && !this.isPressed) this.press();
    }
  }

  override [hook.describe](): Description {
    return {
      role: "button",
      states: { disabled: this.disabled, pressed: this.toggleMode ? this.checked : undefined },
      activate: () => this.press(),
    };
  }

  override [hook.propertyChanged](name: string): void {
    if (name !== "buttonGroup" && name !== "checked") return;
    this.#join(this.isInsideTree);
    if (name === "checked") this.toggled.emit(this.checked);
  }

  override [hook.enterTree](): void {
    this.#join(true);
  }

  override [hook.exitTree](): void {
    this.#join(false);
  }

  #isUnder(pointerId: number): boolean {
    return !!this.tree && guiOf(this.tree).pointers.isOver(this, pointerId);
  }

  /** A group knows only buttons that are in a tree, so that it keeps no other alive. */
  #join(isInTree: boolean): void {
    detached(() => {
      const group = isInTree ? this.buttonGroup : null;
      if (group !== this.#group) {
        if (this.#group) this.#group[BUTTONS].value = this.#group.buttons.filter((other) => other !== this);
        if (group) group[BUTTONS].value = [...group.buttons, this];
        this.#group = group;
      }
      if (this.checked) for (const other of group?.buttons ?? []) if (other !== this) other.checked = false;
    });
  }
}
