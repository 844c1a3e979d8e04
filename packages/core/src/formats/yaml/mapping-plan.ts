import { entriesOf, equalData, isRecord, type Data, type DataRecord } from "../../properties/data.ts";
import { keepMerge } from "./merge-plan.ts";
import { stepFor, withRemovals, type Plan, type Step } from "./steps.ts";
import { MERGE, nodeEntryOf, roleInside } from "./syntax.ts";
import type { Entry, Role, Syntax, YamlDocument } from "./syntax.ts";
import type { WrittenAnchors } from "./written-anchors.ts";

/** Matches a record's keys with the entries of `source`, the value that stood in its place. */
export function planMapping(
  record: DataRecord,
  source: Syntax | undefined,
  role: Role,
  { document, anchors }: { document: YamlDocument; anchors: WrittenAnchors },
): Plan {
  const old = source?.kind === "mapping" ? source.entries : [];
  const byName = new Map(old.map((entry) => [entry.name, entry]));
  const steps = entriesOf(record).map(([name, data]) => {
    const innerRole = roleInside(role, name);
    const entry = byName.get(name);
    const moved = innerRole === "node" ? nodeEntryOf(document, data) : undefined;
    return stepFor(name, data, innerRole, moved ?? (entry?.isNode && isRecord(data) ? undefined : entry));
  });
  const merged = source && keepMerge(steps, source, byName.get(MERGE), anchors);
  return withRemovals(withRenames(merged ?? steps, old, role), old);
}

/** A new key that stands where an old one vanished continues that entry, and so keeps its comments. */
function withRenames(steps: readonly Step[], old: readonly Entry[], role: Role): readonly Step[] {
  const continued = new Set(steps.map(({ entry }) => entry));
  let next = 0;
  return steps.map((step) => {
    const candidate = old[next];
    if (step.entry) next = step.entry.index + 1;
    if (step.entry || !candidate || continued.has(candidate) || !isRename(candidate, step, role)) return step;
    continued.add(candidate);
    next++;
    return stepFor(step.name, step.data, step.role, candidate);
  });
}

function isRename({ name, value }: Entry, step: Step, role: Role): boolean {
  if (name === MERGE || step.role !== "value" || roleInside(role, name) !== "value") return false;
  // Among a node's own keys, `props` giving way to `overrides` is no rename.
  const isScalar = (data: Data): boolean => typeof data !== "object" || data === null;
  if (role !== "value" && !isScalar(step.data)) return equalData(value.data, step.data);
  return isScalar(value.data) === isScalar(step.data);
}
