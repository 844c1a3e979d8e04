import type { Filter } from "pixi.js";
import { describeValue } from "../properties/property.ts";

/** `place` begins the message, as in "setFilters needs". */
export function checkFilters(filters: unknown, place: string): readonly Filter[] {
  const wrong = Array.isArray(filters)
    ? filters.filter((each) => each?.compatibleRenderers === undefined)
    : [filters];
  if (wrong.length === 0) return filters as Filter[];
  throw new TypeError(`${place} a list of Pixi filters, not ${describeValue(wrong[0])}.`);
}
