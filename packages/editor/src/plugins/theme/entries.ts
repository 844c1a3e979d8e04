import type { Edit, Theme, ThemedClass, ThemeKeys, ThemeTable } from "#core/index.js";

export type ThemedProperty = ThemedClass["properties"][number];

/** One key in one of a theme's maps. */
export interface Entry {
  readonly table: ThemeTable;
  readonly key: string;
}

export const TABLES: readonly ThemeTable[] = ["colors", "sizes", "fonts", "fontFiles", "styles"];

/** A user's subclass of `Theme` may have a `fontFiles` of its own, of any kind. */
const mapOf = (theme: Theme, table: ThemeTable): ReadonlyMap<string, unknown> =>
  theme[table] instanceof Map ? theme[table] : new Map();

export const keyFor = (scope: string, name: string): string => (scope ? `${scope}.${name}` : name);

export const scopeOf = (key: string): string => key.slice(0, Math.max(0, key.lastIndexOf(".")));

export const valueAt = (theme: Theme, { table, key }: Entry): unknown => mapOf(theme, table).get(key);

export function entriesOf(theme: Theme): Entry[] {
  return TABLES.flatMap((table) => [...mapOf(theme, table).keys()].map((key) => ({ table, key })));
}

function write(
  edit: Edit,
  theme: Theme,
  table: ThemeTable,
  pairs: readonly (readonly [string, unknown])[],
): void {
  if (pairs.length === 0) edit.reset(theme, table);
  else edit.set(theme, table, new Map(pairs) as never);
}

export function setEntry(edit: Edit, theme: Theme, { table, key }: Entry, value: unknown): void {
  write(edit, theme, table, [...mapOf(theme, table), [key, value]]);
}

export function removeEntry(edit: Edit, theme: Theme, { table, key }: Entry): void {
  write(
    edit,
    theme,
    table,
    [...mapOf(theme, table)].filter(([other]) => other !== key),
  );
}

/** The entry keeps its place in the file. */
export function renameEntry(edit: Edit, theme: Theme, { table, key }: Entry, to: string): void {
  write(
    edit,
    theme,
    table,
    [...mapOf(theme, table)].map(([other, value]) => [other === key ? to : other, value]),
  );
}

export function isClassName(keys: ThemeKeys, scope: string): boolean {
  return keys.classes.some(({ names }) => names.includes(scope));
}

/** A class has its own properties, and a base class with none has those of its subclasses. A variant has them all. */
export function propertiesIn(keys: ThemeKeys, scope: string): ThemedProperty[] {
  const themed = keys.classes.filter(({ properties }) => properties.length > 0);
  const classes = [
    themed.filter(({ names }) => names[0] === scope),
    themed.filter(({ names }) => names.includes(scope)),
    themed,
  ].find((some) => some.length > 0);
  const all = classes?.flatMap(({ properties }) => properties) ?? [];
  return all.filter(
    (one, i) => all.findIndex(({ name, table }) => name === one.name && table === one.table) === i,
  );
}

/** Where a control of this class or variant gets a value from, among these themes, as controls themselves look. */
export function sourceOf(
  themes: readonly (Theme | null)[],
  keys: ThemeKeys,
  scope: string,
  { name, table }: Pick<ThemedProperty, "name" | "table">,
): { theme: Theme; key: string; value: unknown } | undefined {
  const lineage = keys.classes.find(({ names }) => names.includes(scope))?.names ?? [scope];
  const wanted = [...lineage.slice(lineage.indexOf(scope)), ""].map((each) => keyFor(each, name));
  return themes
    .flatMap((theme) =>
      theme ? wanted.map((key) => ({ theme, key, value: valueAt(theme, { table, key }) })) : [],
    )
    .find(({ value }) => value !== undefined);
}
