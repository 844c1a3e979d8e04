import { ref } from "#core/index.js";
import { checkValue, InvalidValue, isList, keyText, type Data } from "#core/inner/index.js";
import type { FieldModel } from "../../field-model.ts";
import { moved } from "../collections.ts";
import {
  changedAt,
  EMPTY,
  entriesIn,
  freeKey,
  retyped,
  typeOf,
  withEntries,
  type DataType,
  type Entry,
  type Place,
} from "./entries.ts";

/** The controls of a row. */
export type Column = "type" | "key" | "value";

const trees = new WeakMap<FieldModel, DataTree>();

/** The edits of one field of free-form data, and which of its rows are open. */
export class DataTree {
  readonly field: FieldModel;
  /** The row that is to get the focus, as soon as it is on show. */
  readonly wanted = ref<{ readonly place: Place; readonly column: Column } | undefined>(undefined);
  readonly #open = ref<readonly Place[]>([]);

  private constructor(field: FieldModel) {
    this.field = field;
  }

  static of(field: FieldModel): DataTree {
    const tree = trees.get(field) ?? new DataTree(field);
    trees.set(field, tree);
    return tree;
  }

  /** The value as its file spells it, unless that gives another value or none. */
  get data(): Data {
    const { property, value, bindings } = this.field;
    const { kind } = property;
    const written = bindings[0]?.data;
    try {
      if (written !== undefined && kind.equals(kind.read(written, undefined as never), value)) return written;
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
    }
    return kind.write(value, { reference: () => null });
  }

  idOf(place: Place, column: Column): string {
    const { inputId } = this.field;
    return place.length === 0 && column === "value" ? inputId : [inputId, ...place, column].join("-");
  }

  isOpen(place: Place): boolean {
    return this.#open.value.some((other) => other.join() === place.join());
  }

  setOpen(place: Place, isOpen: boolean): void {
    const others = this.#open.value.filter((other) => other.join() !== place.join());
    this.#open.value = isOpen ? [...others, place] : others;
  }

  /** Shows a change that is still being typed. Throws if it is refused. */
  preview(place: Place, change: (part: Data) => Data): void {
    this.field.previewSpelling(this.#changed(place, change));
  }

  /** Makes a change as one undo step. */
  edit(label: string, place: Place, change: (part: Data) => Data): void {
    this.field.rewrite(() => () => this.#changed(place, change), label);
  }

  retype(place: Place, type: DataType): void {
    this.edit("Change type", place, (part) => retyped(part, type));
    this.setOpen(place, true);
  }

  /** The new entry has the type of the last one. */
  add(place: Place): void {
    this.edit("Add entry", place, (part) => {
      const entries = entriesIn(part);
      const last = entries.at(-1)?.[1] ?? "";
      this.wanted.value = { place: [...place, entries.length], column: isList(part) ? "value" : "key" };
      return withEntries(part, [...entries, [freeKey(entries), structuredClone(EMPTY[typeOf(last)])]]);
    });
    this.setOpen(place, true);
  }

  duplicate(place: Place): void {
    this.#rearrange("Duplicate entry", place, 1, "key", (entries, index) => {
      const [key, data] = entries[index] as Entry;
      return entries.toSpliced(index + 1, 0, [freeKey(entries, keyText(key)), data]);
    });
  }

  move(place: Place, by: -1 | 1, column: Column): void {
    this.#rearrange("Move entry", place, by, column, (entries, index) => moved(entries, index, index + by));
  }

  remove(place: Place): void {
    this.#rearrange("Remove entry", place, 0, "type", (entries, index) => entries.toSpliced(index, 1));
  }

  /** Open rows stay open where they go. The focus goes to the row that is `by` further on, or the nearest to it. */
  #rearrange(
    label: string,
    place: Place,
    by: number,
    column: Column,
    change: (entries: Entry[], index: number) => Entry[],
  ): void {
    const [parent, index] = [place.slice(0, -1), place.at(-1) ?? 0];
    const open = this.#open.value;
    this.edit(label, parent, (part) => {
      const before = entriesIn(part);
      const after = change(before, index);
      this.#open.value = open.flatMap((other) => {
        const position = other[parent.length];
        if (position === undefined || parent.some((step, i) => step !== other[i])) return [other];
        const next = after.indexOf(before[position] as Entry);
        return next < 0 ? [] : [other.with(parent.length, next)];
      });
      this.wanted.value =
        after.length === 0
          ? { place: parent, column: "value" }
          : { place: [...parent, Math.min(index + by, after.length - 1)], column };
      return withEntries(part, after);
    });
  }

  #changed(place: Place, change: (part: Data) => Data): Data {
    const { property, info } = this.field;
    const data = changedAt(this.data, place, change);
    checkValue(property, property.kind.read(data, undefined as never), () => info.label);
    return data;
  }
}
