import { checkArgument } from "../reactive/arguments.ts";
import type { Data } from "./data.ts";
import { dataKind, type ReadonlyData } from "./kinds/free-data.ts";
import {
  asProperty,
  checkValue,
  refusal,
  type AnyProperty,
  type Property,
  type ReadContext,
  type WriteContext,
} from "./property.ts";

/**
 * A value as a file would spell it for a kind of property, such as `[1, 2]` for a vector. `refer` spells each node and
 * each resource in it. Without that, they are null.
 *
 * @example
 * toSpelling(prop.vec2(), { x: 1, y: 2 });
 */
export function toSpelling<Value>(
  kind: Property<Value, unknown, boolean>,
  value: NoInfer<Value>,
  refer: (target: object) => ReadonlyData = () => null,
): ReadonlyData {
  const property = asProperty(kind, "The first argument of toSpelling");
  checkArgument("toSpelling", "refer", refer, "a function");
  const checked = checkValue(property, value, () => "The value for toSpelling");
  return dataKind.read(property.kind.write(checked, { reference: refer }), {} as ReadContext) as ReadonlyData;
}

/** The inverse of `toSpelling`. `refer` gives the node or the resource that a part stands for. It throws for a bad spelling. */
export function fromSpelling<Value>(
  kind: Property<Value, unknown, boolean>,
  spelling: ReadonlyData,
  refer: (spelling: ReadonlyData) => object | null = () => null,
): Value {
  const property = asProperty(kind, "The first argument of fromSpelling");
  checkArgument("fromSpelling", "refer", refer, "a function");
  const context: ReadContext = {
    nested: (_, inner, data) => read(inner, data),
    reference: (data) => refer(data as ReadonlyData),
  };
  const read = ({ kind: inner, rules }: AnyProperty, data: Data): unknown =>
    inner.check(inner.read(data, context), rules);
  try {
    return read(property, dataKind.write(dataKind.check(spelling, {}), {} as WriteContext)) as Value;
  } catch (error) {
    throw refusal(error, spelling, "The value");
  }
}
