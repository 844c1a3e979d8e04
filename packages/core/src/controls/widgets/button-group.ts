import { bool } from "../../properties/kinds/bool.ts";
import { ref } from "../../reactive/ref.ts";
import { Resource, type ResourceInit } from "../../resources/resource.ts";
import type { BaseButton } from "./base-button.ts";

export const BUTTONS = Symbol("buttons");

/** Makes buttons exclusive: checking one unchecks the others. Each instance of a scene has a group of its own. */
export class ButtonGroup extends Resource.exporting({
  allowsNone: bool(false, { description: "A click on the checked button unchecks it." }),
}) {
  readonly [BUTTONS] = ref<readonly BaseButton[]>([]);

  constructor(init?: ResourceInit & { readonly allowsNone?: boolean }) {
    super({ localToScene: true, ...init });
  }

  /** Those that are in a tree, in the order in which they came. */
  get buttons(): readonly BaseButton[] {
    return this[BUTTONS].value;
  }

  /** The one of its buttons that is checked, if any. */
  get checkedButton(): BaseButton | null {
    return this.buttons.find((button) => button.checked) ?? null;
  }
}
