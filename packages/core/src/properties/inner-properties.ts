import type { AnyProperty } from "./property.ts";

/** A property, and those of its items, keys, fields and spelling at any depth. */
export function propertiesWithin(property: AnyProperty): AnyProperty[] {
  const { key, item, fields, custom } = property.kind;
  const inner = [key, item, custom?.spelling, ...(fields?.values() ?? [])];
  return [property, ...inner.flatMap((each) => (each ? propertiesWithin(each) : []))];
}

/** The property as a file sees it: a user's kind gives way to its spelling. */
export function spelledAs<Given extends AnyProperty | undefined>(property: Given): Given {
  const spelling = property?.kind.custom?.spelling;
  return spelling ? (spelledAs(spelling) as Given) : property;
}

/** The property, as a file sees it, of what a list, a map or a record has under a key. */
export function spelledInside(property: AnyProperty | undefined, key?: unknown): AnyProperty | undefined {
  return spelledAs(property?.kind.fields?.get(key as string) ?? property?.kind.item);
}
