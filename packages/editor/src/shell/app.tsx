import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { computed, type ReadonlyRef } from "#core/index.js";
import { detached } from "#core/inner/index.js";
import { nodeMenu } from "../panels/node-menus.ts";
import { TextureView } from "../panels/texture-view/texture-view.tsx";
import { Viewport } from "../viewport/viewport.tsx";
import { showCutTextOnHover } from "../widgets/cut-text.ts";
import { hasOverlay, Overlays } from "../widgets/overlays.tsx";
import { tracked } from "../widgets/tracked.ts";
import { fileEditorFor } from "../workbench/file-editors.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { createMainMenu } from "./commands.tsx";
import { Dock } from "./docks.tsx";
import { FileView } from "./file-view.tsx";
import { Banners, ReadOnlyNote, Toasts, ViewportMessage } from "./messages.tsx";
import { TabStrip } from "./tab-strip.tsx";
import { TopBar, ViewportBar } from "./toolbars.tsx";

export interface AppProps {
  readonly bench: Workbench;
  readonly name: string;
  readonly isStarting: ReadonlyRef<boolean>;
}

/** Whether a key belongs to the control that has the focus, rather than to a command. */
function isForControl({ target, key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey || altKey || /^F\d+$/.test(key) || !(target instanceof Element)) return false;
  // A stray Backspace after a click on a check box must not delete the node that it belongs to.
  return (
    target.matches("select") ||
    (/^(?:Backspace|Delete)$/.test(key) && !!target.closest(".tm-panel") && !target.closest("[role=tree]"))
  );
}

export const App = tracked(({ bench, name, isStarting }: AppProps): VNode => {
  const root = useRef<HTMLDivElement>(null);
  const menu = useMemo(() => detached(() => createMainMenu(bench)), []);
  const shown = useMemo(() => computed(() => fileEditorFor(bench, bench.tabs.active?.document.file)), []);
  useLayoutEffect(() => {
    const element = root.current as HTMLElement;
    const options = { signal: bench.signal };
    // With nothing focused, keys go to the editor that was used last, or that is all the page.
    let isInUse = element.parentElement === document.body;
    for (const type of ["pointerdown", "focusin"])
      addEventListener(type, (event) => (isInUse = event.composedPath().includes(element)), {
        ...options,
        capture: true,
      });
    function onKeyDown(event: KeyboardEvent): void {
      const isOurs = event.composedPath().includes(element) || (isInUse && event.target === document.body);
      if (isOurs && !hasOverlay(bench) && !isForControl(event)) menu.handleKey(event);
    }
    // A game may accept any key, but must not be able to keep the one that stops it.
    addEventListener(
      "keydown",
      (event) => bench.playing.game.value && (event.ctrlKey || event.metaKey) && onKeyDown(event),
      { ...options, capture: true },
    );
    addEventListener("keydown", onKeyDown, options);
    showCutTextOnHover(element, bench.signal);
    bench.playing.onShortcut = (event) => void menu.handleKey(event);
  }, []);
  const { active, staged } = bench.tabs;
  const fileEditor = bench.playing.game.value ? undefined : shown.value;
  const isAlone = fileEditor && !(fileEditor.showsScene && staged);
  return (
    <div ref={root} class="tm-editor" data-theme={bench.preferences.theme.value} aria-busy={isStarting.value}>
      <TopBar bench={bench} menu={menu} name={name} />
      <div class="tm-body">
        <Dock bench={bench} side="left" />
        <div class="tm-center" data-file-view={isAlone ? "alone" : undefined}>
          <TabStrip bench={bench} />
          <Banners bench={bench} />
          <ReadOnlyNote bench={bench} />
          <ViewportBar bench={bench} />
          <Viewport bench={bench} nodeMenu={() => nodeMenu(bench)}>
            <ViewportMessage bench={bench} isStarting={isStarting.value} />
          </Viewport>
          {active && fileEditor && <FileView bench={bench} editor={fileEditor} document={active.document} />}
          <TextureView bench={bench} />
          <Dock bench={bench} side="bottom" />
        </div>
        <Dock bench={bench} side="right" />
      </div>
      <Toasts bench={bench} />
      <Overlays bench={bench} />
    </div>
  );
});
