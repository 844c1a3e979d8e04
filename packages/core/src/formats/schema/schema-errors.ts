import { validate, type OutputUnit } from "@cfworker/json-schema";
import { describeValue } from "../../properties/property.ts";
import type { Holder } from "../data/plain.ts";
import type { PreparedSchema } from "./schemas.ts";

/** One way in which a value fails a schema. */
export interface SchemaError {
  /** A JSON Pointer, such as `/items/0/price`. It is empty for the whole value. */
  readonly path: string;
  /** The schema's keyword that failed, such as `minimum`. */
  readonly keyword: string;
  /** The value that was refused. */
  readonly value: unknown;
  /** The cause, in words. */
  readonly message: string;
}

/** The validator reports these only to say that what follows is inside them. */
const PASSING = new Set([
  "$ref",
  "properties",
  "patternProperties",
  "additionalProperties",
  "items",
  "additionalItems",
  "allOf",
  "if",
]);
/** What follows these are the reasons why each choice failed, which are no errors by themselves. */
const CHOOSING = new Set(["anyOf", "oneOf", "contains", "minContains", "propertyNames"]);

export function stepsOfPointer(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}

export function schemaError(path: string, keyword: string, value: unknown, cause: string): SchemaError {
  return { path, keyword, value, message: `${path === "" ? "The value" : `The value at ${path}`} ${cause}` };
}

/** The validator's own words, made to follow "The value". */
function causeOf({ keyword, error }: OutputUnit, value: unknown): string {
  if (keyword === "type")
    return `cannot be ${describeValue(value)}: expected ${error.replace(/.*Expected /, "").replaceAll('"', "")}`;
  if (keyword === "required") return error.replace(/.*required property/s, "lacks the required key");
  return error.startsWith("Instance ")
    ? error.slice("Instance ".length)
    : `fails \`${keyword}\`: ${error.replaceAll("  ", " ")}`;
}

/** Each failure once, at the innermost value that it is about. `view` is the value as JSON. */
export function errorsOf(view: unknown, { schema, lookup }: PreparedSchema): SchemaError[] {
  const units = validate(view, schema, "7", lookup, false).errors;
  const errors: SchemaError[] = [];
  const declared = new Set<string>();
  for (let i = 0; i < units.length; i++) {
    const unit = units[i] as OutputUnit;
    const { keyword, keywordLocation, instanceLocation, error } = unit;
    const takeInner = (): OutputUnit[] => {
      const start = i + 1;
      const isInner = (next: OutputUnit | undefined): boolean =>
        next?.keyword === "false" || !!next?.keywordLocation.startsWith(`${keywordLocation}/`);
      while (isInner(units[i + 1])) i++;
      return units.slice(start, i + 1);
    };
    // It also takes a key that fails its own schema for an additional one.
    const key = `${keywordLocation.replace(/[^/]*$/, "")} ${instanceLocation} ${/^Property "(.*)" (?:does|matches)/s.exec(error)?.[1]}`;
    if (keyword === "properties" || keyword === "patternProperties") declared.add(key);
    if (keyword === "additionalProperties" && declared.has(key)) takeInner();
    if (PASSING.has(keyword) || error.includes("dependant schema")) continue;

    const path = decodeURI(instanceLocation.slice(1));
    const value = stepsOfPointer(path).reduce((inner, step) => (inner as Holder | undefined)?.[step], view);
    const reasons = CHOOSING.has(keyword) ? takeInner().filter((inner) => !PASSING.has(inner.keyword)) : [];
    const cause =
      keyword === "false"
        ? "is not allowed here. Remove it, or check the spelling of its key."
        : [causeOf(unit, value), ...reasons.slice(0, 4).map((reason) => reason.error)].join(" ");
    const named =
      keyword === "false"
        ? (units[i - 1]?.keyword ?? keyword)
        : /^m..imum$/.test(keyword) && error.includes("or equal")
          ? `exclusiveM${keyword.slice(1)}`
          : keyword;
    errors.push(schemaError(path, named, value, cause));
  }
  return errors;
}
