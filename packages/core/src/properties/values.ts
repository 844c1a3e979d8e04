import { runIn, type Reader } from "../reactive/context.ts";
import { announceMember, trackMember } from "../reactive/owner.ts";
import { classNameOf } from "./class-names.ts";
import type { PropertyHost } from "./property-host.ts";
import { checkValue } from "./property.ts";
import { SCHEMA, type Slot } from "./schema.ts";
import { didYouMean } from "./suggestion.ts";

// Reading, checking, coercing and storing the values of exported properties.

export const VALUES = Symbol("values");
export const FORWARD_TARGETS = Symbol("forwardTargets");
export const COERCE = Symbol("coerce");
export const COERCES = Symbol("coerces");
export const PROPERTY_CHANGED = Symbol("propertyChanged");

/** Values that have passed their kind's check, by slot. */
export type Assignments = ReadonlyMap<Slot, unknown>;

export function slotNamed(host: PropertyHost, name: string): Slot {
  const slot = host[SCHEMA].byName.get(name);
  if (slot && slot.property.kind.name !== "action") return slot;
  const hint = didYouMean(
    name,
    host[SCHEMA].valueSlots.map((other) => other.name),
  );
  throw new TypeError(
    `${classNameOf(host.constructor)} has no property "${name}".${hint || " Declare it in exporting()."}`,
  );
}

export function checkFor(host: PropertyHost, slot: Slot, value: unknown): unknown {
  return checkValue(slot.property, value, () => `${classNameOf(host.constructor)}.${slot.name}`);
}

export function refuseIfReadOnly(host: PropertyHost, slot: Slot): void {
  if (!slot.property.options.readOnly) return;
  throw new TypeError(
    `${classNameOf(host.constructor)}.${slot.name} is read-only. Inside the class, call this.writeProperty("${slot.name}", value).`,
  );
}

/** What the getter gives. */
export function getValue(host: PropertyHost, slot: Slot): unknown {
  trackMember(host, slot.name);
  const { kind, forward } = slot.property;
  const target = forward && forwardTarget(host, slot);
  if (target) return getValue(target, slotNamed(target, forward.name));
  return kind.present ? kind.present(host[VALUES][slot.index]) : host[VALUES][slot.index];
}

/** Whether a vector or collection has never been given a value, not even one that equals its default. */
export function isUntouched(host: PropertyHost, slot: Slot): boolean {
  return host[VALUES][slot.index] === slot.property.defaultValue;
}

export function setValue(host: PropertyHost, slot: Slot, value: unknown): void {
  const checked = checkFor(host, slot, value);
  if (!host[COERCES]) store(host, slot, checked);
  else if (store(host, slot, coerce(host, slot, checked))) coerceDependents(host, slot, new Set([slot]));
}

/** Coerces again each value whose coercion read `slot`, so that lowering a maximum clamps what it limits. */
function coerceDependents(host: PropertyHost, slot: Slot, visited: Set<Slot>): void {
  for (const dependent of host[SCHEMA].coercedFrom.get(slot.name) ?? []) {
    if (visited.has(dependent)) continue;
    if (store(host, dependent, coerce(host, dependent, host[VALUES][dependent.index]))) {
      coerceDependents(host, dependent, new Set(visited).add(dependent));
    }
  }
}

function coerce(host: PropertyHost, slot: Slot, value: unknown): unknown {
  const { coercedFrom } = host[SCHEMA];
  const recorder: Reader = {
    covers(source, key) {
      if (source === host) coercedFrom.set(key, (coercedFrom.get(key) ?? new Set<Slot>()).add(slot));
      return true;
    },
    dependOn() {},
  };
  const result = runIn(recorder, undefined, () => host[COERCE](slot.name, value));
  if (result === value) return value;
  const place = (): string =>
    `What ${classNameOf(host.constructor)}.coerceProperty returns for "${slot.name}"`;
  return checkValue(slot.property, result, place);
}

function store(host: PropertyHost, slot: Slot, value: unknown): boolean {
  const { kind, forward } = slot.property;
  const target = forward && forwardTarget(host, slot);
  const inner = target && slotNamed(target, forward.name);
  const previous = inner
    ? runIn(undefined, undefined, () => getValue(target, inner))
    : host[VALUES][slot.index];
  if (forward && !target) bindForward(host, slot);
  if (kind.equals(previous, value)) return false;
  host[VALUES][slot.index] = value;
  if (inner) setValue(target, inner, value);
  announceMember(host, slot.name);
  host[PROPERTY_CHANGED](slot, previous);
  return true;
}

/** Stores the first values of a new object, all of them, and then coerces in declaration order. */
export function initializeValues(host: PropertyHost, assignments: Assignments | undefined): void {
  const values = host[VALUES];
  for (const [slot, value] of assignments ?? []) {
    values[slot.index] = value;
    if (slot.property.forward) bindForward(host, slot);
  }
  if (!host[COERCES]) return;
  for (const slot of host[SCHEMA].valueSlots) values[slot.index] = coerce(host, slot, values[slot.index]);
}

/** Stores several values at once, and then coerces in declaration order. Nothing changes if that throws. */
export function assignValues(host: PropertyHost, assignments: Assignments): void {
  const values = host[VALUES];
  const { valueSlots, coercedFrom } = host[SCHEMA];
  const before = [...values];
  const affected = new Set(assignments.keys());
  let after: unknown[];
  try {
    for (const [slot, value] of assignments) values[slot.index] = value;
    for (const slot of affected)
      for (const dependent of coercedFrom.get(slot.name) ?? []) affected.add(dependent);
    for (const slot of host[COERCES] ? valueSlots : []) {
      if (affected.has(slot)) values[slot.index] = coerce(host, slot, values[slot.index]);
    }
    after = [...values];
  } finally {
    before.forEach((value, index) => (values[index] = value));
  }
  for (const slot of affected) {
    const value = after[slot.index];
    if (store(host, slot, value) || (value === slot.property.defaultValue) === isUntouched(host, slot))
      continue;
    // Equal, but one is the untouched default and the other was authored, which some nodes size themselves by.
    values[slot.index] = value;
    host[PROPERTY_CHANGED](slot, value);
  }
}

/** The child that an exposed property lives on, once there is one. */
export function forwardTarget(host: PropertyHost, slot: Slot): PropertyHost | undefined {
  const bound = host[FORWARD_TARGETS]?.get(slot.name);
  const { field, name = "" } = slot.property.forward ?? {};
  if (bound || field === undefined) return bound;
  const child = (host as unknown as Record<string, Partial<PropertyHost> | undefined>)[field];
  if (!child?.[SCHEMA]) return undefined;
  const target = child as PropertyHost;
  // A value given before the child existed goes to it now. Otherwise the child keeps what it was made with.
  const isWaiting = host[FORWARD_TARGETS]?.has(slot.name);
  bindForward(host, slot, target);
  if (isWaiting) setValue(target, slotNamed(target, name), host[VALUES][slot.index]);
  return target;
}

/** Says which child an exposed property lives on or, without a target, that its value is waiting for one. */
export function bindForward(host: PropertyHost, slot: Slot, target?: PropertyHost): void {
  (host[FORWARD_TARGETS] ??= new Map()).set(slot.name, target);
}
