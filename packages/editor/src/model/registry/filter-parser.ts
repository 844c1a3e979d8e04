import { prop } from "#core/index.js";
import { didYouMean, InvalidValue, type AnyProperty } from "#core/inner/index.js";
import { cellTest, type CellTest, type Operator } from "./filter-comparison.ts";
import { tokensOf, type Token } from "./filter-tokens.ts";
import type { Column } from "./sheet.ts";

/** A parsed filter. A comparison's `name` is that of a property, or "" for the id. */
export type Filter =
  | { readonly kind: "and" | "or"; readonly parts: readonly Filter[] }
  | { readonly kind: "not"; readonly part: Filter }
  | { readonly kind: "search"; readonly text: string }
  | { readonly kind: "comparison"; readonly name: string; readonly test: CellTest };

/** A mistake in a filter. Its message is for the user. */
export class FilterError extends Error {}

const MAX_DEPTH = 32;
const MAX_LENGTH = 2000;
/** The most tokens in the name of a column: "Weight (kg)" has four. */
const MAX_NAME_TOKENS = 10;

const ID_COLUMN: Column = { name: "", label: "Id", property: prop.string() as unknown as AnyProperty };

const OPERATORS = new Map<string, Operator | "!=">([
  ...(["=", "!=", "<", "<=", ">", ">=", "contains"] as const).map((each) => [each, each] as const),
  ["==", "="],
  ["<>", "!="],
  ["≠", "!="],
  ["≤", "<="],
  ["≥", ">="],
]);

const loosely = (name: string): string => name.toLowerCase().replaceAll(/[\s_-]/g, "");
const isText = (token?: Token): boolean => token?.kind === "word" || token?.kind === "quoted";
const spaced = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join(" ");

/** By descent, from what binds least: or, and, not, and then a group, a comparison or a word. */
class Parser {
  readonly #tokens: readonly Token[];
  readonly #columns: readonly Column[];
  /** Whether the text compares a column, or is a slip away from that. Other text may be plain words. */
  readonly compares: boolean;
  #next = 0;

  constructor(tokens: readonly Token[], columns: readonly Column[]) {
    this.#tokens = tokens;
    this.#columns = [ID_COLUMN, ...columns];
    this.compares = tokens.some(
      ({ kind, text }, at) =>
        kind === "operator" ||
        this.#comparedAt(at) !== undefined ||
        (this.#isOperatorAt(at + 1) && this.#suggestionFor(text) !== ""),
    );
  }

  whole(): Filter {
    const unclosed = this.#tokens.find(({ kind }) => kind === "unclosed");
    if (unclosed) throw new FilterError(`Add the closing quote after ${unclosed.text}`);
    const filter = this.#either(0);
    if (this.#peek()) throw new FilterError('A ")" has no "(" before it. Remove it, or add the "(".');
    return filter;
  }

  #peek(): Token | undefined {
    return this.#tokens[this.#next];
  }

  #take(kind: Token["kind"]): boolean {
    const isThere = this.#peek()?.kind === kind;
    if (isThere) this.#next++;
    return isThere;
  }

