import { Check, ChevronRight } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { Menu, type MenuEntry, type MenuItem, type MenuItems } from "#core/index.js";
import { listItems } from "#core/inner/index.js";
import type { Workbench } from "../workbench/workbench.ts";
import { showOverlay } from "./overlays.tsx";
import { useUniqueId } from "./unique-id.ts";
import { anchorOf, Popup, type Anchor } from "./popup.tsx";
import { TextureThumbnail } from "./thumbnail.tsx";
import { tracked } from "./tracked.ts";

export interface MenuPopupProps {
  readonly entries: readonly MenuEntry[];
  readonly label: string;
  readonly anchor: Anchor;
  /** Closes the whole menu, with the entry that was chosen, if one was. */
  close(chosen?: MenuEntry): void;
  /** For a submenu: closes only this one. */
  readonly back?: () => void;
  /** For a menu of the bar: opens its neighbour. */
  readonly sideways?: ((direction: -1 | 1) => void) | undefined;
  readonly onOutside?: (event: PointerEvent) => void;
}

function iconOf({ item, isChecked }: MenuEntry): ComponentChildren {
  const { icon, iconWidth = 16 } = item;
  if (isChecked) return <Check size={14} aria-hidden="true" />;
  if (typeof icon === "string") return <img src={icon} width={iconWidth} alt="" />;
  return icon && <TextureThumbnail texture={icon} size={iconWidth} />;
}

export const MenuPopup = tracked(
  ({ entries, label, anchor, close, back, sideways, onOutside }: MenuPopupProps): ComponentChildren => {
    const id = useUniqueId();
    const [{ current, submenu }, setState] = useState<{ current: number; submenu?: Anchor }>({
      current: entries.findIndex((entry) => entry.isEnabled),
    });
    const focus = (): void => document.getElementById(id)?.focus();
    useLayoutEffect(focus, []);
    // A menu that is taller than the window scrolls.
    useLayoutEffect(
      () => void document.getElementById(`${id}-${current}`)?.scrollIntoView({ block: "nearest" }),
      [current],
    );

    function point(index: number, opens: boolean): void {
      const entry = entries[index];
      const isOpening = opens && entry?.isEnabled && entry.children.length > 0;
      setState({
        current: index,
        submenu: isOpening ? document.getElementById(`${id}-${index}`)?.getBoundingClientRect() : undefined,
      });
      if (!isOpening) focus();
    }
    function activate(index: number): void {
      const entry = entries[index];
      if (entry?.children.length) point(index, true);
      else if (entry?.isEnabled) close(entry);
    }
    function onKeyDown(event: KeyboardEvent): void {
      const { key } = event;
      const order = entries
        .map((_, i) => (current + 1 + i) % entries.length)
        .filter((i) => entries[i]?.isEnabled);
      const others = order.filter((i) => i !== current);
      event.preventDefault();
      event.stopPropagation();
      if (key === "ArrowDown" || key === "ArrowUp")
        point(others.at(key === "ArrowDown" ? 0 : -1) ?? current, false);
      else if (key === "Home" || key === "End")
        point(order.toSorted((a, b) => a - b).at(key === "Home" ? 0 : -1) ?? current, false);
      else if (key === "Enter" || key === " " || (key === "ArrowRight" && entries[current]?.children.length))
        activate(current);
      else if ((key === "ArrowLeft" || key === "Escape") && back) back();
      else if (key === "ArrowLeft" || key === "ArrowRight") sideways?.(key === "ArrowLeft" ? -1 : 1);
      else if (key === "Escape" || key === "Tab") close();
      else if (key.length === 1)
        point(
          order.find((i) => entries[i]?.label.toLowerCase().startsWith(key.toLowerCase())) ?? current,
          false,
        );
    }

    const attributes = {
      id,
      role: "menu",
      class: "tm-menu",
      "aria-label": label,
      "aria-activedescendant": current < 0 ? undefined : `${id}-${current}`,
      onKeyDown,
    } as const;
    return (
      <>
        <Popup
          anchor={anchor}
          isBeside={!!back}
          attributes={attributes}
          onOutside={back ? undefined : (onOutside ?? (() => close()))}
        >
          {entries.map((entry, i) =>
            entry.item.separator ? (
              <div key={i} role="separator" />
            ) : (
              <div
                key={i}
                id={`${id}-${i}`}
                class={i === current ? "tm-menu-item tm-current" : "tm-menu-item"}
                role={entry.isChecked === undefined ? "menuitem" : "menuitemcheckbox"}
                aria-checked={entry.isChecked}
                aria-disabled={!entry.isEnabled}
                aria-haspopup={entry.children.length > 0 || undefined}
                title={entry.item.tooltip}
                onPointerMove={() =>
                  (i !== current || (entry.children.length > 0 && !submenu)) && point(i, true)
                }
                onClick={() => activate(i)}
              >
                <span class="tm-menu-icon">{iconOf(entry)}</span>
                <span class="tm-menu-label">{entry.label}</span>
                {entry.shortcutText && <kbd aria-hidden="true">{entry.shortcutText}</kbd>}
                {entry.children.length > 0 && <ChevronRight size={14} aria-hidden="true" />}
              </div>
            ),
          )}
        </Popup>
        {submenu && (
          <MenuPopup
            key={current}
            entries={entries[current]?.children ?? []}
            label={entries[current]?.label ?? ""}
            anchor={submenu}
            close={close}
            back={() => point(current, false)}
            sideways={sideways}
          />
        )}
      </>
    );
  },
);

/** Has a failing callback tell the user, here and in all the items under it. */
export function reporting(bench: Workbench, items: MenuItems): MenuItem[] {
  return listItems(items, "of a plugin").map(([item]) => {
    const { callback, children } = item;
    return {
      ...item,
      callback: callback && ((_, checked) => bench.notices.attempt(() => callback(item, checked))),
      children: children && (() => reporting(bench, typeof children === "function" ? children() : children)),
    };
  });
}

/** Opens a menu at the pointer for a right click, or else under the element that was clicked. */
export function showMenu(
  bench: Workbench,
  event: MouseEvent,
  label: string,
  items: readonly MenuItem[],
): void {
  event.preventDefault();
  event.stopPropagation();
  const { entries } = new Menu(reporting(bench, items));
  const anchor = anchorOf(event);
  void showOverlay<MenuEntry>(bench, (close) => (
    <MenuPopup entries={entries} label={label} anchor={anchor} close={close} />
  )).then((chosen) => chosen?.activate());
}
