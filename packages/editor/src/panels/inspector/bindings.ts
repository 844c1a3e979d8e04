import { Node, Resource } from "#core/index.js";
import {
  dataAt,
  encodeKey,
  equalData,
  isList,
  isRecord,
  originOf,
  referencesIn,
  SCHEMA,
  sharedOriginal,
  spelledEntries,
  spellEntries,
  type AnyProperty,
  type Data,
  type Kind,
  type PropertyHost,
  type Slot,
} from "#core/inner/index.js";
import { authoredValue } from "../../model/commands/properties.ts";
import { withValue } from "../../model/commands/writing.ts";
import type { EditHandle } from "../../preview/edit-handle.ts";
import type { Workbench } from "../../workbench/workbench.ts";

/** Gets the spelling that a value has now, if it needs it, and returns the one that it is to have. */
export type Rewrite = (current: () => Data) => Data | undefined;

/**
 * One value that the inspector shows: what it is without previews, and the way to its spelling in a file.
 * A part of a value is changed in that spelling, so that the other parts stay as they are written.
 */
export interface Binding {
  /** The node or resource that has the property. */
  readonly holder: PropertyHost;
  readonly value: unknown;
  /** A preview's copy of the resources in `value`. Their rows show its values, but it must never be written itself. */
  readonly previewed?: unknown;
  /** Whether it is all of a property of `holder`, rather than an item of one. */
  readonly isWhole?: boolean;
  /** How a file spells the value, if one does. */
  readonly data: Data | undefined;
  /** Whether the file that is being edited gives the value, so that it can be taken back. */
  readonly isAuthored: boolean;
  rewrite(edit: EditHandle, rewrite: Rewrite): void;
}

/** The spelling to change a part of. One that the file lacks, or that is not of the right shape, comes from the preview. */
function spelling(
  edit: EditHandle,
  holder: PropertyHost,
  { name, property }: Slot,
  data: Data | undefined,
): Data {
  const isUsable =
    data !== undefined &&
    (property.kind.name === "array"
      ? isList(data)
      : property.kind.name !== "map" || isList(data) || isRecord(data));
  return isUsable ? data : edit.spell(property, Reflect.get(holder, name), holder);
}

/** While recording, a field starts from what the viewport shows, which `shown` has. */
function startingValue(
  { editing, previews }: Workbench,
  holder: PropertyHost,
  slot: Slot,
  shown: unknown,
): Pick<Binding, "value" | "previewed"> {
  if (!editing.isRecording) return { value: previews.authored(holder, slot) };
  const previewed: unknown = Reflect.get(shown instanceof Resource ? shown : holder, slot.name);
  const hasCopy = (referencesIn(slot.property, previewed, "holdsResources") as Resource[]).some(
    (resource) => resource.resourcePath === null && !originOf(sharedOriginal(resource)),
  );
  return hasCopy ? { value: previews.authored(holder, slot), previewed } : { value: previewed };
}

/** A property of a node, or of a resource that has a place of its own in a file. */
export function propertyBinding(
  bench: Workbench,
  holder: PropertyHost,
  slot: Slot,
  shown?: unknown,
): Binding {
  const { scene } = bench;
  const key = holder instanceof Node ? bench.projection.keyOf(holder) : undefined;
  const authored = (): ReturnType<typeof authoredValue> =>
    key === undefined
      ? originOf(sharedOriginal(holder as Resource))?.description.values.get(slot)
      : scene?.find(key) && authoredValue(scene, key, slot.name);
  const now = authored();
  return {
    holder,
    ...startingValue(bench, holder, slot, shown),
    isWhole: true,
    data: now?.data,
    isAuthored: now !== undefined && (key === undefined || now.site.file === scene?.file),
    rewrite: (edit, rewrite) =>
      edit.write(
        holder,
        slot.name,
        rewrite(() => spelling(edit, holder, slot, authored()?.data)),
      ),
  };
}

function partOf(
  whole: Binding,
  value: unknown,
  read: (data: Data) => Data | undefined,
  write: (data: Data, part: Data) => Data,
): Binding {
  return {
    holder: whole.holder,
    value,
    data: whole.data === undefined ? undefined : read(whole.data),
    isAuthored: false,
    rewrite: (edit, rewrite) =>
      whole.rewrite(edit, (current) => write(current(), rewrite(() => read(current()) ?? null) ?? null)),
  };
}

export function itemsOf(data: Data): readonly Data[] {
  return isList(data) ? data : [];
}

