import { classNameOf } from "../../properties/class-names.ts";
import {
  dataAt,
  encodeKey,
  IDENTITY,
  isList,
  isRecord,
  type Data,
  type DataRecord,
} from "../../properties/data.ts";
import { describeValue, InvalidValue } from "../../properties/property.ts";
import { isHostClass, type ClassTable } from "../class-table.ts";
import { nextIdentity, type SourceFile } from "../codec.ts";
import { FileError, type Position } from "../diagnostic.ts";
import { MAX_LEVELS } from "../limits.ts";
import { FORMAT } from "../migrations.ts";

/** The most values in what a parser returns. */
const MAX_VALUES = 5_000_000;
/** Each level of nodes takes a record and a list, and their values need some more. */
const MAX_DEPTH = 2 * MAX_LEVELS + 32;
const START: Position = { line: 1, column: 1 };

function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** What a parser has returned, as if a codec had read it. Throws `InvalidValue` for what no file could say. */
export function sourceOf(
  path: string,
  result: object,
  places: WeakMap<object, Position>,
  classes: ClassTable,
): SourceFile {
  const positions = new Map<Data | undefined, Position>();
  const nodes = new Map<number | undefined, DataRecord>();
  const trail: (string | number)[] = [];
  let count = 0;
  function refuse(what: string, fix: string): never {
    throw new InvalidValue(`${what} at ${trail.slice(0, 12).join(".")}. ${fix}`);
  }
  function inner(key: string | number, value: unknown, around: Position, isNode: boolean): Data {
    trail.push(key);
    const data = convert(value, around, isNode);
    trail.pop();
    return data;
  }
  function convert(value: unknown, around: Position, isNode: boolean): Data {
    if (++count > MAX_VALUES)
      refuse(
        `over ${MAX_VALUES.toLocaleString("en")} values, the last`,
        "Split the file, or pack bulk data as text.",
      );
    if (value === null || value === undefined) return null;
    if (typeof value === "string" || typeof value === "boolean" || Number.isFinite(value))
      return value as Data;
    if (isHostClass(value))
      return (
        classes.exactNameOf(value) ??
        refuse(`the unknown class ${classNameOf(value)}`, "Export it from a file in components/.")
      );
    if (ArrayBuffer.isView(value))
      refuse("bytes", "Give them to context.attach, and use the path that it returns.");
    if (typeof value !== "object" || !(Array.isArray(value) || value instanceof Map || isPlainObject(value)))
      refuse(
        describeValue(value),
        "Return only text, finite numbers, true, false, null, lists and plain objects.",
      );
    if (trail.length > MAX_DEPTH) refuse("data that is too deep, or contains itself,", "Flatten it.");
    const position = places.get(value) ?? around;
    let data: Data;
    if (Array.isArray(value)) {
      data = Array.from(value, (item, i) => inner(i, item, position, isNode));
    } else {
      const record: Record<string, Data> = {};
      for (const [key, item] of value instanceof Map ? value : Object.entries(value)) {
        const holdsNodes = key === (trail.length === 0 ? "root" : isNode && "children");
        if (item !== undefined)
          record[encodeKey(String(key))] = inner(String(key), item, position, holdsNodes);
      }
      if (isNode) nodes.set((record[IDENTITY] = nextIdentity()), record);
      data = record;
    }
    if (position !== START && (isNode || position !== around)) positions.set(data, position);
    return data;
  }

  const data = { format: FORMAT, ...(convert(result, START, false) as DataRecord) };
  return {
    data,
    locate(steps, identity) {
      const top = nodes.get(identity) ?? data;
      for (let length = steps.length; length >= 0; length--) {
        const part = dataAt(top, steps.slice(0, length));
        const position = isRecord(part) || isList(part) ? positions.get(part) : undefined;
        if (position) return position;
      }
      return places.get(result) ?? START;
    },
    commentInPlaceOf: () => undefined,
    write() {
      throw new FileError(path, "A file type only reads its files, so this one cannot be written.");
    },
  };
}
