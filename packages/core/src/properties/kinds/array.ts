import { isList } from "../data.ts";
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

/** Checks one item of a collection, and says which if it is refused. */
export function checkItem(property: AnyProperty, value: unknown, place: () => string): unknown {
  try {
    return property.kind.check(value, property.options);
  } catch (error) {
    if (!(error instanceof InvalidValue)) throw error;
    throw new InvalidValue(`${place()} is ${describeValue(value)}: ${error.message}`);
  }
}

function arrayKind(item: AnyProperty): Kind<readonly unknown[]> {
  return {
    name: "array",
    item,
    holdsResources: item.kind.holdsResources,
    holdsNodes: item.kind.holdsNodes,
    check(value) {
      if (!Array.isArray(value)) expected("a list");
      return Object.freeze(Array.from(value, (entry, i) => checkItem(item, entry, () => `item ${i}`)));
    },
    equals: (a, b) => a.length === b.length && a.every((entry, i) => item.kind.equals(entry, b[i])),
    read: (data, context) =>
      isList(data) ? data.map((entry, i) => context.nested([i], item, entry)) : (data ?? []),
    write: (value, context) => value.map((entry) => item.kind.write(entry, context)),
    present:
      item.kind.present &&
      ((value) => {
        const presented = value.map((entry) => item.kind.present?.(entry));
        return presented.every((entry, i) => entry === value[i]) ? value : Object.freeze(presented);
      }),
    mapItems: (value, replace) => value.map((entry) => replace(entry, item)),
  };
}

interface DeclareArray {
  <Item extends UnknownProperty, ReadOnly extends boolean = false>(
    item: Item,
    defaultValue?: readonly InputOf<Item>[],
    options?: PropertyOptions<ReadOnly>,
  ): Property<readonly ValueOf<Item>[], readonly InputOf<Item>[], NoInfer<ReadOnly>>;
  <Item extends UnknownProperty, ReadOnly extends boolean = false>(
    item: Item,
    options: PropertyOptions<ReadOnly>,
  ): Property<readonly ValueOf<Item>[], readonly InputOf<Item>[], NoInfer<ReadOnly>>;
}

/** A read-only list. `item` declares what it holds, and the value of a new item. Change it with `mutate`. */
export const array: DeclareArray = (item: unknown, ...rest: unknown[]): never => {
  const kind = arrayKind(asProperty(item, "The first argument of prop.array"));
  return declareProperty(kind, ...defaultAndOptions(rest));
};

/** A collection is empty by default, so its options may follow its item directly. */
export function defaultAndOptions([first, second]: unknown[]): [unknown, PropertyOptions | undefined] {
  const isOptions = typeof first === "object" && first !== null && !(Symbol.iterator in first) && !second;
  return isOptions ? [[], first] : [first ?? [], second as PropertyOptions | undefined];
}
