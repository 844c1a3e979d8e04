import { effect, type Edit } from "#core/index.js";
import type { Cleanup } from "../../public.ts";
import { entriesOf, removeEntry, renameEntry, valueAt } from "./entries.ts";
import { html } from "../shared/html.ts";
import type { Session } from "./session.ts";

/** The rest come on show as these are mended. */
const MOST_SHOWN = 5;

/** Lists the keys that nothing reads, each with the ways to mend it. */
export function unreadKeys(element: HTMLElement, { editor, theme, keys }: Session): Cleanup {
  function mend(label: string, body: (edit: Edit) => void): void {
    try {
      editor.edit(label, body);
    } catch (error) {
      // Such as for a library's theme, which is read-only.
      element.querySelector("[role=alert]")?.remove();
      element.prepend(
        html("p", { className: "tm-callout tm-error", role: "alert" }, (error as Error).message),
      );
    }
  }
  const button = (label: string, body: (edit: Edit) => void): HTMLElement =>
    html("button", { type: "button", className: "tm-button", onclick: () => mend(label, body) }, label);
  return effect(() => {
    const notes = entriesOf(theme.value).flatMap((entry) => {
      const problem = keys.value.problemWith(entry.table, entry.key);
      return problem ? [{ entry, ...problem }] : [];
    });
    element.replaceChildren(
      ...notes.slice(0, MOST_SHOWN).map(({ entry, message, meant }) => {
        const canRename = meant?.table === entry.table && valueAt(theme.value, meant) === undefined;
        return html(
          "div",
          { className: "tm-callout tm-theme-unread", role: "group", ariaLabel: `Unread key ${entry.key}` },
          html("span", {}, "Nothing reads ", html("strong", {}, entry.key), `. ${message}`),
          canRename ? button("Rename key", (edit) => renameEntry(edit, theme.value, entry, meant.key)) : "",
          button("Remove key", (edit) => removeEntry(edit, theme.value, entry)),
        );
      }),
    );
  });
}
