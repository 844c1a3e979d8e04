import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Menu, MenuEntry } from "#core/index.js";
import { MenuPopup } from "../widgets/menu-popup.tsx";
import type { Anchor } from "../widgets/popup.tsx";
import { tracked } from "../widgets/tracked.ts";

export const MenuBar = tracked(({ menu }: { menu: Menu }): VNode => {
  const { entries } = menu;
  const bar = useRef<HTMLDivElement>(null);
  /** Where the focus was before the bar took it, which is where a command's next key should go. */
  const before = useRef<Element | null>(null);
  const [{ current, anchor }, setState] = useState<{ current: number; anchor?: Anchor | undefined }>({
    current: 0,
  });
  const itemAt = (index: number): HTMLElement => bar.current?.children[index] as HTMLElement;

  function move(to: number, opens: boolean): void {
    const index = (to + entries.length) % entries.length;
    if (!opens) itemAt(index).focus();
    setState({ current: index, anchor: opens ? itemAt(index).getBoundingClientRect() : undefined });
  }
  function close(chosen?: MenuEntry): void {
    move(current, false);
    if (chosen && before.current instanceof HTMLElement) before.current.focus();
    chosen?.activate();
  }
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowDown: 0 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    move(current + step, step === 0);
  }
  return (
    <>
      <div
        ref={bar}
        class="tm-menu-bar"
        role="menubar"
        aria-label="Main menu"
        onKeyDown={onKeyDown}
        onFocusIn={({ relatedTarget }) =>
          (relatedTarget as Element | null)?.closest(".tm-menu-bar, .tm-popup") ??
          (before.current = relatedTarget as Element | null)
        }
      >
        {entries.map(({ label }, i) => (
          <button
            key={label}
            type="button"
            role="menuitem"
            aria-haspopup="menu"
            aria-expanded={!!anchor && i === current}
            tabIndex={i === current ? 0 : -1}
            onClick={() => move(i, !anchor || i !== current)}
            onPointerEnter={() => anchor && i !== current && move(i, true)}
          >
            {label}
          </button>
        ))}
      </div>
      {anchor && (
        <MenuPopup
          key={current}
          entries={entries[current]?.children ?? []}
          label={entries[current]?.label ?? ""}
          anchor={anchor}
          close={close}
          sideways={(direction) => move(current + direction, true)}
          onOutside={({ target }) => bar.current?.contains(target as Node) || setState({ current })}
        />
      )}
    </>
  );
});
