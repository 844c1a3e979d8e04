import { checkArgument } from "../../reactive/arguments.ts";
import { hook } from "../../properties/hook.ts";
import type { Paint } from "../../resources/paint.ts";
import type { Rect, Vec2 } from "../../properties/geometry.ts";
import { enumeration } from "../../properties/kinds/choice.ts";
import { ref } from "../../reactive/ref.ts";
import type { Node } from "../../tree/node.ts";
import type { Description } from "../accessibility.ts";
import { inset, outset, totalLength } from "../arithmetic.ts";
import { Container, largestOf } from "../container.ts";
import { Control } from "../control.ts";
import { paddingOf, stylePaints, themedStyle } from "../style-paints.ts";
import { MenuRows } from "./menu-row.ts";
import type { MenuEntry } from "./menu.ts";

export const ENTRIES = Symbol("entries");
export const ROWS = Symbol("rows");
export const CHOOSE = Symbol("choose");
export const SCROLL = Symbol("scroll");

/** A column of a menu's entries in a box. One that is taller than the viewport scrolls. */
export class MenuPanel extends Container.exporting({
  popupStyle: themedStyle(),
  pointerMode: enumeration(["auto", "catch", "ignore"], "catch"),
}) {
  static override name = "PopupMenu";

  readonly [ENTRIES] = ref<() => readonly MenuEntry[]>(() => []);
  [CHOOSE]: (index: number) => void = () => {};
  readonly [ROWS] = new MenuRows(
    this,
    () => this[ENTRIES].value(),
    (index) => this[CHOOSE](index),
  );
  readonly #scroll = ref(0);

  /** Scrolls by a distance, as far as there is anything to see. */
  [SCROLL](distance: number): void {
    this.#scroll.value = Math.max(
      0,
      Math.min(this.#wholeSize.y - this.rect.height, this.#scroll.value + distance),
    );
  }

  override revealChild(node: Node): void {
    checkArgument("revealChild", "node", node, Control);
    const { y, height } = (node as Control).rect;
    const { top, bottom } = paddingOf(this.popupStyle);
    this[SCROLL](Math.min(0, y - top) || Math.max(0, y + height + bottom - this.rect.height));
  }

  get #wholeSize(): Vec2 {
    const rows = this[ROWS].all;
    return outset(
      {
        x: Math.max(80, largestOf(rows).x),
        y: totalLength(
          rows.map((row) => row.measuredSize.y),
          0,
        ),
      },
      paddingOf(this.popupStyle),
    );
  }

  protected override onMeasure(): Vec2 {
    const { x, y } = this.#wholeSize;
    return { x, y: Math.min(y, this.tree?.viewportSize.y || Infinity) };
  }

  protected override onPlace(_items: readonly Control[], size: Vec2): void {
    const room = inset(size, paddingOf(this.popupStyle));
    let y = room.y - this.#scroll.value;
    for (const row of this[ROWS].all) {
      this.placeChild(row, { ...room, y, height: row.measuredSize.y });
      y += row.measuredSize.y;
    }
  }

  override [hook.paint](area: Rect): readonly Paint[] {
    return stylePaints(this.popupStyle, area);
  }

  override [hook.describe](): Description {
    return { role: "menu", name: "" };
  }
}
