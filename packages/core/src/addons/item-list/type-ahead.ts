import { isSelectable, type ListItem } from "./list-item.ts";
import { Stopwatch } from "../shared/stopwatch.ts";

/** After a pause of this many seconds, a letter starts a new search. */
const PAUSE = 1;

/** Without case and accents, so that "e" finds "Épée". */
function plain(text: string): string {
  return (
    /[^ -~]/.test(text) ? text.normalize("NFD").replaceAll(/[\u0300-\u036f]/g, "") : text
  ).toLowerCase();
}

/** Finds an item by the letters that have been typed in a row. */
export class TypeAhead {
  readonly sinceLetter = new Stopwatch();
  #typed = "";

  get isUnderWay(): boolean {
    return this.#typed !== "" && this.sinceLetter.seconds < PAUSE;
  }

  end(): void {
    this.#typed = "";
  }

  /** Adds a letter, and gives the next item that starts so, going round from `current`. It is -1 if there is none. */
  find(letter: string, items: readonly ListItem[], current: number): number {
    const added = plain(letter);
    const typed = (this.#typed = (this.isUnderWay ? this.#typed : "") + added);
    this.sinceLetter.restart();
    function search(start: string, from: number): number {
      for (let i = 0; i < items.length; i++) {
        const index = (from + i) % items.length;
        const item = items[index] as ListItem;
        if (isSelectable(item) && plain(item.text.trimStart()).startsWith(start)) return index;
      }
      return -1;
    }
    const found = typed === added ? -1 : search(typed, Math.max(0, current));
    // One letter again and again goes through the items that start with it, unless it spells one, as "11" may.
    return found < 0 && typed.replaceAll(added, "") === "" ? search(added, current + 1) : found;
  }
}
