import { hook } from "./hook.ts";
import { context } from "../reactive/context.ts";
import { Owner } from "../reactive/owner.ts";
import { classNameOf, noteClassName } from "./class-names.ts";
import { extendClass, type Declarations, type Exporting } from "./exporting.ts";
import type { PropertyInfo } from "./property-info.ts";
import { describeValue, type Class } from "./property.ts";
import { SCHEMA, Schema, type Slot } from "./schema.ts";
import {
  assignValues,
  checkFor,
  COERCES,
  FORWARD_TARGETS,
  initializeValues,
  PROPERTY_CHANGED,
  refuseIfReadOnly,
  SET_TO_DEFAULT,
  setValue,
  slotNamed,
  THEME_VALUE,
  VALUES,
  type Assignments,
} from "./values.ts";
import { yieldLaterNames } from "./shadowing.ts";

export const UPDATES = Symbol("updates");

const NO_PROPERTIES = new Schema([]);

/** Objects are mostly made in runs of one class, whose name need be noted only once. */
let lastConstructed: unknown;

/** Values on their way to the base constructor, past subclass constructors that may not pass them on. */
let handedOver: { readonly type: Class; readonly assignments: Assignments } | undefined;

/** What nodes and resources share: exported properties, and the hooks about them. */
export abstract class PropertyHost extends Owner {
  /** Names that this class had before. Files that use them still load. A subclass does not inherit them. */
  static formerly: readonly string[] = [];

  /**
   * Makes a class with more properties, to extend. Each gets a type, a checking setter, an inspector field and
   * a place in files.
   *
   * @example
   * class Wall extends Control.exporting({ columns: prop.int(4, { min: 1 }) }) {}
   */
  static exporting<Base extends Class, Own extends Declarations>(
    this: Base,
    declarations: Own,
  ): Exporting<Base, Own> {
    return extendClass(this as Class as Class<PropertyHost>, declarations) as unknown as Exporting<Base, Own>;
  }

  readonly [VALUES]: unknown[];
  [SET_TO_DEFAULT]: Set<string> | undefined;
  declare [FORWARD_TARGETS]: Map<string, PropertyHost | undefined> | undefined;

  /** `ownKey` is the one key of `init` that the subclass takes for itself. */
  protected constructor(init: object | undefined, ownKey: string) {
    super();
    context.reader?.noteMade?.(this);
    if (new.target !== lastConstructed) noteClassName((lastConstructed = new.target).name);
    this[VALUES] = this[SCHEMA].defaults.slice();
    let assignments = init === undefined ? undefined : checkInit(this, init, ownKey);
    if (handedOver && handedOver.type === (new.target as unknown)) {
      assignments = assignments
        ? new Map([...assignments, ...handedOver.assignments])
        : handedOver.assignments;
      handedOver = undefined;
    }
    initializeValues(this, assignments);
  }

  get [SCHEMA](): Schema {
    return NO_PROPERTIES;
  }

  abstract [PROPERTY_CHANGED](slot: Slot): void;

  /**
   * Runs once for any number of changes to this object's properties, or to anything that it read last time.
   * `changed` has the names of its own properties that changed: all of them on the first run.
   */
  protected onUpdate(_changed: ReadonlySet<string>): void {}

  /**
   * Returns the value to store in place of `value`. It must be pure and read only exported properties, because it
   * also runs before the subclass's fields exist, and again when a property that it read changes.
   */
  protected coerceProperty(_name: string, value: unknown): unknown {
    return value;
  }

  /** Changes `info` to hide, disable or re-range a property in the inspector. */
  protected validateProperty(_info: PropertyInfo): void {}

  /** Sets one of this object's properties, also a read-only one. */
  protected writeProperty<Name extends keyof this & string>(name: Name, value: this[Name]): void {
    setValue(this, slotNamed(this, name), value);
  }

  /** Runs at once after a property has changed, but not for the values that the object is made with. */
  [hook.propertyChanged]?(name: string): void;

  /** Like `coerceProperty`, which it leaves to subclasses. It is given what that returned. */
  [hook.coerceProperty]?(name: string, value: unknown): unknown;

  /** Like `validateProperty`, which it leaves to subclasses. */
  [hook.validateProperty]?(info: PropertyInfo): void;

  get [UPDATES](): boolean {
    return this.onUpdate !== PropertyHost.prototype.onUpdate;
  }

  get [COERCES](): boolean {
    return this.coerceProperty !== PropertyHost.prototype.coerceProperty || !!this[hook.coerceProperty];
  }

  [THEME_VALUE](slot: Slot): unknown {
    return slot.property.defaultValue;
  }
}

export function checkInit(host: PropertyHost, init: unknown, ownKey: string): Assignments {
  if (typeof init !== "object" || init === null || Array.isArray(init)) {
    throw new TypeError(
      `new ${classNameOf(host.constructor)}() takes an object of initial values, not ${describeValue(init)}.`,
    );
  }
  const assignments = new Map<Slot, unknown>();
  for (const name of Object.keys(init as object)) {
    const value = (init as Record<string, unknown>)[name];
    if (name === ownKey || value === undefined) continue;
    const slot = slotNamed(host, name);
    refuseIfReadOnly(host, slot);
    assignments.set(slot, checkFor(host, slot, value));
  }
  return assignments;
}

/** Constructs with values from a file or another object. They win over what the constructor sets. */
export function construct<Host extends PropertyHost>(type: Class<Host>, assignments: Assignments): Host {
  const outer = handedOver;
  handedOver = { type, assignments };
  let host: Host;
  try {
    host = new (type as new () => Host)();
  } finally {
    handedOver = outer;
  }
  yieldLaterNames(host);
  let isOverwritten = false;
  assignments.forEach((value, slot) => (isOverwritten ||= host[VALUES][slot.index] !== value));
  if (isOverwritten) assignValues(host, assignments);
  return host;
}
