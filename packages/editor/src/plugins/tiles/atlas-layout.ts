import type { Rect, Texture2D, Tile, TileSet, Vec2 } from "#core/index.js";

/** Where an atlas is in the palette, in the palette's pixels. */
export interface Sheet extends Rect {
  readonly texture: Texture2D;
  readonly tiles: readonly Tile[];
}

export interface AtlasLayout {
  readonly sheets: readonly Sheet[];
  readonly zoom: number;
  readonly size: Vec2;
}

const GAP = 8;

/** Sets all atlases in rows, as words are. */
export function layOut(tileSet: TileSet, zoom: number, room: number): AtlasLayout {
  const sheets: Sheet[] = [];
  let [x, y, right, bottom] = [GAP, GAP, 0, 0];
  for (const atlas of tileSet.atlases) {
    if (!atlas?.texture) continue;
    const { texture } = atlas;
    const [width, height] = [texture.size.x * zoom, texture.size.y * zoom];
    if (x > GAP && x + width > room - GAP) [x, y] = [GAP, bottom];
    sheets.push({ x, y, width, height, texture, tiles: tileSet.tilesOf(atlas) });
    x = Math.ceil(x + width + GAP);
    [right, bottom] = [Math.max(right, x), Math.max(bottom, Math.ceil(y + height + GAP))];
  }
  return { sheets, zoom, size: { x: right, y: bottom } };
}

export function boxOf({ x, y }: Sheet, { region }: Tile, zoom: number): Rect {
  return {
    x: x + region.x * zoom,
    y: y + region.y * zoom,
    width: region.width * zoom,
    height: region.height * zoom,
  };
}

export function touches(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x <= a.x + a.width && a.y < b.y + b.height && b.y <= a.y + a.height;
}

/** The tiles in an area of the palette, each with its box. */
export function tilesIn({ sheets, zoom }: AtlasLayout, area: Rect): { tile: Tile; box: Rect }[] {
  return sheets
    .filter((sheet) => touches(area, sheet))
    .flatMap((sheet) =>
      sheet.tiles
        .map((tile) => ({ tile, box: boxOf(sheet, tile, zoom) }))
        .filter(({ box }) => touches(area, box)),
    );
}
