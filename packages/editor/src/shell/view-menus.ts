import type { MenuItem, Vec2 } from "#core/index.js";
import { hasDesignSize } from "#core/inner/index.js";
import { EditError } from "../model/transaction.ts";
import { SEPARATOR } from "../panels/node-menus.ts";
import { cameraOf } from "../viewport/camera.ts";
import { ask } from "../widgets/dialog.tsx";
import type { Workbench } from "../workbench/workbench.ts";
import { isPanelOpen, setPanelOpen } from "./docks.tsx";

const PREVIEW_SIZES = [
  [640, 360],
  [960, 540],
  [1280, 720],
  [1920, 1080],
  [1024, 768],
  [390, 844],
] as const;

export function previewSizeItems(bench: Workbench): MenuItem[] {
  const { previewSize } = bench.preferences;
  function submit(text: string): void {
    const [, x, y] = /^([1-9]\d{0,4})\s*[x×*, ]\s*([1-9]\d{0,4})$/i.exec(text) ?? [];
    if (!y) throw new EditError("Give a width and a height in pixels, such as 800 x 600.");
    previewSize.value = { x: Number(x), y: Number(y) };
  }
  const window = (): Vec2 | undefined => bench.settings.playWindow;
  const { current } = bench.settings;
  const design: MenuItem = {
    label: `Design size, ${current.designSize.x} × ${current.designSize.y}`,
    checked: () => window() === undefined,
    callback: () => (previewSize.value = null),
  };
  return [
    ...(hasDesignSize(current) ? [design, SEPARATOR] : []),
    ...PREVIEW_SIZES.map(([x, y]) => ({
      label: `${x} × ${y}`,
      checked: () => window()?.x === x && window()?.y === y,
      callback: () => (previewSize.value = { x, y }),
    })),
    SEPARATOR,
    {
      label: "Other size…",
      callback: () =>
        ask(bench, {
          title: "Preview size",
          label: "Width and height",
          value: `${bench.settings.screenSize.x} x ${bench.settings.screenSize.y}`,
          action: "Set",
          submit,
        }),
    },
  ];
}

export function zoomItems(bench: Workbench): MenuItem[] {
  const camera = cameraOf(bench);
  const condition = (): boolean => !!bench.projection.root && !bench.playing.game.value;
  return [
    { label: "Frame selection", shortcut: "F", condition, callback: () => camera.frameSelection() },
    { label: "Frame all", shortcut: "Shift+F", condition, callback: () => camera.frameContent() },
    { label: "Zoom in", shortcut: ["+", "="], condition, callback: () => camera.zoomStep(1) },
    { label: "Zoom out", shortcut: "-", condition, callback: () => camera.zoomStep(-1) },
    { label: "Actual size", shortcut: "0", condition, callback: () => camera.zoomTo(1) },
  ];
}

export function viewItems(bench: Workbench): MenuItem[] {
  const { theme, snapsToGrid, snapsToPixels, snapsToNeighbours, gridSize } = bench.preferences;
  const panels = (): MenuItem[] =>
    bench.extensions.panels.all.map((panel) => ({
      label: panel.title,
      checked: () => isPanelOpen(bench, panel),
      callback: (_, isOpen) => setPanelOpen(bench, panel, isOpen),
    }));
  return [
    ...zoomItems(bench),
    SEPARATOR,
    { label: "Snap to pixels", checked: snapsToPixels },
    {
      label: "Snap to neighbours",
      shortcut: "Shift+G",
      tooltip: "Hold Ctrl or Command during a drag to move freely",
      condition: () => !bench.playing.game.value,
      checked: snapsToNeighbours,
    },
    {
      label: "Snap to grid",
      shortcut: "G",
      condition: () => !bench.playing.game.value,
      checked: snapsToGrid,
    },
    {
      label: "Grid size",
      children: [4, 8, 16, 24, 32, 48, 64].map((size) => ({
        label: `${size} px`,
        checked: () => gridSize.value === size,
        callback: () => (gridSize.value = size),
      })),
    },
    { label: "Preview size", children: () => previewSizeItems(bench) },
    SEPARATOR,
    { label: "Panels", children: panels },
    {
      label: "Light theme",
      checked: () => theme.value === "light",
      callback: (_, isLight) => (theme.value = isLight ? "light" : "dark"),
    },
  ];
}
