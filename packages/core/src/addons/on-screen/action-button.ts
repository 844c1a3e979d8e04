import {
  Button,
  hook,
  inputActions,
  prop,
  type ActionName,
  type Input,
  type PropertyInfo,
} from "../../public.ts";

/** A button that holds an input action down while it is pressed. It takes no focus, so keys and other fingers still play. */
export class ActionButton extends Button.exporting({
  action: prop.string("", { description: "One of the input actions of the project settings." }),
  focusable: prop.bool(false),
}) {
  static override name = "ActionButton";

  readonly #input = inputActions(this);
  #held: { readonly action: ActionName; readonly pointerId: number } | undefined;

  override [hook.input](event: Input): void {
    super[hook.input](event);
    if (event.type === "pointerdown" && event.button === 0 && !this.disabled && this.action && !this.#held) {
      this.#input.press(this.action);
      this.#held = { action: this.action, pointerId: event.pointerId };
    } else if (
      "pointerId" in event &&
      event.pointerId === this.#held?.pointerId &&
      event.type !== "pointermove"
    ) {
      this.#input.release(this.#held.action);
      this.#held = undefined;
    }
  }

  override [hook.validateProperty](info: PropertyInfo): void {
    super[hook.validateProperty](info);
    if (info.name === "action" && this.#input.names.length > 0) info.choices = this.#input.names;
  }

  override [hook.configurationWarnings](): readonly string[] {
    return this.#input.names.includes(this.action)
      ? []
      : [
          `${this.action ? `There is no input action "${this.action}". ` : ""}Choose its Action, from those of the project settings.`,
        ];
  }
}
