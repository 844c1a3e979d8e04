export interface Token {
  /** An `unclosed` token is quoted text whose closing quote has not been typed yet. */
  readonly kind: "word" | "quoted" | "unclosed" | "operator" | "and" | "or" | "not" | "contains" | "(" | ")";
  /** As it was typed, but without its quotes. */
  readonly text: string;
}

const CLOSING_QUOTES: Readonly<Record<string, string>> = { '"': '"', "'": "'", "`": "`", "“": "”", "‘": "’" };

const KINDS = new Map<string, Token["kind"]>([
  ["and", "and"],
  ["&&", "and"],
  ["or", "or"],
  ["||", "or"],
  ["not", "not"],
  ["!", "not"],
  ["contains", "contains"],
  ["(", "("],
  [")", ")"],
]);

/** An operator, a symbol or a word. A quote or a "!" inside a word is part of it, as in `king's`. */
const BARE = /(!?[=<>≠≤≥]+)|[()!]|&&|\|\||(?:(?!&&|\|\||!=)[^\s()=<>≠≤≥])+/y;

/** Splits a filter into tokens. Any text can be split: mistakes are for the parser to name. */
export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < text.length;) {
    const quote = CLOSING_QUOTES[text.charAt(at)];
    if (quote) {
      // As in a spreadsheet, a doubled quote stands for itself.
      let end = text.indexOf(quote, at + 1);
      while (end >= 0 && text[end + 1] === quote) end = text.indexOf(quote, end + 2);
      if (end < 0) return [...tokens, { kind: "unclosed", text: text.slice(at) }];
      tokens.push({ kind: "quoted", text: text.slice(at + 1, end).replaceAll(quote + quote, quote) });
      at = end + 1;
      continue;
    }
    BARE.lastIndex = at;
    const [bare, operator] = BARE.exec(text) ?? [];
    if (bare)
      tokens.push({ kind: operator ? "operator" : (KINDS.get(bare.toLowerCase()) ?? "word"), text: bare });
    at += bare?.length ?? 1;
  }
  return tokens;
}
