import { describeValue } from "../reactive/describe-value.ts";
import type { Data } from "./data.ts";
import { didYouMean } from "./suggestion.ts";

/** Options that every kind of property takes. */
export interface PropertyOptions<ReadOnly extends boolean = boolean> {
  /** The name in the inspector. By default, the property's name in words. */
  readonly label?: string;
  /** Help for the inspector. */
  readonly description?: string;
  /** The inspector section. By default, the class that declares the property. */
  readonly group?: string;
  /** Names that this property had before. Files that use them still load. */
  readonly formerly?: readonly string[];
  /** Whether files hold the value. True unless the property is read-only. */
  readonly stored?: boolean;
  /** Only the class itself can write it, with `writeProperty`. */
  readonly readOnly?: ReadOnly;
  /** On a control: until it is set, the property has the value of the same name in the theme, if there is one. */
  readonly themed?: boolean;
}

export interface NumberOptions<ReadOnly extends boolean = boolean> extends PropertyOptions<ReadOnly> {
  readonly min?: number;
  readonly max?: number;
  /** How far the inspector moves the value in one step. */
  readonly step?: number;
  /** The value is in radians, and the inspector shows it in degrees. */
  readonly angle?: boolean;
}

export interface VectorOptions<ReadOnly extends boolean = boolean> extends NumberOptions<ReadOnly> {
  /** Rounds each part to a whole number. */
  readonly whole?: boolean;
}

export interface StringOptions<ReadOnly extends boolean = boolean> extends PropertyOptions<ReadOnly> {
  /** The inspector offers several lines. */
  readonly multiline?: boolean;
  /**
   * For text that is markup: spells a value so that it shows as plain text. Bindings and saved connections call it.
   * `before` is the markup in front of the value, in a template.
   */
  readonly escape?: (text: string, before: string) => string;
}

export type AnyOptions = VectorOptions & StringOptions;

const OPTIONS = [
  "label",
  "description",
  "group",
  "formerly",
  "stored",
  "readOnly",
  "themed",
  "min",
  "max",
  "step",
  "angle",
  "whole",
  "multiline",
  "escape",
];

export type KindName =
  | "bool"
  | "int"
  | "float"
  | "string"
  | "enum"
  | "flags"
  | "color"
  | "vec2"
  | "vec3"
  | "vec4"
  | "rect"
  | "sides"
  | "texture"
  | "resource"
  | "scene"
  | "node"
  | "array"
  | "map"
  | "data"
  | "action"
  | "record"
  | "custom";

export type Class<Instance = object> = abstract new (...args: never[]) => Instance;

/** What a kind needs from the file around the value that it reads. */
export interface ReadContext {
  /** Reads a value inside this one. If it is invalid, reports that and gives the property's default. */
  nested(steps: readonly (string | number)[], property: AnyProperty, data: Data): unknown;
  /** The resource or node that `data` refers to. */
  reference(data: Data, kind: Kind): unknown;
}

export interface WriteContext {
  /** How the file refers to a resource or a node. */
  reference(value: object): Data;
}

/** All that depends on the type of a property's value. */
export interface Kind<Value = unknown> {
  readonly name: KindName;
  /** Returns the value to store, immutable and within range, or throws `InvalidValue`. */
  check(value: unknown, options: AnyOptions): Value;
  equals(a: Value, b: Value): boolean;
  /** Turns a file's spelling into something for `check`, or throws `InvalidValue`. */
  read(data: Data, context: ReadContext): unknown;
  write(value: Value, context: WriteContext): Data;
  /** Changes a stored value on its way out of the getter. */
  present?(value: Value): Value;
  /** For a themed property that no theme gives a value: one that is made on demand, in place of the default. */
  themedDefault?(name: string): Value | undefined;
  /** For a collection: a copy in which `replace` has been applied to each item and key. */
  mapItems?(value: Value, replace: (item: unknown, property: AnyProperty) => unknown): Value;
  /** What values of this kind refer to, at any depth. */
  readonly holdsResources?: boolean;
  readonly holdsNodes?: boolean;
  readonly choices?: readonly string[];
  readonly parts?: readonly string[];
  readonly item?: AnyProperty;
  readonly key?: AnyProperty;
  /** For a record: its named parts. */
  readonly fields?: ReadonlyMap<string, AnyProperty>;
  /** For a record: the part that text alone stands for. */
  readonly shorthand?: string;
  /** For a kind that a user has defined. */
  readonly custom?: CustomParts<Value>;
  /** The class, or the name of the class, that a reference must have. */
  readonly target?: Class | string;
  /** For an id: the path of its registry. */
  readonly registry?: string;
  /** For text that is the path of a scene, which is not loaded with the file. */
  readonly isScenePath?: boolean;
  /** For `prop.pinnedNodes`: the property whose value names nodes by path, and how to list those paths. */
  readonly pins?: { readonly source: string; pathsIn(value: unknown): Iterable<string> };
  /** What an action runs, when that is not the method of the same name. */
  readonly run?: (...args: never[]) => unknown;
}

