import { toData } from "../../project/plain-data.ts";
import { classNameOf } from "../../properties/class-names.ts";
import { Resource } from "../../resources/resource.ts";
import { isHolder, keysOf, put, type Holder, type Key } from "../data/plain.ts";
import { rememberedTag, rememberTag, RESOURCE_TAG } from "../data/tags.ts";
import { MAX_DEPTH } from "../yaml/problems.ts";
import { errorsOf, type SchemaError } from "./schema-errors.ts";
import { SchemaWalk } from "./schema-walk.ts";
import { resolveSchema, type PreparedSchema, type SchemaSource } from "./schemas.ts";

function refuseIfEndless(depth: number): void {
  if (depth > MAX_DEPTH)
    throw new TypeError("Cannot validate a value that contains itself, or is nested this deeply.");
}

/** A value as JSON, in objects with no prototype, so that `constructor` is only a key. */
function viewOf(value: unknown, depth = 0): unknown {
  refuseIfEndless(depth);
  if (typeof value !== "object" || value === null)
    return ["string", "number", "boolean"].includes(typeof value) ? value : null;
  if (value instanceof Date) return value.toISOString();
  if (value instanceof Resource)
    return depth > 0 && value.resourcePath !== null ? value.resourcePath : viewOf(toData(value), depth + 1);
  if (Array.isArray(value) || value instanceof Set)
    return Array.from(value, (item) => viewOf(item, depth + 1));
  const view = Object.create(null) as Holder;
  for (const [key, inner] of value instanceof Map ? value : Object.entries(value))
    if (inner !== undefined) view[String(key)] = viewOf(inner, depth + 1);
  return view;
}

/** Checks the value at a key, and gives the walk that can then apply the defaults. */
export function check(
  holder: Holder,
  key: Key,
  prepared: PreparedSchema,
  tagAt: (holder: Holder, key: Key) => string | undefined,
): { errors: SchemaError[]; walk: SchemaWalk } {
  const view = viewOf(holder[key]);
  const walk = new SchemaWalk(prepared.lookup, tagAt);
  try {
    const errors = errorsOf(view, prepared);
    walk.visit(prepared.schema, { holder, key, view, path: "" });
    return { errors: [...errors, ...walk.errors], walk };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new TypeError("The schema refers to itself without end. Check its $refs.", { cause: error });
  }
}

function copyOf(value: unknown, depth = 0): unknown {
  refuseIfEndless(depth);
  if (!isHolder(value)) return value;
  const copy = (Array.isArray(value) ? [] : {}) as Holder;
  for (const key of keysOf(value)) {
    const remembered = rememberedTag(value, key, value[key]);
    put(copy, key, copyOf(value[key], depth + 1));
    if (remembered) rememberTag(copy, key, { ...remembered, value: copy[key] });
  }
  return copy;
}

function tagAt(holder: Holder, key: Key): string | undefined {
  const value = holder[key];
  const remembered = rememberedTag(holder, key, value)?.tag;
  if (remembered !== undefined || typeof value !== "object" || value === null || isHolder(value))
    return remembered;
  return value instanceof Resource && value.resourcePath !== null
    ? RESOURCE_TAG
    : classNameOf(value.constructor);
}

/**
 * Checks a value against a JSON Schema of draft 7, and gives a copy of it with the schema's defaults.
 * The check comes first, so a default does not stand in for a required key. A schema that is itself wrong throws.
 */
export function validate<Value = unknown>(
  value: unknown,
  schema: SchemaSource,
): { value: Value; errors: SchemaError[] } {
  const holder = copyOf([value]) as Holder;
  const { errors, walk } = check(holder, 0, resolveSchema(schema), tagAt);
  walk.applyDefaults();
  return { value: holder[0] as Value, errors };
}
