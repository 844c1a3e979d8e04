// A selection is a list of indices in rising order, so that a lookup stays quick when it holds a hundred thousand.

export function holds(indices: readonly number[], index: number): boolean {
  let [low, high] = [0, indices.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((indices[middle] as number) < index) low = middle + 1;
    else high = middle;
  }
  return indices[low] === index;
}

export function sorted(indices: readonly number[]): readonly number[] {
  const isRising = (index: number, i: number, all: readonly number[]): boolean =>
    i === 0 || index > (all[i - 1] as number);
  return indices.every(isRising) ? indices : indices.toSorted((a, b) => a - b).filter(isRising);
}

/** From one index to another, with both, whichever comes first. */
export function range(from: number, to: number): number[] {
  const first = Math.min(from, to);
  return Array.from({ length: Math.abs(to - from) + 1 }, (_, i) => first + i);
}
