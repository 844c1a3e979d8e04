import { hook } from "./hook.ts";
import { runIn, untracked, type Reader } from "../reactive/context.ts";
import { announceMember, guard, trackMember } from "../reactive/owner.ts";
import { classNameOf } from "./class-names.ts";
import type { PropertyHost } from "./property-host.ts";
import { checkValue, refusal } from "./property.ts";
import { SCHEMA, type Slot } from "./schema.ts";
import { didYouMean } from "./suggestion.ts";

// Reading, checking, coercing and storing the values of exported properties.

export const VALUES = Symbol("values");
export const FORWARD_TARGETS = Symbol("forwardTargets");
export const THEME_VALUE = Symbol("themeValue");
export const SET_TO_DEFAULT = Symbol("setToDefault");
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
  try {
    return slot.property.kind.check(value, slot.property.rules);
  } catch (error) {
    throw refusal(error, value, `${classNameOf(host.constructor)}.${slot.name}`);
  }
}

export function refuseIfReadOnly(host: PropertyHost, slot: Slot): void {
  if (!slot.property.rules.readOnly) return;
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
  const value = host[VALUES][slot.index];
  if (value === undefined) return host[THEME_VALUE](slot);
  return kind.present ? kind.present(value) : value;
}

/** Like `getValue`, but untracked, and nothing for a themed property that has not been set. */
export function ownValue(host: PropertyHost, slot: Slot): unknown {
  const { forward } = slot.property;
  const target = forward && forwardTarget(host, slot);
  if (target) return ownValue(target, slotNamed(target, forward.name));
  return host[VALUES][slot.index] === undefined ? undefined : untracked(() => getValue(host, slot));
}

/** The value of a plain property, without subscribing to it. */
export function peek<Host extends PropertyHost, Name extends keyof Host & string>(
  host: Host,
  name: Name,
): Host[Name] {
  return host[VALUES][(host[SCHEMA].byName.get(name) as Slot).index] as Host[Name];
}

/** How the engine reads a built-in property marked `later`. It has its default where a user's member has taken its name. */
export function builtInValue(host: PropertyHost, declared: Slot): unknown {
  const slot = host[SCHEMA].byIndex[declared.index] as Slot;
  return slot.isReplaced ? slot.property.defaultValue : getValue(host, slot);
}

/** Like `builtInValue`, for a plain property, without subscribing to it. */
export function peekBuiltIn<Value>(host: PropertyHost, { index, property }: Slot): Value {
  return (host[SCHEMA].byIndex[index]?.isReplaced ? property.defaultValue : host[VALUES][index]) as Value;
}

/** Like `builtInValue`, by name, for a property that several classes declare. `fallback` stands for its default. */
export function laterValue<Value>(host: PropertyHost, name: string, fallback: Value): Value {
  const slot = host[SCHEMA].byName.get(name);
  return slot?.property.isLater ? (getValue(host, slot) as Value) : fallback;
}

/** Lets a themed property follow the theme again. */
export function unsetValue(host: PropertyHost, slot: Slot): void {
  store(host, slot, undefined);
}

/** Whether a vector or collection has never been given a value, not even one that equals its default. */
export function isUntouched(host: PropertyHost, slot: Slot): boolean {
  return host[VALUES][slot.index] === slot.property.initialValue;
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
  if (value === undefined) return value;
  const { coercedFrom } = host[SCHEMA];
  const recorder: Reader = {
    covers(source, key) {
      if (source === host) coercedFrom.set(key, (coercedFrom.get(key) ?? new Set<Slot>()).add(slot));
      return true;
    },
    dependOn() {},
  };
  const result = runIn(recorder, undefined, () => {
    // The method may treat every name alike, having been written before this property existed.
    const own = slot.property.isLater ? value : host["coerceProperty"](slot.name, value);
    return host[hook.coerceProperty] ? host[hook.coerceProperty]?.(slot.name, own) : own;
  });
  if (result === value) return value;
  const place = (): string =>
    `What ${classNameOf(host.constructor)}.coerceProperty returns for "${slot.name}"`;
  return checkValue(slot.property, result, place);
}

/** A constructor may give another value than the declared default, so being set to that default has to be saved too. */
function put(host: PropertyHost, slot: Slot, value: unknown): void {
  host[VALUES][slot.index] = value;
  if (value !== undefined && slot.property.isSame(value, slot.property.initialValue))
    (host[SET_TO_DEFAULT] ??= new Set()).add(slot.name);
}

/** Whether a property has been given the value that it has, rather than having kept its default. */
export function isGiven(host: PropertyHost, slot: Slot): boolean {
  return (
    !slot.property.isSame(ownValue(host, slot), slot.property.initialValue) ||
    (host[SET_TO_DEFAULT]?.has(slot.name) ?? false)
  );
}

function store(host: PropertyHost, slot: Slot, value: unknown): boolean {
  const { forward } = slot.property;
  const target = forward && forwardTarget(host, slot);
  const inner = target && slotNamed(target, forward.name);
  const previous = inner ? ownValue(target, inner) : host[VALUES][slot.index];
  if (forward && !target) bindForward(host, slot);
  if (slot.property.isSame(previous, value)) return false;
  put(host, slot, value);
  if (inner) (value === undefined ? unsetValue : setValue)(target, inner, value);
  announceMember(host, slot.name);
  host[PROPERTY_CHANGED](slot);
  if (host[hook.propertyChanged]) announceToHook(host, slot.name);
  return true;
}

function announceToHook(host: PropertyHost, name: string): void {
  guard(host, () => untracked(() => host[hook.propertyChanged]?.(name)));
}

/** Stores the first values of a new object, all of them, and then coerces in declaration order. */
export function initializeValues(host: PropertyHost, assignments: Assignments | undefined): void {
  const values = host[VALUES];
  assignments?.forEach((value, slot) => {
    put(host, slot, value);
    if (slot.property.forward) bindForward(host, slot);
  });
  if (host[COERCES])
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
    if (store(host, slot, value) || (value === slot.property.initialValue) === isUntouched(host, slot))
      continue;
    // Equal, but one is the untouched default and the other was authored, which some nodes size themselves by.
    values[slot.index] = value;
    host[PROPERTY_CHANGED](slot);
  }
}

/** The child that an exposed property lives on, once there is one. */
export function forwardTarget(host: PropertyHost, slot: Slot): PropertyHost | undefined {
  const bound = host[FORWARD_TARGETS]?.get(slot.name);
  const field = slot.property.forward?.field;
  const child =
    field === undefined ? undefined : (Reflect.get(host, field) as Partial<PropertyHost> | undefined);
  if (!child?.[SCHEMA] || child === bound) return bound;
  // Values given before the child existed go to it now, all at once. Otherwise it keeps what it was made with.
  const target = child as PropertyHost;
  const waiting = new Map<Slot, unknown>();
  for (const each of host[SCHEMA].forwardSlots.filter(({ property }) => property.forward?.field === field)) {
    const inner = slotNamed(target, each.property.forward?.name ?? "");
    const value = host[VALUES][each.index];
    if (!bound && host[FORWARD_TARGETS]?.has(each.name) && value !== undefined)
      waiting.set(inner, checkFor(target, inner, value));
    bindForward(host, each, target);
  }
  assignValues(target, waiting);
  return target;
}

/** Says which child an exposed property lives on or, without a target, that its value is waiting for one. */
export function bindForward(host: PropertyHost, slot: Slot, target?: PropertyHost): void {
  (host[FORWARD_TARGETS] ??= new Map()).set(slot.name, target);
}
