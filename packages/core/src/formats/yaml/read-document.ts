import { EVENT_ID, parseEvents, type Event } from "js-yaml";
import type { Data } from "../../properties/data.ts";
import { lineEnd } from "../text/lines.ts";
import { Composer } from "./composer.ts";
import { conflictError, errorAt, MAX_DEPTH, syntaxError, type Input } from "./problems.ts";
import { attachData, readSimple } from "./simple-reader.ts";
import { isBlockScalar, skipTrivia, type Entry, type Role, type YamlDocument } from "./syntax.ts";
import { SyntaxBuilder } from "./syntax-builder.ts";
import { checkValueBudget } from "./value-budget.ts";

/** Reads text whose lines all end in LF. Throws a `FileError` unless it is one valid document. */
export function readDocument(input: Input, role: Role): YamlDocument {
  return compose(input, parse(input), role);
}

/** Like `readDocument`, but leaves the finding of places until `document` is called, where it can. */
export function readLazily(input: Input, role: Role): { readonly data: Data; document(): YamlDocument } {
  const events = parse(input);
  const simple = conflictError(input) ? undefined : readSimple(input.text, events, role);
  let known = simple === undefined ? compose(input, events, role) : undefined;
  const data = known ? known.top.data : (simple as Data);
  return { data, document: () => (known ??= locateSimple(input, data, role)) };
}

function locateSimple(input: Input, data: Data, role: Role): YamlDocument {
  const top = new SyntaxBuilder(input, parse(input), contentStart(input.text)).value(0);
  const nodes = new Map<number, Entry>();
  attachData(top, data, role, nodes);
  return { text: input.text, top, nodes, repeatedNodes: new Map() };
}

function compose(input: Input, events: readonly Event[], role: Role): YamlDocument {
  const { text } = input;
  const top = new SyntaxBuilder(input, events, contentStart(text)).value(0);
  const conflict = isBlockScalar(top) ? undefined : conflictError(input);
  if (conflict) throw conflict;
  if (events.findLastIndex(({ type }) => type === EVENT_ID.DOCUMENT) > 0) {
    const message = "A second YAML document begins here. Remove this marker, or give each document a file.";
    throw errorAt(input, skipTrivia(text, top.end), message);
  }
  const composer = new Composer(input);
  composer.compose(top, role);
  return { text, top, nodes: composer.nodes, repeatedNodes: composer.repeatedNodes };
}

function parse(input: Input): Event[] {
  checkValueBudget(input);
  try {
    // The parser's own limit only guards its stack. It counts levels in its own way, so ours must come first.
    return parseEvents(input.text, { maxDepth: MAX_DEPTH + 8 });
  } catch (error) {
    throw syntaxError(input, error);
  }
}

/** The offset after the directives, comments and markers with which a file may begin. */
function contentStart(text: string): number {
  const skip = (offset: number): number => skipTrivia(text, text[offset] === "\uFEFF" ? offset + 1 : offset);
  const isMarker = (offset: number, marker: RegExp): boolean => marker.test(text.slice(offset, offset + 4));
  let at = skip(0);
  while (text[at] === "%" || isMarker(at, /^\.{3}[ \t\n]/)) at = skip(lineEnd(text, at));
  return isMarker(at, /^-{3}[ \t\n]/) ? skipTrivia(text, at + 3) : at;
}
