import {
  AnyProperty,
  declareProperty,
  describeValue,
  InvalidValue,
  type InputOf,
  type Kind,
  type Property,
  type PropertyOptions,
  type UnknownProperty,
  type ValueOf,
} from "../property.ts";
import { didYouMean } from "../suggestion.ts";
import { array } from "./array.ts";
import { recordProperty } from "./record.ts";
import { stringKind } from "./string.ts";

/** How a file writes a value: as a property does, as a list (`[spelling]`), or as named parts (`{ name: spelling }`). */
export type Spelling = UnknownProperty | readonly [Spelling] | { readonly [name: string]: Spelling };

/** The value that a spelling stands for. */
export type Spelled<Given> = Given extends UnknownProperty
  ? ValueOf<Given>
  : Given extends readonly [infer Item]
    ? readonly Spelled<Item>[]
    : { readonly [Name in keyof Given]: Spelled<Given[Name]> };

type SpelledInput<Given> = Given extends UnknownProperty
  ? InputOf<Given>
  : Given extends readonly [infer Item]
    ? readonly SpelledInput<Item>[]
    : { readonly [Name in keyof Given]?: SpelledInput<Given[Name]> };

/** What any kind of your own has. */
export interface KindBasics<Value> {
  /** What messages call the kind, and what `info.kind` is for an inspector field. */
  readonly name: string;
  /** Returns the value to store, perhaps corrected, or throws an error that says why it is refused. */
  check?(value: Value): Value;
  /** Whether two values are the same, so that setting one changes nothing. By default, whether their spellings are. */
  equals?(a: Value, b: Value): boolean;
  /** The value between two others, where `weight` goes from 0 to 1. Without it, an animation jumps. */
  interpolate?(from: Value, to: Value, weight: number): Value;
  /** JSON Schema keywords, such as `minItems`, to add to those that follow from the spelling. */
  readonly schema?: object;
  /** For a spelling with named parts: the `prop.string` among them that text alone stands for. */
  readonly shorthand?: string;
  /** For a spelling with named parts: those that are left out of a file while they have their default. */
  readonly optional?: readonly string[];
}

/** A kind whose value is just what its spelling says. */
export interface PlainKind<Given> extends KindBasics<Spelled<Given>> {
  /** How files write a value. */
  readonly spelling: Given;
  /** For a property that is declared with none. By default, that of the spelling. */
  readonly defaultValue?: NoInfer<SpelledInput<Given>>;
}

/** A kind whose value is made from its spelling, such as an object of a class. Such a value must never change. */
export interface ConvertedKind<Given, Value> extends KindBasics<NoInfer<Value>> {
  /** How files write a value. */
  readonly spelling: Given;
  /** For a property that is declared with none. By default, what `read` makes of that of the spelling. */
  readonly defaultValue?: NoInfer<Value>;
  /** Makes a value, or throws an error that says why it cannot. */
  read(spelled: Spelled<Given>): Value;
  /** The inverse of `read`. */
  write(value: NoInfer<Value>): NoInfer<SpelledInput<Given>>;
}

/** Declares a property of a kind of your own, as `prop.int` declares a whole number. */
export type DeclareKind<Value, Input = Value> = <ReadOnly extends boolean = false>(
  defaultValue?: Input,
  options?: PropertyOptions<ReadOnly>,
) => Property<Value, Input, NoInfer<ReadOnly>>;

interface DefineKind {
  <const Given extends Spelling, Value>(definition: ConvertedKind<Given, Value>): DeclareKind<Value>;
  <const Given extends Spelling, Shorthand extends string = never>(
    definition: PlainKind<Given> & { readonly shorthand?: Shorthand },
  ): DeclareKind<Spelled<Given>, SpelledInput<Given> | ([Shorthand] extends [never] ? never : string)>;
}

type Definition = Partial<ConvertedKind<unknown, unknown>>;

const FUNCTIONS = ["check", "equals", "interpolate", "read", "write"] as const;
const KEYS = ["name", "spelling", "defaultValue", "schema", "shorthand", "optional", ...FUNCTIONS];
const BUILT_IN =
  "bool int float string enum flags color vec2 vec3 vec4 rect sides texture resource scene node array map data action";

function checkDefinition(definition: Definition): void {
  const name = definition?.name;
  if (typeof name !== "string" || name === "")
    throw new TypeError(
      'prop.kind needs a name and a spelling: prop.kind({ name: "tag", spelling: prop.string() }).',
    );
  const stray = Object.keys(definition).find((key) => !KEYS.includes(key));
  const notCallable = FUNCTIONS.find(
    (key) => definition[key] !== undefined && typeof definition[key] !== "function",
  );
  const problem = BUILT_IN.split(" ").includes(name)
    ? "has the name of a built-in kind. Choose another."
    : stray !== undefined
      ? `has the unknown key "${stray}".${didYouMean(stray, KEYS) || ` The keys are ${KEYS.join(", ")}.`}`
      : notCallable
        ? `needs a function for "${notCallable}".`
        : !definition.read !== !definition.write && "needs both read and write, or neither.";
  if (problem) throw new TypeError(`The kind "${name}" ${problem}`);
}

