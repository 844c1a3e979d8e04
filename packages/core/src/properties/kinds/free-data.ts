import { decodeKey, encodeKey, entriesOf, isList, type Data, type DataRecord } from "../data.ts";
import {
  declareProperty,
  describeValue,
  InvalidValue,
  type Kind,
  type Property,
  type PropertyOptions,
} from "../property.ts";

/** The value of a `prop.data`: what JSON can hold, frozen at every depth. */
export type ReadonlyData =
  | null
  | boolean
  | number
  | string
  | readonly ReadonlyData[]
  | { readonly [key: string]: ReadonlyData };

type Frozen<Value> = ReadonlyData extends Value
  ? ReadonlyData
  : Value extends object
    ? { readonly [Key in keyof Value]: Frozen<Value[Key]> }
    : Value;

type Steps = (string | number)[];

/** The most levels of lists and maps. A scene of the greatest depth still has room for them in its file. */
const MAX_DATA_LEVELS = 64;

/** The levels of each list and map that has been checked and frozen. Such a value needs no second copy. */
const levels = /* @__PURE__ */ new WeakMap<object, number>();

/** The lists and mappings of documents that are free-form data. An `id` or a `ref` in one means nothing to us. */
export const freeSpellings = /* @__PURE__ */ new WeakSet<object>();

/** Checked lists and maps by their spelling, and the other way. A large value then costs only what has changed in it. */
const valuesRead = /* @__PURE__ */ new WeakMap<object, ReadonlyData>();
const spellings = /* @__PURE__ */ new WeakMap<object, Data>();

/** Also for an object of another realm, such as a frame. */
function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A place inside a value as code would write it, such as `drops[2].name`. */
function placeOf(steps: Steps): string {
  const parts = steps.map((step) =>
    typeof step === "string" && /^[A-Za-z_$][\w$]*$/.test(step) ? `.${step}` : `[${describeValue(step)}]`,
  );
  return parts.join("").replace(/^\./, "") || "it";
}

function refuseDepth(steps: Steps): never {
  throw new InvalidValue(
    `${placeOf(steps.slice(0, 3))}… is nested over ${MAX_DATA_LEVELS} levels deep. Make it flatter.`,
  );
}

/** `open` has the lists and maps around the value, and `copies` those that are done, in case one is used again. */
function checked(value: unknown, steps: Steps, open: object[], copies: Map<object, object>): ReadonlyData {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  // No file can tell -0 from 0.
  if (typeof value === "number" && Number.isFinite(value)) return value + 0;
  if (!Array.isArray(value) && !isPlainObject(value))
    throw new InvalidValue(
      `${steps.length > 0 ? `${placeOf(steps)} is ${describeValue(value)}: ` : ""}expected a plain object, a list, text, a finite number, true, false or null.`,
    );
  const known = levels.has(value) ? value : copies.get(value);
  const start = open.indexOf(value);
  if (start >= 0)
    throw new InvalidValue(
      `${placeOf(steps)} leads back to ${start > 0 ? placeOf(steps.slice(0, start)) : "the whole value"}, and data cannot contain itself. Store an id there.`,
    );
  if (steps.length + ((known && levels.get(known)) ?? 1) > MAX_DATA_LEVELS) refuseDepth(steps);
  if (known) return known as ReadonlyData;

  let deepest = 0;
  function inner(item: unknown, step: string | number): ReadonlyData {
    steps.push(step);
    const result = checked(item, steps, open, copies);
    steps.pop();
    deepest = Math.max(deepest, levels.get(result as object) ?? 0);
    return result;
  }
  open.push(value);
  // Unlike an assignment, `fromEntries` makes `__proto__` a key like any other.
  const copy = Array.isArray(value)
    ? Array.from(value, inner)
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item, key)]));
  open.pop();
  levels.set(Object.freeze(copy), deepest + 1);
  copies.set(value, copy);
  return copy;
}

/** The order of keys counts, as in `prop.map`, since a loop over them would show it. */
function isEqual(a: ReadonlyData | undefined, b: ReadonlyData | undefined): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (Array.isArray(a) !== Array.isArray(b)) return false;
  const [ours, theirs] = [Object.entries(a), Object.entries(b)];
  return (
    ours.length === theirs.length &&
    ours.every(([key, item], i) => key === theirs[i]?.[0] && isEqual(item, theirs[i][1]))
  );
}

function read(spelled: Data, steps: Steps): unknown {
  if (!isList(spelled) && !isPlainObject(spelled)) return spelled;
  const known = valuesRead.get(spelled);
  if (known) return known;
  if (steps.length >= MAX_DATA_LEVELS) refuseDepth(steps);
  const value = checked(readParts(spelled, steps), steps, [], new Map());
  valuesRead.set(spelled, value);
  if (freeSpellings.has(spelled)) spellings.set(value as object, spelled);
  return value;
}

function readParts(spelled: Data, steps: Steps): unknown {
  if (isList(spelled)) return spelled.map((item, i) => read(item, [...steps, i]));
  const entries = new Map<string, unknown>();
  for (const [escaped, item] of entriesOf(spelled as DataRecord)) {
    const given = decodeKey(escaped);
    const key = String(given);
    if (typeof given === "object" && given !== null)
      throw new InvalidValue(`${placeOf(steps)} has the key ${describeValue(given)}. A key must be text.`);
    if (entries.has(key))
      throw new InvalidValue(`${placeOf(steps)} has the key "${key}" twice. Remove one of the two.`);
    entries.set(key, typeof item === "object" ? read(item, [...steps, key]) : item);
  }
  return Object.fromEntries(entries);
}

function write(value: ReadonlyData): Data {
  if (typeof value !== "object" || value === null) return value;
  const known = spellings.get(value);
  if (known) return known;
  const spelled = Array.isArray(value)
    ? value.map(write)
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [encodeKey(key), write(item)]));
  freeSpellings.add(spelled);
  if (!levels.has(value)) return spelled;
  spellings.set(value, spelled);
  valuesRead.set(spelled, value);
  return spelled;
}

export const dataKind: Kind<ReadonlyData> = {
  name: "data",
  check: (value) => checked(value, [], [], new Map()),
  equals: isEqual,
  read: (spelled) => read(spelled, []),
  write,
};

/**
 * Free-form data: plain objects and arrays, nested, of text, finite numbers, booleans and null. It is `{}` by default.
 * The value is a frozen copy, so change it with `mutate`. `Shape` is for the type checker only.
 *
 * @example
 * class Chest extends Node.exporting({ loot: prop.data<{ gold: number; items?: string[] }>({ gold: 5 }) }) {}
 */
export function data<Shape = ReadonlyData, ReadOnly extends boolean = false>(
  defaultValue?: NoInfer<Frozen<Shape>>,
  options?: PropertyOptions<ReadOnly>,
): Property<Frozen<NoInfer<Shape>>, Frozen<NoInfer<Shape>>, NoInfer<ReadOnly>> {
  return declareProperty(dataKind, defaultValue === undefined ? {} : defaultValue, options);
}
