import type { ListItem } from "./list-item.ts";

/**
 * Where each item of `before` is in `after`, or -1 if it has gone. An item is known by being the same object, or else
 * by its id or its text. If that leaves just one, and another is in its place, it is taken to have been renamed.
 */
export function newPlaces(before: readonly ListItem[], after: readonly ListItem[]): Int32Array {
  const places = new Int32Array(before.length).fill(-1);
  // Most changes leave both ends alone, and those need no lookup.
  let [start, end, endAfter] = [0, before.length, after.length];
  for (; start < end && before[start] === after[start]; start++) places[start] = start;
  while (end > start && endAfter > start && before[end - 1] === after[endAfter - 1])
    places[--end] = --endAfter;

  let lost = Array.from({ length: end - start }, (_, i) => start + i);
  let free = Array.from({ length: endAfter - start }, (_, i) => start + i);
  function pairBy(keyOf: (item: ListItem) => unknown): void {
    if (lost.length === 0) return;
    // Items with the same key pair up in order. Each leads to the next of them.
    const [first, next, isTaken] = [
      new Map<unknown, number>(),
      new Int32Array(endAfter),
      new Uint8Array(endAfter),
    ];
    for (const index of free.toReversed()) {
      const key = keyOf(after[index] as ListItem);
      next[index] = first.get(key) ?? -1;
      first.set(key, index);
    }
    for (const index of lost) {
      const key = keyOf(before[index] as ListItem);
      const place = first.get(key) ?? -1;
      if (place < 0) continue;
      first.set(key, next[place] as number);
      places[index] = place;
      isTaken[place] = 1;
    }
    lost = lost.filter((index) => places[index] === -1);
    free = free.filter((index) => !isTaken[index]);
  }
  pairBy((item) => item);
  pairBy(({ id, text }) => (id ? `#${id}` : ` ${text}`));

  const [last = -1] = lost;
  const isRenamed = lost.length === 1 && free.length === 1 && free[0] === last;
  if (isRenamed && !before[last]?.id && !after[last]?.id) places[last] = last;
  return places;
}
