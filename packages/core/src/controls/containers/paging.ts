/** How a pager divides its items. A line is a row if it pages vertically, and a column if horizontally. */
export interface Paging {
  readonly itemCount: number;
  readonly itemsPerLine: number;
  readonly linesShown: number;
  /** How many lines one step moves by. */
  readonly linesPerStep: number;
}

/** At least 1: a pager with no items shows one empty page. */
export function countPages({ itemCount, itemsPerLine, linesShown, linesPerStep }: Paging): number {
  const hiddenLines = Math.max(0, Math.ceil(itemCount / itemsPerLine) - linesShown);
  return 1 + Math.ceil(hiddenLines / linesPerStep);
}

export function firstItemOn(page: number, { itemsPerLine, linesPerStep }: Paging): number {
  return page * linesPerStep * itemsPerLine;
}

/** The page nearest to `from` that shows an item. */
export function pageShowing(
  index: number,
  from: number,
  { itemsPerLine, linesShown, linesPerStep }: Paging,
): number {
  const line = Math.floor(index / itemsPerLine);
  const earliest = Math.max(0, Math.ceil((line - linesShown + 1) / linesPerStep));
  return Math.min(Math.max(from, earliest), Math.floor(line / linesPerStep));
}
