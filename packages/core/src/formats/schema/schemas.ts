import { dereference, type Schema } from "@cfworker/json-schema";
import { describeValue } from "../../properties/property.ts";
import { didYouMean } from "../../properties/suggestion.ts";
import { isPlainObject } from "../data/plain.ts";
import { readPlainYaml } from "../data/plain-reader.ts";
import { normalizeLineEnds } from "../text/line-ends.ts";

/** A JSON Schema of draft 7: as data, as YAML text, or as the `$id` that it is registered under. */
export type SchemaSource = object | boolean | string;

export type Lookup = Record<string, Schema | boolean>;

/** A copy of a schema, and all that its `$ref`s can lead to. */
export interface PreparedSchema {
  readonly schema: Schema | boolean;
  readonly lookup: Lookup;
}

export const TAG_KEYWORD = "x-yaml-tag";

/** What an `$id` such as `item.yaml` counts from. Nothing is ever fetched. */
const BASE = "schema://project/";
const TYPES = ["null", "boolean", "object", "array", "number", "integer", "string"];
const SHAPES: Readonly<Record<string, (value: unknown) => boolean>> = {
  "required enum allOf anyOf oneOf": Array.isArray,
  "properties patternProperties definitions dependencies": isPlainObject,
  "minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength minItems maxItems minProperties maxProperties":
    (value) => typeof value === "number",
};

const registered = new Map<string, PreparedSchema>();

function uriOf(id: string): string {
  return (URL.canParse(id, BASE) ? new URL(id, BASE).href : id).replace(/#$/, "");
}

/** Refuses the slips that would otherwise make a schema quietly accept, or refuse, everything. */
function checkKeywords(schema: Schema, uri: string): void {
  const place = `The schema at ${uri.replace(/^schema:\/\/project\/(?:\(given\))?/, "") || "#"}`;
  const unknown = [schema.type ?? []].flat().find((type) => !TYPES.includes(type));
  if (unknown !== undefined)
    throw new TypeError(
      `${place} has the unknown type ${describeValue(unknown)}.${didYouMean(String(unknown), TYPES) || ' Quote "null".'}`,
    );
  for (const [keywords, fits] of Object.entries(SHAPES)) {
    const wrong = keywords
      .split(" ")
      .find((keyword) => schema[keyword] !== undefined && !fits(schema[keyword]));
    if (wrong)
      throw new TypeError(
        `${place} cannot have \`${wrong}: ${describeValue(schema[wrong])}\`. See that keyword in JSON Schema draft 7.`,
      );
  }
}

function prepare(source: SchemaSource): PreparedSchema {
  const data: unknown =
    typeof source === "string"
      ? readPlainYaml({ text: normalizeLineEnds(source), file: "schema" }).documents[0]
      : source;
  if (typeof source === "string" && typeof data === "string")
    throw new TypeError(`No schema is registered as "${source}". Pass it to registerSchema first.`);
  if (typeof data !== "boolean" && !isPlainObject(data))
    throw new TypeError(
      `A schema cannot be ${describeValue(data)}: expected an object of keywords, or its YAML.`,
    );
  const schema = JSON.parse(JSON.stringify(data)) as Schema | boolean;
  const lookup: Lookup = dereference(schema, undefined, new URL(`${BASE}(given)`));
  for (const [uri, inner] of Object.entries(lookup)) {
    if (typeof inner === "boolean" || /\/(?:dependencies|examples|x-[^/]*)(?:\/|$)/.test(uri)) continue;
    checkKeywords(inner, uri);
    // Choices that only their tags tell apart all look right to the validator, which sees no tags.
    if (
      !inner.anyOf &&
      inner.oneOf?.some(
        (choice) =>
          choice[TAG_KEYWORD] ?? (lookup[choice.__absolute_ref__ ?? ""] as Schema | undefined)?.[TAG_KEYWORD],
      )
    )
      [inner.anyOf, inner.oneOf] = [inner.oneOf, undefined];
  }
  return { schema, lookup };
}

/**
 * Makes a schema known by its `$id`, to `$ref` in other schemas and to `$schema` in documents.
 * Returns a function that ends this.
 */
export function registerSchema(schema: object | string): () => void {
  const prepared = prepare(schema);
  const id = typeof prepared.schema === "object" ? prepared.schema.$id : undefined;
  if (typeof id !== "string") throw new TypeError("A schema needs an `$id` to be registered.");
  registered.set(uriOf(id), prepared);
  return () => void (registered.get(uriOf(id)) === prepared && registered.delete(uriOf(id)));
}

export function isRegistered(id: string): boolean {
  return registered.has(uriOf(id));
}

/** Each call gets a lookup of its own, so that the `$id` of one schema is gone for the next. */
export function resolveSchema(source: SchemaSource): PreparedSchema {
  const { schema, lookup: own } =
    (typeof source === "string" && registered.get(uriOf(source))) || prepare(source);
  const lookups = [own, ...[...registered.values()].map(({ lookup }) => lookup)];
  const find = (_: unknown, uri: string): Schema | boolean => {
    const found = lookups.find((lookup) => uri in lookup)?.[uri];
    if (found !== undefined) return found;
    throw new TypeError(
      `The schema refers to "${uri.replace(BASE, "").replace("(given)", "")}", which is not there. Nothing is fetched: check the $ref, or pass that schema to registerSchema.`,
    );
  };
  return { schema, lookup: new Proxy<Lookup>({}, { get: find }) };
}
