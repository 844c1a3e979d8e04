import { IDENTITY, nextIdentity, type DataRecord } from "#core/inner/index.js";
import { mapRecords, withValue } from "./writing.ts";

/** Starts with a letter and ends with a digit, so that it needs no quotes and is unlike a name. */
export function newId(): string {
  const pick = (from: string): string => from.charAt(Math.floor(Math.random() * from.length));
  return (
    pick("ghjkmnpqrstvwxz") +
    Array.from({ length: 5 }, () => pick("abcdefghjkmnpqrstvwxyz23456789")).join("") +
    pick("23456789")
  );
}

/** A branch in which each node is a new one, with its own id. `copies` gets the new identities by the old. */
export function renewed(branch: DataRecord, copies?: Map<number | undefined, number>): DataRecord {
  return mapRecords(branch, (record) => {
    const identity = nextIdentity();
    copies?.set(record[IDENTITY] as number | undefined, identity);
    return withValue(
      withValue({ ...record, [IDENTITY]: identity }, ["formerly"], undefined),
      ["id"],
      newId(),
    ) as DataRecord;
  });
}
