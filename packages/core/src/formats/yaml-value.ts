import type { Data } from "../properties/data.ts";
import { normalizeLineEnds } from "./text/line-ends.ts";
import { errorAt } from "./yaml/problems.ts";
import { readDocument } from "./yaml/read-document.ts";
import { isEmpty } from "./yaml/syntax.ts";

/**
 * Reads one value as it is typed on a command line, such as `12`, `[96, 64]` or `"007"`, by the rules of a
 * file. Throws a `FileError` that names `label`.
 */
export function parseYamlValue(text: string, label: string): Data {
  const input = { text: normalizeLineEnds(text), file: label };
  const { top } = readDocument(input, "value");
  const comment = text.trim();
  if (isEmpty(top) && comment.startsWith("#")) {
    const message = `YAML reads ${comment} as a comment. Quote it, inside the shell's own quotes: '${JSON.stringify(comment)}'.`;
    throw errorAt(input, input.text.indexOf("#"), message);
  }
  return top.data;
}
