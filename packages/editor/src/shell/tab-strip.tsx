import { Box, ChevronDown, Clapperboard, Table2, TriangleAlert, X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { MenuItem } from "#core/index.js";
import { closeTab } from "../panels/files/file-dialogs.tsx";
import { SEPARATOR } from "../panels/node-menus.ts";
import { IconButton } from "../widgets/icon-button.tsx";
import { showMenu } from "../widgets/menu-popup.tsx";
import { tracked } from "../widgets/tracked.ts";
import type { Tab } from "../workbench/tabs.ts";
import type { Workbench } from "../workbench/workbench.ts";

/** Closes tabs one by one, and stops at the first that the user keeps. */
async function closeTabs(bench: Workbench, closing: readonly Tab[]): Promise<void> {
  for (const tab of closing) {
    await closeTab(bench, tab);
    if (bench.tabs.all.includes(tab)) return;
  }
}

function closingItems(bench: Workbench, kept: Tab | undefined): MenuItem[] {
  const { all } = bench.tabs;
  const others = all.filter((tab) => tab !== kept);
  return [
    {
      label: "Close other tabs",
      condition: () => others.length > 0,
      callback: () => closeTabs(bench, others),
    },
    // The active tab goes last, so that no other scene is put on show just to be closed.
    {
      label: "Close all tabs",
      callback: () =>
        closeTabs(
          bench,
          all.toSorted((a, b) => Number(a === bench.tabs.active) - Number(b === bench.tabs.active)),
        ),
    },
  ];
}

function listItems(bench: Workbench): MenuItem[] {
  const { tabs } = bench;
  const items = tabs.all.map((tab): MenuItem => ({
    label: tab.document.path + (tab.unsaved.length > 0 ? " (unsaved)" : ""),
    checked: () => tab === tabs.active,
    callback: () => tabs.switchTo(tab),
  }));
  return [...items, SEPARATOR, ...closingItems(bench, tabs.active)];
}

/** Scrolls no further than it must, and only the strip: `scrollIntoView` would also scroll a host page. */
function scrollToActiveTab(strip: HTMLElement): void {
  const tab = strip.querySelector<HTMLElement>("[aria-selected=true]");
  if (!tab) return;
  const least = tab.offsetLeft + tab.offsetWidth - strip.clientWidth;
  strip.scrollLeft = Math.min(tab.offsetLeft, Math.max(least, strip.scrollLeft));
}

export const TabStrip = tracked(({ bench }: { bench: Workbench }): ComponentChildren => {
  const { tabs } = bench;
  const element = useRef<HTMLDivElement>(null);
  const close = (tab: Tab): unknown => bench.notices.attempt(() => closeTab(bench, tab));
  useLayoutEffect(() => {
    const strip = element.current;
    if (!strip) return undefined;
    if (strip.contains(document.activeElement))
      strip.querySelector<HTMLElement>("[aria-selected=true]")?.focus({ preventScroll: true });
    scrollToActiveTab(strip);
    const observer = new ResizeObserver(() => scrollToActiveTab(strip));
    observer.observe(strip);
    return () => observer.disconnect();
  }, [tabs.active]);
  function onKeyDown(event: KeyboardEvent, tab: Tab, index: number): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (step) tabs.activate(tabs.all.at((index + step) % tabs.all.length) ?? tab);
    else if (event.key === "Delete") close(tab);
    else return;
    event.preventDefault();
  }
  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    (event.currentTarget as HTMLElement).scrollLeft +=
      (event.deltaX + event.deltaY) * (event.deltaMode === 0 ? 1 : 33);
  }
  if (tabs.all.length === 0) return <div class="tm-tab-bar" />;
  return (
    <div class="tm-tab-bar" inert={!!bench.playing.game.value}>
      <div ref={element} class="tm-tabs" role="tablist" aria-label="Open files" onWheel={onWheel}>
        {tabs.all.map((tab, i) => {
          const { path, conflict, saveError } = tab.document;
          const isDirty = tab.unsaved.length > 0;
          const isActive = tab === tabs.active;
          const Icon =
            (conflict.value ?? saveError.value)
              ? TriangleAlert
              : tab.scene
                ? Clapperboard
                : tab.table
                  ? Table2
                  : Box;
          return (
            <div
              key={path}
              class="tm-tab"
              role="tab"
              aria-selected={isActive}
              aria-description={isDirty ? "Unsaved" : undefined}
              data-dirty={isDirty}
              tabIndex={isActive ? 0 : -1}
              title={path}
              onClick={() => bench.notices.attempt(() => tabs.switchTo(tab))}
              onAuxClick={(event) => event.button === 1 && close(tab)}
              onContextMenu={(event) =>
                showMenu(bench, event, "Tab", [
                  { label: "Close tab", callback: () => closeTab(bench, tab) },
                  ...closingItems(bench, tab),
                ])
              }
              onKeyDown={(event) => onKeyDown(event, tab, i)}
            >
              <Icon
                size={14}
                aria-hidden="true"
                class={
                  Icon === TriangleAlert
                    ? "tm-warning-text"
                    : tab.scene
                      ? "tm-kind-scene"
                      : "tm-kind-resource"
                }
              />
              <span class="tm-row-name">{bench.workspace.shortNameOf(path)}</span>
              <span
                class="tm-mark"
                title="Close"
                aria-hidden="true"
                onClick={(event) => (event.stopPropagation(), close(tab))}
              >
                <X size={13} />
              </span>
            </div>
          );
        })}
      </div>
      <IconButton
        icon={ChevronDown}
        label="List tabs"
        aria-haspopup="menu"
        onClick={(event) => showMenu(bench, event, "Tabs", listItems(bench))}
      />
    </div>
  );
});
