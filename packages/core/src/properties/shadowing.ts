import { report } from "../reactive/owner.ts";
import { Signal } from "../reactive/signal.ts";
import { classNameOf } from "./class-names.ts";
import type { PropertyHost } from "./property-host.ts";
import { SCHEMA } from "./schema.ts";
import { forwardTarget } from "./values.ts";
import { isLaterMember } from "./later-names.ts";

const soundClasses = new WeakSet<object>();

/**
 * Checks what cannot be checked until a subclass's constructor has returned.
 * A class field that hides an accessor is reported and removed, so that the property works.
 */
export function finishConstruction(host: PropertyHost): void {
  for (const slot of host[SCHEMA].forwardSlots) {
    const field = slot.property.forward?.field;
    if (field !== undefined && !forwardTarget(host, slot)) {
      const message = `${classNameOf(host.constructor)} exposes "${slot.name}" from its field "${field}", which holds no node. Make the child in that field.`;
      report(host, new TypeError(message));
    }
  }
  if (!soundClasses.has(host.constructor)) checkMembers(host);
}

const classesWithOwnNames = new WeakSet<object>();

/** Takes each later built-in property out of the class of `host`, if a field or a method of that class has its name. */
export function yieldLaterNames(host: PropertyHost): void {
  if (classesWithOwnNames.has(host.constructor)) return;
  classesWithOwnNames.add(host.constructor);
  const taken = host[SCHEMA].valueSlots
    .filter(({ name, property }) => property.isLater && !isLaterMember(host, name))
    .map(({ name }) => name);
  if (taken.length > 0)
    Object.defineProperty(Object.getPrototypeOf(host), SCHEMA, { value: host[SCHEMA].without(taken) });
}

function checkMembers(host: PropertyHost): void {
  yieldLaterNames(host);
  const fields = Object.keys(host).filter((key) => isHiding(host, key));
  const problems = [...fields.map((key) => fieldProblem(host, key)), ...hidingMethods(host)];
  for (const key of fields) if (!isClashingSignal(host, key)) Reflect.deleteProperty(host, key);
  if (fields.length + problems.length === 0) soundClasses.add(host.constructor);
  for (const problem of problems) report(host, new TypeError(problem));
}

function isHiding(host: PropertyHost, key: string): boolean {
  const prototype = Object.getPrototypeOf(host) as object;
  const hidden = isLaterMember(prototype, key) ? undefined : descriptorOf(prototype, key);
  // A function may take the place of a method.
  return (
    !!hidden?.get || (typeof hidden?.value === "function" && typeof Reflect.get(host, key) !== "function")
  );
}

function isClashingSignal(host: PropertyHost, key: string): boolean {
  return host[SCHEMA].byName.has(key) && Reflect.get(host, key) instanceof Signal;
}

function fieldProblem(host: PropertyHost, key: string): string {
  const owner = classNameOf(host.constructor);
  if (isClashingSignal(host, key))
    return `The exported property "${key}" of ${owner} clashes with its signal of that name. Rename the property.`;
  const problem = host[SCHEMA].byName.has(key)
    ? "shadows the exported property of that name, so it is ignored. Remove the field, and give the default in exporting()."
    : "shadows an inherited member of that name, so it is ignored. Rename the field.";
  return `The class field "${key}" of ${owner} ${problem}`;
}

function hidingMethods(host: PropertyHost): string[] {
  const hidden = host[SCHEMA].valueSlots.filter(
    ({ name }) => !descriptorOf(Object.getPrototypeOf(host) as object, name)?.get,
  );
  return hidden.map(
    ({ name }) =>
      `The method "${name}" of ${classNameOf(host.constructor)} shadows the exported property of that name. Rename one of them.`,
  );
}

function descriptorOf(prototype: object | null, key: string): PropertyDescriptor | undefined {
  if (prototype === null) return undefined;
  return (
    Object.getOwnPropertyDescriptor(prototype, key) ??
    descriptorOf(Object.getPrototypeOf(prototype) as object | null, key)
  );
}
