import { refuseArgument, checkArgument } from "../reactive/arguments.ts";
import type { BaseButton } from "../controls/widgets/base-button.ts";
import { ButtonGroup } from "../controls/widgets/button-group.ts";
import type { LineEdit } from "../controls/widgets/line-edit.ts";
import type { RangeControl } from "../controls/widgets/range-control.ts";
import type { Ref } from "../reactive/ref.ts";
import { parseNumber } from "../controls/widgets/spin-box.ts";
import { bind } from "./bind.ts";
import { endOf, link } from "./link.ts";
import { checkWritable, endingAll, type Unbind } from "./source.ts";
import { propertyRef } from "./typed-ref.ts";
import type { Control } from "../controls/control.ts";

/** Binds the text of a `LineEdit` or a `TextEdit` both ways. */
export function bindText(edit: Control & { text: string }, source: Ref<string>): Unbind {
  return bind(edit, "text", source, { twoWay: true });
}

/** Binds a slider, a spin box or a line edit to a number both ways. Text that is not a number leaves the number alone. */
export function bindNumber(input: RangeControl | LineEdit, source: Ref<number>): Unbind {
  checkArgument("bindNumber", "input", input, {});
  return "text" in input
    ? bind(input, "text", source, { twoWay: true, to: String, from: parseNumber })
    : bind(input, "value", source, { twoWay: true });
}

/** Binds whether a button is checked, both ways. With `inverted`, it is checked while the source is false. */
export function bindToggle(
  button: BaseButton,
  source: Ref<boolean>,
  options: { readonly inverted?: boolean } = {},
): Unbind {
  checkArgument("bindToggle", "button", button, {});
  checkArgument("bindToggle", "options", options, {});
  const { inverted = false } = options;
  const flip = (value: boolean): boolean => value !== inverted;
  button.toggleMode = true;
  return bind(button, "checked", source, { twoWay: true, to: flip, from: flip });
}

/** Each button with the value that it stands for. */
type Choices<T> = Iterable<readonly [BaseButton, T]>;

/**
 * Binds radio buttons to one value, both ways. Buttons that have no group are put in one.
 *
 * @example
 * bindRadio([[easy, "easy"], [hard, "hard"]], difficulty);
 */
export function bindRadio<T>(choices: Choices<NoInfer<T>>, source: Ref<T>): Unbind {
  const all = listed(choices, "bindRadio");
  const group = all.find(([button]) => button.buttonGroup)?.[0].buttonGroup ?? new ButtonGroup();
  return endingAll(
    all.map(([button, value]) => {
      button.toggleMode = true;
      button.buttonGroup ??= group;
      // One that is unchecked says nothing: the one that is checked in its place does.
      const convert = {
        to: (chosen: T): boolean => Object.is(chosen, value),
        from: (isChecked: boolean): T | undefined => (isChecked ? value : undefined),
      };
      const isAnotherChosen = (): boolean => all.some(([other]) => other.checked);
      return link(
        endOf(checkWritable(source, "bindRadio")),
        endOf(propertyRef(button, "checked")),
        convert,
        button,
        isAnotherChosen,
      );
    }),
  );
}

/** Binds check boxes to an array of the values of those that are checked, both ways. Other values in it are kept. */
export function bindChecks<T>(choices: Choices<NoInfer<T>>, source: Ref<readonly T[]> | Ref<T[]>): Unbind {
  const list = checkWritable(source as Ref<readonly T[]>, "bindChecks");
  return endingAll(
    listed(choices, "bindChecks").map(([button, value]) =>
      bindToggle(button, {
        get value() {
          return list.value.includes(value);
        },
        set value(isChecked) {
          const others = list.value.filter((other) => other !== value);
          list.value = isChecked ? [...others, value] : others;
        },
      }),
    ),
  );
}

function listed<T>(choices: Choices<T>, caller: string): (readonly [BaseButton, T])[] {
  const all = Symbol.iterator in Object(choices) ? [...choices] : undefined;
  if (all?.every((choice) => Array.isArray(choice) && choice[0] instanceof Object)) return all;
  return refuseArgument(caller, "choices", choices, "pairs of a button and its value");
}
