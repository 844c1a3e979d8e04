import { fromScreen } from "../../canvas/screen-space.ts";
import { hook } from "../../properties/hook.ts";
import type { Paint } from "../../resources/paint.ts";
import type { Rect, Vec2 } from "../../properties/geometry.ts";
import { bool } from "../../properties/kinds/bool.ts";
import { ref } from "../../reactive/ref.ts";
import type { Input } from "../../tree/input.ts";
import { Node } from "../../tree/node.ts";
import type { Description } from "../accessibility.ts";
import { inset, outset, totalLength } from "../arithmetic.ts";
import { Container, largestOf } from "../container.ts";
import type { Control } from "../control.ts";
import { guiOf } from "../gui.ts";
import { paddingOf, stylePaints, themedStyle } from "../style-paints.ts";
import { MenuRows } from "./menu-row.ts";
import { MenuSession } from "./menu-session.ts";
import { menuFrom, type MenuSource } from "./menu-source.ts";
import { Menu } from "./menu.ts";

/** A row of menus. The shortcuts of its items work while it is in a tree. */
export class MenuBar extends Container.exporting({ popupStyle: themedStyle(), focusable: bool(true) }) {
  static override name = "MenuBar";

  readonly #menu = ref(new Menu([]));
  readonly #isOpen = ref(false);
  readonly #rows = new MenuRows(
    this,
    () => this.menu.entries,
    (index) => this.#open(index),
    () => this.#isAttended,
  );
  #session: MenuSession | undefined;
  readonly #shortcuts = this.addChild(new Shortcuts(), { internal: true });

  /** Set it to a `Menu`, or to a list of items. */
  get menu(): Menu {
    return this.#menu.value;
  }

  set menu(source: MenuSource) {
    this.#shortcuts.menu = this.#menu.value = menuFrom(source);
  }

  /** A title is marked only while the pointer or the keyboard is on the bar, or its menu is open. */
  get #isAttended(): boolean {
    return (
      this.#isOpen.value ||
      this.isHovered ||
      (this.hasFocus && !!this.tree && guiOf(this.tree).isKeyboardInUse.value)
    );
  }

  protected override onMeasure(): Vec2 {
    const rows = this.#rows.all;
    return outset(
      {
        x: Math.max(
          40,
          totalLength(
            rows.map((row) => row.measuredSize.x),
            0,
          ),
        ),
        y: Math.max(28, largestOf(rows).y),
      },
      paddingOf(this.popupStyle),
    );
  }

  protected override onPlace(_items: readonly Control[], size: Vec2): void {
    const room = inset(size, paddingOf(this.popupStyle));
    let { x } = room;
    for (const row of this.#rows.all) {
      this.placeChild(row, { ...room, x, width: row.measuredSize.x });
      x += row.measuredSize.x;
    }
  }

  override [hook.input](event: Input): void {
    const rows = this.#rows;
    if (event.type === "pointermove") rows.current.value = rows.indexAt(event.position);
    if (event.type === "pointerdown" && event.button === 0) this.#open(rows.indexAt(event.position));
    else if (event.type !== "keydown") return;
    else if (event.key === "ArrowLeft" || event.key === "ArrowRight")
      rows.current.value = rows.neighbor(event.key === "ArrowLeft" ? -1 : 1);
    else if (["ArrowDown", "Enter", " "].includes(event.key)) this.#open(rows.current.value);
    else return;
    event.accept();
  }

  override [hook.paint](area: Rect): readonly Paint[] {
    return stylePaints(this.popupStyle, area);
  }

  override [hook.describe](): Description {
    return { role: "menubar", name: "" };
  }

  #open(index: number): void {
    const rows = this.#rows;
    const entry = rows.entryAt(index);
    if (!entry?.isEnabled) return;
    if (entry.children.length === 0) return this.#session ? undefined : void entry.activate();
    const switchMenu = (to: -1 | 1 | Vec2): void => {
      const next =
        typeof to === "number" ? rows.neighbor(to) : rows.indexAt(this.toGlobal(fromScreen(this, to)));
      if (next !== rows.current.value) this.#open(next);
    };
    rows.current.value = index;
    this.#isOpen.value = true;
    this.#session ??= new MenuSession(this, {
      switchMenu,
      onClosed: () => ([this.#session, this.#isOpen.value] = [undefined, false]),
    });
    this.#session.open(() => rows.entryAt(index)?.children ?? [], rows.all[index] as Control);
  }
}

/** A node of its own, since the bar leaves `onInput` to subclasses. */
class Shortcuts extends Node {
  menu: Menu | undefined;

  protected override onInput(event: Input): void {
    if (event.type === "keydown") this.menu?.handleKey(event);
  }
}
