import { MAX_LEVELS } from "../../project/limits.ts";
import type { ProblemList } from "../data/data-error.ts";

/** One line of a soda file that says something, and those indented under it. */
export interface SodaEntry {
  readonly offset: number;
  /** Undefined for an item of a list. */
  readonly key: string | undefined;
  readonly className: string | undefined;
  readonly flags: readonly string[];
  /** What follows the colon or the dash, without a comment. */
  text: string;
  readonly textOffset: number;
  /** Text that is to be taken as it is: the lines under a `|`. */
  isBlock?: boolean;
  readonly children: SodaEntry[];
}

const MAX_ENTRIES = 1_000_000;
const HEAD = /^("(?:[^"\\]|\\.)*"|[^\s:?="'[{][^:?=]*)((?:[?=][^:?=]*)*):(?=\s|$)/;
/** A line that begins like `#.to:` is a directive, also when it is misspelled. */
const COMMENT_LINE = /^#(?!\.\w+\s*[:?=])/;
const QUOTED = /^(?:"(?:[^"\\]|\\.)*"|'[^']*')/;

/** After the start of a line, a `#` starts a comment where it stands alone, so `#3366ff` and `C# major` are text. */
function withoutComment(text: string): string {
  for (const { 0: token, index } of text.matchAll(
    /(?<=^|[[,{:] ?)(?:"(?:[^"\\]|\\.)*"|'[^']*')|(?<!\S)#(?!\S)/g,
  ))
    if (token === "#") return text.slice(0, index).trimEnd();
  return text.trimEnd();
}

export function unquoted(text: string): string | undefined {
  if (QUOTED.exec(text)?.[0] !== text) return undefined;
  const inner = text.slice(1, -1);
  return text.startsWith("'")
    ? inner
    : inner.replaceAll(/\\(["\\nt])/g, (_, letter: string) => ({ n: "\n", t: "\t" })[letter] ?? letter);
}

function entryFor(content: string, offset: number, problems: ProblemList): SodaEntry | undefined {
  const line = withoutComment(content);
  const [head, name, suffixes = ""] =
    (/^-(?:\s|$)/.test(line)
      ? ["-"]
      : line.startsWith("=")
        ? /^()((?:[?=][^:?=]*)*):?/.exec(line)
        : HEAD.exec(line)) ?? [];
  if (head === undefined)
    return problems.add(
      offset,
      "syntax",
      line.startsWith("#")
        ? "A comment needs a space after its #."
        : 'Expected "key: value" with a space after the colon, or "- item".',
    );
  const parts = suffixes.match(/[?=][^?=]*/g) ?? [];
  const named = (mark: string): string[] =>
    parts.filter((part) => part.startsWith(mark)).map((part) => part.slice(1).trim());
  if (parts.some((part) => part.trim().length === 1) || named("=").length > 1)
    return problems.add(
      offset,
      "syntax",
      "A key takes one class after an =, and a flag after each ?. Put a key with those marks in double quotes.",
    );
  const text = line.slice(head.length).trimStart();
  return {
    offset,
    key: name?.trim(),
    className: named("=")[0],
    flags: named("?"),
    text,
    textOffset: offset + line.length - text.length,
    children: [],
  };
}

/** Splits a text into entries by its indentation, which may be of spaces or of tabs. A bad line is reported and left out, with all under it. */
export function readEntries(problems: ProblemList): SodaEntry[] {
  const top: SodaEntry[] = [];
  const levels = [{ indent: undefined as string | undefined, entries: top }];
  let last: SodaEntry | undefined;
  let skipped: string | undefined;
  let blockIndent: string | undefined;
  let count = 0;
  for (const { 0: whole, index } of problems.text.matchAll(/[^\n]*\n/g)) {
    const content = whole.trim();
    const indent = whole.slice(0, whole.length - whole.trimStart().length);
    const isUnder = (outer = ""): boolean => indent.length > outer.length && indent.startsWith(outer);
    if (last?.isBlock && (content === "" || isUnder(levels.at(-1)?.indent))) {
      last.text +=
        content === "" ? "\n" : whole.slice(Math.min(indent.length, (blockIndent ??= indent).length));
      continue;
    }
    if (content === "" || COMMENT_LINE.test(content) || (skipped !== undefined && isUnder(skipped))) continue;
    if (++count > MAX_ENTRIES || problems.errors.length >= 1000) {
      problems.add(
        index,
        "syntax",
        `Reading stops here, after too many ${count > MAX_ENTRIES ? "lines. Split the file" : "errors"}.`,
      );
      break;
    }
    [skipped, blockIndent] = [indent, undefined];
    const offset = index + indent.length;
    const current = levels.at(-1) as (typeof levels)[number];
    current.indent ??= indent;
    if (last && isUnder(current.indent)) levels.push({ indent, entries: last.children });
    const depth = levels.findLastIndex((level) => level.indent === indent);
    if (depth < 0 || depth > MAX_LEVELS) {
      problems.add(
        offset,
        "syntax",
        depth < 0
          ? "This line's indentation matches no line above it. Check for a mix of tabs and spaces."
          : `This is nested too deeply. The limit is ${MAX_LEVELS} levels.`,
      );
      if (depth > 0) levels.pop();
      continue;
    }
    levels.length = depth + 1;
    last = /^(?:<{7}|={7}|>{7})/.test(content)
      ? problems.add(
          offset,
          "syntax",
          "This is a merge-conflict marker. Resolve the conflict and remove the markers.",
        )
      : entryFor(content, offset, problems);
    if (!last) continue;
    skipped = undefined;
    levels[depth]?.entries.push(last);
    // What follows a dash may be the first line of the item: "- name: Ada", or "- =Fighter:".
    if (last.key === undefined && (HEAD.test(last.text) || /^=\w/.test(last.text))) {
      const item: SodaEntry = last;
      last = entryFor(item.text, item.textOffset, problems);
      item.text = "";
      if (last?.key === "") levels[depth]?.entries.splice(-1, 1, (last = { ...last, key: undefined }));
      else if (last) {
        item.children.push(last);
        levels.push({ indent: indent + " ".repeat(item.textOffset - offset), entries: item.children });
      }
    }
    if (last?.text === "|") Object.assign(last, { text: "", isBlock: true });
  }
  return top;
}
