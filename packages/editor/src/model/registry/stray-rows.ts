// Rows under a CSV file's header that are not entries: what a chat or a spreadsheet has put around the data.

type Rows = readonly (readonly string[])[];

const isBlank = (cells: readonly string[]): boolean => cells.every((cell) => cell.trim() === "");

function isFence([first = "", ...rest]: readonly string[]): boolean {
  return /^(?:`{3,}|~{3,})\s*[\w-]*$/.test(first.trim()) && isBlank(rest);
}

/** The indices of the rows that may be entries, and a note about the Markdown fences that were passed over. */
export function dataRows(rows: Rows, headerIndex: number): { indices: number[]; notes: string[] } {
  const filled = [...rows.keys()].filter((index) => !isBlank(rows[index] ?? []));
  const fences = filled.filter((index) => isFence(rows[index] ?? []));
  const isFenced = fences.some((index) => index < headerIndex);
  // What follows a fenced table is the prose around it.
  const end = (isFenced ? fences.find((index) => index > headerIndex) : undefined) ?? rows.length;
  const notes = fences
    .filter((index) => index <= end)
    .map((index) => `Row ${index + 1} is a Markdown fence (${rows[index]?.[0]?.trim()}), and is skipped.`);
  const after = filled.filter((index) => index > end).length;
  if (after > 0)
    notes.push(
      `${after === 1 ? "1 row" : `${after} rows`} after the closing fence ${after === 1 ? "is" : "are"} skipped. To import more, remove the fences.`,
    );
  const indices = filled.filter((index) => index > headerIndex && index < end && !isFence(rows[index] ?? []));
  return { indices, notes };
}

const TOTAL = /^(?:(?:grand |sub[ -]?)?totals?|sum|totale|summe|gesamt|итого|合計|合计)(?: ?\(.*\))? ?:?$/i;

/** Whether an id is what spreadsheets call their row of sums, such as "Total" or "**Grand total:**". */
export function isTotalLabel(id: string): boolean {
  return TOTAL.test(id.replaceAll("*", "").trim());
}

/**
 * Whether a row with such an id holds sums, rather than an entry that has that name. It does if it has no words in
 * its other cells, or if one of its numbers is the sum of those above it.
 */
export function looksLikeSums(cells: readonly string[], idAt: number, above: Rows): boolean {
  // Without its marks, since a column of a spreadsheet has the same ones all the way down.
  const digitsIn = (cell = ""): number => Number(cell.replaceAll(/[\s,.'’]/g, ""));
  const isSum = (cell: string, at: number): boolean =>
    above.length > 1 &&
    digitsIn(cell) > 0 &&
    digitsIn(cell) === above.reduce((sum, row) => sum + digitsIn(row[at]), 0);
  return cells.every((cell, at) => at === idAt || !/^\s*\p{L}/u.test(cell)) || cells.some(isSum);
}
