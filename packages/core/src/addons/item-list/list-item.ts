import { prop, type DeclareKind, type Texture2D } from "../../public.ts";

/** One row of an `ItemList`. */
export interface ListItem {
  /** One line. It ends in "…" where it does not fit. */
  readonly text: string;
  /** Shown before the text. */
  readonly icon?: Texture2D | null;
  /** It is shown faded, and cannot be selected. */
  readonly disabled?: boolean;
  /** Shown while the pointer rests on the row. Without one, text that does not fit is shown there whole. */
  readonly tooltip?: string;
  /** Yours to choose. The selection follows it when the items change, and follows the text if there is none. */
  readonly id?: string;
}

const declareItem = prop.kind({
  name: "listItem",
  spelling: {
    text: prop.string(),
    icon: prop.texture(),
    disabled: prop.bool(),
    tooltip: prop.string("", { multiline: true }),
    id: prop.string("", { description: "For code to know the item by." }),
  },
  shorthand: "text",
});

/** A stored item has every part, but code that sets the items may leave parts out. */
export const listItem = declareItem as DeclareKind<ListItem, ListItem | string>;

export function isSelectable(item: ListItem | undefined): boolean {
  return item !== undefined && !item.disabled;
}

/** The first item that can be selected, going from `start` in one direction. It is -1 if there is none. */
export function selectableFrom(items: readonly ListItem[], start: number, step: 1 | -1): number {
  for (let index = start; index >= 0 && index < items.length; index += step)
    if (isSelectable(items[index])) return index;
  return -1;
}
