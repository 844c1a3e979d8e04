import { indentationAt, spaces } from "../text/indentation.ts";
import type { Syntax, YamlDocument } from "./syntax.ts";

/** The habits of a file, which new text follows. */
export interface FileStyle {
  /** Columns from a key to the keys under it. */
  readonly mappingIndent: number;
  /** Columns from a key to the dashes under it, which may be none. */
  readonly listIndent: number;
  /** Columns from a dash to its item. */
  readonly itemIndent: number;
  /** One level of indentation between brackets. */
  readonly flowIndent: string;
  /** Whether the file is written as JSON, and should stay readable as such. */
  readonly isJson: boolean;
}

/** Learns each habit from its first example. */
export function detectStyle({ text, top }: YamlDocument): FileStyle {
  let mappingIndent: number | undefined;
  let listIndent: number | undefined;
  let itemIndent: number | undefined;
  const visit = (collection: Syntax): void => {
    for (const { value } of collection.entries) {
      if (mappingIndent !== undefined && listIndent !== undefined && itemIndent !== undefined) return;
      if (value.style !== "block") continue;
      const indent = value.column - collection.column;
      if (collection.kind === "list") itemIndent ??= Math.max(indent, 2);
      else if (value.kind === "list") listIndent ??= indent;
      else mappingIndent ??= indent;
      visit(value);
    }
  };
  visit(top);
  mappingIndent ??= listIndent || 2;

  const first = top.style === "flow" ? top.entries[0] : undefined;
  return {
    mappingIndent,
    listIndent: listIndent ?? mappingIndent,
    itemIndent: itemIndent ?? 2,
    flowIndent: (first && indentationAt(text, first.start)) || spaces(mappingIndent),
    isJson: first?.key?.style === "double",
  };
}
