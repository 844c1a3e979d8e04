import { ref, watch, type Vec2 } from "toolmode";
import type { Editor, EditorPlugin, Tool } from "toolmode/editor";
import { TILE, TileLayer } from "./tile-layer.ts";

/** Adds a palette, a paint tool and an eraser. `pictures` has the URL of each tile's image, by id. */
export function painting(pictures: Readonly<Record<string, string>>): EditorPlugin {
  return (editor) => {
    const brush = ref(Object.keys(pictures)[0] ?? "");
    editor.addTool({ id: "paint", label: "Paint", shortcut: "B", drag: stroke(editor, () => brush.value) });
    editor.addTool({ id: "erase", label: "Erase", shortcut: "E", drag: stroke(editor, () => undefined) });
    editor.tool = "paint";

    editor.addPanel({
      id: "palette",
      title: "Palette",
      dock: "left",
      mount(element) {
        const palette = element.appendChild(
          Object.assign(document.createElement("div"), { className: "palette" }),
        );
        const stops = Object.entries(pictures).map(([id, src]) => {
          const button = palette.appendChild(document.createElement("button"));
          button.append(Object.assign(new Image(), { src, alt: "" }), id);
          button.addEventListener("click", () => ([brush.value, editor.tool] = [id, "paint"]));
          const isChosen = (): boolean => brush.value === id && editor.tool === "paint";
          return watch(isChosen, (pressed) => button.setAttribute("aria-pressed", String(pressed)), {
            immediate: true,
          });
        });
        return () => stops.forEach((stop) => stop());
      },
    });

    function clear(): void {
      const layer = editor.root;
      if (layer instanceof TileLayer)
        editor.edit("Clear level", (edit) => edit.set(layer, "tiles", new Map()));
    }
    editor.addCommands("Level", [
      {
        label: "Clear level",
        condition: () => editor.root instanceof TileLayer && editor.root.tiles.size > 0,
        callback: clear,
      },
    ]);
  };
}

/** Sets each cell that the pointer crosses to a tile, or empties it. */
function stroke(editor: Editor, tile: () => string | undefined): Tool["drag"] {
  return ({ point, previous }, edit) => {
    const layer = editor.root;
    if (!(layer instanceof TileLayer)) return;
    const id = tile();
    const tiles = new Map(
      [...layer.tiles].map(([cell, each]) => [`${cell.x} ${cell.y}`, [cell, each] as [Vec2, string]]),
    );
    const steps = Math.ceil(Math.hypot(point.x - previous.x, point.y - previous.y) / (TILE / 4)) || 1;
    for (let step = 1; step <= steps; step++) {
      const cell = layer.cellAt({
        x: previous.x + ((point.x - previous.x) * step) / steps,
        y: previous.y + ((point.y - previous.y) * step) / steps,
      });
      if (cell && id === undefined) tiles.delete(`${cell.x} ${cell.y}`);
      else if (cell && id !== undefined) tiles.set(`${cell.x} ${cell.y}`, [cell, id]);
    }
    edit.set(layer, "tiles", new Map(tiles.values()));
  };
}