export function itemBinding(list: Binding, index: number): Binding {
  const part = partOf(
    list,
    (list.value as unknown[])[index],
    (data) => itemsOf(data)[index],
    (data, item) => itemsOf(data).toSpliced(index, 1, item),
  );
  return { ...part, previewed: (list.previewed as unknown[] | undefined)?.[index] };
}

/** A named part of a value whose kind has a shorthand. The file keeps to the shortest spelling, as the kind does. */
export function namedPartBinding(whole: Binding, { fields, shorthand = "" }: Kind, name: string): Binding {
  const [key, shortKey] = [encodeKey(name), encodeKey(shorthand)];
  const field = fields?.get(name) as AnyProperty;
  const { kind, defaultValue } = field;
  const spelledOut = (data: Data): Readonly<Record<string, Data | undefined>> =>
    isRecord(data) ? data : { [shortKey]: typeof data === "object" ? "" : data };
  function write(data: Data, part: Data): Data {
    const isDefault = part === null || equalData(part, kind.write(defaultValue, { reference: () => null }));
    const parts = Object.entries({ ...spelledOut(data), [key]: part }).filter(
      ([other]) => other !== key || !isDefault,
    );
    return parts.every(([other]) => other === shortKey)
      ? (parts[0]?.[1] ?? (fields?.get(shorthand)?.defaultValue as string))
      : Object.fromEntries(parts);
  }
  return partOf(whole, Reflect.get(whole.value as object, name), (data) => spelledOut(data)[key], write);
}

export function pairsOf(data: Data): (readonly [Data, Data])[] {
  try {
    return spelledEntries(data).map(({ key, value }) => [key, value]);
  } catch {
    return [];
  }
}

/** A map that is written as a mapping stays one, where its keys allow. */
export function spellPairs(keyKind: Kind, old: Data, pairs: readonly (readonly [Data, Data])[]): Data {
  const staysMapping = isRecord(old) && Object.keys(old).length > 0 && pairs.every(([key]) => !isRecord(key));
  return staysMapping
    ? Object.fromEntries(pairs.map(([key, value]) => [encodeKey(key), value]))
    : spellEntries(keyKind, pairs);
}

/** The key, on side 0, or the value of a map's entry. `check` may refuse the new entries. */
export function entryBinding(
  map: Binding,
  keyKind: Kind,
  index: number,
  side: 0 | 1,
  value: unknown,
  check?: (pairs: readonly (readonly [Data, Data])[]) => void,
): Binding {
  function write(data: Data, part: Data): Data {
    const pairs = pairsOf(data).map(([key, item], i): readonly [Data, Data] =>
      i !== index ? [key, item] : side === 0 ? [part, item] : [key, part],
    );
    check?.(pairs);
    return spellPairs(keyKind, data, pairs);
  }
  const previewed: unknown = map.previewed instanceof Map ? [...map.previewed][index]?.[side] : undefined;
  return { ...partOf(map, value, (data) => pairsOf(data)[index]?.[side], write), previewed };
}

/** A property of the resource that `outer` holds: written in place there, or else in the resource's own place. */
export function innerBinding(bench: Workbench, outer: Binding, slot: Slot): Binding {
  const resource = outer.value as Resource;
  if (!isRecord(outer.data) || "ref" in outer.data)
    return propertyBinding(bench, resource, slot, outer.previewed);
  const authored = originOf(sharedOriginal(resource))?.description.values.get(slot);
  const path = ["props", authored?.site.path.at(-1) ?? encodeKey(slot.name)];
  return {
    holder: resource,
    ...startingValue(bench, resource, slot, outer.previewed),
    isWhole: true,
    data: authored?.data,
    isAuthored: authored !== undefined,
    rewrite(edit, rewrite) {
      const within = (data: Data | undefined): Data | undefined =>
        rewrite(() => spelling(edit, resource, slot, data));
      if (edit.isRecorded && edit.record(resource, slot.name, within(authored?.data))) return;
      outer.rewrite(edit.unrecorded, (current) =>
        withValue(current(), path, within(dataAt(current(), path))),
      );
    },
  };
}

/** The properties that all of `hosts` have, as the first has them. */
export function commonSlots(hosts: readonly PropertyHost[]): Slot[] {
  const schemas = [...new Set(hosts.map((host) => host[SCHEMA]))];
  const isAlike = (a: Kind, b: Kind | undefined): boolean =>
    a === b ||
    (a.name === b?.name && !a.mapItems && a.target === b.target && a.choices?.join() === b.choices?.join());
  return (
    schemas[0]?.slots.filter(({ name, property }) =>
      schemas.every((schema) => isAlike(property.kind, schema.byName.get(name)?.property.kind)),
    ) ?? []
  );
}
