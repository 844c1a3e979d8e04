import { context } from "../reactive/context.ts";
import { trackMember } from "../reactive/owner.ts";
import type { PropertyHost } from "./property-host.ts";
import type { Class, InputOf, IsReadOnly, UnknownProperty, ValueOf } from "./property.ts";
import { SCHEMA, schemaOf, type Slot } from "./schema.ts";
import { getValue, refuseIfReadOnly, setValue, VALUES } from "./values.ts";
import { markLater } from "./later-names.ts";

/** The argument of `exporting`. */
export type Declarations = Readonly<Record<string, UnknownProperty>>;

/** The names of the properties that have a value and are, or are not, read-only. An action has neither flag. */
type NamesOf<Own extends Declarations, ReadOnly extends boolean> = {
  [Name in keyof Own]: [IsReadOnly<Own[Name]>] extends [never]
    ? never
    : IsReadOnly<Own[Name]> extends ReadOnly
      ? Name
      : never;
}[keyof Own];

type Values<Own extends Declarations> = {
  -readonly [Name in keyof Pick<Own, NamesOf<Own, false>>]: ValueOf<Own[Name]>;
} & {
  readonly [Name in keyof Pick<Own, NamesOf<Own, true>>]: ValueOf<Own[Name]>;
};

type Inputs<Own extends Declarations> = {
  readonly [Name in keyof Pick<Own, NamesOf<Own, false>>]?: InputOf<Own[Name]>;
};

/** The names that `Inherited` has too, with a type that the declared value does not fit. */
type Retyped<Inherited, Own extends Declarations> = {
  [Name in keyof Own & keyof Inherited]: [ValueOf<Own[Name]>] extends [Inherited[Name]] ? never : Name;
}[keyof Own & keyof Inherited];

type InitWith<Init, Own extends Declarations> = ([Retyped<Init, Own>] extends [never]
  ? Init
  : Omit<Init, Retyped<Init, Own>>) &
  Inputs<Own>;

/**
 * A property may take the name of a newer built-in member of another type. The class must then accept its own values
 * and still count as its base class, and only `any` allows both.
 */
type Replacing<Instance, Own extends Declarations> = [Retyped<Instance, Own>] extends [never]
  ? unknown
  : // oxlint-disable-next-line typescript/no-explicit-any
    Record<Retyped<Instance, Own>, any>;

/** A base class's first argument gains the new properties, unless its constructor takes something else. */
type Arguments<Base extends Class, Own extends Declarations> = Base extends abstract new (
  ...args: infer Given
) => unknown
  ? Given extends []
    ? []
    : Given extends [(infer Init extends object | undefined)?, ...infer Rest]
      ? [init?: InitWith<NonNullable<Init>, Own>, ...rest: Rest]
      : Given
  : never;

type InstanceOf<Base> = Base extends Class<infer Instance> ? Instance : never;

/** The class that `Base.exporting(own)` returns. */
export type Exporting<Base extends Class, Own extends Declarations> = Omit<Base, "prototype"> &
  (new (...args: Arguments<Base, Own>) => InstanceOf<Base> & Values<Own> & Replacing<InstanceOf<Base>, Own>);

/** The names that any class has declared as themed, also one that no project lists. */
export const themedNames = new Set<string>();

/** Makes a subclass of `base` with an accessor on its prototype for each declaration. */
export function extendClass(
  base: Class<PropertyHost>,
  declarations: Readonly<Record<string, unknown>>,
): Class<PropertyHost> {
  if (typeof declarations !== "object" || declarations === null) {
    throw new TypeError(
      `${base.name}.exporting() needs an object of declarations, such as { speed: prop.float(1) }.`,
    );
  }
  const schema = schemaOf(base).extend(base, declarations);
  const subclass = class extends (base as unknown as new () => object) {};
  Object.defineProperty(subclass, "name", { value: base.name });
  Object.defineProperty(subclass.prototype, SCHEMA, { value: schema });
  for (const slot of schema.valueSlots) {
    if (!Object.hasOwn(declarations, slot.name)) continue;
    Object.defineProperty(subclass.prototype, slot.name, accessorFor(slot));
    if (slot.property.options.themed) themedNames.add(slot.name);
    if (slot.property.isLater) markLater(subclass, slot.name);
  }
  return subclass as unknown as Class<PropertyHost>;
}

function accessorFor(slot: Slot): PropertyDescriptor {
  const { name, index, property } = slot;
  // A subclass has slots of its own at the same indices.
  const slotOf = (host: PropertyHost): Slot => host[SCHEMA].byIndex[index] ?? slot;
  function getPlain(this: PropertyHost): unknown {
    if (context.reader) trackMember(this, name);
    return this[VALUES][index];
  }
  function get(this: PropertyHost): unknown {
    return getValue(this, slotOf(this));
  }
  return {
    configurable: true,
    get: property.forward || property.kind.present || property.options.themed ? get : getPlain,
    set(this: PropertyHost, value: unknown): void {
      const own = slotOf(this);
      refuseIfReadOnly(this, own);
      setValue(this, own, value);
    },
  };
}
