import { untracked } from "../reactive/context.ts";
import type { PropertyHost } from "./property-host.ts";
import { mapReferences, type ReferenceFlag } from "./references.ts";
import { SCHEMA, type Slot } from "./schema.ts";
import { assignValues, checkFor, getValue, isUntouched, VALUES } from "./values.ts";

/** The values that a copy of `host` starts with. It works out the derived ones for itself. */
export function valuesToCopy(host: PropertyHost): Map<Slot, unknown> {
  const values = new Map<Slot, unknown>();
  for (const slot of host[SCHEMA].valueSlots) {
    const { isStored, options, forward } = slot.property;
    if (options.readOnly && !isStored) continue;
    values.set(
      slot,
      isUntouched(host, slot) && !forward
        ? slot.property.defaultValue
        : untracked(() => getValue(host, slot)),
    );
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
    if (!slot.property.kind[which]) continue;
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
