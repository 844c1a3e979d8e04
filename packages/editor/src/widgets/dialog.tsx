import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Workbench } from "../workbench/workbench.ts";
import { showOverlay } from "./overlays.tsx";
import { useUniqueId } from "./unique-id.ts";

export interface DialogProps {
  readonly title: string;
  readonly children: ComponentChildren;
  readonly class?: string;
  onCancel(): void;
  onSubmit?(): void;
}

export function Dialog({ title, children, class: more = "", onCancel, onSubmit }: DialogProps): VNode {
  const element = useRef<HTMLDialogElement>(null);
  const titleId = useUniqueId();
  useLayoutEffect(() => {
    element.current?.showModal();
    element.current?.querySelector<HTMLElement>("[data-initial-focus]")?.focus();
  }, []);
  return (
    <dialog
      ref={element}
      class={`tm-dialog ${more}`}
      aria-labelledby={titleId}
      onCancel={(event) => (event.preventDefault(), onCancel())}
      onPointerDown={(event) => event.target === element.current && onCancel()}
    >
      <form onSubmit={(event) => (event.preventDefault(), onSubmit?.())}>
        <h2 id={titleId}>{title}</h2>
        {children}
      </form>
    </dialog>
  );
}

export function DialogButtons({ action, onCancel }: { action: string; onCancel(): void }): VNode {
  return (
    <div class="tm-dialog-buttons">
      <button type="button" class="tm-button" onClick={onCancel}>
        Cancel
      </button>
      <button type="submit" class="tm-button tm-primary">
        {action}
      </button>
    </div>
  );
}

/** Asks a question. The last choice is the suggested one. Resolves with the chosen text, or nothing if cancelled. */
export function choose(
  bench: Workbench,
  title: string,
  body: ComponentChildren,
  choices: readonly string[],
): Promise<string | undefined> {
  return showOverlay<string>(bench, (close) => (
    <Dialog title={title} onCancel={() => close()}>
      <div class="tm-dialog-body">{body}</div>
      <div class="tm-dialog-buttons">
        {choices.map((choice, i) => (
          <button
            key={choice}
            type="button"
            class={i === choices.length - 1 ? "tm-button tm-primary" : "tm-button"}
            data-initial-focus={i === choices.length - 1 || undefined}
            onClick={() => close(choice)}
          >
            {choice}
          </button>
        ))}
      </div>
    </Dialog>
  ));
}

export interface Question {
  readonly title: string;
  readonly label: string;
  readonly value: string;
  readonly action: string;
  readonly hint?: string;
  /** More fields, under the text. */
  readonly more?: ComponentChildren;
  /** Does the work. If it throws, the dialog stays open and shows why. */
  submit(text: string): unknown;
}

function TextDialog({ question, close }: { question: Question; close(): void }): VNode {
  const input = useRef<HTMLInputElement>(null);
  const [error, setError] = useState<string>();
  const isBusy = useRef(false);
  const id = useUniqueId();
  useLayoutEffect(() => {
    // Of a path, the part to change is the name without its folder and ending.
    const { value } = question;
    const start = value.lastIndexOf("/") + 1;
    input.current?.setSelectionRange(
      start,
      value.includes(".", start) ? value.indexOf(".", start) : value.length,
    );
  }, []);
  async function submit(): Promise<void> {
    if (isBusy.current) return;
    isBusy.current = true;
    try {
      await question.submit(input.current?.value.trim() ?? "");
      close();
    } catch (failure) {
      setError(failure instanceof Error ? failure.message : String(failure));
    }
    isBusy.current = false;
  }
  return (
    <Dialog title={question.title} onCancel={close} onSubmit={() => void submit()}>
      <div class="tm-dialog-body">
        <label for={id}>{question.label}</label>
        <input
          id={id}
          ref={input}
          class="tm-input"
          defaultValue={question.value}
          data-initial-focus
          autocomplete="off"
          spellcheck={false}
          onInput={() => setError(undefined)}
        />
        {question.hint && <p class="tm-hint">{question.hint}</p>}
        {question.more}
        {error && (
          <p class="tm-error-text" role="alert">
            {error}
          </p>
        )}
      </div>
      <DialogButtons action={question.action} onCancel={close} />
    </Dialog>
  );
}

export function ask(bench: Workbench, question: Question): Promise<void> {
  return showOverlay<undefined>(bench, (close) => <TextDialog question={question} close={() => close()} />);
}
