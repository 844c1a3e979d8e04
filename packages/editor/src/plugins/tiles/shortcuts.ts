import type { Cleanup } from "../../public.ts";
import type { Painter } from "./painter.ts";

/** While a tool for tiles is active, some keys are for cells, and must not reach the commands for nodes. */
export function takeKeys(painter: Painter, panel: HTMLElement): Cleanup {
  const { editor, selection, stamp } = painter;
  function commandFor({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): (() => void) | undefined {
    const name = `${ctrlKey || metaKey ? "Ctrl+" : ""}${key.toLowerCase()}`;
    const commands: Record<string, (() => void) | undefined> = {
      x: () => painter.turn("flipH"),
      y: () => painter.turn("flipV"),
      z: () => painter.turn("turn"),
      delete: () => painter.deleteSelection(),
      backspace: () => painter.deleteSelection(),
      escape: selection.value && (() => (selection.value = undefined)),
      "Ctrl+c": () => painter.copySelection(),
      "Ctrl+x": () => (painter.copySelection(), painter.deleteSelection()),
      "Ctrl+v": () => painter.useStamp(stamp.value),
    };
    return altKey || shiftKey || !Object.hasOwn(commands, name) ? undefined : commands[name];
  }
  function onKeyDown(event: KeyboardEvent): void {
    const target = event.target as Element;
    const isOurs =
      target.closest?.(".tm-center")?.contains(panel) &&
      !target.closest("input, textarea, select, dialog, [role=button], .tm-timeline");
    const command =
      isOurs && editor.tool?.startsWith("tile-") && !editor.isPlaying && !painter.isStroking
        ? commandFor(event)
        : undefined;
    if (!command) return;
    event.preventDefault();
    event.stopPropagation();
    command();
  }
  document.addEventListener("keydown", onKeyDown, true);
  return () => document.removeEventListener("keydown", onKeyDown, true);
}
