import type { Data } from "../properties/data.ts";
import { normalizeLineEnds } from "./text/line-ends.ts";
import { errorAt } from "./yaml/problems.ts";
import { readDocument } from "./yaml/read-document.ts";
import { isEmpty } from "./yaml/syntax.ts";
import { holdsFreeData, settleFreeData } from "../project/values/free-spellings.ts";
import type { AnyProperty } from "../properties/property.ts";
import { Locator } from "./yaml/locator.ts";
import { isStringTag } from "./yaml/scalar-reading.ts";

/**
 * Reads one value as it is typed on a command line, such as `12`, `[96, 64]` or `"007"`, by the rules of a
 * file. Throws a `FileError` that names `label`. `property` is what the value is for, if that is known.
 */
export function parseYamlValue(text: string, label: string, property?: AnyProperty): Data {
  const input = { text: normalizeLineEnds(text), file: label };
  const document = readDocument(input, "value");
  const { top } = document;
  const comment = text.trim();
  if (isEmpty(top) && comment.startsWith("#")) {
    const message = `YAML reads ${comment} as a comment. Quote it, inside the shell's own quotes: '${JSON.stringify(comment)}'.`;
    throw errorAt(input, input.text.indexOf("#"), message);
  }
  if (!property || !holdsFreeData(property)) return top.data;
  const [locator, whole] = [new Locator(document), [top.data]];
  settleFreeData(whole, [0], property, ([, ...path], _, holder) =>
    path.length > 0
      ? locator.settle(path, undefined, holder)
      : top.style === "plain" && !isStringTag(top.tag),
  );
  return whole[0] as Data;
}
