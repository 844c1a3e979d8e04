import Papa from "papaparse";
import { FileError } from "#core/index.js";
import { decodeText, refuseIfTooLarge } from "#core/inner/index.js";

/** Text that a spreadsheet would run as a formula, or that begins like the guard against that. */
const GUARDED = /^'*[\s]*[=+\-@]|^'*[\t\r]/;
const NUMBERS = /^-?\d[\d.e+-]*(?:, -?\d[\d.e+-]*)*$/;

/** A spreadsheet shows text after an apostrophe as text. A negative number needs none, but an expression such as -1+2 does. */
function guard(text: string): string {
  return GUARDED.test(text) &&
    !(NUMBERS.test(text) && text.split(", ").every((part) => Number.isFinite(Number(part))))
    ? `'${text}`
    : text;
}

function unguard(text: string): string {
  return text.startsWith("'") && GUARDED.test(text) ? text.slice(1) : text;
}

/** With a comma for a file, and with a tab for the clipboard. */
export function writeRows(rows: readonly (readonly string[])[], delimiter: "," | "\t"): string {
  // A semicolon splits an unquoted cell in many languages' spreadsheets, and what follows it could be a formula.
  return Papa.unparse(
    rows.map((row) => row.map(guard)),
    { delimiter, newline: "\r\n", quotes: (text: unknown) => /[;,\t]/.test(String(text)) },
  );
}

/**
 * The text with an LF after each row, whatever mix of line ends it had. With `isSpaced`, also without the spaces after
 * each delimiter. Quoted cells stay as they are.
 */
function tidied(text: string, delimiter: string, isSpaced: boolean): string {
  const mark = `\\u{${delimiter.codePointAt(0)?.toString(16)}}`;
  const gap = isSpaced ? " *" : "";
  const parts = new RegExp(
    `"(?<=(?:^|[\\r\\n]|${mark}${gap})")[^"]*(?:""[^"]*)*"|\\r\\n?|${mark}${gap}`,
    "gu",
  );
  return text
    .replace(parts, (part) => (part.startsWith('"') ? part : part.startsWith("\r") ? "\n" : delimiter))
    .replace(/\n$/, "");
}

/** Throws a `FileError` at a quote that is never closed. */
export function readRows(text: string, delimiter: string, file: string, isSpaced = false): string[][] {
  const { data, errors } = Papa.parse<string[]>(tidied(text, delimiter, isSpaced), {
    delimiter,
    newline: "\n",
  });
  const [error] = errors;
  if (error)
    throw new FileError(
      file,
      "A quote in this row is not closed, or stands in the middle of a cell. Double a quote that is part of the text.",
      { line: (error.row ?? 0) + 1, column: 1 },
    );
  return data.map((row) => row.map(unguard));
}

export const CODE_PAGES = {
  "Western European": "windows-1252",
  "Central European": "windows-1250",
  Cyrillic: "windows-1251",
  Greek: "windows-1253",
  Turkish: "windows-1254",
  Japanese: "shift_jis",
  "Chinese, simplified": "gbk",
  "Chinese, traditional": "big5",
  Korean: "euc-kr",
};

/** Bytes that are neither UTF-8 nor UTF-16 are read in `codePage`, which nothing in them can confirm. */
export function decodeCsv(
  bytes: Uint8Array,
  file: string,
  codePage = "windows-1252",
): { text: string; isLegacy: boolean } {
  refuseIfTooLarge(file, bytes.length);
  if (/^(?:80,75,3,4|208,207,17,224)$/.test(bytes.subarray(0, 4).join()))
    throw new FileError(file, "This is a workbook, not a CSV file. Save it from the spreadsheet as CSV.");
  try {
    return { text: decodeText(bytes, file).text, isLegacy: false };
  } catch (error) {
    if (!(error instanceof FileError) || !error.message.includes("legacy")) throw error;
    return { text: new TextDecoder(codePage).decode(bytes), isLegacy: true };
  }
}

const isIdHeader = (cell: string): boolean => cell.trim().toLowerCase() === "id";

/** The rows of a CSV file, and which is the header: the first with a cell that says "id". That also settles the delimiter. */
export function readCsv(
  given: string,
  file: string,
): { rows: string[][]; headerIndex: number; hasDecimalCommas: boolean } {
  const [hint = "", declared] = /^sep=(.)(?=[\r\n])/i.exec(given) ?? [];
  const text = given.slice(hint.length);
  const [best] = (declared ? [declared] : [",", ";", "\t", "|"])
    .map((delimiter) => {
      const start = Papa.parse<string[]>(tidied(text.slice(0, 100_000), delimiter, false), {
        delimiter,
        newline: "\n",
        preview: 50,
      }).data;
      const headerIndex = start.findIndex((row) => row.some(isIdHeader));
      const header = start[headerIndex] ?? [];
      const isSpaced = header.length > 1 && header.slice(1).every((cell) => cell.startsWith(" "));
      return { delimiter, headerIndex, isSpaced, width: header.length };
    })
    .sort((a, b) => b.width - a.width);
  if (!best?.width)
    throw new FileError(
      file,
      text.trim() === ""
        ? "The file is empty."
        : 'No row near the top has a cell that says "id". Give the sheet a header row, with the ids under "id".',
    );
  const rows = readRows(text, best.delimiter, file, best.isSpaced);
  const hasDecimalCommas = rows.some((row) =>
    row.some((cell) => /^-?\d+,(?:\d{1,2}|\d{4,})$/.test(cell.trim())),
  );
  return { rows, headerIndex: best.headerIndex, hasDecimalCommas };
}
