import { effect, ref, type ThemeTable } from "#core/index.js";
import type { Cleanup } from "../../public.ts";
import {
  entriesOf,
  keyFor,
  propertiesIn,
  removeEntry,
  setEntry,
  sourceOf,
  TABLES,
  valueAt,
  type ThemedProperty,
} from "./entries.ts";
import { html, refill } from "../shared/html.ts";
import { scopeChooser } from "./scope-chooser.ts";
import type { Session } from "./session.ts";
import { unreadKeys } from "./unread-keys.ts";

const TITLES: Readonly<Record<ThemeTable, string>> = {
  colors: "Colors",
  sizes: "Sizes",
  fonts: "Fonts",
  fontFiles: "Font files",
  styles: "Styles",
};

function keyRow(
  parent: HTMLElement,
  { editor, theme, keys }: Session,
  scope: string,
  property: ThemedProperty,
): Cleanup[] {
  const entry = { table: property.table, key: keyFor(scope, property.name) };
  const [field, note] = [html("div"), html("p", { className: "tm-theme-source" })];
  const row = parent.appendChild(html("div", {}, field, note));
  row.dataset.themeKey = entry.key;
  const source = (): ReturnType<typeof sourceOf> =>
    sourceOf([theme.value, editor.settings.theme], keys.value, scope, property);
  return [
    editor.mountField(field, {
      label: property.label,
      property: property.declaration,
      get: () => source()?.value ?? property.defaultValue,
      set: (value, edit) =>
        value === null ? removeEntry(edit, theme.value, entry) : setEntry(edit, theme.value, entry, value),
      isSet: () => valueAt(theme.value, entry) !== undefined,
      reset: (edit) => removeEntry(edit, theme.value, entry),
    }),
    effect(() => {
      const found = source();
      if (found && found.theme !== theme.value) note.textContent = "From the project's theme";
      else note.textContent = found && found.key !== entry.key ? `From ${found.key}` : "";
    }),
  ];
}

/** The fields of the chosen class or variant. One that the theme does not set shows the value that it falls back to. */
export function keyList(element: HTMLElement, session: Session): Cleanup {
  const { keys, scope, theme } = session;
  const query = ref("");
  const search = html("input", {
    className: "tm-input",
    type: "search",
    placeholder: "Search keys",
    ariaLabel: "Search keys",
    oninput: () => (query.value = search.value.trim().toLowerCase()),
  });
  const [chooser, warnings, rows] = [html("div", { className: "tm-theme-bar" }), html("div"), html("div")];
  element.append(
    chooser,
    html("div", { className: "tm-toolbar" }, search),
    html("div", { className: "tm-scroll" }, warnings, rows),
  );

  function shown(): ThemedProperty[] {
    const own = propertiesIn(keys.value, scope.value);
    // A key of a base class may be for a property that only a subclass has.
    const isSet = ({ table, name }: ThemedProperty): boolean =>
      entriesOf(theme.value).some(
        (entry) =>
          entry.table === table &&
          entry.key === keyFor(scope.value, name) &&
          !keys.value.problemWith(table, entry.key),
      );
    const more = propertiesIn(keys.value, "").filter(
      (one) => !own.some(({ name }) => name === one.name) && isSet(one),
    );
    return [...own, ...more].filter(({ name, label }) =>
      `${name} ${label}`.toLowerCase().includes(query.value),
    );
  }
  function fill(): Cleanup[] {
    const all = shown();
    if (all.length === 0) rows.append(html("p", { className: "tm-empty" }, "No key matches."));
    return TABLES.flatMap((table) => {
      const properties = all.filter((property) => property.table === table);
      if (properties.length === 0) return [];
      const section = rows.appendChild(
        html("div", { className: "tm-theme-table" }, html("h3", {}, TITLES[table])),
      );
      return properties.flatMap((property) => keyRow(section, session, scope.value, property));
    });
  }
  const cleanups = [
    scopeChooser(chooser, session),
    unreadKeys(warnings, session),
    refill(rows, () => [keys.value, scope.value, ...shown()], fill),
  ];
  return () => cleanups.forEach((cleanup) => cleanup());
}
