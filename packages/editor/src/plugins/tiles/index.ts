import { effect, TileMapLayer, TileSet, watch, type TileCells } from "#core/index.js";
import type { Cleanup, Editor } from "../../public.ts";
import { addStyles } from "../shared/floating-window.ts";
import { html } from "../shared/html.ts";
import { whileTrue } from "../shared/while-true.ts";
import { layerShapes, objectShapes } from "./overlay.ts";
import { Painter } from "./painter.ts";
import { mountTiles } from "./panel.tsx";
import { takeKeys } from "./shortcuts.ts";
import { TileSetEditing } from "./tile-set-editing.ts";
import styles from "./tiles.css?inline";
import { tileTools } from "./tools.ts";

/** Paints the selected `TileMapLayer`, and edits tile sets. */
export default function tilePainter(editor: Editor): Cleanup {
  const painter = new Painter(editor);
  const editing = new TileSetEditing(
    editor,
    () => painter.node?.tileSet,
    () => painter.node,
  );
  for (const tool of tileTools(painter)) editor.addNodeTool(TileMapLayer, tool);
  editor.addOverlay((view) => [
    ...layerShapes(painter, view, editing.page.value === "Collision"),
    ...objectShapes(painter),
  ]);
  editor.addField({
    matches: ({ kind }) => kind === "tileCells",
    mount(element, field) {
      const count = element.appendChild(html("output", { className: "tm-hint", id: field.inputId }));
      return effect(
        () => (count.textContent = `${(field.value as TileCells).size.toLocaleString("en")} painted`),
      );
    },
  });
  editor.addFileEditor({
    title: "Tile set",
    resourceClass: TileSet,
    mount: (element, file) => mountTiles(element, new TileSetEditing(editor, () => file.resource)),
  });
  function mount(element: HTMLElement): Cleanup {
    const cleanups = [mountTiles(element, editing, painter), takeKeys(painter, element)];
    return () => cleanups.forEach((cleanup) => cleanup());
  }
  const cleanups = [
    addStyles(styles),
    whileTrue(
      () => painter.node !== undefined && !editor.isPlaying,
      () => editor.addPanel({ id: "tiles", title: "Tiles", dock: "bottom", height: 300, mount }),
    ),
    // The palette shows what the picker has taken.
    watch(
      () => painter.stamp.value,
      (stamp) => (editing.selectedIds.value = [...new Set(stamp.map(([, { tile }]) => tile))]),
    ),
    watch(
      () => editor.tool === "tile-select" && painter.node?.nodePath,
      () => (painter.selection.value = undefined),
    ),
  ];
  return () => cleanups.forEach((cleanup) => cleanup());
}
