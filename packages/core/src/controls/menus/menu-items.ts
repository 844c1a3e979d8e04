import { describeValue } from "../../properties/property.ts";
import type { ReadonlyRef, Ref } from "../../reactive/ref.ts";
import type { Texture2D } from "../../resources/texture-2d.ts";

/** One line of a menu, as data. */
export interface MenuItem {
  /** The text to show. */
  readonly label?: string;
  /** Shown while the pointer rests on it. */
  readonly tooltip?: string;
  /** Written like `Mod+Shift+N`. Of several, the first is shown. */
  readonly shortcut?: string | readonly string[];
  /** While this is false, the item and its children are disabled. */
  readonly condition?: (() => boolean) | ReadonlyRef<boolean>;
  /** `checked` is the state that the item is switching to, or false if it has none. */
  readonly callback?: (item: MenuItem, checked: boolean) => unknown;
  /** Makes it a submenu. */
  readonly children?: readonly MenuItem[] | (() => readonly MenuItem[]);
  /** Makes this a dividing line. An item that has a label and something to do is followed by the line instead. */
  readonly separator?: boolean;
  /** A boolean is where the item's own state starts. A ref is toggled. A function leaves the state to `callback`. */
  readonly checked?: boolean | Ref<boolean> | (() => boolean);
  /** A texture, or the URL of an image. */
  readonly icon?: Texture2D | string;
  /** In pixels. */
  readonly iconWidth?: number;
}

/** An item whose children may be keyed by label too. */
export interface NestedMenuItem extends Omit<MenuItem, "children"> {
  /** Makes it a submenu. */
  readonly children?: MenuItems | (() => MenuItems);
}

/** The items of a menu: a list, or an object whose keys are their labels. */
export type MenuItems = readonly NestedMenuItem[] | { readonly [label: string]: NestedMenuItem };

/** An item to show, and the description that it stands for. */
export type ListedItem = readonly [item: MenuItem, written: NestedMenuItem];

const LINE: MenuItem = { separator: true };

/** Whether a separator is meant to follow the item, rather than to be it. */
function isAlsoAnItem({ separator, label, callback, children, shortcut, checked }: MenuItem): boolean {
  return !!separator && !!label && [callback, children, shortcut, checked].some((part) => part !== undefined);
}

/** Gives each item its label and each line an item of its own. An item that needs neither stays the same object. */
export function listItems(items: MenuItems, menuName: string): ListedItem[] {
  if (typeof items !== "object" || items === null)
    throw new TypeError(
      `The items of the menu ${menuName} cannot be ${describeValue(items)}. Give a list of items, or an object of them by label.`,
    );
  return Object.entries(items).flatMap(([key, written]: [string, NestedMenuItem]): ListedItem[] => {
    if (typeof written !== "object" || written === null || Array.isArray(written))
      throw new TypeError(
        `The item "${key}" of the menu ${menuName} cannot be ${describeValue(written)}. Give an object, such as { label, callback }.`,
      );
    const item = (
      Array.isArray(items) || written.label !== undefined ? written : { ...written, label: key }
    ) as MenuItem;
    if (!item.separator && typeof item.label !== "string")
      throw new TypeError(
        `An item of the menu ${menuName} has no label. Give it one, or make it a separator.`,
      );
    return isAlsoAnItem(item)
      ? [
          [{ ...item, separator: false }, written],
          [LINE, LINE],
        ]
      : [[item, written]];
  });
}
