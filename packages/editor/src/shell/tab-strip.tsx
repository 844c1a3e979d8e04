import { Box, Clapperboard, Table2, TriangleAlert, X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { closeTab } from "../panels/files/file-dialogs.tsx";
import { tracked } from "../widgets/tracked.ts";
import type { Tab } from "../workbench/tabs.ts";
import type { Workbench } from "../workbench/workbench.ts";

export const TabStrip = tracked(({ bench }: { bench: Workbench }): ComponentChildren => {
  const { tabs } = bench;
  const active = useRef<HTMLDivElement>(null);
  const close = (tab: Tab): unknown => bench.notices.attempt(() => closeTab(bench, tab));
  useLayoutEffect(() => {
    const element = active.current;
    if (element?.parentElement?.contains(document.activeElement)) element.focus();
    if (element?.parentElement)
      element.parentElement.scrollLeft =
        element.offsetLeft + element.offsetWidth - element.parentElement.clientWidth;
  }, [tabs.active]);
  function onKeyDown(event: KeyboardEvent, tab: Tab, index: number): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (step) tabs.activate(tabs.all.at((index + step) % tabs.all.length) ?? tab);
    else if (event.key === "Delete") close(tab);
    else return;
    event.preventDefault();
  }
  if (tabs.all.length === 0) return <div class="tm-tabs" />;
  return (
    <div class="tm-tabs" role="tablist" aria-label="Open files" inert={!!bench.playing.game.value}>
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
            ref={isActive ? active : null}
            class="tm-tab"
            role="tab"
            aria-selected={isActive}
            aria-description={isDirty ? "Unsaved" : undefined}
            data-dirty={isDirty}
            tabIndex={isActive ? 0 : -1}
            title={path}
            onClick={() => bench.notices.attempt(() => tabs.switchTo(tab))}
            onAuxClick={(event) => event.button === 1 && close(tab)}
            onKeyDown={(event) => onKeyDown(event, tab, i)}
          >
            <Icon
              size={14}
              aria-hidden="true"
              class={
                Icon === TriangleAlert ? "tm-warning-text" : tab.scene ? "tm-kind-scene" : "tm-kind-resource"
              }
            />
            {path.split("/").at(-1)}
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
  );
});
