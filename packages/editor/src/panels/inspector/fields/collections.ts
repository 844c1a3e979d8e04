import { equalData, type AnyProperty, type Data } from "#core/inner/index.js";
import { EditError } from "../../../model/transaction.ts";
import { entryBinding, itemBinding, itemsOf, pairsOf, spellPairs, type Binding } from "../bindings.ts";
import type { FieldModel } from "../field-model.ts";

/** One row inside an array or a map. */
export interface Part {
  readonly label: string;
  readonly property: AnyProperty;
  readonly binding: Binding;
  /** Which item or entry it belongs to. Undefined for a map's value, whose key's row has the menu. */
  readonly index: number | undefined;
}

export function sizeOf({ value }: FieldModel): number {
  return value instanceof Map ? value.size : (value as unknown[]).length;
}

export function partsOf(field: FieldModel, start: number, end: number): Part[] {
  const { key, item } = field.property.kind as { key?: AnyProperty; item: AnyProperty };
  const whole = field.bindings[0] as Binding;
  if (!key)
    return (field.value as unknown[]).slice(start, end).map((_, i) => ({
      label: `Item ${start + i}`,
      property: item,
      binding: itemBinding(whole, start + i),
      index: start + i,
    }));
  return [...(field.value as Map<unknown, unknown>)].slice(start, end).flatMap(([entryKey, value], i) => {
    const index = start + i;
    function refuseDuplicate(pairs: readonly (readonly [Data, Data])[]): void {
      const own = pairs[index]?.[0];
      if (
        pairs.some(
          ([other], j) =>
            j !== index &&
            (equalData(other, own) || (typeof own !== "object" && String(other) === String(own))),
        )
      )
        throw new EditError("Another entry has that key.");
    }
    return [
      {
        label: `Key ${index}`,
        property: key,
        binding: entryBinding(whole, key.kind, index, 0, entryKey, refuseDuplicate),
        index,
      },
      {
        label: `Value ${index}`,
        property: item,
        binding: entryBinding(whole, key.kind, index, 1, value),
        index: undefined,
      },
    ];
  });
}

/** A key that the map does not have yet. */
function freeKey({ kind, defaultValue, options }: AnyProperty, map: ReadonlyMap<unknown, unknown>): unknown {
  const nth = (n: number): unknown => {
    if (kind.name === "string") return n === 0 ? defaultValue || "key" : `key${n + 1}`;
    if (kind.name === "int" || kind.name === "float") return (defaultValue as number) + n;
    if (kind.parts) return { ...(defaultValue as object), [kind.parts[0] ?? ""]: n };
    return kind.name === "color"
      ? n
      : ((kind.choices ?? (kind.name === "bool" ? [false, true] : []))[n] ?? defaultValue);
  };
  for (let n = 0; n <= map.size; n++)
    if (!map.has(kind.check(nth(n), options))) return kind.check(nth(n), options);
  throw new EditError(
    kind.target ? "Choose the key of the entry that has none first." : "Every possible key is in use.",
  );
}

/** Changes the order or the number of an array's items, or a map's entries. */
export function rearrange(
  field: FieldModel,
  label: string,
  change: <Entry>(entries: readonly Entry[], created: () => Entry) => readonly Entry[],
): void {
  const { key, item } = field.property.kind as { key?: AnyProperty; item: AnyProperty };
  field.rewrite(
    (edit, { holder, value }) =>
      (current) => {
        const newItem = (): Data => edit.spell(item, item.defaultValue, holder);
        if (!key) return change(itemsOf(current()), newItem);
        const newPair = (): readonly [Data, Data] => [
          edit.spell(key, freeKey(key, value as Map<unknown, unknown>), holder),
          newItem(),
        ];
        return spellPairs(key.kind, current(), change(pairsOf(current()), newPair));
      },
    label,
  );
}

export function moved<Entry>(entries: readonly Entry[], from: number, to: number): Entry[] {
  return entries.toSpliced(from, 1).toSpliced(to, 0, entries[from] as Entry);
}
