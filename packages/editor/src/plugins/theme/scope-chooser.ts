import { effect } from "#core/index.js";
import type { Cleanup } from "../../public.ts";
import { entriesOf, isClassName, scopeOf } from "./entries.ts";
import { html } from "../shared/html.ts";
import type { Session } from "./session.ts";

/** Chooses the class or the variant whose keys are on show, and starts new variants. */
export function scopeChooser(element: HTMLElement, { theme, keys, scope, sceneVariants }: Session): Cleanup {
  const select = html("select", {
    className: "tm-input",
    ariaLabel: "Keys for",
    onchange: () => (scope.value = select.value),
  });
  const button = html(
    "button",
    { type: "button", className: "tm-button", onclick: () => setNaming(true) },
    "New variant",
  );
  const name = html("input", {
    className: "tm-input",
    hidden: true,
    placeholder: "A name such as Danger, then Enter",
    ariaLabel: "Name of the variant",
    onblur: () => setNaming(false),
    onkeydown(event) {
      if (event.key !== "Enter" && event.key !== "Escape") return;
      event.preventDefault();
      event.stopPropagation();
      if (event.key === "Enter" && name.value.trim()) scope.value = name.value.trim();
      setNaming(false);
      select.focus();
    },
  });
  function setNaming(isNaming: boolean): void {
    select.hidden = button.hidden = isNaming;
    name.hidden = !isNaming;
    name.value = "";
    if (isNaming) name.focus();
  }
  element.append(select, button, name);

  return effect(() => {
    const used = entriesOf(theme.value)
      .filter(({ table, key }) => !keys.value.problemWith(table, key))
      .map(({ key }) => scopeOf(key));
    const classes = keys.value.classes.flatMap(({ names, properties }) =>
      properties.length > 0 ? names.slice(0, 1) : [],
    );
    const all = [...new Set([...classes, ...used, ...sceneVariants, scope.value])]
      .filter(Boolean)
      .sort((a, b) => a.localeCompare(b));
    function option(value: string): HTMLOptionElement {
      const count = used.filter((other) => other === value).length;
      return html("option", { value }, `${value || "All controls"}${count > 0 ? ` (${count})` : ""}`);
    }
    const group = (label: string, names: readonly string[]): HTMLElement[] =>
      names.length > 0 ? [html("optgroup", { label }, ...names.map(option))] : [];
    select.replaceChildren(
      option(""),
      ...group(
        "Variants",
        all.filter((each) => !isClassName(keys.value, each)),
      ),
      ...group(
        "Classes",
        all.filter((each) => isClassName(keys.value, each)),
      ),
    );
    select.value = scope.value;
  });
}
