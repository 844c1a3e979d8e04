import { YAMLException } from "js-yaml";
import { FileError } from "../../project/diagnostic.ts";
import { MAX_LEVELS } from "../../project/limits.ts";
import { lineEnd, lineStart, positionOf } from "../text/lines.ts";

/** The most levels of lists and mappings. A level of nodes takes two, and values need some more. */
export const MAX_DEPTH = 500;

export const TOO_DEEP = `This file is nested too deeply. The limit is ${MAX_LEVELS} levels of nodes.`;

export const RUNAWAY_ALIASES =
  "The aliases in this file expand to too much data. Use fewer aliases of values that hold aliases themselves.";

/** Text that is being read, and the name that its errors go by. */
export interface Input {
  readonly text: string;
  readonly file: string;
}

export function errorAt({ text, file }: Input, offset: number, message: string): FileError {
  return new FileError(file, message, positionOf(text, offset));
}

/** The error for markers that a merge left behind. Indented ones are text, and some others parse as YAML. */
export function conflictError(input: Input): FileError | undefined {
  const marker = /(?:^|\n)(?=(?:<{7}|>{7})[ \n])/;
  const mayHaveMarker = input.text.includes("<<<<<<<") || input.text.includes(">>>>>>>");
  const match = mayHaveMarker ? marker.exec(input.text) : null;
  return match ? errorAt(input, match.index + match[0].length, CONFLICT) : undefined;
}

const CONFLICT = "This is a merge-conflict marker. Resolve the conflict and remove the markers.";

/** Says in a user's words why the parser gave up. */
export function syntaxError(input: Input, error: unknown): unknown {
  if (!(error instanceof YAMLException)) return error;
  const { text } = input;
  const offset = Math.max(0, Math.min(error.mark?.position ?? 0, text.length - 1));
  if (error.reason.includes("maxDepth")) return errorAt(input, offset, TOO_DEEP);
  const conflict = conflictError(input);
  if (conflict) return conflict;

  const start = lineStart(text, offset);
  const line = text.slice(start, lineEnd(text, offset));
  const leftover = /(?:^|\n)(?=={7}\n)/.exec(text.slice(0, start + line.length));
  if (leftover) return errorAt(input, leftover.index + leftover[0].length, CONFLICT);
  if (/^[ -]*\t/.test(line) && /tab|indent|mapping|separator/.test(error.reason)) {
    const message = "This line is indented with a tab, which YAML does not allow. Indent it with spaces.";
    return errorAt(input, start + line.indexOf("\t"), message);
  }
  if (error.reason.includes("deficient") && line.slice(0, offset - start).includes("\t")) {
    const message = "A tab cannot stand before or between brackets on this line. Use a space.";
    return errorAt(input, start + line.indexOf("\t"), message);
  }
  return errorAt(input, offset, `This is not valid YAML: ${error.reason}. ${adviceFor(error.reason)}`);
}

function adviceFor(reason: string): string {
  if (reason.includes("escape") || reason.includes("hexadecimal")) {
    return "Between double quotes a backslash begins an escape: double it, or use single quotes.";
  }
  if (/printable|null byte|JSON character/.test(reason)) return "Remove the control character.";
  if (reason.includes("quoted scalar")) return "Add the closing quote.";
  if (reason.includes("flow collection")) return "Check the commas and the closing bracket.";
  if (reason.includes("deficient")) {
    return "Close the quote or bracket that is open above, or indent this line further than its key.";
  }
  return 'Check the indentation and the ": " after each key, and quote text that holds ": " or begins with a symbol.';
}
