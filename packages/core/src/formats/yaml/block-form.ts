import { hasEntries, kindOf, type Draft } from "./draft.ts";
import type { OpenScalar } from "./output.ts";
import { isShortList, isShortRecord, spellBlock } from "./scalar-spelling.ts";
import type { Step } from "./steps.ts";
import { hasValueIndicator, isBlockScalar, type Entry } from "./syntax.ts";

/** How a changed value stands in a block: as entries below its key, on the key's line, or as a block scalar. */
export type BlockForm = "entries" | "inline" | { readonly header: string; readonly lines: readonly string[] };

/** The old value's form if it suits the data, and otherwise the one that a person would choose. */
export function formOf(draft: Draft, { name, data, value, role }: Step): BlockForm {
  if (typeof data === "string") {
    const isQuoted = value?.style === "single" || value?.style === "double";
    const wantsBlock = (value && isBlockScalar(value)) || (!isQuoted && data.includes("\n"));
    return (wantsBlock && spellBlock(data, value?.style === "folded")) || "inline";
  }
  if (!hasEntries(data)) {
    // An empty mapping may still be spelled as a merge of an empty one.
    const hasMerge = value?.style === "block" && draft.plan(data, value, role).some((step) => "data" in step);
    return hasMerge ? "entries" : "inline";
  }
  if (value?.kind === kindOf(data) && value.entries.length > 0) {
    return value.style === "block" ? "entries" : "inline";
  }
  const isItem = name === undefined && role === "value";
  return isShortList(data) || (isItem && isShortRecord(data)) ? "inline" : "entries";
}

/** The block scalar with which an entry ends, if any, once the entry has moved by `distance` columns. */
export function finalScalarOf(text: string, entry: Entry, distance: number): OpenScalar | undefined {
  const last = hasValueIndicator(entry) ? entry.value : entry.key!;
  if (last.style === "block") return finalScalarOf(text, last.entries.at(-1)!, distance);
  if (!isBlockScalar(last)) return undefined;
  const entryColumn = entry.parent.column + distance;
  return {
    column: Math.max(last.column + distance, entryColumn + 1),
    entryColumn,
    keepsBlankLines: text.slice(last.start, last.start + 3).includes("+"),
  };
}
