import type { Editor } from "toolmode/editor";
import { Wall } from "./wall.ts";

/** Gives a selected wall a handle on its right edge for its columns, and one on its bottom edge for its rows. */
export default function wallHandles(editor: Editor): void {
  editor.addHandles((wall) => {
    if (!(wall instanceof Wall)) return [];
    const { side, columns, rows } = wall;
    return [
      {
        label: "Drag to set columns",
        position: { x: columns * side, y: (rows * side) / 2 },
        cursor: "ew-resize",
        drag: ({ point }, edit) => edit.set(wall, "columns", Math.round(point.x / side)),
      },
      {
        label: "Drag to set rows",
        position: { x: (columns * side) / 2, y: rows * side },
        cursor: "ns-resize",
        drag: ({ point }, edit) => edit.set(wall, "rows", Math.round(point.y / side)),
      },
    ];
  });
}
