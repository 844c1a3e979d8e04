import { equalData, type Data } from "../../properties/data.ts";
import { mergedEntries } from "./merges.ts";
import type { Step } from "./steps.ts";
import { MERGE, type Entry, type Syntax } from "./syntax.ts";
import type { WrittenAnchors } from "./written-anchors.ts";

/**
 * Rewrites the steps of a mapping so that they keep the `<<` entry of `source`, or merge `source` itself if
 * it is an alias. Undefined if the mapping must be spelled out.
 */
export function keepMerge(
  steps: readonly Step[],
  source: Syntax,
  entry: Entry | undefined,
  anchors: WrittenAnchors,
): Step[] | undefined {
  const data = entry ? currentValue(entry.value, source, anchors) : unchangedRecord(source, anchors);
  const merged = data === undefined ? undefined : mergedEntries(data);
  if (data === undefined || !merged) return undefined;
  const run = mergedRun(steps, merged);
  if (!run) return undefined;

  let { start } = run;
  while (entry && (steps[start]?.entry?.index ?? Infinity) < entry.index) start++;
  const end = Math.max(start, run.end);
  const inRun = steps.slice(start, end);
  const overrides = inRun.filter(
    (step) => step.entry || !anchors.canStandFor(merged.get(step.name!), step.data, step.role),
  );
  if (!entry && overrides.length === inRun.length) return undefined;
  const merge: Step = { name: MERGE, data, role: "value", entry, value: entry?.value ?? source };
  return [...steps.slice(0, start), merge, ...interleave(overrides, steps.slice(end))];
}

function unchangedRecord(source: Syntax, anchors: WrittenAnchors): Data | undefined {
  const isUnchanged = source.target?.kind === "mapping" && equalData(anchors.valueOf(source), source.data);
  return isUnchanged ? source.data : undefined;
}

/** What the value of a `<<` entry would give now. */
function currentValue(value: Syntax, mapping: Syntax, anchors: WrittenAnchors): Data | undefined {
  if (value.kind === "list") {
    const items = value.entries.map((item) => currentValue(item.value, mapping, anchors));
    return items.every((item) => item !== undefined) ? items : undefined;
  }
  // An anchor inside this very mapping is not written yet. Its alias is checked when its turn comes.
  return value.target && value.target.start < mapping.start ? anchors.valueOf(value) : value.data;
}

/**
 * The steps whose keys a `<<` can put in the right order. Merged keys before them must be spelled above the
 * `<<`. Undefined if the merge would bring in a key that the mapping does not have.
 */
function mergedRun(
  steps: readonly Step[],
  merged: Map<string, Data>,
): { start: number; end: number } | undefined {
  const order = new Map([...merged.keys()].map((name, rank) => [name, rank]));
  const ranks = steps.map(({ name }) => order.get(name!) ?? -1);
  if (ranks.filter((rank) => rank !== -1).length < merged.size) return undefined;
  const end = ranks.findLastIndex((rank) => rank !== -1) + 1;
  let start = Math.max(end - 1, 0);
  while (start > 0 && ranks[start - 1] !== -1 && ranks[start - 1]! < ranks[start]!) start--;
  return { start, end };
}

/** An override may stand anywhere after the `<<`, so each stays where the file has it, and new ones lead. */
function interleave(overrides: readonly Step[], others: readonly Step[]): Step[] {
  const placeOf = (step: Step): number => step.entry?.index ?? -1;
  const waiting = overrides.toSorted((a, b) => placeOf(a) - placeOf(b));
  const steps: Step[] = [];
  let next = 0;
  for (const step of others) {
    const place = step.entry?.index ?? Infinity;
    while (next < waiting.length && placeOf(waiting[next]!) < place) steps.push(waiting[next++]!);
    steps.push(step);
  }
  return [...steps, ...waiting.slice(next)];
}
