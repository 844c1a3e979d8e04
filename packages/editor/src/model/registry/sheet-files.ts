import { Resource } from "#core/index.js";
import {
  className,
  didYouMean,
  encodeKey,
  entryClassOf,
  extendsClass,
  InvalidValue,
  schemaOf,
  type Class,
  type Data,
  type Slot,
} from "#core/inner/index.js";
import { messageOf } from "../saving.ts";
import type { Transaction } from "../transaction.ts";
import { cellData, cellText } from "./cell-text.ts";
import { readCsv, writeRows } from "./csv.ts";
import { createEntries } from "./entry-commands.ts";
import { checkId } from "./ids.ts";
import type { Sheet } from "./sheet.ts";
import { dataRows, isTotalLabel, looksLikeSums } from "./stray-rows.ts";

/** The heading of the column of classes. No property can have this name. */
const CLASS_HEADING = "(class)";

/** With a byte order mark, without which Excel does not read UTF-8. */
export function exportCsv(sheet: Sheet, ids: readonly string[]): string {
  const { columns } = sheet;
  const classOf = (id: string): string[] => (hasClasses ? [String(sheet.fileOf(id)?.data.type ?? "")] : []);
  const hasClasses = sheet.classes.length > 1;
  const rows = ids.map((id) => [id, ...classOf(id), ...columns.map(({ name }) => sheet.textOf(id, name))]);
  return `\uFEFF${writeRows([["id", ...(hasClasses ? [CLASS_HEADING] : []), ...columns.map(({ name }) => name)], ...rows], ",")}\r\n`;
}

export interface ImportedRow {
  readonly id: string;
  /** The class to make, for a row that is new. */
  readonly newType: string | undefined;
  readonly cells: readonly {
    readonly name: string;
    readonly before: string;
    readonly after: string;
    readonly data: Data | undefined;
  }[];
}

/** A row whose id is "Total" or the like, which may hold a spreadsheet's sums or be an entry. */
export interface TotalRow {
  /** Counted from 1. */
  readonly row: number;
  readonly id: string;
  readonly isEntry: boolean;
}

/** What a CSV file would change. Rows that it does not have are left alone. */
export interface ImportPlan {
  readonly rows: readonly ImportedRow[];
  readonly unchangedCount: number;
  /** Each is about something that is left out. */
  readonly problems: readonly string[];
  /** Each is about something that is not data, and is skipped. */
  readonly notes: readonly string[];
  readonly totals: readonly TotalRow[];
}

const loosely = (heading: string): string => heading.toLowerCase().replaceAll(/[\s_-]/g, "");

/** The property that a heading means: by its name, its label or a former name, in any case. */
function slotFor(type: Class, heading: string): Slot | undefined {
  const { valueSlots, byName } = schemaOf(type);
  return (
    byName.get(heading) ??
    valueSlots.find(({ name, property: { options } }) =>
      [name, options.label ?? name, ...(options.formerly ?? [])].some(
        (each) => loosely(each) === loosely(heading),
      ),
    )
  );
}

