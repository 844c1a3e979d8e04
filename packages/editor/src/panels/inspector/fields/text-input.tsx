import type { InputHTMLAttributes, VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { messageOf } from "../../../model/saving.ts";
import type { FieldModel } from "../field-model.ts";

export interface TextInputProps {
  readonly field: FieldModel;
  /** The value as text. Undefined where the selected nodes differ. */
  readonly text: string | undefined;
  readonly isMultiline?: boolean;
  readonly attributes?: InputHTMLAttributes<HTMLInputElement>;
  /** Previews what has been typed, or throws why it cannot be used. */
  apply(text: string): void;
  /** Returns true if it has dealt with the key. What was typed then gives way to the value. */
  onKey?(event: KeyboardEvent): boolean;
}

/** Text that shows in the preview as it is typed. Enter or leaving the field ends the undo step; Escape takes it back. */
export function TextInput({
  field,
  text,
  isMultiline = false,
  attributes,
  apply,
  onKey,
}: TextInputProps): VNode {
  const [draft, setDraft] = useState<{ text: string; problem?: string }>();
  // Events can come faster than renders.
  const latest = useRef(draft);
  const show = (next: typeof draft): void => setDraft((latest.current = next));

  function onInput({ currentTarget: { value } }: { currentTarget: { value: string } }): void {
    try {
      apply(value);
      show({ text: value });
    } catch (error) {
      show({ text: value, problem: messageOf(error) });
    }
  }
  function finish(keeps: boolean): void {
    const problem = latest.current?.problem;
    if (keeps && problem && latest.current?.text !== "") field.bench.notices.say(problem, true, "typing");
    if (keeps && !problem) field.commit();
    else field.cancel();
    show(undefined);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const isCommand = event.ctrlKey || event.metaKey;
    const key = event.key.toLowerCase();
    if (event.isComposing) return;
    const input = event.currentTarget as HTMLInputElement;
    if (key === "escape" && latest.current) {
      finish(false);
    } else if (key === "escape" && !input.closest("dialog")) {
      input.blur();
    } else if (key === "enter" && !(isMultiline && event.shiftKey) && !isCommand) {
      finish(true);
      // Once the value is on show, so that typing again replaces it.
      queueMicrotask(() => latest.current || input.select());
    } else if (isCommand && (key === "z" || key === "y")) {
      // The editor's history takes the place of the browser's, which knows nothing of the preview.
      finish(true);
      field.bench.notices.attempt(() =>
        field.bench.editing.travel(key === "z" && !event.shiftKey ? "undo" : "redo"),
      );
    } else if (onKey?.(event)) {
      show(undefined);
    } else {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }

  const value = draft?.text ?? text ?? "";
  const shared = {
    id: field.inputId,
    class: "tm-input",
    value,
    placeholder: text === undefined ? "Mixed" : undefined,
    disabled: field.info.disabled,
    spellcheck: false,
    autocomplete: "off",
    "aria-invalid": draft?.problem !== undefined || undefined,
    title: draft?.problem ?? (isMultiline ? "Shift+Enter starts a new line" : undefined),
    onInput,
    onKeyDown,
    onBlur: () => finish(true),
  };
  return isMultiline ? (
    <textarea {...shared} {...(attributes as object)} rows={Math.min(8, value.split("\n").length)} />
  ) : (
    <input {...shared} {...(attributes as object)} />
  );
}
