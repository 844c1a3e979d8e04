import { validate, type Schema } from "@cfworker/json-schema";
import { isHolder, isPlainObject, keysOf, put, type Holder, type Key } from "../data/plain.ts";
import { schemaError, type SchemaError } from "./schema-errors.ts";
import { TAG_KEYWORD, type Lookup } from "./schemas.ts";

/** A value, by where it is held, and the same value as the validator sees it. */
export interface Place {
  readonly holder: Holder;
  readonly key: Key;
  readonly view: unknown;
  readonly path: string;
}

/** What the validator leaves to us, found by following a schema through a value: tags, and defaults. */
export class SchemaWalk {
  readonly errors: SchemaError[] = [];
  readonly #defaults: [holder: Holder, key: string, schema: Schema][] = [];
  readonly #lookup: Lookup;
  readonly #tagAt: (holder: Holder, key: Key) => string | undefined;

  constructor(lookup: Lookup, tagAt: (holder: Holder, key: Key) => string | undefined) {
    this.#lookup = lookup;
    this.#tagAt = tagAt;
  }

  visit(given: Schema | boolean | undefined, place: Place): void {
    const schema = this.#resolved(given);
    if (!schema) return;
    const { holder, key, view, path } = place;
    const wanted = [(schema[TAG_KEYWORD] as string | string[] | undefined) ?? []]
      .flat()
      .map((tag) => String(tag).replace(/^!/, ""));
    if (wanted.length > 0 && !wanted.includes(this.#tagAt(holder, key) ?? ""))
      this.errors.push(
        schemaError(path, TAG_KEYWORD, view, `needs the tag ${wanted.map((tag) => `!${tag}`).join(" or ")}.`),
      );
    const conditional =
      schema.if === undefined ? [] : [this.#matches(schema.if, view) ? schema.then : schema.else];
    for (const inner of [...(schema.allOf ?? []), ...conditional]) this.visit(inner, place);
    for (const choices of [schema.anyOf, schema.oneOf]) this.#visitOneOf(choices ?? [], place);

    const value = holder[key];
    if (!isHolder(view) || typeof value !== "object" || value === null) return;
    for (const step of keysOf(view)) {
      const pointer = `${path}/${String(step).replaceAll("~", "~0").replaceAll("/", "~1")}`;
      for (const inner of schemasFor(schema, step))
        this.visit(inner, { holder: value as Holder, key: step, view: view[step], path: pointer });
    }
    if (isPlainObject(value)) this.#noteDefaults(schema, value);
  }

  /** Returns the places that it has filled, with the tag that each should have. */
  applyDefaults(): [holder: Holder, key: string, tag: unknown][] {
    const filled: [Holder, string, unknown][] = [];
    for (const [holder, key, schema] of this.#defaults) {
      if (Object.hasOwn(holder, key) && holder[key] !== undefined) continue;
      const value: unknown = structuredClone(schema.default);
      put(holder, key, value);
      filled.push([holder, key, schema[TAG_KEYWORD]]);
      // A default such as {} gets the defaults of its own keys, unless the schema holds itself that way without end.
      if (isPlainObject(value) && (this.#depths.get(holder) ?? 0) < 8)
        this.#noteDefaults(schema, value, (this.#depths.get(holder) ?? 0) + 1);
    }
    return filled;
  }

  readonly #depths = new Map<Holder, number>();

  #noteDefaults({ properties = {} }: Schema, value: Holder, depth = 0): void {
    if (depth > 0) this.#depths.set(value, depth);
    for (const [key, inner] of Object.entries(properties)) {
      const schema = {
        ...this.#resolved(inner),
        ...(typeof inner === "object" &&
          inner.default !== undefined && { default: inner.default as unknown }),
      };
      if (schema.default !== undefined) this.#defaults.push([value, key, schema]);
    }
  }

  /** Follows the first choice that matches, tags included. */
  #visitOneOf(choices: readonly Schema[], place: Place): void {
    const [errorCount, defaultCount] = [this.errors.length, this.#defaults.length];
    for (const choice of choices.filter((each) => this.#matches(each, place.view))) {
      [this.errors.length, this.#defaults.length] = [errorCount, defaultCount];
      this.visit(choice, place);
      if (this.errors.length === errorCount) return;
    }
  }

  #matches(schema: Schema | boolean, view: unknown): boolean {
    return validate(view, schema, "7", this.#lookup).valid;
  }

  #resolved(schema: Schema | boolean | undefined): Schema | undefined {
    if (typeof schema !== "object") return undefined;
    return schema.$ref === undefined
      ? schema
      : this.#resolved(this.#lookup[schema.__absolute_ref__ ?? schema.$ref]);
  }
}

function schemasFor(schema: Schema, step: Key): (Schema | boolean | undefined)[] {
  const { items, properties = {}, patternProperties = {} } = schema;
  if (typeof step === "number")
    return [Array.isArray(items) ? (items[step] ?? schema.additionalItems) : items];
  const matching = [
    ...(Object.hasOwn(properties, step) ? [properties[step]] : []),
    ...Object.entries(patternProperties).flatMap(([pattern, inner]) =>
      new RegExp(pattern, "u").test(step) ? [inner] : [],
    ),
  ];
  return matching.length > 0 ? matching : [schema.additionalProperties];
}
