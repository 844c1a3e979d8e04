import { ColorRect, HBoxContainer, VBoxContainer } from "toolmode";

// The reference scene is a column of rows of expanding 8 × 6 rectangles.

export function referenceScene(rows = 100, columns = 100) {
  const column = new VBoxContainer({ separation: 0, size: { x: 10 * columns, y: 0 } });
  for (let y = 0; y < rows; y++) {
    const row = column.addChild(new HBoxContainer({ separation: 0 }));
    for (let x = 0; x < columns; x++)
      row.addChild(new ColorRect({ minSize: { x: 8, y: 6 }, expandH: true, color: "#3366ff" }));
  }
  return column;
}
