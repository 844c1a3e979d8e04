import type { PropertyHost } from "./property-host.ts";
import { SCHEMA, type Slot } from "./schema.ts";
import {
  assignValues,
  forwardTarget,
  SET_TO_DEFAULT,
  slotNamed,
  THEME_VALUE,
  VALUES,
  type Assignments,
} from "./values.ts";

/** Where a property's value is stored, which for an exposed one is in a child. */
export function storageOf(host: PropertyHost, slot: Slot): [PropertyHost, Slot] {
  const { forward } = slot.property;
  const target = forward && forwardTarget(host, slot);
  return target ? storageOf(target, slotNamed(target, forward.name)) : [host, slot];
}

/** The values that an object has now, so that others can be laid over them and taken off again. */
export class RememberedValues {
  readonly #host: PropertyHost;
  readonly #values: readonly unknown[];
  readonly #setToDefault: ReadonlySet<string> | undefined;
  /** The slots that have been given other values, or were coerced because of those. */
  #covered: Set<Slot> | undefined;

  constructor(host: PropertyHost) {
    this.#host = host;
    this.#values = host[VALUES].slice();
    this.#setToDefault = host[SET_TO_DEFAULT] && new Set(host[SET_TO_DEFAULT]);
  }

  /** Whether the object has just the values that it had. */
  get isIntact(): boolean {
    const values = this.#host[VALUES];
    return this.#host[SCHEMA].valueSlots.every(
      ({ index, property }) =>
        values[index] === this.#values[index] || property.isSame(values[index], this.#values[index]),
    );
  }

  isCovered(slot: Slot): boolean {
    return this.#covered?.has(slot) ?? false;
  }

  /** What the getter would give with the remembered value. */
  valueOf(slot: Slot): unknown {
    const value = this.#values[slot.index];
    if (value === undefined) return this.#host[THEME_VALUE](slot);
    return slot.property.kind.present ? slot.property.kind.present(value) : value;
  }

  /** Gives the object its remembered values with these over them, in place of any that were laid on before. */
  cover(values: Assignments): void {
    const host = this.#host;
    const covered = (this.#covered ??= new Set());
    const affected = new Set([...covered, ...values.keys()]);
    assignValues(
      host,
      new Map(
        [...affected].map((slot) => [slot, values.has(slot) ? values.get(slot) : this.#values[slot.index]]),
      ),
    );
    // Only now, since coercing is what shows which values depend on which.
    for (const slot of affected) {
      covered.add(slot);
      for (const dependent of host[SCHEMA].coercedFrom.get(slot.name) ?? []) affected.add(dependent);
    }
    if (values.size > 0) return;
    covered.clear();
    host[SET_TO_DEFAULT] = this.#setToDefault && new Set(this.#setToDefault);
  }
}
