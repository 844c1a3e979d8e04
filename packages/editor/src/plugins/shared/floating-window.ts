import { effect } from "#core/index.js";
import type { Cleanup, Field } from "../../public.ts";
import { html } from "./html.ts";

/** Adds a style sheet to the page. */
export function addStyles(css: string): Cleanup {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  return () => (document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet));
}

export function button(
  text: string,
  onclick: () => unknown,
  more: Partial<HTMLButtonElement> = {},
): HTMLButtonElement {
  return html("button", { type: "button", className: "tm-button", onclick, ...more }, text);
}

/**
 * Shows a map's field as a button that opens a window over the editor, which `fill` fills. The window is not modal, so
 * that the inspector's pickers and undo work beside it.
 */
export function mountWindowField(
  element: HTMLElement,
  field: Field,
  title: string,
  fill: (body: HTMLElement) => Cleanup,
): Cleanup {
  const opener = element.appendChild(
    html("button", { type: "button", className: "tm-button", id: field.inputId }),
  );
  const stop = effect(
    () => (opener.textContent = `Edit… (${(field.value as ReadonlyMap<unknown, unknown>).size})`),
  );
  let close: Cleanup | undefined;
  opener.onclick = () => {
    if (close) return;
    const body = html("div", { className: "tm-dialog-body" });
    const done = (): void => (close?.(), opener.focus());
    const buttons = html(
      "div",
      { className: "tm-dialog-buttons" },
      button("Done", done, { className: "tm-button tm-primary" }),
    );
    const dialog = html(
      "dialog",
      { className: "tm-dialog tm-floating", ariaLabel: title },
      html("h2", {}, title),
      body,
      buttons,
    );
    dialog.addEventListener("keydown", (event) => {
      if (event.key === "Escape" && !event.defaultPrevented) done();
      // Delete must not reach the node that is selected behind it.
      if (!event.ctrlKey && !event.metaKey) event.stopPropagation();
    });
    opener.closest(".tm-editor")?.append(dialog);
    const cleanup = fill(body);
    dialog.show();
    close = () => (cleanup(), dialog.remove(), (close = undefined));
  };
  return () => (stop(), close?.());
}

const waiting = new WeakMap<HTMLElement, readonly HTMLElement[]>();

/**
 * Replaces the children of `within`, and gives the focus to the new element that has the label of the one that had it.
 * It waits for a click that is under way there, since the press may have ended an edit in a field and so caused this.
 */
export function replaceControls(within: HTMLElement, children: readonly HTMLElement[]): void {
  if (within.querySelector("button:active")) {
    const replace = (): void =>
      void (waiting.has(within) && replaceControls(within, waiting.get(within) ?? []));
    const ending = new AbortController();
    for (const type of ["pointerup", "pointercancel", "keyup"])
      addEventListener(type, () => (ending.abort(), setTimeout(replace)), {
        capture: true,
        signal: ending.signal,
      });
    waiting.set(within, children);
    return;
  }
  waiting.delete(within);
  const label = within.contains(document.activeElement) ? document.activeElement?.ariaLabel : undefined;
  const { selectionStart = null, selectionEnd = null } = document.activeElement as Partial<HTMLInputElement>;
  within.replaceChildren(...children);
  if (label === undefined) return;
  const focusable = [...within.querySelectorAll<HTMLElement>("button, input")];
  const successor = focusable.find((each) => each.ariaLabel === label);
  (successor ?? within.closest("dialog"))?.focus();
  if (successor instanceof HTMLInputElement) successor.setSelectionRange(selectionStart, selectionEnd);
}

/** `base`, with a number after it if that is taken. */
export function freeName(base: string, taken: ReadonlyMap<string, unknown>): string {
  let name = base;
  for (let number = 2; taken.has(name); number++) name = `${base}${number}`;
  return name;
}

/** A field that renames a key of a map, and keeps its place. It refuses a name that is empty or taken. */
export function nameInput<Value>(
  name: string,
  entries: () => ReadonlyMap<string, Value>,
  commit: (renamed: Map<string, Value>, to: string) => void,
): HTMLInputElement {
  const input = html("input", {
    className: "tm-input",
    value: name,
    ariaLabel: `Name of ${name}`,
    spellcheck: false,
  });
  input.oninput = () => input.setCustomValidity("");
  input.onchange = () => {
    const to = input.value.trim();
    if (to === name || !entries().has(name)) return;
    input.setCustomValidity(
      to === "" ? "It needs a name." : entries().has(to) ? `There is one called "${to}" already.` : "",
    );
    if (input.reportValidity())
      commit(new Map([...entries()].map(([key, value]) => [key === name ? to : key, value])), to);
  };
  return input;
}
