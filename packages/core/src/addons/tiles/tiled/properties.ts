import { isJson, Item } from "./item.ts";

/** A custom property's reference to an object of the map. */
export class ObjectReference {
  readonly id: number;

  constructor(id: number) {
    this.id = id;
  }
}

/** A custom property, with the place that gives it. */
export interface Custom {
  readonly value: unknown;
  readonly item: Item;
}

const MOST_LEVELS = 32;

function valueOf(property: Item, levels: number): unknown {
  if (levels > MOST_LEVELS) return null;
  const raw = property.raw("value");
  switch (property.text("type", "string")) {
    case "int":
    case "float":
      return property.number("value", 0, Number.MAX_VALUE);
    case "bool":
      return property.flag("value");
    case "color":
      return property.color("value") ?? "#00000000";
    case "file":
      return property.path("value") ?? null;
    case "object":
      return property.number("value") === 0 ? null : new ObjectReference(property.number("value"));
    case "class":
      return isJson(raw)
        ? raw
        : Object.fromEntries(
            property.items("properties").map((member) => [member.text("name"), valueOf(member, levels + 1)]),
          );
    case "list":
      return property.items(raw === undefined ? "items" : "value").map((item) => valueOf(item, levels + 1));
    default:
      return property.text("value");
  }
}

/** The custom properties of some items by name. Later ones win, and an object's own win over its template's. */
export function customOf(...items: readonly (Item | undefined)[]): Map<string, Custom> {
  const all = new Map<string, Custom>();
  for (const item of items.flatMap((each) => [each?.base, each])) {
    // Before Tiled 1.2, JSON had them in a mapping.
    const old = item?.hasOwn("properties") ? item.raw("properties") : undefined;
    if (item && isJson(old)) for (const [name, value] of Object.entries(old)) all.set(name, { value, item });
    for (const property of item?.items("properties") ?? [])
      all.set(property.text("name"), { value: valueOf(property, 0), item: property });
  }
  return all;
}

/** A value in which each reference to an object has been spelled. */
export function spelled(value: unknown, spell: (id: number) => unknown, levels = 0): unknown {
  if (value instanceof ObjectReference) return spell(value.id);
  if (typeof value !== "object" || value === null) return value;
  if (levels > MOST_LEVELS) return null;
  return Array.isArray(value)
    ? value.map((item) => spelled(item, spell, levels + 1))
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, spelled(item, spell, levels + 1)]));
}
