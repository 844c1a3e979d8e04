import type { AnyProperty } from "./property.ts";

export type ReferenceFlag = "holdsResources" | "holdsNodes";

/** A value in which each resource, or each node, at any depth has been put through `replace`. */
export function mapReferences(
  property: AnyProperty,
  value: unknown,
  which: ReferenceFlag,
  replace: (reference: object) => unknown,
): unknown {
  const { kind } = property;
  if (!kind[which] || value === null || value === undefined) return value;
  if (!kind.mapItems) return replace(value as object);
  return kind.mapItems(value, (item, itemProperty) => mapReferences(itemProperty, item, which, replace));
}

/** The resources, or the nodes, in a value. */
export function referencesIn(property: AnyProperty, value: unknown, which: ReferenceFlag): object[] {
  const found: object[] = [];
  mapReferences(property, value, which, (reference) => {
    found.push(reference);
    return reference;
  });
  return found;
}
