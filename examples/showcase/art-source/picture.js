import { PNG } from "pngjs";
import { rgba } from "./palette.js";

/** A picture whose pixels are `colorAt(x, y)`: a palette character, `#rrggbb`, or "." for transparent. */
export function paint(width, height, colorAt) {
  return { width, height, at: (x, y) => (x >= 0 && y >= 0 && x < width && y < height ? colorAt(x, y) : ".") };
}

/** A picture from rows of palette characters. */
export function grid(text) {
  const rows = text.trim().split(/\s+/);
  const ragged = rows.find((row) => row.length !== rows[0].length);
  if (ragged) throw new Error(`Row "${ragged}" is not ${rows[0].length} pixels wide`);
  return paint(rows[0].length, rows.length, (x, y) => rows[y][x]);
}

/** Rows of palette characters, centred in the given size and outlined. */
export function sprite(text, width = 16, height = 16) {
  const fill = grid(text);
  const left = Math.floor((width - fill.width) / 2);
  const top = Math.floor((height - fill.height) / 2);
  if (left < 1 || top < 1) throw new Error(`No room for an outline in ${width}x${height}:${text}`);
  const at = (x, y) => fill.at(x - left, y - top);
  return paint(width, height, (x, y) => {
    if (at(x, y) !== ".") return at(x, y);
    const neighbours = [at(x - 1, y), at(x + 1, y), at(x, y - 1), at(x, y + 1)];
    return neighbours.some((color) => color !== ".") ? "o" : ".";
  });
}

/** Swaps each character of `from` for the one at the same place in `to`. */
export function recolor(picture, from, to) {
  return paint(picture.width, picture.height, (x, y) => {
    const color = picture.at(x, y);
    return to[from.indexOf(color)] ?? color;
  });
}

export function encode({ width, height, at }) {
  const png = new PNG({ width, height });
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const color = at(x, y);
      if (color !== ".") png.data.set(rgba(color), (y * width + x) * 4);
    }
  }
  return PNG.sync.write(png);
}
