import { Menu, type MenuItem } from "./menu.ts";

/** What a menu node shows: a description, or a `Menu` that is shared with something else. */
export type MenuSource = Menu | readonly MenuItem[] | (() => readonly MenuItem[]);

export function menuFrom(source: MenuSource): Menu {
  return source instanceof Menu ? source : new Menu(source);
}
