import { report } from "../reactive/owner.ts";
import { classNameOf } from "./class-names.ts";
import type { PropertyHost } from "./property-host.ts";
import { SCHEMA } from "./schema.ts";
import { forwardTarget } from "./values.ts";

const soundClasses = new WeakSet<object>();

/**
 * Checks what cannot be checked until a subclass's constructor has returned.
 * A class field that hides an accessor is reported and removed, so that the property works.
 */
export function finishConstruction(host: PropertyHost): void {
  const name = (): string => classNameOf(host.constructor);
  for (const slot of host[SCHEMA].forwardSlots) {
    const field = slot.property.forward?.field;
    if (field === undefined || forwardTarget(host, slot)) continue;
    report(
      host,
      new TypeError(
        `${name()} exposes "${slot.name}" from its field "${field}", which holds no node. Make the child in that field.`,
      ),
    );
  }
  if (soundClasses.has(host.constructor)) return;
  const shadowed = Object.keys(host).filter((key) => hasAccessor(Object.getPrototypeOf(host) as object, key));
  if (shadowed.length === 0) soundClasses.add(host.constructor);
  for (const key of shadowed) {
    Reflect.deleteProperty(host, key);
    const problem = host[SCHEMA].byName.has(key)
      ? "shadows the exported property of that name, so it is ignored. Remove the field, and give the default in exporting()."
      : "shadows an inherited member of that name, so it is ignored. Rename the field.";
    report(host, new TypeError(`The class field "${key}" of ${name()} ${problem}`));
  }
}

function hasAccessor(prototype: object | null, key: string): boolean {
  if (prototype === null) return false;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, key);
  return descriptor
    ? descriptor.get !== undefined
    : hasAccessor(Object.getPrototypeOf(prototype) as object | null, key);
}
