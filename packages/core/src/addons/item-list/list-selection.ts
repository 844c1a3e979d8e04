import { ref, type Input } from "../../public.ts";
import type { ItemList } from "./item-list.ts";
import { isSelectable } from "./list-item.ts";
import { holds, range } from "./sorted-indices.ts";

/** What a click or a key does with an item. */
export type Choice = "only" | "toggle" | "range" | "addRange" | "visit";

/** `alongside` is what it does with Ctrl or Command, and always in a list that toggles. */
export function choiceFor(list: ItemList, { shiftKey, ctrlKey, metaKey }: Input, alongside: Choice): Choice {
  const keepsOthers = ctrlKey || metaKey || list.selectMode === "toggle";
  if (shiftKey) return keepsOthers ? "addRange" : "range";
  return keepsOthers ? alongside : "only";
}

/** Changes a list's selection for the user, and emits the signals for that. */
export class ListSelection {
  /** The item that the keyboard is on, or -1. */
  readonly current = ref(-1);
  readonly #list: ItemList;
  /** Where a range starts. */
  #anchor = -1;
  #isOwnChange = false;

  constructor(list: ItemList) {
    this.#list = list;
  }

  choose(index: number, choice: Choice): void {
    const list = this.#list;
    if (list.disabled || !isSelectable(list.items[index])) return;
    const before = list.selectedIndices;
    const from = this.#anchor < 0 ? index : this.#anchor;
    this.current.value = index;
    this.#anchor = choice === "only" || choice === "toggle" ? index : from;
    if (list.selectMode === "single") {
      this.#set([index]);
      if (before[0] !== index || list.allowReselect) list.itemSelected.emit(index);
    } else if (choice === "only") this.replace([index]);
    else if (choice === "range") this.replace(range(from, index));
    else if (choice === "addRange") this.replace([...before, ...range(from, index)]);
    else if (choice === "toggle")
      this.replace(holds(before, index) ? before.filter((other) => other !== index) : [...before, index]);
  }

  /** For a list in which several can be selected. */
  replace(indices: readonly number[]): void {
    const list = this.#list;
    const before = list.selectedIndices;
    this.#set(indices);
    const after = list.selectedIndices;
    for (const index of before) if (!holds(after, index)) list.multiSelected.emit(index, false);
    for (const index of after) if (!holds(before, index)) list.multiSelected.emit(index, true);
  }

  activate(index: number): void {
    const list = this.#list;
    if (!list.disabled && isSelectable(list.items[index])) list.itemActivated.emit(index);
  }

  /** The keyboard goes on from what code has selected. */
  selectionChanged(): void {
    const { selectedIndices } = this.#list;
    const isOwn = this.#isOwnChange;
    // A handler of this change may make another, which is not the user's.
    this.#isOwnChange = false;
    if (!isOwn && !holds(selectedIndices, this.current.value))
      this.#anchor = this.current.value = selectedIndices[0] ?? -1;
  }

  itemsChanged(placeOf: (index: number) => number): void {
    const { items, selectedIndices } = this.#list;
    const [current, anchor] = [placeOf(this.current.value), placeOf(this.#anchor)];
    // When its item goes, the keyboard stays near, rather than starting again from the top.
    this.current.value = current < 0 ? Math.min(this.current.value, items.length - 1) : current;
    this.#anchor = anchor < 0 ? this.current.value : anchor;
    this.#set(selectedIndices.map(placeOf));
  }

  #set(indices: readonly number[]): void {
    this.#isOwnChange = true;
    try {
      this.#list.selectedIndices = indices;
    } finally {
      this.#isOwnChange = false;
    }
  }
}
