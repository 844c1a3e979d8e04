import type { MenuItems } from "./menu-items.ts";
import { Menu } from "./menu.ts";

/** What a menu node shows: a description, or a `Menu` that is shared with something else. */
export type MenuSource = Menu | MenuItems | (() => MenuItems);

export function menuFrom(source: MenuSource): Menu {
  return source instanceof Menu ? source : new Menu(source);
}
