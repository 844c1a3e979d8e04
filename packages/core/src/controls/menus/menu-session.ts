import { isWithin } from "../../canvas/picking.ts";
import type { Rect, Vec2 } from "../../properties/geometry.ts";
import { callDeferred } from "../../reactive/deferred.ts";
import { watch } from "../../reactive/watch.ts";
import type { Input, KeyInput, PointerInput } from "../../tree/input.ts";
import type { SceneTree } from "../../tree/scene-tree.ts";
import { Control } from "../control.ts";
import { screenRect } from "../focus-order.ts";
import { guiOf } from "../gui.ts";
import { isBehindModal } from "../modal.ts";
import { placeAt, showOver, type Side } from "../overlay.ts";
import { paddingOf } from "../style-paints.ts";
import { CHOOSE, ENTRIES, MenuPanel, ROWS, SCROLL } from "./menu-panel.ts";
import type { MenuEntry } from "./menu.ts";

/** Far larger than any screen, so that it catches every click outside the menu. */
const SHIELD = 1e6;

export interface SessionOptions {
  onClosed?(): void;
  /** For a menu bar: opens the menu beside this one, or the one under the pointer. */
  switchMenu?(to: -1 | 1 | Vec2): void;
}

/** A menu that is open, with its open submenus. It takes all input until it closes. */
export class MenuSession {
  readonly #shield: Control;
  readonly #options: SessionOptions;
  readonly #focusedBefore: Control | undefined;
  #panels: MenuPanel[] = [];
  /** A release counts only after a press or a move in the menu, not when it ends the click that opened it. */
  #isArmed = false;
  #touch: { y: number; hasScrolled: boolean } | undefined;

  constructor(opener: Control, options: SessionOptions = {}) {
    const shield = new Control({
      position: { x: -SHIELD / 2, y: -SHIELD / 2 },
      size: { x: SHIELD, y: SHIELD },
      pointerMode: "catch",
    });
    this.#options = options;
    this.#shield = showOver(opener, new Control(), () => this.close());
    this.#shield.addChild(shield);
    this.#focusedBefore = guiOf(opener.tree as SceneTree).focused;
    this.#shield.guiInput.connect((event) => this.#handle(event));
    watch(
      () => isBehindModal(opener),
      (isBehind) => isBehind && this.close(),
      { owner: this.#shield },
    );
  }

  /** Shows a menu in place of any that is open. */
  open(
    entries: () => readonly MenuEntry[],
    anchor: Rect | Control,
    { current = -1, minWidth = 0 } = {},
  ): void {
    this.#closeFrom(0);
    const panel = this.#add(entries, anchor, "below");
    panel.minSize = { x: minWidth, y: 0 };
    const isByKeyboard = guiOf(panel.tree as SceneTree).isKeyboardInUse.value;
    callDeferred(
      () => this.#point(panel, current < 0 && isByKeyboard ? panel[ROWS].neighbor(1) : current, true),
      { owner: panel },
    );
  }

  close(): void {
    if (this.#shield.isFreed) return;
    this.#shield.free();
    if (this.#focusedBefore?.tree) this.#focusedBefore.grabFocus();
    this.#options.onClosed?.();
  }

  #add(entries: () => readonly MenuEntry[], anchor: Rect | Control, side: Side): MenuPanel {
    const panel = this.#shield.addChild(new MenuPanel({ clipContents: true }));
    panel[ENTRIES].value = entries;
    panel[CHOOSE] = (index) => this.#choose(panel, index, true);
    placeAt(panel, anchor, side);
    panel.grabFocus();
    this.#panels.push(panel);
    return panel;
  }

  #closeFrom(depth: number): void {
    for (const panel of this.#panels.splice(depth)) panel.free();
    this.#panels.at(-1)?.grabFocus();
  }

  #point(panel: MenuPanel, index: number, reveals: boolean): void {
    const row = panel[ROWS].all[index];
    this.#closeFrom(this.#panels.indexOf(panel) + 1);
    panel[ROWS].current.value = index;
    row?.grabFocus();
    if (row && reveals) panel.revealChild(row);
  }

  #choose(panel: MenuPanel, index: number, isByKeyboard: boolean): void {
    const row = panel[ROWS].all[index];
    const entry = row?.entry.value;
    if (!row || !entry?.isEnabled) return;
    if (entry.children.length === 0) {
      this.close();
      entry.activate();
      return;
    }
    this.#point(panel, index, false);
    const { x, y, width, height } = screenRect(row);
    const { top, left, right } = paddingOf(panel.popupStyle);
    const submenu = this.#add(
      () => row.entry.value?.children ?? [],
      { x: x - left, y: y - top, width: width + left + right, height },
      "beside",
    );
    if (isByKeyboard)
      callDeferred(() => this.#point(submenu, submenu[ROWS].neighbor(1), true), { owner: submenu });
  }

  #handle(event: Input): void {
    if (
      event.type !== "keyup" &&
      !("key" in event && (event.key === "Tab" || event.ctrlKey || event.metaKey))
    )
      event.accept();
    if ("key" in event) return event.type === "keydown" ? this.#handleKey(event) : undefined;
    const panel = this.#panels.findLast((each) => isWithin(each.toLocal(event.position), each.rect));
    if (event.type === "wheel") return panel?.[SCROLL](event.delta.y);
    if (!panel) {
      if (event.type === "pointerdown") this.close();
      else if (event.type === "pointermove") this.#options.switchMenu?.(event.position);
      return;
    }
    this.#handlePointer(panel, event);
  }

  #handlePointer(panel: MenuPanel, event: PointerInput): void {
    const rows = panel[ROWS];
    const index = rows.indexAt(event.position);
    const { y } = event.position;
    if (event.type === "pointerdown")
      this.#touch = event.pointerType === "touch" ? { y, hasScrolled: false } : undefined;
    if (
      event.type === "pointermove" &&
      this.#touch &&
      (this.#touch.hasScrolled || Math.abs(y - this.#touch.y) > 8)
    ) {
      panel[SCROLL](this.#touch.y - y);
      this.#touch = { y, hasScrolled: true };
    } else if (event.type === "pointerup") {
      if (this.#isArmed && !this.#touch?.hasScrolled) this.#choose(panel, index, false);
      this.#touch = undefined;
    } else if (index !== rows.current.value) {
      this.#point(panel, index, false);
      if (rows.entryAt(index)?.children.length) this.#choose(panel, index, false);
    }
    this.#isArmed = true;
  }

  #handleKey({ key }: KeyInput): void {
    const panel = this.#panels.at(-1) as MenuPanel;
    const rows = panel[ROWS];
    const current = rows.current.value;
    const parent = this.#panels.at(-2);
    if (key === "ArrowDown" || key === "ArrowUp")
      this.#point(panel, rows.neighbor(key === "ArrowDown" ? 1 : -1), true);
    else if (key === "Home" || key === "End")
      this.#point(panel, rows.neighbor(key === "Home" ? 1 : -1, -1), true);
    else if (
      key === "Enter" ||
      key === " " ||
      (key === "ArrowRight" && rows.entryAt(current)?.children.length)
    )
      this.#choose(panel, current, true);
    else if ((key === "ArrowLeft" || key === "Escape") && parent)
      this.#point(parent, parent[ROWS].current.value, true);
    else if (key === "ArrowLeft" || key === "ArrowRight")
      this.#options.switchMenu?.(key === "ArrowLeft" ? -1 : 1);
    else if (key === "Escape" || key === "Tab") this.close();
  }
}
