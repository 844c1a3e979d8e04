import { ThemeKeys } from "../controls/theme-keys.ts";
import { entriesOf, isList, isRecord, type Data } from "../properties/data.ts";
import { spelledEntries } from "../properties/kinds/map.ts";
import type { Class } from "../properties/property.ts";
import type { Resource } from "../resources/resource.ts";
import { Theme } from "../resources/theme.ts";
import { Node } from "../tree/node.ts";
import type { Catalog } from "./catalog.ts";
import { within, type Problem } from "./project-file.ts";
import { originOf } from "./values/resource-builder.ts";
import type { ThemeTable } from "../controls/theming.ts";
import { laterValue } from "../properties/values.ts";

const TABLES: readonly string[] = ["colors", "sizes", "fonts", "fontFiles", "styles"] satisfies ThemeTable[];

/** The values of `themeVariant` in the files that have been fetched. */
function* variantsIn({ files }: Catalog): Iterable<string> {
  const variants = new Set<string>();
  const seen = new Set<Data>();
  function search(data: Data): void {
    if (typeof data !== "object" || seen.size === seen.add(data).size) return;
    if (isList(data)) data.forEach(search);
    if (!isRecord(data)) return;
    if (typeof data.themeVariant === "string") variants.add(data.themeVariant);
    for (const [, value] of entriesOf(data)) search(value);
  }
  for (const file of files.all) if (file.type === "scene") search(file.data);
  yield* variants;
}

const latestKeys = new WeakMap<Catalog, { readonly revision: number; readonly keys: ThemeKeys }>();

/** A scene may hold many themes, and they share the search for variants. */
function keysOf(catalog: Catalog): ThemeKeys {
  const { classes, files } = catalog;
  const latest = latestKeys.get(catalog);
  if (latest?.revision === files.revision) return latest.keys;
  const keys = new ThemeKeys(
    classes.namesOf(Node).map((name) => classes.find(name) as Class),
    variantsIn(catalog),
  );
  latestKeys.set(catalog, { revision: files.revision, keys });
  return keys;
}

function entriesIn(data: Data): ReturnType<typeof spelledEntries> {
  try {
    return spelledEntries(data);
  } catch {
    // Reading the map reports that.
    return [];
  }
}

/**
 * Warns of each key of a theme that no control reads. It takes all of a project's classes to tell, so the editor and
 * the command line ask for this, and a game, which may know only some, does not.
 */
export function unreadThemeKeys(catalog: Catalog, resource: Resource): Problem[] {
  const origin = resource instanceof Theme ? originOf(resource) : undefined;
  // A key may be for a class of a library that is not there.
  if (!origin || catalog.classes.missing.length > 0) return [];
  const keys = keysOf(catalog);
  return [...origin.description.values.values()]
    .filter(({ name }) => TABLES.includes(name) && (name !== "fontFiles" || laterValue(resource, name, null)))
    .flatMap(({ name, data, site }) =>
      entriesIn(data).flatMap(({ key, keyPath }): Problem[] => {
        const why = keys.problemWith(name as ThemeTable, String(key))?.message;
        const message = `Nothing reads the theme key ${JSON.stringify(String(key))}. ${why}`;
        return why ? [{ site: within(site, ...keyPath), severity: "warning", message }] : [];
      }),
    );
}
