import { entryOf, type DataRecord } from "../properties/data.ts";
import { readNumber } from "../properties/kinds/number.ts";
import { describeValue, InvalidValue } from "../properties/property.ts";
import type { FileKind } from "./paths.ts";

/** One step from a format to the next. It must keep what it does not know, and each node's identity. */
export interface Migration {
  readonly name: string;
  migrate(document: DataRecord, type: FileKind): DataRecord;
}

/** In order: the first takes format 1 to format 2. A released step never changes. */
const MIGRATIONS: readonly Migration[] = [];

/** The format that this version writes. */
export const FORMAT = MIGRATIONS.length + 1;

/** Brings a document to the latest format, or throws `InvalidValue`. One that names no format has the first. */
export function migrate(document: DataRecord, type: FileKind, migrations = MIGRATIONS): DataRecord {
  const latest = migrations.length + 1;
  const written = entryOf(document, "format") ?? 1;
  const format = typeof written === "string" && written.includes(",") ? written : readNumber(written);
  if (typeof format === "number" && format > latest) {
    throw new InvalidValue(
      `The file has format ${format}, which is newer than format ${latest} that this version of Toolmode reads. Upgrade Toolmode.`,
    );
  }
  if (typeof format !== "number" || !Number.isInteger(format) || format < 1) {
    throw new InvalidValue(`The format cannot be ${describeValue(written)}. Write \`format: ${latest}\`.`);
  }
  return migrations
    .slice(format - 1)
    .reduce((old, step, i) => ({ ...step.migrate(old, type), format: format + i + 1 }), document);
}
