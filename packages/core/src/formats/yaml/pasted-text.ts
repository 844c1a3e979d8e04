import type { OddSpace } from "../../project/odd-spaces.ts";
import { FileError } from "../../project/diagnostic.ts";
import type { Input } from "./problems.ts";

// Text from a chat or a web page brings things that a parser cannot name: a Markdown fence, and spaces that only look
// like spaces. Nothing here changes how a file is read. It only finds better words for what went wrong.

const ODD = "\\u00a0\\u1680\\u2000-\\u200b\\u202f\\u205f\\u2060\\u3000";
const ANY_ODD = new RegExp(`[${ODD}]`);
const EVERY_ODD = new RegExp(`[${ODD}]`, "g");
const NO_WIDTH = /[\u200b\u2060]/;

const NAMES: Readonly<Record<string, string>> = {
  "\u00a0": "a no-break space",
  "\u2002": "an en space",
  "\u2003": "an em space",
  "\u2007": "a figure space",
  "\u2009": "a thin space",
  "\u200b": "a zero-width space",
  "\u202f": "a narrow no-break space",
  "\u2060": "a word joiner",
  "\u3000": "an ideographic space",
};

const KEY = `[^\\s${ODD}:#,{}[\\]]+`;
const START = "^ *(?:- +)*";
/** Up to where a key may begin, in a mapping that is written in braces. */
const IN_BRACES = `${START}(?:${KEY}: +)?\\[?\\{(?:.*[{,])? *`;

/** Each pattern ends just before the odd space. A place is not certain if text might have such a space on purpose. */
const PLACES = (
  [
    ["^ *", "in the indentation", true],
    [`${START}- *`, "after the dash", false],
    [`^ *${KEY}:`, "after the colon", true],
    [`${START}${KEY}:`, "after the colon", false],
    [`${START}${KEY}(?=[${ODD} ]+:(?:\\s|$))`, "between the key and its colon", true],
    [`${START}${KEY}: +`, "before the value", false],
    [`${IN_BRACES}${KEY}:`, "after the colon", true],
    [`${IN_BRACES}${KEY}(?=[${ODD} ]+:)`, "between the key and its colon", true],
    [`${IN_BRACES}(?=[${ODD} ]+${KEY}:)`, "before the key", true],
    [`[{,] *${KEY}: *`, "after the colon", false],
    ["[{[,] *", "before this item", false],
    [`[^${ODD}](?=[${ODD}][${ODD} ]*(?:[,}\\]#]|$))`, "after the value", false],
  ] as const
).map(([before, place, isCertain]) => ({ pattern: new RegExp(`${before}(?=[${ODD}])`), place, isCertain }));

/** Longer lines are cut, which keeps the patterns quick. */
const MOST_COLUMNS = 1000;

/** The lines that YAML reads as keys and items, numbered from 1. Quoted text and comments are blanked out. */
function* structuralLines(text: string): Generator<[line: number, text: string]> {
  // Lines that are indented further than this go on with the text of a value.
  let textIndent = Infinity;
  for (const [index, whole] of text.split("\n").entries()) {
    const indent = whole.search(/[^ ]/);
    if (indent < 0 || indent > textIndent) continue;
    const line = whole
      .slice(0, MOST_COLUMNS)
      .replaceAll(/(?<=^|[\s[{,])(?:"(?:[^"\\]|\\.)*"|'[^']*')/g, (quoted) => "_".repeat(quoted.length))
      .replace(/(?:^| )#.*/, "");
    const [, lead] = /^( *(?:- +)*)[^\s{[:][^:]*: +(?:[&!]\S* +)*[^\s{[&!]/.exec(line) ?? [];
    const [, dashLead] = /^( *(?:- +)*)- +[|>]/.exec(line) ?? [];
    textIndent = (lead ?? dashLead)?.length ?? Infinity;
    yield [index + 1, line];
  }
}

function describe(space: string, place: string): string {
  const code = space.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  const fix = NO_WIDTH.test(space) ? "Delete it" : "Replace it with an ordinary space";
  return `There is ${NAMES[space] ?? "a look-alike space"} (U+${code}) ${place}, which YAML reads as part of the text. ${fix}, and any others that were pasted with it.`;
}

/** The first odd space of each line that has one where YAML needs an ordinary space, or none. */
export function findOddSpaces(text: string): OddSpace[] {
  const found: OddSpace[] = [];
  if (!ANY_ODD.test(text)) return found;
  for (const [line, content] of structuralLines(text)) {
    if (!ANY_ODD.test(content)) continue;
    for (const { pattern, place, isCertain } of PLACES) {
      const match = pattern.exec(content);
      if (!match) continue;
      const at = match.index + match[0].length;
      const character = content.charAt(at);
      found.push({ line, column: at + 1, character, isCertain, message: describe(character, place) });
      break;
    }
  }
  return found;
}

function fenceError({ text, file }: Input): FileError | undefined {
  if (!text.includes("```") && !text.includes("~~~")) return undefined;
  const fences = [...structuralLines(text)].filter(([, line]) => /^\s*(?:`{3,}|~{3,})[^`:]*$/.test(line));
  const [first, second] = fences;
  if (!first) return undefined;
  const [line, content] = first;
  const fix = second
    ? `Delete this line, the closing fence on line ${second[0]}, and any text outside them.`
    : "Delete this line.";
  const message = `${content.trim().slice(0, 20)} is a Markdown code fence, which is not part of YAML. ${fix}`;
  return new FileError(file, message, { line, column: content.search(/\S/) + 1 });
}

function oddSpaceError(
  input: Input,
  failedAt: number,
  read: (input: Input) => unknown,
): FileError | undefined {
  const spaces = findOddSpaces(input.text);
  const above = spaces.filter(({ line }) => line <= failedAt);
  const space = above.findLast(({ line }) => line === failedAt) ?? above.at(-1) ?? spaces[0];
  if (!space) return undefined;
  // The spaces are to blame only if the reader gets further without them.
  const text = input.text.replaceAll(EVERY_ODD, (odd) => (NO_WIDTH.test(odd) ? "" : " "));
  try {
    read({ text, file: input.file });
  } catch (error) {
    if (!(error instanceof FileError) || error.diagnostic.line <= failedAt) return undefined;
  }
  const first = above.find(({ isCertain }) => isCertain) ?? space;
  return new FileError(input.file, first.message, first);
}

/** Runs `read`. If that fails because of a fence or an odd space, the error names it. */
export function readPasted<Result>(input: Input, read: (input: Input) => Result): Result {
  try {
    return read(input);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw fenceError(input) ?? oddSpaceError(input, error.diagnostic.line, read) ?? error;
  }
}
