import { classNameOf } from "../../properties/class-names.ts";
import { isEntry, keyText, type Data } from "../../properties/data.ts";
import type { AnyProperty, Class } from "../../properties/property.ts";
import type { Schema, Slot } from "../../properties/schema.ts";
import { didYouMean } from "../../properties/suggestion.ts";
import type { Fields } from "../fields.ts";
import { within, type Site } from "../project-file.ts";
import { holdsFreeData, settleEntry } from "./free-spellings.ts";

/** A value that a file gives to a property. */
export interface Authored {
  readonly data: Data;
  readonly site: Site;
  readonly property: AnyProperty;
  /** The current name of the property that the entry is for. The entry may have a former one. */
  readonly name: string;
  /** The class that a message names with the property, as in `Wall.columns`. */
  readonly owner: string;
  /** For a value that was written for an exposed property and passed on: the name that the inner node has for it. */
  readonly innerName?: string;
  /** Given by code to `instantiate`, rather than by a file. Only `known` counts. */
  readonly isGiven?: boolean;
  /** The value, once read. Kept for those that refer to nothing, since those are the same for every instance. */
  known?: unknown;
}

/** An entry of a `props` mapping. A large scene has tens of thousands, and few are ever asked where they are. */
class Entry implements Authored {
  readonly data: Data;
  readonly property: AnyProperty;
  readonly name: string;
  readonly owner: string;
  known: unknown;
  readonly #props: Site;
  readonly #key: string;

  constructor(props: Fields, key: string, slot: Slot, owner: string) {
    this.data = props.data[key] as Data;
    this.property = slot.property;
    this.name = slot.name;
    this.owner = owner;
    this.#props = props.site;
    this.#key = key;
  }

  get site(): Site {
    return within(this.#props, this.#key);
  }
}

/** The property that a value sets, on the node whose plan has it. */
export function targetOf(authored: Authored): string {
  return authored.innerName ?? authored.name;
}

export function altered(authored: Authored, changes: Partial<Authored>): Authored {
  return { ...authored, site: authored.site, ...changes };
}

export interface AuthoredProps {
  readonly given: readonly Authored[];
  /** Entries that match no stored property, by escaped key. They stay in the file. */
  readonly strays: ReadonlyMap<string, Site>;
}

const NO_STRAYS = new Map<string, Site>();

/** Matches the entries of a `props` mapping to a class's properties. `isQuiet` is for a class that is not known. */
export function matchProps(
  props: Fields | undefined,
  schema: Schema,
  typeName: string,
  isQuiet = false,
): AuthoredProps {
  const given: Authored[] = [];
  if (!props) return { given, strays: NO_STRAYS };
  let strays: Map<string, Site> | undefined;
  for (const key of Object.keys(props.data)) {
    if (!isEntry(props.data, key)) continue;
    const name = keyText(key);
    const slot = schema.find(name);
    if (!slot?.property.isStored) {
      (strays ??= new Map()).set(key, within(props.site, key));
      if (!isQuiet)
        props.report(
          key,
          `${whyNotStored(name, props.data[key], schema, typeName)} The value is kept in the file.`,
        );
      continue;
    }
    if (holdsFreeData(slot.property)) settleEntry(props.data, within(props.site, key), slot.property);
    const rival = slot.property.options.formerly ? indexOfEntry(given, slot) : -1;
    if (rival < 0) given.push(new Entry(props, key, slot, typeName));
    else {
      if (name === slot.name) given[rival] = new Entry(props, key, slot, typeName);
      props.report(
        key,
        `${typeName}.${slot.name} is given twice, once under a former name. Remove that one.`,
        "warning",
      );
    }
  }
  // An array that has been pushed to keeps room for many more.
  return { given: given.slice(), strays: strays ?? NO_STRAYS };
}

function indexOfEntry(given: readonly Authored[], slot: Slot): number {
  return given.findIndex(({ name }) => name === slot.name);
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
