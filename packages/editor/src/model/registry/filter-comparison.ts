import { didYouMean, InvalidValue, readNumber } from "#core/inner/index.js";
import { cellData, cellText } from "./cell-text.ts";
import { plainNumber } from "./number-text.ts";
import type { Column } from "./sheet.ts";

export type Operator = "=" | "<" | "<=" | ">" | ">=" | "contains";

/** Says whether the text of a cell passes. */
export type CellTest = (cell: string) => boolean;

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: "accent" });

/** By the sign of the cell's value less the filter's. NaN, for a cell with no value, passes none. */
const PASSES: Readonly<Record<Exclude<Operator, "contains">, (order: number) => boolean>> = {
  "=": (order) => order === 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

function numberIn({ label, property: { kind } }: Column, value: string): number {
  try {
    const number = readNumber(plainNumber(value, { isWhole: kind.name === "int", hasDecimalCommas: false }));
    if (typeof number === "number") return number;
  } catch (error) {
    if (!(error instanceof InvalidValue)) throw error;
    throw new InvalidValue(`${label} cannot be compared with "${value}": ${error.message}`);
  }
  throw new InvalidValue(`${label} holds numbers, and "${value}" is not one. Compare it with a number.`);
}

function optionIn({ label, property: { kind } }: Column, value: string): string {
  const { choices = [] } = kind;
  const option =
    choices.find((choice) => choice === value) ??
    choices.find((choice) => choice.toLowerCase() === value.toLowerCase());
  if (option !== undefined) return option;
  throw new InvalidValue(
    `${label} has no option "${value}".${didYouMean(value, choices) || ` Its options are ${choices.join(", ")}.`}`,
  );
}

/** How a cell is ordered against `value`, for the kinds of column that have an order. */
function orderAgainst(column: Column, value: string): ((cell: string) => number) | undefined {
  const { name, choices = [] } = column.property.kind;
  if (name === "string") return (cell) => collator.compare(cell, value);
  if (name === "enum") {
    const rank = choices.indexOf(optionIn(column, value));
    return (cell) => (choices.includes(cell) ? choices.indexOf(cell) - rank : NaN);
  }
  if (name !== "int" && name !== "float") return undefined;
  const wanted = numberIn(column, value);
  return (cell) => {
    const number = readNumber(cell);
    return number === wanted ? 0 : typeof number === "number" ? number - wanted : NaN;
  };
}

/** Throws `InvalidValue` if the column cannot be compared in that way, or with that value. */
export function cellTest(column: Column, operator: Operator, value: string): CellTest {
  const { label, property } = column;
  const lower = value.toLowerCase();
  if (operator === "contains") {
    if (property.kind.name !== "flags") return (cell) => cell.toLowerCase().includes(lower);
    const option = optionIn(column, value);
    return (cell) => cell.split(", ").includes(option);
  }
  const order = orderAgainst(column, value);
  if (order) return (cell) => PASSES[operator](order(cell));
  if (operator !== "=") throw new InvalidValue(`${label} has no order. Compare it with =, != or contains.`);
  // A cell shows a file without its folder.
  if (property.kind.target) return (cell) => `/${cell.toLowerCase()}`.endsWith(`/${lower}`);
  // Spelled as a cell spells it, so that "red" finds "#ff0000" and "yes" finds "true".
  const wanted = cellText(property, cellData(property, label, value) ?? "").toLowerCase();
  return (cell) => cell.toLowerCase() === wanted;
}
