interface Sortable {
  readonly y: number;
  /** Decides between two with the same `y`. */
  readonly index: number;
}

const compare = (a: Sortable, b: Sortable): number => a.y - b.y || a.index - b.index;

/**
 * Sorts `sorted` in place, and says whether that has changed it. `items` has the same items, by index.
 * Spreading them over as many bands as there are items leaves few to compare, which is several times as fast as `sort`.
 */
export function sortByY<Item extends Sortable>(items: readonly Item[], sorted: Item[]): boolean {
  if (sorted.every((item, i) => i === 0 || compare(sorted[i - 1] as Item, item) < 0)) return false;
  let [least, most] = [Infinity, -Infinity];
  for (const { y } of items) {
    if (y < least) least = y;
    if (y > most) most = y;
  }
  const bandsPerUnit = (items.length - 1) / (most - least);
  const starts = new Int32Array(items.length + 1);
  for (const { y } of items) (starts[(((y - least) * bandsPerUnit) | 0) + 1] as number)++;
  for (let i = 1; i < starts.length; i++) (starts[i] as number) += starts[i - 1] as number;
  for (const item of items) sorted[(starts[((item.y - least) * bandsPerUnit) | 0] as number)++] = item;
  for (let i = 1, moves = 0; i < sorted.length; i++) {
    const item = sorted[i] as Item;
    let at = i;
    for (; at > 0 && (sorted[at - 1] as Item).y > item.y; at--) sorted[at] = sorted[at - 1] as Item;
    sorted[at] = item;
    // One that is far from the rest puts all others in one band.
    if ((moves += i - at) > 8 * sorted.length) return !!sorted.sort(compare);
  }
  return true;
}
