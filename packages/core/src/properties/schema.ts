import { classNameOf } from "./class-names.ts";
import { AnyProperty, asProperty, nameOfKind, type Class } from "./property.ts";
import { isNameTaken } from "./later-names.ts";

export const SCHEMA = Symbol("schema");

/** One property of a class, and where each instance keeps its value. */
export interface Slot {
  readonly name: string;
  readonly index: number;
  readonly property: AnyProperty;
  /** For a later built-in property whose name a user's class has taken. It keeps only its index and its default. */
  readonly isReplaced?: boolean;
}

/** All the properties of a class, inherited ones first. A subclass keeps every index. */
export class Schema {
  readonly byIndex: readonly Slot[];
  /** Without those that have been replaced. */
  readonly slots: readonly Slot[];
  readonly byName: ReadonlyMap<string, Slot>;
  readonly defaults: readonly unknown[];
  /** The slots that have a value, which leaves out actions. */
  readonly valueSlots: readonly Slot[];
  readonly resourceSlots: readonly Slot[];
  readonly forwardSlots: readonly Slot[];
  /** For a property's name, the slots whose `coerceProperty` has been seen to read it. */
  readonly coercedFrom = new Map<string, Set<Slot>>();

  constructor(byIndex: readonly Slot[]) {
    const slots = byIndex.filter((slot) => !slot.isReplaced);
    this.byIndex = byIndex;
    this.slots = slots;
    this.byName = new Map(slots.map((slot) => [slot.name, slot]));
    this.defaults = byIndex.map((slot) => slot.property.initialValue);
    this.valueSlots = slots.filter((slot) => slot.property.kind.name !== "action");
    this.resourceSlots = slots.filter((slot) => slot.property.kind.holdsResources);
    this.forwardSlots = slots.filter((slot) => slot.property.forward);
  }

  /** The slot that a file means by `name`, which may be a former name. */
  find(name: string): Slot | undefined {
    const named = this.byName.get(name);
    if (named && !named.property.isLater) return named;
    return this.slots.find((slot) => slot.property.options.formerly?.includes(name)) ?? named;
  }

  /** The schema of a class whose own fields or methods have taken these names. */
  without(names: readonly string[]): Schema {
    return new Schema(
      this.byIndex.map((slot) =>
        names.includes(slot.name) && slot.property.isLater ? { ...slot, isReplaced: true } : slot,
      ),
    );
  }

  /** The schema of a subclass of `base` that makes these declarations. */
  extend(base: Class, declarations: Readonly<Record<string, unknown>>): Schema {
    const slots = [...this.byIndex];
    for (const [name, declaration] of Object.entries(declarations)) {
      const place = `"${name}" in ${classNameOf(base)}.exporting()`;
      const property = asProperty(declaration, place);
      const inherited = this.byName.get(name);
      if (inherited?.property.isLater && !property.isLater) {
        slots[inherited.index] = { ...inherited, isReplaced: true };
        slots.push({ name, index: slots.length, property });
      } else if (inherited) {
        slots[inherited.index] = { ...inherited, property: redeclare(inherited.property, property, place) };
      } else if (isNameTaken(base, name) && property.kind.name !== "action") {
        throw new TypeError(
          `${place} clashes with the member "${name}" that ${classNameOf(base)} already has. Choose another name.`,
        );
      } else {
        slots.push({ name, index: slots.length, property });
      }
    }
    return new Schema(slots);
  }
}

function shapeOf(property: AnyProperty | undefined): string {
  return property
    ? `${nameOfKind(property.kind)}(${shapeOf(property.kind.key)}${shapeOf(property.kind.item)})`
    : "";
}

/** A redeclaration keeps the options that it does not mention. */
function redeclare(inherited: AnyProperty, own: AnyProperty, place: string): AnyProperty {
  if (shapeOf(inherited) !== shapeOf(own)) {
    throw new TypeError(
      `${place} clashes with the inherited prop.${nameOfKind(inherited.kind)} of that name. ` +
        "A subclass may change a default or options, but not the kind. Choose another name.",
    );
  }
  const merged = new AnyProperty(
    own.kind,
    own.defaultValue,
    { ...inherited.options, ...own.options },
    own.forward ?? inherited.forward,
  );
  return Object.assign(merged, { isLater: inherited.isLater });
}

/** The slot of a property that `type` is known to have. */
export function slotOf(type: Class, name: string): Slot {
  return schemaOf(type).byName.get(name) as Slot;
}

export function schemaOf(type: Class): Schema {
  return (type.prototype as { readonly [SCHEMA]: Schema })[SCHEMA];
}
