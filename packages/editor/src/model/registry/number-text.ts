import { InvalidValue } from "#core/inner/index.js";

export interface NumberContext {
  /** The column takes only whole numbers. */
  readonly isWhole: boolean;
  /** Other cells of the same file have a comma as their decimal mark. */
  readonly hasDecimalCommas: boolean;
}

/** One mark before three digits: 1,200 is twelve hundred in London, and 1.2 in Paris. */
const DOUBTFUL = /^[-+]?[1-9]\d{0,2}([.,])(\d{3})$/;

/** As in India: 1,20,000. */
const GROUPED_IN_PAIRS = /^[-+]?[1-9]\d?(?:,\d{2})+,\d{3}(?:\.\d+)?$/;

function isGroupedWith(mark: string, text: string): boolean {
  return new RegExp(`^[-+]?[1-9]\\d{0,2}(?:\\${mark}\\d{3})+(?:[^\\d${mark}]\\d+)?$`).test(text);
}

function settle(text: string, mark: string, digits: string, context: NumberContext): string {
  const [grouped, decimal] = [text.replace(mark, ""), text.replace(mark, ".")];
  const isDecimalMark = mark === (context.hasDecimalCommas ? "," : ".");
  if (!context.isWhole && isDecimalMark) return decimal;
  // 1,200 as a decimal is no whole number, but 1,000 is. A point is the editor's own decimal mark, so 1.200 may be a slip.
  if (context.isWhole && (!isDecimalMark || (mark === "," && digits !== "000"))) return grouped;
  throw new InvalidValue(
    `the ${mark === "," ? "comma" : "point"} could be a decimal mark or a thousands separator. Write ${grouped} or ${Number(decimal)}.`,
  );
}

/** Takes out of a spreadsheet's number the marks that its language puts in. Throws `InvalidValue` if they could mean two things. */
export function plainNumber(text: string, context: NumberContext): string {
  const bare = text.replace(/^−/, "-").replaceAll(/(?<=\d)[\s'’](?=\d{3}\b)/g, "");
  const [, mark, digits = ""] = DOUBTFUL.exec(bare) ?? [];
  if (mark) return settle(bare, mark, digits, context);
  if (isGroupedWith(",", bare) || GROUPED_IN_PAIRS.test(bare)) return bare.replaceAll(",", "");
  if (isGroupedWith(".", bare)) return bare.replaceAll(".", "").replace(",", ".");
  return /^[-+]?\d*,\d+(?:e[-+]?\d+)?$/i.test(bare) ? bare.replace(",", ".") : bare;
}
