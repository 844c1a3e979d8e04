// Unicode's line-breaking rules (UAX #14, version 15.1). The libraries for them are 10 kB or more, most of it tables
// that the platform has already. So a character's class comes from its Unicode properties, and `Intl.Segmenter` finds
// what must stay whole. A test compares the result with such a library.

/** A letter for each class of the standard, tried in this order. Any other character is alphabetic, `a`. */
const CLASSES = Object.entries({
  s: / /,
  z: /\u200b/,
  // Word joiners, and glue such as the no-break space.
  j: /[\u2060\ufeff]/,
  g: /[\xa0\u180e\u2007\u2011\u202f༌]/,
  // Opening punctuation: wide, and other.
  W: /[\u3000-\uffff](?<=\p{Ps})/u,
  o: /[\p{Ps}¡¿]/u,
  // Parentheses, and other closing punctuation.
  p: /[)\]]/,
  c: /[\p{Pe}、。，．｡､﹐﹒]/u,
  // Quotes: initial, final and either.
  Q: /\p{Pi}/u,
  F: /\p{Pf}/u,
  q: /["']/,
  // Marks that end a sentence or a clause, or stand inside a number.
  x: /[!?！？؛؟۔།]/,
  t: /[,.:;\u037e։،⁄]/,
  y: /\//,
  // What must not start a line, such as small kana.
  k: /[‼‽⁇-⁉々〜〻゛-ゞ゠・-ヾ：；･ｧ-ｰぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶㇰ-ㇿ]/,
  // Signs that come after a number, and before one.
  u: /[%¢°‰-‷₧₶₻₾℃℉％￠٪]/,
  r: /[\p{Sc}+\\±№−]/u,
  h: /-/,
  // A line may break after these, on both sides of a dash, and not before an ellipsis.
  b: /[\p{Zs}\t|\xad֊־‐‒–‧।॥་၊။។៕፡]/u,
  d: /—/,
  e: /[․-…⋯]/,
  // Ideographs, kana, Hangul, wide forms and emoji.
  i: /[ᄀ-ᇿ⺀-\ua4cf가-\ud7ff\uf900-\ufaff︰-﹯！-ￜ￢-￤\ufffc\u{1f000}-\u{3ffff}\p{EPres}]|\ufe0f/u,
  n: /\p{Nd}/u,
  H: /[א-ײ]/,
});

/** Matches, in the letters of a text's classes, at each place where a line must not break. */
const NO_BREAK = new RegExp(
  `(?=[sz])|(?<!zs*)(?:${[
    "(?=[jcpxty])|(?<=[jg])|(?<![sbh])(?=g)",
    "(?<=[oW]s*|(?:^|[oWqQFgsz])Qs*)|(?=F(?:$|[sgjcqQFpxtyz]))",
    "(?<=[cp]s*)(?=k)|(?<=ds*)(?=d)",
    // Those above hold across spaces too.
    "(?<!s)(?=[qQFbhke])|(?<=[qQF]|H[hb])|(?<=y)(?=H)",
    "(?<=[aHnrupt])(?=[aH])|(?<=[aHnruphty])(?=n)|(?<=[aHn])(?=o)",
    "(?<=[aHncp])(?=[ru])|(?<=[ru])(?=[oW])|(?<=r)(?=i)|(?<=i)(?=u)",
  ].join("|")})`,
  "y",
);

/** Thai, Lao, Burmese and Khmer have no spaces between words, so only a dictionary can find them. */
const UNSPACED = /[ก-ฺเ-๎ກ-ໍက-ဿក-៓]/;

let segmenters: readonly [Intl.Segmenter, Intl.Segmenter] | undefined;

function segmenter(ofWords: 0 | 1): Intl.Segmenter {
  segmenters ??= [new Intl.Segmenter("en"), new Intl.Segmenter("en", { granularity: "word" })];
  return segmenters[ofWords];
}

/** The characters of a line as a reader counts them: an accent stays with its letter, and an emoji stays whole. */
export function graphemesOf(line: string): string[] {
  return /[^ -˿]/.test(line) ? Array.from(segmenter(0).segment(line), ({ segment }) => segment) : [...line];
}

const known = new Map<string, string>();

function classOf(grapheme: string): string {
  let letter = known.get(grapheme);
  if (!letter) known.set(grapheme, (letter = CLASSES.find(([, test]) => test.test(grapheme))?.[0] ?? "a"));
  return letter;
}

/**
 * Splits one line of text at each place where Unicode's rules let it wrap. Spaces stay with the piece before them.
 *
 * @example
 * paint.words("A well-known (old) tale"); // ["A ", "well-", "known ", "(old) ", "tale"]
 */
export function wordsOf(line: string): string[] {
  const graphemes = graphemesOf(line);
  const classes = graphemes.map(classOf).join("");
  const starts = new Set(
    UNSPACED.test(line) ? Array.from(segmenter(1).segment(line), ({ index }) => index) : [],
  );
  const words: string[] = [];
  let offset = 0;
  graphemes.forEach((grapheme, i) => {
    NO_BREAK.lastIndex = i;
    const startsWord = starts.has(offset) && UNSPACED.test(grapheme) && UNSPACED.test(graphemes[i - 1] ?? "");
    if (i === 0 || startsWord || !NO_BREAK.test(classes)) words.push(grapheme);
    else words[words.length - 1] += grapheme;
    offset += grapheme.length;
  });
  return words;
}
