import { equalData, isRecord, type Data } from "../../properties/data.ts";
import { stepFor, withRemovals, type Plan } from "./steps.ts";
import { nodeEntryOf, roleInside, type Entry, type Role, type YamlDocument } from "./syntax.ts";

/** Matches node records by identity, anywhere in the file, and other items with the list's old ones. */
export function planList(
  items: readonly Data[],
  old: readonly Entry[],
  role: Role,
  document: YamlDocument,
): Plan {
  const itemRole = roleInside(role, undefined);
  const isNode = (item: Data): boolean => itemRole === "node" && isRecord(item);
  const matches = matchItems(
    items.filter((item) => !isNode(item)),
    old.filter((entry) => !entry.isNode),
  );
  let next = 0;
  const steps = items.map((item) =>
    stepFor(undefined, item, itemRole, isNode(item) ? nodeEntryOf(document, item) : matches[next++]),
  );
  return withRemovals(steps, old);
}

function matchItems(items: readonly Data[], old: readonly Entry[]): (Entry | undefined)[] {
  if (old.length === 0) return [];
  const shorter = Math.min(items.length, old.length);
  let start = 0;
  while (start < shorter && equalData(items[start], old[start]!.value.data)) start++;
  let tail = 0;
  while (start + tail < shorter && equalData(items.at(-1 - tail), old.at(-1 - tail)!.value.data)) tail++;
  const middle = matchChanged(items.slice(start, items.length - tail), old.slice(start, old.length - tail));
  return [...old.slice(0, start), ...middle, ...old.slice(old.length - tail)];
}

/** Pairs equal items first, and then what is left in order. */
function matchChanged(items: readonly Data[], old: readonly Entry[]): readonly (Entry | undefined)[] {
  if (items.length === 1 && old.length === 1) return old;
  const byValue = new Map<string, Entry[]>();
  for (const entry of old.toReversed()) {
    const json = JSON.stringify(entry.value.data);
    const equals = byValue.get(json);
    if (equals) equals.push(entry);
    else byValue.set(json, [entry]);
  }
  const matches = items.map((item) => byValue.get(JSON.stringify(item))?.pop());
  // In a vector that goes from [1, 2] to [2, 3], nothing has moved.
  const isVector = items.length === old.length && items.every((item) => typeof item === "number");
  if (isVector && matches.includes(undefined)) return old;
  const taken = new Set(matches);
  const left = old.filter((entry) => !taken.has(entry)).toReversed();
  return matches.map((match) => match ?? left.pop());
}
