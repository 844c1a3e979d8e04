import {
  decodeKey,
  encodeKey,
  entriesOf,
  entryOf,
  isList,
  isRecord,
  type Data,
  type DataPath,
} from "../data.ts";
import {
  asProperty,
  declareProperty,
  describeValue,
  expected,
  InvalidValue,
  type AnyProperty,
  type InputOf,
  type Kind,
  type Property,
  type PropertyOptions,
  type UnknownProperty,
  type ValueOf,
} from "../property.ts";
import { createValueMap, freezeMap } from "../value-map.ts";
import { checkItem, defaultAndOptions } from "./array.ts";

/** Keys of these kinds make a mapping in a file. Any other makes a list of `{ key, value }`. */
const SCALAR_KINDS = new Set(["string", "enum", "int", "float", "bool", "color"]);

export interface SpelledEntry {
  readonly key: Data;
  readonly value: Data;
  readonly keyPath: DataPath;
  readonly valuePath: DataPath;
}

/** The entries of a map in any of its spellings: a mapping, a list of `{ key, value }`, or a list of pairs. */
export function spelledEntries(data: Data): SpelledEntry[] {
  if (data === null) return [];
  if (isRecord(data)) {
    return entriesOf(data).map(([key, value]) => ({
      key: decodeKey(key),
      value,
      keyPath: [key],
      valuePath: [key],
    }));
  }
  const shape = "a mapping, or a list of { key, value }";
  if (!isList(data)) expected(shape);
  return data.map((entry, i) => {
    if (isList(entry) && entry.length === 2) {
      return { key: entry[0] ?? null, value: entry[1] ?? null, keyPath: [i, 0], valuePath: [i, 1] };
    }
    const key = entryOf(entry, "key");
    if (key === undefined) expected(shape);
    return { key, value: entryOf(entry, "value") ?? null, keyPath: [i, "key"], valuePath: [i, "value"] };
  });
}

export function spellEntries(keyKind: Kind, entries: readonly (readonly [Data, Data])[]): Data {
  if (!SCALAR_KINDS.has(keyKind.name)) return entries.map(([key, value]) => ({ key, value }));
  return Object.fromEntries(entries.map(([key, value]) => [encodeKey(key), value]));
}

function mapKind(key: AnyProperty, item: AnyProperty): Kind<ReadonlyMap<unknown, unknown>> {
  return {
    name: "map",
    key,
    item,
    holdsResources: key.kind.holdsResources || item.kind.holdsResources,
    holdsNodes: key.kind.holdsNodes || item.kind.holdsNodes,
    check(value) {
      if (!(value instanceof Map || Array.isArray(value))) expected("a Map, or a list of [key, value]");
      const map = createValueMap(key.kind.parts);
      for (const entry of value as Iterable<unknown>) {
        if (!Array.isArray(entry) || entry.length !== 2) expected("a Map, or a list of [key, value]");
        map.set(
          checkItem(key, entry[0], () => "a key"),
          checkItem(item, entry[1], () => `the value for ${describeValue(entry[0])}`),
        );
      }
      return freezeMap(map);
    },
    equals(a, b) {
      const others = [...b];
      return (
        a.size === b.size &&
        [...a].every(([k, v], i) => key.kind.equals(k, others[i]?.[0]) && item.kind.equals(v, others[i]?.[1]))
      );
    },
    read(data, context) {
      const map = createValueMap(key.kind.parts);
      for (const entry of spelledEntries(data)) {
        const readKey = context.nested(entry.keyPath, key, entry.key);
        // A reference reads as null while its file is missing, which is no reason to refuse the whole map.
        if (readKey !== null && map.has(readKey)) {
          throw new InvalidValue(
            `it has a duplicate key, ${describeValue(entry.key)}. Remove one of the two.`,
          );
        }
        map.set(readKey, context.nested(entry.valuePath, item, entry.value));
      }
      return map;
    },
    write: (value, context) =>
      spellEntries(
        key.kind,
        [...value].map(([k, v]) => [key.kind.write(k, context), item.kind.write(v, context)]),
      ),
    mapItems(value, replace) {
      const map = createValueMap(key.kind.parts);
      for (const [k, v] of value) map.set(replace(k, key), replace(v, item));
      return map;
    },
  };
}

type MapInput<Key, Item> = ReadonlyMap<Key, Item> | readonly (readonly [Key, Item])[];

interface DeclareMap {
  <Key extends UnknownProperty, Item extends UnknownProperty, ReadOnly extends boolean = false>(
    key: Key,
    item: Item,
    defaultValue?: MapInput<InputOf<Key>, InputOf<Item>>,
    options?: PropertyOptions<ReadOnly>,
  ): Property<
    ReadonlyMap<ValueOf<Key>, ValueOf<Item>>,
    MapInput<InputOf<Key>, InputOf<Item>>,
    NoInfer<ReadOnly>
  >;
  <Key extends UnknownProperty, Item extends UnknownProperty, ReadOnly extends boolean = false>(
    key: Key,
    item: Item,
    options: PropertyOptions<ReadOnly>,
  ): Property<
    ReadonlyMap<ValueOf<Key>, ValueOf<Item>>,
    MapInput<InputOf<Key>, InputOf<Item>>,
    NoInfer<ReadOnly>
  >;
}

/** A read-only map that keeps its order and compares vector keys by value. Change it with `mutate`. */
export const map: DeclareMap = (key: unknown, item: unknown, ...rest: unknown[]): never => {
  const keyProperty = asProperty(key, "The first argument of prop.map");
  if (["array", "map", "data", "flags", "action", "custom"].includes(keyProperty.kind.name)) {
    throw new TypeError(
      `A map's key cannot be a prop.${keyProperty.kind.custom ? "kind" : keyProperty.kind.name}. Use text, a number, an enum, a vector or a resource.`,
    );
  }
  const kind = mapKind(keyProperty, asProperty(item, "The second argument of prop.map"));
  return declareProperty(kind, ...defaultAndOptions(rest));
};
