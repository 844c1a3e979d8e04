import { classNameOf } from "../../properties/class-names.ts";
import { entriesOf, keyText, type Data } from "../../properties/data.ts";
import type { AnyProperty, Class } from "../../properties/property.ts";
import type { Schema, Slot } from "../../properties/schema.ts";
import { didYouMean } from "../../properties/suggestion.ts";
import type { Fields } from "../fields.ts";
import { within, type Site } from "../project-file.ts";

/** A value that a file gives to a property. */
export interface Authored {
  readonly data: Data;
  readonly site: Site;
  readonly property: AnyProperty;
  /** The current name of the property that the entry is for. The entry may have a former one. */
  readonly name: string;
  /** How a message names the property, such as `Wall.columns`. */
  readonly label: string;
  /** Written for an exposed property, and passed on to the inner node. */
  readonly isExposed?: boolean;
  /** Given by code to `instantiate`, rather than by a file. Only `known` counts. */
  readonly isGiven?: boolean;
  /** Kept for values that refer to nothing, since those are the same for every instance. */
  known?: { readonly value: unknown };
  /** Found right, in a way that no other file can change. So an edit has only its own values checked. */
  isSound?: boolean;
}

export interface AuthoredProps {
  readonly values: Map<Slot, Authored>;
  /** Entries that match no stored property, by escaped key. They stay in the file. */
  readonly strays: Map<string, Authored["site"]>;
}

/** Matches the entries of a `props` mapping to a class's properties. `isQuiet` is for a class that is not known. */
export function matchProps(
  props: Fields | undefined,
  schema: Schema,
  typeName: string,
  isQuiet = false,
): AuthoredProps {
  const matched: AuthoredProps = { values: new Map(), strays: new Map() };
  if (!props) return matched;
  for (const [key, data] of entriesOf(props.data)) {
    const name = keyText(key);
    const slot = schema.find(name);
    const site = within(props.site, key);
    const rival = slot && matched.values.get(slot);
    if (slot?.property.isStored && (!rival || name === slot.name)) {
      matched.values.set(slot, {
        data,
        site,
        property: slot.property,
        name: slot.name,
        label: `${typeName}.${slot.name}`,
      });
    }
    if (rival) {
      props.report(
        key,
        `${typeName}.${slot.name} is given twice, once under a former name. Remove that one.`,
        "warning",
      );
    } else if (!slot?.property.isStored) {
      matched.strays.set(key, site);
      if (!isQuiet)
        props.report(key, `${whyNotStored(name, data, schema, typeName)} The value is kept in the file.`);
    }
  }
  return matched;
}

export function whyNotStored(name: string, data: Data | undefined, schema: Schema, typeName: string): string {
  if (schema.find(name))
    return `${typeName}.${name} is not stored in files, so a value for it has no effect.`;
  // In braces, `{ speed: 1,5 }` has a key 5 with no value.
  if (data === null && /^\d+$/.test(name))
    return `${typeName} has no property "${name}". If it follows a decimal comma, write a point instead.`;
  const stored = schema.slots.filter((slot) => slot.property.isStored).map((slot) => slot.name);
  return `${typeName} has no property "${name}".${didYouMean(name, stored) || " If it was renamed, list this name under `formerly`."}`;
}

/**
 * The defaults to store under an object's authored values when those are edited: for what is no longer authored,
 * and for what coercion may have changed. So undoing a lowered maximum brings back even a value that was a default.
 */
export function resetFor(schema: Schema, formerlyAuthored: Iterable<Slot>): Map<Slot, unknown> {
  const coerced = [...schema.coercedFrom].flatMap(([name, slots]) =>
    [...slots].filter((slot) => slot.name !== name),
  );
  return new Map([...formerlyAuthored, ...coerced].map((slot) => [slot, slot.property.initialValue]));
}

export function constructorFailure(type: Class, error: unknown): string {
  return `Making a ${classNameOf(type)} failed, so a placeholder is used. Its constructor or coerceProperty threw: ${String(error)}`;
}