/** What a user's kind has besides. Files, schemas and references all go by its spelling. */
export interface CustomParts<Value> {
  readonly name: string;
  readonly spelling: AnyProperty;
  /** Whether the value is its spelling, rather than something made from it. */
  readonly isPlain: boolean;
  readonly schema: object | undefined;
  toSpelling(value: Value): unknown;
  fromSpelling(spelled: unknown): unknown;
  interpolate?(from: Value, to: Value, weight: number): Value;
}

/** Where an exposed property really lives. */
export interface Forward {
  /** The field that holds the child. A scene has none: it binds the child itself. */
  readonly field?: string;
  readonly name: string;
}

declare const TYPES: unique symbol;

/** A property's declaration, as made by `prop`. `Input` is what a constructor takes for it. */
export interface Property<Value, Input = Value, ReadOnly extends boolean = false> {
  readonly [TYPES]: { readonly value: Value; readonly input: Input; readonly readOnly: ReadOnly };
}

export type UnknownProperty = Property<unknown, unknown, boolean>;
export type ValueOf<P extends UnknownProperty> = P[typeof TYPES]["value"];
export type InputOf<P extends UnknownProperty> = P[typeof TYPES]["input"];
export type IsReadOnly<P extends UnknownProperty> = P[typeof TYPES]["readOnly"];

function checkOptions(maker: string, options: AnyOptions): void {
  if (typeof options !== "object" || options === null) {
    throw new TypeError(`${maker} takes its default value first and an object of options last.`);
  }
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (unknown !== undefined)
    throw new TypeError(
      `${maker} has no option "${unknown}".${didYouMean(unknown, OPTIONS) || ` Options come last, and are ${OPTIONS.join(", ")}.`}`,
    );
  if (options.formerly !== undefined && !Array.isArray(options.formerly))
    throw new TypeError(`The option \`formerly\` of ${maker} is a list, such as ["height"].`);
  if ((options.min ?? -Infinity) > (options.max ?? Infinity)) {
    throw new RangeError(`${maker} has min ${options.min} above max ${options.max}. Swap them.`);
  }
}

/** What a `Property` is at run time. */
export class AnyProperty {
  readonly kind: Kind;
  readonly options: AnyOptions;
  readonly defaultValue: unknown;
  readonly forward: Forward | undefined;
  /** What an object stores until it is given a value. For a themed property that is nothing, so that the theme shows. */
  readonly initialValue: unknown;
  readonly isStored: boolean;
  /** The options that each set looks at. They have one shape for all properties, which makes that quick. */
  readonly rules: AnyOptions;
  /** For a built-in property that gives way to a user's member of the same name. See `later-names.ts`. */
  readonly isLater: boolean = false;

  constructor(kind: Kind, defaultValue: unknown, options: AnyOptions, forward?: Forward) {
    const maker = kind.custom?.name ?? `prop.${kind.name}`;
    checkOptions(maker, options);
    this.kind = kind;
    this.options = options;
    this.forward = forward;
    this.isStored = kind.name !== "action" && (options.stored ?? !options.readOnly);
    this.rules = { min: options.min, max: options.max, whole: options.whole, readOnly: options.readOnly };
    this.defaultValue = checkValue(this, defaultValue, () => `The default of ${maker}`);
    this.initialValue = options.themed ? undefined : this.defaultValue;
  }

  /** Compares stored values, which may be nothing. */
  isSame(a: unknown, b: unknown): boolean {
    return a === undefined || b === undefined ? a === b : this.kind.equals(a, b);
  }
}

/** What a kind is called: its name in `prop`, or the one that its author gave it. */
export function nameOfKind({ name, custom }: Kind): string {
  return custom?.name ?? name;
}

export function declareProperty<P extends UnknownProperty>(
  kind: Kind,
  defaultValue: unknown,
  options: AnyOptions = {},
  forward?: Forward,
): P {
  return new AnyProperty(kind, defaultValue, options, forward) as unknown as P;
}

/** Checks that an argument was made by `prop`. */
export function asProperty(declaration: unknown, place: string): AnyProperty {
  if (declaration instanceof AnyProperty) return declaration;
  throw new TypeError(
    `${place} is ${describeValue(declaration)}, not a declaration. Use one such as prop.int(0).`,
  );
}

/** Says why a kind refuses a value, in words that follow "cannot be …:". */
export class InvalidValue extends Error {}

export function expected(what: string): never {
  throw new InvalidValue(`expected ${what}.`);
}

/** Checks a value that code gave, and names `place` if it is refused. */
export function checkValue(property: AnyProperty, value: unknown, place: () => string): unknown {
  try {
    return property.kind.check(value, property.rules);
  } catch (error) {
    throw refusal(error, value, place());
  }
}

/** What to throw for an error that checking a value from code has raised. */
export function refusal(error: unknown, value: unknown, place: string): unknown {
  return error instanceof InvalidValue
    ? new TypeError(`${place} cannot be ${describeValue(value)}: ${error.message}`)
    : error;
}

export { describeValue };