/** Throws a `FileError` if the text is no table with ids. `decisions` says, by row, whether a total row is an entry. */
export function planImport(
  sheet: Sheet,
  text: string,
  file: string,
  decisions?: ReadonlyMap<number, boolean>,
): ImportPlan {
  const { rows, headerIndex, hasDecimalCommas } = readCsv(text, file);
  const { catalog } = sheet.workspace;
  const base = entryClassOf(catalog, sheet.document) ?? Resource;
  const headings = (rows[headerIndex] ?? []).map((heading) => heading.trim());
  const [idAt, classAt] = ["id", CLASS_HEADING].map((wanted) =>
    headings.findIndex((heading) => heading.toLowerCase() === wanted),
  ) as [number, number];
  const candidates = [
    base,
    ...catalog.classes.namesOf(base).map((name) => catalog.classes.find(name) as Class),
  ];
  const problems: string[] = [];
  const meanings = headings.map((heading) =>
    candidates.map((type) => slotFor(type, heading)?.name).find(Boolean),
  );
  const usable = [...headings.keys()].filter((at) => {
    if (at === idAt || at === classAt || headings[at] === "") return false;
    if (meanings[at] === undefined)
      problems.push(
        `The column "${headings[at]}" matches no property.${didYouMean(
          headings[at] ?? "",
          sheet.columns.map(({ name }) => name),
        )}`,
      );
    else if (meanings.indexOf(meanings[at]) < at)
      problems.push(`The column "${headings[at]}" is there twice. Only the first is used.`);
    else return true;
    return false;
  });

  const seen = new Set<string>();
  const planRow = (cells: readonly string[], report: (message: string) => unknown): ImportedRow => {
    const id = cells[idAt]?.trim() ?? "";
    if (id === "") throw new InvalidValue("It has no id.");
    checkId(id);
    if (cells.slice(headings.length).some((cell) => cell.trim() !== ""))
      throw new InvalidValue(
        "It has more cells than the header. Quote a cell that has the separator in it, such as a decimal comma.",
      );
    if (seen.size === seen.add(id).size) throw new InvalidValue(`The id "${id}" is in an earlier row too.`);
    const isNew = !sheet.document.entries.has(id);
    const named =
      cells[classAt]?.trim() || (sheet.document.typeName ?? className(sheet.classes[1] ?? Resource));
    const type = isNew
      ? catalog.classes.find(named)
      : (sheet.resourceOf(id)?.constructor as Class | undefined);
    if (!type || !extendsClass(type, base))
      throw new InvalidValue(
        isNew
          ? catalog.classes.whyNot(named, base, className(base))
          : (sheet.problemOf(id) ?? `"${id}" is not a ${className(base)}.`),
      );
    const changes = usable.flatMap((at) => {
      const [slot, cell] = [schemaOf(type).byName.get(meanings[at] ?? ""), cells[at]];
      if (!slot && cell?.trim()) report(`A ${className(type)} has no ${headings[at]}.`);
      if (!slot?.property.isStored || cell === undefined) return [];
      const { name, property } = slot;
      const byDefault = cellText(
        property,
        property.kind.write(property.defaultValue, { reference: () => null }),
      );
      const before = isNew ? byDefault : sheet.textOf(id, name);
      try {
        const data =
          cell === before ? undefined : cellData(property, headings[at] ?? name, cell, hasDecimalCommas);
        const after = cell === before ? before : data === undefined ? byDefault : cellText(property, data);
        return after === before ? [] : [{ name, before, after, data }];
      } catch (error) {
        return (report(messageOf(error)), []);
      }
    });
    return { id, newType: isNew ? className(type) : undefined, cells: changes };
  };
  const { indices, notes } = dataRows(rows, headerIndex);
  const totals: TotalRow[] = [];
  /** The rows since the header or the last row of sums. */
  let section: string[][] = [];
  const planned = indices.flatMap((index) => {
    const [row, cells] = [index + 1, rows[index] ?? []];
    const id = cells[idAt]?.trim() ?? "";
    if (isTotalLabel(id)) {
      const isEntry =
        decisions?.get(row) ?? (sheet.document.entries.has(id) || !looksLikeSums(cells, idAt, section));
      totals.push({ row, id, isEntry });
      if (!isEntry) return ((section = []), []);
    }
    section.push(cells);
    const report = (message: string): number => problems.push(`Row ${row}: ${message}`);
    try {
      return [planRow(cells, report)];
    } catch (error) {
      return (report(messageOf(error)), []);
    }
  });
  const changed = planned.filter(({ newType, cells }) => newType !== undefined || cells.length > 0);
  return { rows: changed, unchangedCount: planned.length - changed.length, problems, notes, totals };
}

export function applyImport(transaction: Transaction, sheet: Sheet, { rows }: ImportPlan): void {
  for (const { id, newType, cells } of rows)
    if (newType === undefined) for (const { name, data } of cells) sheet.setData(transaction, id, name, data);
  const added = rows.filter(({ newType }) => newType !== undefined);
  const propsOf = ({ cells }: ImportedRow): Data | undefined =>
    cells.length > 0 ? Object.fromEntries(cells.map(({ name, data }) => [encodeKey(name), data])) : undefined;
  createEntries(
    transaction,
    sheet.file,
    added.map((row) => ({ id: row.id, data: { type: row.newType, props: propsOf(row) } })),
  );
}