function propertyFor(spelling: unknown, name: string): AnyProperty {
  if (spelling instanceof AnyProperty && spelling.kind.name !== "action") return spelling;
  if (Array.isArray(spelling) && spelling.length === 1)
    return array(propertyFor(spelling[0], name) as never) as unknown as AnyProperty;
  if (spelling?.constructor === Object)
    return recordProperty(
      new Map(Object.entries(spelling).map(([key, part]) => [key, propertyFor(part, name)])),
    );
  throw new TypeError(
    `The spelling of the kind "${name}" cannot be ${describeValue(spelling)}. Use a declaration such as prop.float(), a list of one, or an object of them.`,
  );
}

function withShorthand({ kind: { fields } }: AnyProperty, shorthand: string, name: string): AnyProperty {
  if (fields?.get(shorthand)?.kind === stringKind) return recordProperty(fields, shorthand);
  throw new TypeError(
    `The shorthand of the kind "${name}" cannot be ${describeValue(shorthand)}. Name a part of its spelling that is a prop.string.`,
  );
}

function withOptional(
  { kind: { fields } }: AnyProperty,
  optional: readonly string[],
  name: string,
): AnyProperty {
  if (fields && Array.isArray(optional) && optional.every((part) => fields.has(part)))
    return recordProperty(fields, undefined, optional);
  throw new TypeError(
    `The optional parts of the kind "${name}" cannot be ${describeValue(optional)}. List parts of its spelling by name.`,
  );
}

/** Whatever the author's function throws refuses the value. */
function refusing<Result>(body: () => Result): Result {
  try {
    return body();
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    throw new InvalidValue(/[.?]$/.test(message) ? message : `${message}.`, { cause: error });
  }
}

function customKind(definition: Definition, name: string, spelling: AnyProperty): Kind {
  const isPlain = !definition.read;
  const inner = spelling.kind;
  const checked = (spelled: unknown): unknown => inner.check(spelled, spelling.options);
  const fromSpelling = (spelled: unknown): unknown =>
    isPlain ? spelled : refusing(() => definition.read?.(checked(spelled) as never));
  const toSpelling = (value: unknown): unknown =>
    isPlain ? value : checked(refusing(() => definition.write?.(value)));

  function check(value: unknown): unknown {
    const given = isPlain ? checked(value) : value;
    const result = definition.check ? refusing(() => definition.check?.(given)) : given;
    if (result === undefined)
      throw new InvalidValue(
        `expected a ${name}${value === undefined ? "" : ", and its check must return one"}.`,
      );
    // A value that could not be saved is refused now, rather than when the file is written. That may take long, so a
    // kind that has both of these is trusted.
    if (!isPlain && !(definition.check && definition.equals)) toSpelling(result);
    return isPlain && definition.check ? checked(result) : result;
  }

  function present(value: unknown): unknown {
    const spelled = toSpelling(value);
    const shown = inner.present?.(spelled);
    return shown === spelled ? value : fromSpelling(shown);
  }

  const { schema, interpolate } = definition;
  return {
    name: "custom",
    custom: { name, spelling, isPlain, schema, toSpelling, fromSpelling, interpolate },
    holdsResources: inner.holdsResources,
    holdsNodes: inner.holdsNodes,
    check,
    equals: (a, b) => a === b || (definition.equals?.(a, b) ?? inner.equals(toSpelling(a), toSpelling(b))),
    read: (data, context) => fromSpelling(inner.read(data, context)),
    write: (value, context) => inner.write(toSpelling(value), context),
    present: inner.present && present,
    mapItems(value, replace) {
      const spelled = toSpelling(value);
      const replaced = replace(spelled, spelling);
      return !isPlain && inner.equals(spelled, replaced) ? value : fromSpelling(replaced);
    },
  };
}

/**
 * Defines a kind of property, and returns the function that declares one. Its spelling gives it a place in files, a JSON
 * Schema, a table column and a text field in the inspector.
 *
 * @example
 * const span = prop.kind({
 *   name: "span",
 *   spelling: { from: prop.float(0), to: prop.float(1) },
 *   check: ({ from, to }) => ({ from, to: Math.max(from, to) }),
 * });
 * class Spawner extends Node.exporting({ delay: span({ from: 1, to: 3 }) }) {}
 */
export const defineKind: DefineKind = (given: object) => {
  const definition = given as Definition;
  checkDefinition(definition);
  const name = definition.name as string;
  const full = propertyFor(definition.spelling, name);
  const { shorthand, optional } = definition;
  const spelling =
    shorthand !== undefined
      ? withShorthand(full, shorthand, name)
      : optional
        ? withOptional(full, optional, name)
        : full;
  const kind = customKind(definition, name, spelling);
  return (defaultValue: unknown = definition.defaultValue, options?: PropertyOptions): never =>
    declareProperty(
      kind,
      defaultValue === undefined ? kind.custom?.fromSpelling(spelling.defaultValue) : defaultValue,
      options,
    );
};
