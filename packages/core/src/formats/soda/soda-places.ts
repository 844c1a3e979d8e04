import { classNameOf } from "../../properties/class-names.ts";
import { PropertyHost } from "../../properties/property-host.ts";
import { describeValue } from "../../properties/property.ts";
import { SCHEMA } from "../../properties/schema.ts";
import { MAX_LEVELS } from "../../project/limits.ts";
import { checkFieldName, fitted, settableSlot } from "../data/fitting.ts";
import { isHolder, put } from "../data/plain.ts";

// Addresses such as `party.hero.purse`. They reach data only: never a method, a prototype, or a node's tree.

export function readStep(holder: unknown, step: string): unknown {
  if (holder instanceof Map) return holder.get(step) ?? holder.get(Number(step));
  if (typeof holder !== "object" || holder === null) return undefined;
  if (holder instanceof PropertyHost)
    return holder[SCHEMA].find(step) && Reflect.get(holder, holder[SCHEMA].find(step)?.name ?? step);
  const value: unknown =
    Object.hasOwn(holder, step) || !(isHolder(holder) || step in Object.prototype)
      ? Reflect.get(holder, step)
      : undefined;
  return typeof value === "function" ? undefined : value;
}

export function writeStep(holder: object, step: string, value: unknown): void {
  if (holder instanceof PropertyHost) {
    const slot = settableSlot(holder[SCHEMA], holder.constructor, step);
    return void Reflect.set(holder, slot.name, fitted(holder.constructor, slot, value));
  }
  if (Object.isFrozen(holder))
    throw new TypeError(`"${step}" is part of a value that can only be set whole. Give the whole value.`);
  if (Array.isArray(holder) && !(/^\d+$/.test(step) && Number(step) <= holder.length))
    throw new TypeError(`A list of ${holder.length} has no item "${step}". Count from 0.`);
  if (holder instanceof Map) return void holder.set(step, value);
  if (!Array.isArray(holder)) checkFieldName(holder, step);
  put(holder, step, value);
}

/** The object at some steps from another. Where there is nothing yet, a plain one is made. */
export function objectAt(start: object, steps: readonly string[]): object {
  return steps.reduce((holder, step) => {
    if ((readStep(holder, step) ?? null) === null) writeStep(holder, step, {});
    const inner = readStep(holder, step);
    if (typeof inner === "object" && inner !== null) return inner;
    throw new TypeError(
      `"${step}" of ${isHolder(holder) ? "the data" : classNameOf(holder.constructor)} is ${describeValue(inner)}, so it cannot hold keys.`,
    );
  }, start);
}

/** Names for addresses. */
export class Shortcuts {
  readonly addresses = new Map<string, string>();

  /** The steps of an address whose first may be a shortcut. With a `~` before it, it must be one. */
  stepsOf(address: string): string[] {
    let steps = address.split(".").map((step) => step.trim());
    for (const used = new Set<string>(); ;) {
      const name = steps[0]?.replace(/^~+/, "") ?? "";
      const target = used.has(name) ? undefined : this.addresses.get(name);
      if (target === undefined && name !== steps[0])
        throw new TypeError(
          used.has(name)
            ? `The shortcut "${name}" leads to itself.`
            : `There is no shortcut "${name}". Define it with "~~${name}: address".`,
        );
      if (steps.includes("") || steps.length > MAX_LEVELS)
        throw new TypeError(
          `${describeValue(address)} is not an address. Write names with dots between them.`,
        );
      if (target === undefined) return steps;
      used.add(name);
      steps = [...target.split(".").map((step) => step.trim()), ...steps.slice(1)];
    }
  }
}
