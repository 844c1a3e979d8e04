import { entriesOf, entryOf, isList, isRecord, type Data } from "../data.ts";
import type { Rect, Sides, Vec2, Vec3, Vec4 } from "../geometry.ts";
import {
  declareProperty,
  expected,
  type AnyOptions,
  type Kind,
  type KindName,
  type Property,
  type VectorOptions,
} from "../property.ts";
import { fitNumber, readNumber } from "./number.ts";

type Vector = Readonly<Record<string, number>>;

type DeclareVector<Value> = <ReadOnly extends boolean = false>(
  defaultValue?: Value,
  options?: VectorOptions<ReadOnly>,
) => Property<Value, Value, NoInfer<ReadOnly>>;

function readNumbers(data: Data, parts: readonly string[]): unknown[] {
  const isNamed = isRecord(data) && entriesOf(data).length === parts.length;
  const items = isList(data) ? data : isNamed ? parts.map((part) => entryOf(data, part) ?? null) : [];
  const numbers = items.length > parts.length ? [] : items.map(readNumber);
  if (numbers.length === parts.length && numbers.every(Number.isFinite)) return numbers;
  const hint = items.length > parts.length ? ". If it has a decimal comma, write a point in its place" : "";
  return expected(`${parts.length} numbers, as [${parts.join(", ")}]${hint}`);
}

function vectorKind(name: KindName, parts: readonly string[]): Kind<Vector> {
  const shape = `{ ${parts.join(", ")} } with a finite number for each`;
  function fitPart(given: unknown, options: AnyOptions): number {
    const fitted = typeof given === "number" ? fitNumber(given, options, options.whole) : Number.NaN;
    return Number.isFinite(fitted) ? fitted : expected(shape);
  }
  // Most vectors are of this kind, so it is checked without a loop over the parts.
  const isVec2 = name === "vec2";
  return {
    name,
    parts,
    check(value, options) {
      if (typeof value !== "object" || value === null) expected(shape);
      const given = value as Vector;
      if (isVec2) return Object.freeze({ x: fitPart(given.x, options), y: fitPart(given.y, options) });
      const vector: Record<string, number> = {};
      for (const part of parts) vector[part] = fitPart(given[part], options);
      return Object.freeze(vector);
    },
    equals: isVec2
      ? (a, b) => a.x === b.x && a.y === b.y
      : (a, b) => parts.every((part) => a[part] === b[part]),
    read(data) {
      const numbers = readNumbers(data, parts);
      const vector: Record<string, unknown> = {};
      parts.forEach((part, i) => (vector[part] = numbers[i]));
      return vector;
    },
    write: (value) => parts.map((part) => value[part] ?? 0),
  };
}

function declareVector<Value>(name: KindName, parts: readonly string[]): DeclareVector<Value> {
  const kind = vectorKind(name, parts);
  const zero = Object.fromEntries(parts.map((part) => [part, 0]));
  return (defaultValue, options) => declareProperty(kind, defaultValue ?? zero, options);
}

/** `{ x, y }` */
export const vec2: DeclareVector<Vec2> = declareVector("vec2", ["x", "y"]);
/** `{ x, y, z }` */
export const vec3: DeclareVector<Vec3> = declareVector("vec3", ["x", "y", "z"]);
/** `{ x, y, z, w }` */
export const vec4: DeclareVector<Vec4> = declareVector("vec4", ["x", "y", "z", "w"]);
/** `{ x, y, width, height }` */
export const rect: DeclareVector<Rect> = declareVector("rect", ["x", "y", "width", "height"]);
/** `{ left, top, right, bottom }` */
export const sides: DeclareVector<Sides> = declareVector("sides", ["left", "top", "right", "bottom"]);
