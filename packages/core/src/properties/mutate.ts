import { Immer } from "immer";
import { untracked } from "../reactive/context.ts";
import type { PropertyHost } from "./property-host.ts";
import { describeValue, type AnyProperty } from "./property.ts";
import { getValue, refuseIfReadOnly, setValue, slotNamed } from "./values.ts";
import { propertiesWithin } from "./inner-properties.ts";

/** A value that can be changed in place. Nodes and resources inside it stay what they are. */
export type Draft<Value> = Value extends PropertyHost
  ? Value
  : Value extends ReadonlyMap<infer Key, infer Item>
    ? Map<Key, Draft<Item>>
    : Value extends ReadonlySet<infer Item>
      ? Set<Draft<Item>>
      : Value extends (...given: never[]) => unknown
        ? Value
        : Value extends readonly (infer Item)[]
          ? // Written out, since mapping over a list of nested data would never end.
            number extends Value["length"]
            ? Draft<Item>[]
            : { -readonly [Part in keyof Value]: Draft<Value[Part]> }
          : Value extends object
            ? { -readonly [Part in keyof Value]: Draft<Value[Part]> }
            : Value;

// The setter freezes what it stores.
const immer = new Immer({ autoFreeze: false });

/** What `mutate` does for a property. */
export function mutateProperty(host: PropertyHost, name: string, recipe: (draft: never) => unknown): void {
  const slot = slotNamed(host, name);
  refuseIfReadOnly(host, slot);
  const { kind } = slot.property;
  if (!isEditable(slot.property)) {
    throw new TypeError(
      `mutate changes a collection or a vector, but "${name}" is a ${kind.custom?.name ?? `prop.${kind.name}`}. Assign to it.`,
    );
  }
  const current = untracked(() => getValue(host, slot));
  if (typeof current !== "object" || current === null)
    throw new TypeError(
      `mutate changes a list or an object, but "${name}" is ${describeValue(current)}. Assign to it.`,
    );
  const edit = (draft: unknown): void => void recipe(draft as never);
  if (!needsCopy(slot.property)) return setValue(host, slot, immer.produce(current, edit));
  const draft = thaw(current, slot.property);
  edit(draft);
  setValue(host, slot, draft);
}

function isEditable({ kind }: AnyProperty): boolean {
  if (kind.custom) return kind.custom.isPlain && isEditable(kind.custom.spelling);
  return !!kind.mapItems || !!kind.parts || kind.name === "flags" || kind.name === "data";
}

/** Immer's draft of a map would compare vector keys by identity. */
function needsCopy(property: AnyProperty): boolean {
  return propertiesWithin(property).some(({ kind }) => kind.name === "map");
}

function thaw(value: unknown, { kind }: AnyProperty): unknown {
  if (kind.custom?.isPlain === false) return value;
  if (kind.mapItems) return kind.mapItems(value, thaw);
  if (kind.name === "data") return structuredClone(value);
  if (kind.parts) return { ...(value as object) };
  return Array.isArray(value) ? [...(value as unknown[])] : value;
}
