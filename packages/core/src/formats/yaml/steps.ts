import type { Data } from "../../properties/data.ts";
import type { Entry, Role, Syntax } from "./syntax.ts";

/** An entry to write, with the old text that it continues. */
export interface Step {
  /** The escaped key; undefined for a list's item. */
  readonly name: string | undefined;
  readonly data: Data;
  readonly role: Role;
  readonly entry: Entry | undefined;
  readonly value: Syntax | undefined;
}

/** An old entry that is gone, but may leave comments. */
export interface Removal {
  readonly removed: Entry;
}

/** What becomes of a collection, in the order of writing. */
export type Plan = readonly (Step | Removal)[];

export function stepFor(name: string | undefined, data: Data, role: Role, entry: Entry | undefined): Step {
  return { name, data, role, entry, value: entry?.value };
}

/** Adds the old entries that no step continues, each after the entry that it followed. */
export function withRemovals(steps: readonly Step[], old: readonly Entry[]): Plan {
  const continued = new Set(steps.map(({ entry }) => entry));
  const plan: (Step | Removal)[] = [];
  const addFrom = (start: number): void => {
    for (let index = start; index < old.length && !continued.has(old[index]); index++) {
      if (!old[index]!.isNode) plan.push({ removed: old[index]! });
    }
  };
  addFrom(0);
  for (const step of steps) {
    plan.push(step);
    if (step.entry && old[step.entry.index] === step.entry) addFrom(step.entry.index + 1);
  }
  return plan;
}
