import type { PropertyHost } from "./property-host.ts";
import { mapReferences, type ReferenceFlag } from "./references.ts";
import { SCHEMA, type Slot } from "./schema.ts";
import { assignValues, checkFor, isGiven, isUntouched, ownValue, VALUES } from "./values.ts";

/** The node or resource that each result of `ownCopy` was made for. */
export const copyHolders = new WeakMap<object, WeakRef<PropertyHost>>();

/** A duplicate must not share a resource that its original changes as its own. */
function withoutOwnCopies(host: PropertyHost, slot: Slot, value: unknown): unknown {
  let isReplaced = false;
  const replaced = mapReferences(slot.property, value, "holdsResources", (resource) =>
    copyHolders.get(resource)?.deref() === host
      ? ((isReplaced = true), (resource as { duplicate(): object }).duplicate())
      : resource,
  );
  return isReplaced ? checkFor(host, slot, replaced) : value;
}

/** The values that a copy of `host` starts with. It works out the derived ones for itself. */
export function valuesToCopy(host: PropertyHost): Map<Slot, unknown> {
  const values = new Map<Slot, unknown>();
  for (const slot of host[SCHEMA].valueSlots) {
    const { isStored, options } = slot.property;
    if ((isStored || !options.readOnly) && (isGiven(host, slot) || !isUntouched(host, slot)))
      values.set(slot, withoutOwnCopies(host, slot, ownValue(host, slot)));
  }
  return values;
}

/** Makes `host` refer to the copies of the resources, or nodes, that have one. */
export function redirectReferences(
  host: PropertyHost,
  which: ReferenceFlag,
  copies: ReadonlyMap<object, object>,
): void {
  const assignments = new Map<Slot, unknown>();
  for (const slot of host[SCHEMA].valueSlots) {
    if (!slot.property.kind[which] || host[VALUES][slot.index] === undefined) continue;
    const value = mapReferences(
      slot.property,
      host[VALUES][slot.index],
      which,
      (old) => copies.get(old) ?? old,
    );
    if (!slot.property.kind.equals(value, host[VALUES][slot.index]))
      assignments.set(slot, checkFor(host, slot, value));
  }
  if (assignments.size > 0) assignValues(host, assignments);
}
