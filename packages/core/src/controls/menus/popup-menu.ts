import { globalToScreen } from "../../canvas/screen-space.ts";
import type { Vec2 } from "../../properties/geometry.ts";
import { bool } from "../../properties/kinds/bool.ts";
import { detached } from "../../reactive/context.ts";
import { ref } from "../../reactive/ref.ts";
import { Signal } from "../../reactive/signal.ts";
import { Control } from "../control.ts";
import { ENTRIES, MenuPanel } from "./menu-panel.ts";
import { MenuSession } from "./menu-session.ts";
import { menuFrom, type MenuSource } from "./menu-source.ts";
import { Menu, type MenuEntry } from "./menu.ts";

/** A menu that pops up over everything, such as a context menu. Make it `visible` to see it in place while editing. */
export class PopupMenu extends MenuPanel.exporting({ visible: bool(false) }) {
  /** Emits when the menu closes, whether or not something was chosen. */
  readonly closed = new Signal(this);
  #menu = new Menu([]);
  readonly #session = ref<MenuSession | undefined>(undefined);

  /** Set it to a `Menu`, or to a list of items. */
  get menu(): Menu {
    return this.#menu;
  }

  set menu(source: MenuSource) {
    const menu = (this.#menu = menuFrom(source));
    this[ENTRIES].value = () => menu.entries;
  }

  /** Whether it is popped up. */
  get isOpen(): boolean {
    return this.#session.value !== undefined;
  }

  /** Opens the menu at a global point, such as a pointer event's `position`, or drops it down from a control. */
  popup(position: Vec2 | Control): void {
    detached(() => {
      this.close();
      const onClosed = (): void => {
        this.#session.value = undefined;
        this.closed.emit();
      };
      const session = (this.#session.value = new MenuSession(this, { onClosed }));
      const entries = (): readonly MenuEntry[] => this[ENTRIES].value();
      if (position instanceof Control) session.open(entries, position, { minWidth: position.rect.width });
      else session.open(entries, { ...globalToScreen(this, position), width: 0, height: 0 });
    });
  }

  /** Harmless if it is not open. */
  close(): void {
    this.#session.value?.close();
  }
}
