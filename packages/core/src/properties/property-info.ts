import { hook } from "./hook.ts";
import type { PropertyHost } from "./property-host.ts";
import { nameOfKind, type KindName } from "./property.ts";
import type { Slot } from "./schema.ts";

/** How the inspector shows one property. `validateProperty` may change it. */
export interface PropertyInfo {
  /** As it is declared. */
  readonly name: string;
  /** Its name in `prop`, or the one given to `prop.kind`. */
  readonly kind: Exclude<KindName, "record" | "custom"> | (string & {});
  /** What it is called on screen. */
  label: string;
  /** Help for the user. */
  description: string | undefined;
  /** The section that it is in. */
  group: string | undefined;
  /** Leaves it out. */
  hidden: boolean;
  /** Shows it, but allows no edit. */
  disabled: boolean;
  /** The least that the field accepts. */
  min: number | undefined;
  /** The most that the field accepts. */
  max: number | undefined;
  /** How far one step moves the value. */
  step: number | undefined;
  /** The names on offer, for an enum or flags. */
  choices: readonly string[] | undefined;
}

/** `tileSize` becomes "Tile Size". */
export function inWords(name: string): string {
  return name
    .replaceAll(/[_-]+/g, " ")
    .replaceAll(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, " ")
    .trim()
    .replaceAll(/(?<=^| )\p{Ll}/gu, (letter) => letter.toUpperCase());
}

/** A property as declared, before its object has had a say. */
export function declaredInfo({ name, property: { kind, options } }: Slot): PropertyInfo {
  const { label = inWords(name), description, group, readOnly = false, min, max, step } = options;
  return {
    name,
    kind: nameOfKind(kind),
    label,
    description,
    group,
    hidden: false,
    disabled: readOnly,
    min,
    max,
    step,
    choices: kind.choices,
  };
}

export function propertyInfo(host: PropertyHost, slot: Slot): PropertyInfo {
  const info = declaredInfo(slot);
  host[hook.validateProperty]?.(info);
  host["validateProperty"](info);
  return info;
}
