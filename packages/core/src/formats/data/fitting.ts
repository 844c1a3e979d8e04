import { converted } from "../../binding/conversion.ts";
import { classNameOf } from "../../properties/class-names.ts";
import type { PropertyHost } from "../../properties/property-host.ts";
import { refusal, type AnyProperty } from "../../properties/property.ts";
import type { Schema, Slot } from "../../properties/schema.ts";
import { whyNotStored } from "../../project/values/authored.ts";
import { isPlainObject } from "./plain.ts";

// Loose data on its way into exported properties.

/** The slot that data may set under a name. Throws if there is none. */
export function settableSlot(schema: Schema, type: { readonly name: string }, name: string): Slot {
  const slot = schema.find(name);
  if (slot?.property.isStored) return slot;
  throw new TypeError(whyNotStored(name, undefined, schema, classNameOf(type)));
}

function loosely(property: AnyProperty, value: unknown): unknown {
  const { item, key, name, custom, fields } = property.kind;
  if (custom) return custom.fromSpelling(loosely(custom.spelling, value));
  if (fields && isPlainObject(value))
    return Object.fromEntries(
      Object.entries(value).map(([part, inner]) => [
        part,
        fields.has(part) ? loosely(fields.get(part) as AnyProperty, inner) : inner,
      ]),
    );
  if (!item) return value === null && name === "string" ? "" : converted(property, value);
  if (!key) return Array.isArray(value) ? value.map((each) => loosely(item, each)) : (value ?? []);
  const pairs: unknown = isPlainObject(value)
    ? Object.entries(value)
    : value instanceof Map
      ? [...value]
      : (value ?? []);
  return Array.isArray(pairs)
    ? pairs.map((pair: unknown) =>
        Array.isArray(pair) ? [loosely(key, pair[0]), loosely(item, pair[1])] : pair,
      )
    : pairs;
}

/** Converts a value to the declared kind of a property, or throws why it cannot be. */
export function fitted(host: PropertyHost["constructor"], { name, property }: Slot, value: unknown): unknown {
  try {
    return property.kind.check(loosely(property, value), property.rules);
  } catch (error) {
    throw refusal(error, value, `${classNameOf(host)}.${name}`);
  }
}

/**
 * Refuses a name by which data could replace a method of an object, or reach its prototype.
 * An object that is not a node or a resource declares nothing else.
 */
export function checkFieldName(object: object, name: string): void {
  if (isPlainObject(object) || !(name in Object.prototype || typeof Reflect.get(object, name) === "function"))
    return;
  throw new TypeError(`"${name}" is a method of ${classNameOf(object.constructor)}, so data cannot set it.`);
}
