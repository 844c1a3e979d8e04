import type { Filter } from "./filter-parser.ts";
import type { Column } from "./sheet.ts";

export interface FilteredRow {
  readonly id: string;
  readonly columns: readonly Column[];
  textOf(name: string): string;
}

export function matches(filter: Filter, row: FilteredRow): boolean {
  // Spelling every cell is slow, so it is done once, and only for a search.
  let wholeRow: string | undefined;
  function passes(part: Filter): boolean {
    switch (part.kind) {
      case "and":
        return part.parts.every(passes);
      case "or":
        return part.parts.some(passes);
      case "not":
        return !passes(part.part);
      case "comparison":
        return part.test(part.name === "" ? row.id : row.textOf(part.name));
      case "search":
        wholeRow ??= [row.id, ...row.columns.map(({ name }) => row.textOf(name))].join("\n").toLowerCase();
        return wholeRow.includes(part.text.toLowerCase());
    }
  }
  return passes(filter);
}
