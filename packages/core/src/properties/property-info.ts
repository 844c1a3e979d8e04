import { VALIDATE, type PropertyHost } from "./property-host.ts";
import type { KindName } from "./property.ts";
import type { Slot } from "./schema.ts";

/** How the inspector shows one property. `validateProperty` may change it. */
export interface PropertyInfo {
  readonly name: string;
  readonly kind: KindName;
  label: string;
  description: string | undefined;
  group: string | undefined;
  hidden: boolean;
  disabled: boolean;
  min: number | undefined;
  max: number | undefined;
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
    kind: kind.name,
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
  host[VALIDATE](info);
  return info;
}
