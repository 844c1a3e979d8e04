import { BrowserStore, MemoryStore, TileCells, TileMapLayer } from "toolmode";
import { createEditor, type Editor } from "toolmode/editor";
import sheet from "../showcase/art/level/sheet.png?inline";
import level from "./level.scene.yaml?raw";
import tiles from "./tiles.res.yaml?raw";

// What every visitor starts with. Their own changes go to the browser's storage, over it.
const starter = new MemoryStore({ "level.scene.yaml": level, "tiles.res.yaml": tiles });
await starter.write("sheet.png", new Uint8Array(await (await fetch(sheet)).arrayBuffer()));

function levelMenu(editor: Editor): void {
  editor.addCommands("Level", [
    {
      label: "Clear level",
      condition: () => editor.root instanceof TileMapLayer && editor.root.cells.size > 0,
      callback: () =>
        editor.edit("Clear level", (edit) => edit.set(editor.root as TileMapLayer, "cells", new TileCells())),
    },
  ]);
}

const editor = await createEditor(document.body, {
  id: "level-editor",
  store: new BrowserStore("tile-level-editor", { fallback: starter }),
  open: "level.scene.yaml",
  panels: ["inspector"],
  plugins: [levelMenu],
});
// The palette and the tools are there while a layer is selected.
if (editor.root) editor.select([editor.root]);
