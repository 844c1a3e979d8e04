import type { ProblemList } from "../data/data-error.ts";
import { isPlainObject, type Holder, type Key } from "../data/plain.ts";
import type { PlainYaml, Spot } from "../data/plain-reader.ts";
import { schemaError, stepsOfPointer, type SchemaError } from "./schema-errors.ts";
import { isRegistered, resolveSchema, type SchemaSource } from "./schemas.ts";
import { check } from "./validate.ts";

/** Checks a document as it is written, and applies the defaults. Says whether it passed. */
export function checkDocument(
  { documents, spots }: PlainYaml,
  index: number,
  given: SchemaSource | undefined,
  problems: ProblemList,
): boolean {
  const document = documents[index];
  const named =
    isPlainObject(document) && typeof document.$schema === "string" ? document.$schema : undefined;
  // A document that is itself a schema names its draft.
  if (given === undefined && (named === undefined || named.includes("//json-schema.org/"))) return true;

  function report(error: SchemaError): void {
    let [holder, spot]: [unknown, Spot | undefined] = [document, spots.get(documents)?.get(index)];
    for (const step of stepsOfPointer(error.path)) {
      spot = spots.get(holder)?.get(Array.isArray(holder) ? Number(step) : step) ?? spot;
      holder = (holder as Holder | undefined)?.[step];
    }
    const offset = error.keyword === "additionalProperties" ? spot?.keyOffset : spot?.offset;
    problems.errors.push({ ...problems.at(offset ?? 0, "schema", error.message), ...error });
  }
  if (given === undefined && !isRegistered(named ?? "")) {
    report(
      schemaError(
        "/$schema",
        "$schema",
        named,
        `names no registered schema. Pass "${named}" to registerSchema; it is never fetched.`,
      ),
    );
    return false;
  }

  const prepared = resolveSchema(given ?? (named as string));
  // The key that names the schema is no part of the data, unless the schema speaks of it.
  const isHidden =
    named !== undefined && typeof prepared.schema === "object" && !prepared.schema.properties?.$schema;
  if (isHidden) (document as Holder).$schema = undefined;
  const { errors, walk } = check(
    documents as unknown as Holder,
    index,
    prepared,
    (holder, key) => spots.get(holder)?.get(key)?.tag,
  );
  if (isHidden) (document as Holder).$schema = named;
  for (const error of errors) report(error);
  for (const [holder, key, tag] of walk.applyDefaults()) {
    const spot: Spot = {
      offset: 0,
      keyOffset: 0,
      tagRange: [-1, -1],
      text: undefined,
      tag: typeof tag === "string" ? tag.replace(/^!/, "") : undefined,
    };
    spots.set(holder, (spots.get(holder) ?? new Map<Key, Spot>()).set(key, spot));
  }
  return errors.length === 0;
}