  #either(depth: number): Filter {
    const parts = [this.#both(depth)];
    while (this.#take("or")) parts.push(this.#both(depth));
    return { kind: "or", parts };
  }

  /** Terms side by side must all hold, as if "and" stood between them. */
  #both(depth: number): Filter {
    const parts = [this.#term(depth)];
    for (let token; (token = this.#peek()) && token.kind !== "or" && token.kind !== ")";) {
      // In "do not open" it is only a word.
      if (token.kind === "not" && !this.compares) throw new FilterError('Put "and" or "or" before "not".');
      this.#take("and");
      parts.push(this.#term(depth));
    }
    return { kind: "and", parts };
  }

  #term(depth: number): Filter {
    if (depth > MAX_DEPTH)
      throw new FilterError(`The filter is nested too deeply. Use at most ${MAX_DEPTH} levels.`);
    const compared = this.#comparedAt(this.#next);
    if (compared) {
      this.#next = compared.end;
      return this.#comparison(compared.column);
    }
    if (this.#take("not")) return { kind: "not", part: this.#term(depth + 1) };
    if (this.#take("(")) {
      const inner = this.#either(depth + 1);
      if (!this.#take(")")) throw new FilterError('A "(" is not closed. Add a ")".');
      return inner;
    }
    const [token, last] = [this.#peek(), this.#tokens[this.#next - 1]];
    if (!token) throw new FilterError(`Add a condition after "${last?.text}".`);
    if (isText(token)) return this.#words();
    const missing = this.#isOperatorAt(this.#next) ? "the name of a column" : "a condition";
    throw new FilterError(`Put ${missing} before "${token.text}".`);
  }

  /** Words that begin no comparison: a column of true and false, words to search for, or a mistake. */
  #words(): Filter {
    const words = this.#textRun();
    const text = spaced(words);
    if (this.#isOperatorAt(this.#next)) {
      const hint = this.#suggestionFor(text) || this.#suggestionFor(spaced(words.slice(-1)));
      const labels = this.#columns.map(({ label }) => label).join(", ");
      throw new FilterError(`There is no column "${text}".${hint || ` The columns are ${labels}.`}`);
    }
    const isCondition = words.length < this.#tokens.length && words[0]?.kind === "word";
    const column = isCondition ? this.#columnNamed(text) : undefined;
    if (column?.property.kind.name === "bool")
      return { kind: "comparison", name: column.name, test: cellTest(column, "=", "true") };
    if (column && this.compares)
      throw new FilterError(`Add a comparison after "${text}", such as = or >. To search for it, quote it.`);
    return { kind: "and", parts: words.map((word) => ({ kind: "search", text: word.text })) };
  }

  /** Takes words up to the next keyword, bracket or comparison. */
  #textRun(): Token[] {
    const start = this.#next++;
    while (isText(this.#peek()) && !this.#comparedAt(this.#next)) this.#next++;
    return this.#tokens.slice(start, this.#next);
  }

  #comparison(column: Column): Filter {
    const isNegated = this.#take("not");
    const written = this.#tokens[this.#next++]?.text ?? "";
    const operator = OPERATORS.get(written.toLowerCase());
    if (!operator) throw new FilterError(`"${written}" is not a comparison. Use =, !=, <, <=, > or >=.`);
    if (!isText(this.#peek())) {
      const hint = column.property.kind.choices?.join(", ");
      throw new FilterError(
        `Add a value after "${column.label} ${written}"${hint ? `: one of ${hint}` : ""}.`,
      );
    }
    try {
      const test = cellTest(column, operator === "!=" ? "=" : operator, this.#value(column));
      const part: Filter = { kind: "comparison", name: column.name, test };
      return isNegated === (operator === "!=") ? part : { kind: "not", part };
    } catch (error) {
      throw error instanceof InvalidValue ? new FilterError(error.message) : error;
    }
  }

  /** Text needs no quotes, as in `title = iron sword`. After a number or an option, more words are a search. */
  #value({ property: { kind } }: Column): string {
    const start = this.#next;
    const words = this.#textRun();
    const [first, all] = [spaced(words.slice(0, 1)), spaced(words)];
    const isOption = (text: string): boolean =>
      !!kind.choices?.some((each) => loosely(each) === loosely(text));
    const isOneToken =
      words[0]?.kind === "quoted" ||
      /^(?:int|float|bool)$/.test(kind.name) ||
      (isOption(first) && !isOption(all));
    if (isOneToken) this.#next = start + 1;
    return isOneToken ? first : all;
  }

  #isOperatorAt(at: number): boolean {
    const kind = this.#tokens[at]?.kind;
    return (
      kind === "operator" ||
      kind === "contains" ||
      (kind === "not" && this.#tokens[at + 1]?.kind === "contains")
    );
  }

  /** The column whose name begins at this token and has an operator after it. A name may hold keywords and brackets. */
  #comparedAt(start: number): { column: Column; end: number } | undefined {
    for (let end = start + 1; end <= start + MAX_NAME_TOKENS; end++) {
      const column = this.#isOperatorAt(end) && this.#columnNamed(spaced(this.#tokens.slice(start, end)));
      if (column) return { column, end };
    }
    return undefined;
  }

  #columnNamed(text: string): Column | undefined {
    const wanted = loosely(text);
    if (wanted === "") return undefined;
    return (
      this.#columns.find(({ name }) => name === text) ??
      this.#columns.find(({ name, label }) => loosely(name) === wanted || loosely(label) === wanted)
    );
  }

  #suggestionFor(text: string): string {
    return didYouMean(
      text,
      this.#columns.flatMap(({ name, label }) => [label, name || "id"]),
    );
  }
}

/**
 * Reads a filter such as `price > 50 and rarity = rare`. Throws a `FilterError` at a mistake in one that compares a
 * column. Other text that is no expression, such as `5" nail`, is a search for each of its words.
 */
export function parseFilter(text: string, columns: readonly Column[]): Filter {
  if (text.length > MAX_LENGTH)
    throw new FilterError(`The filter is too long. Use at most ${MAX_LENGTH} characters.`);
  const parser = new Parser(tokensOf(text), columns);
  try {
    return parser.whole();
  } catch (error) {
    if (parser.compares || !(error instanceof FilterError)) throw error;
    return { kind: "and", parts: text.split(/\s+/).map((word) => ({ kind: "search", text: word })) };
  }
}
