import { PNG } from "pngjs";

/** A row of plain tiles, 16 pixels each. With `height`, they are that tall. */
export function colorSheet(colors, height = 16) {
  const png = new PNG({ width: 16 * colors.length, height });
  for (let i = 0; i < png.width * height; i++)
    png.data.set([...Buffer.from(colors[(i % png.width) >> 4].slice(1), "hex"), 255], 4 * i);
  return PNG.sync.write(png);
}

/** The `cells` of a saved layer as rows of text, from the top left of those that are used. */
export function pictureOf(cells = {}) {
  const used = Object.values(cells)
    .flatMap(Object.entries)
    .flatMap(([place, line]) => {
      const [left, y] = place.split(",").map(Number);
      return String(line)
        .split(" ")
        .flatMap((run) => Array(Number(run.split("*")[1] ?? 1)).fill(run.split("*")[0]))
        .map((tile, i) => ({ x: left + i, y, tile }));
    })
    .filter(({ tile }) => tile !== ".");
  const range = (axis) => {
    const values = used.map((cell) => cell[axis]);
    const least = Math.min(...values);
    return Array.from({ length: Math.max(...values) - least + 1 }, (_, i) => least + i);
  };
  return range("y").map((y) =>
    range("x")
      .map((x) => used.find((cell) => cell.x === x && cell.y === y)?.tile ?? ".")
      .join(" "),
  );
}

/** Where the middle of a cell of 16 pixels is in the page, for a game that is `width` pixels wide. */
export async function cellFinder(page, width) {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  const screen = await page.locator(".tm-screen").boundingBox();
  const side = (16 * screen.width) / width;
  return (x, y) => ({ x: screen.x + (x + 0.5) * side, y: screen.y + (y + 0.5) * side });
}

/** A Tiled map with one layer, whose rows are gids. Its tile set is `tiles.png`, of three tiles; the first is solid. */
export const tiledMap = (rows, more = "") => `<?xml version="1.0" encoding="UTF-8"?>
<map version="1.10" orientation="orthogonal" width="${rows[0].length}" height="${rows.length}" tilewidth="16" tileheight="16">
 <tileset firstgid="1" name="tiles" tilewidth="16" tileheight="16" tilecount="3" columns="3">
  <image source="tiles.png" width="48" height="16"/>
  <tile id="0"><objectgroup><object id="1" x="0" y="0" width="16" height="16"/></objectgroup></tile>
 </tileset>
 <layer id="1" name="Ground" width="${rows[0].length}" height="${rows.length}">
  <data encoding="csv">${rows.map((row) => [...row].join()).join(",\n")}</data>
 </layer>${more}
</map>
`;
