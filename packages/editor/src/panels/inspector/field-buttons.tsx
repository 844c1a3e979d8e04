import type { ComponentChildren } from "preact";
import type { Node } from "#core/index.js";
import { tracked } from "../../widgets/tracked.ts";
import type { FieldModel } from "./field-model.ts";

/** The buttons that plugins have for a row. With several nodes selected, each of them must have the button. */
export const FieldButtons = tracked(({ field }: { field: FieldModel }): ComponentChildren => {
  const { bench } = field;
  return bench.extensions.fieldButtons.all.map((buttonOf, i) => {
    const { bindings, info, inputId } = field;
    const buttons = bindings.flatMap(
      ({ holder, isWhole }) => (isWhole && buttonOf(holder as Node, info)) || [],
    );
    const [first] = buttons;
    if (!first || buttons.length < bindings.length) return undefined;
    const press = (): void =>
      bench.editing.run(first.label, (edit) => buttons.forEach((button) => button.press(edit)));
    return (
      <button
        key={i}
        type="button"
        class="tm-icon-button tm-field-button"
        title={first.label}
        aria-label={first.label}
        aria-describedby={`${inputId}-label`}
        aria-pressed={first.isPressed && buttons.every(({ isPressed }) => isPressed)}
        onClick={() => bench.notices.attempt(press)}
      >
        {first.symbol}
      </button>
    );
  });
});
