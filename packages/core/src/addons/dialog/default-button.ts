import { callDeferred, Control, drawnChildren, hook, Node, type Input } from "../../public.ts";
import type { Dialog } from "./dialog.ts";

function focusedIn(node: Node): Control | undefined {
  return node instanceof Control && node.hasFocus ? node : drawnChildren(node).map(focusedIn).find(Boolean);
}

/** The part of a dialog that hears Enter before a field accepts it. */
export class DefaultButton extends Node {
  protected override onInput(event: Input): void {
    const dialog = this.parent as Dialog;
    if (
      event.type !== "keydown" ||
      event.key !== "Enter" ||
      event.repeat ||
      !dialog.visible ||
      !dialog.defaultButton
    )
      return;
    const field = focusedIn(dialog)?.[hook.describe]?.().editable;
    if (!field || field.isMultiline) return;
    // Once the field has taken what was typed.
    callDeferred(() => dialog.visible && dialog.getButton(dialog.defaultButton).press(), { owner: this });
  }
}
