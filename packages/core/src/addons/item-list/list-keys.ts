import type { KeyInput } from "../../public.ts";
import type { ItemList } from "./item-list.ts";
import { isSelectable, selectableFrom } from "./list-item.ts";
import type { ListScrolling } from "./list-scrolling.ts";
import { choiceFor, type Choice, type ListSelection } from "./list-selection.ts";
import { range } from "./sorted-indices.ts";
import { TypeAhead } from "./type-ahead.ts";

/** AltGr comes as Ctrl and Alt together. */
function isLetter({ key, ctrlKey, altKey, metaKey }: KeyInput): boolean {
  return /^.$/u.test(key) && !metaKey && ctrlKey === altKey;
}

/** In a script that has no A, it is the key in that place. */
function isA({ key, code }: KeyInput): boolean {
  return key.toLowerCase() === "a" || (code === "KeyA" && !/^[a-z]$/i.test(key));
}

/** What the keyboard does in a list. */
export class ListKeys {
  readonly search = new TypeAhead();
  readonly #list: ItemList;
  readonly #selection: ListSelection;
  readonly #scrolling: ListScrolling;

  constructor(list: ItemList, selection: ListSelection, scrolling: ListScrolling) {
    this.#list = list;
    this.#selection = selection;
    this.#scrolling = scrolling;
  }

  /** Returns whether the list has a use for the key. */
  handle(event: KeyInput): boolean {
    const { items, selectMode, allowSearch } = this.#list;
    const current = this.#selection.current.value;
    const hasCommand = event.ctrlKey || event.metaKey;
    if (allowSearch && isLetter(event) && (event.key !== " " || this.search.isUnderWay)) {
      const found = this.search.find(event.key, items, current);
      if (found >= 0) this.#go(found, selectMode === "toggle" ? "visit" : "only");
      return true;
    }
    if (event.altKey) return false;
    if (hasCommand && isA(event) && selectMode !== "single") {
      this.#selection.replace(range(0, items.length - 1));
      return true;
    }
    if (event.key === " " || (event.key === "Enter" && !hasCommand)) return this.#press(event, current);

    const target = this.#targetOf(event.key, current);
    if (target === undefined) return false;
    this.search.end();
    // Past an end, an arrow moves the focus on, unless it has only been held for too long.
    if (target < 0) return event.repeat || event.shiftKey;
    this.#go(target, choiceFor(this.#list, event, "visit"));
    return true;
  }

  #press(event: KeyInput, current: number): boolean {
    if (!isSelectable(this.#list.items[current])) return event.key === " ";
    this.search.end();
    if (event.repeat) return true;
    if (event.key === " ") {
      this.#go(current, event.shiftKey ? choiceFor(this.#list, event, "toggle") : "toggle");
      return true;
    }
    if (this.#list.selectMode === "single" && !this.#list.isSelected(current)) this.#go(current, "only");
    this.#selection.activate(this.#selection.current.value);
    return true;
  }

  /** The item that a key goes to: -1 if there is none that way, and undefined for any other key. */
  #targetOf(key: string, current: number): number | undefined {
    const { items, selectMode, selected } = this.#list;
    const { view, rowHeight } = this.#scrolling.geometry;
    const last = items.length - 1;
    if (key === "Home") return selectableFrom(items, 0, 1);
    if (key === "End") return selectableFrom(items, last, -1);
    if (!/^(?:Arrow|Page)(?:Up|Down)$/.test(key)) return undefined;
    const step = key.endsWith("Down") ? 1 : -1;
    const rows = key.startsWith("Page") ? Math.max(1, Math.floor(view.height / rowHeight)) : 1;
    // When the selected item has gone, an arrow first goes to the one that took its place.
    const isAdrift = selectMode === "single" && selected < 0;
    const firstInView = Math.ceil(this.#scrolling.offset / rowHeight);
    const start =
      current < 0 ? firstInView : current + (isAdrift && key.startsWith("Arrow") ? 0 : step * rows);
    const within = Math.max(0, Math.min(last, start));
    const ahead = selectableFrom(items, within, step);
    const target = ahead < 0 ? selectableFrom(items, within, step > 0 ? -1 : 1) : ahead;
    const isStuck = key.startsWith("Arrow") && !isAdrift && current >= 0 && (target - current) * step <= 0;
    return isStuck ? -1 : target;
  }

  #go(index: number, choice: Choice): void {
    this.#scrolling.reveal(index);
    this.#selection.choose(index, choice);
  }
}
