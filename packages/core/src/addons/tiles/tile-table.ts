import { Texture2D, untracked, type Rect, type Vec2 } from "../../public.ts";
import { FLIP_H, FLIP_V, TURN_SHIFT } from "./cell-code.ts";
import type { Grid } from "./grid.ts";
import type { TileAtlas } from "./tile-atlas.ts";
import { PLAIN_TILE, type TileSettings } from "./tile-settings.ts";

/** One tile of a `TileSet`. */
export interface Tile extends TileSettings {
  readonly id: number;
  readonly atlas: TileAtlas;
  /** Its column and row in the atlas. */
  readonly place: Vec2;
  /** Its part of the atlas's image. */
  readonly region: Rect;
  /** Its picture. */
  readonly texture: Texture2D;
}

/** An atlas as it is now. */
interface Sheet extends Pick<
  TileAtlas,
  "margin" | "spacing" | "offset" | "firstId" | "columns" | "tileSize"
> {
  readonly atlas: TileAtlas;
  readonly texture: Texture2D;
  /** How many tiles the image has room for, across and down. */
  readonly count: Vec2;
  readonly scale: Vec2;
}

export type Matrix = readonly [a: number, b: number, c: number, d: number, x: number, y: number];

const each = (along: (axis: keyof Vec2) => number): Vec2 => ({ x: along("x"), y: along("y") });

function sheetOf(atlas: TileAtlas, texture: Texture2D, grid: Grid): Sheet {
  const { margin, spacing, offset, firstId, drawnSize } = atlas;
  const tileSize = each((axis) => atlas.tileSize[axis] || (axis === "x" ? grid.width : grid.height));
  const count = each((axis) =>
    Math.max(
      0,
      Math.floor((texture.size[axis] - margin[axis] + spacing[axis]) / (tileSize[axis] + spacing[axis])),
    ),
  );
  const scale = each((axis) => drawnSize[axis] / tileSize[axis] || 1);
  return {
    atlas,
    texture,
    margin,
    spacing,
    offset,
    firstId,
    tileSize,
    count,
    scale,
    columns: atlas.columns || count.x,
  };
}

class SheetTile {
  readonly #sheet: Sheet;
  #texture: Texture2D | undefined;

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
  }

  /** Made on demand, since a set may have thousands of tiles that no map shows. */
  get texture(): Texture2D {
    return (this.#texture ??= untracked(
      () => new Texture2D({ atlas: this.#sheet.texture, region: (this as unknown as Tile).region }),
    ));
  }
}

/** The tiles of a set by id, for as long as nothing in the set changes. */
export class TileTable {
  readonly grid: Grid;
  readonly settings: ReadonlyMap<number, TileSettings>;
  /** How far past the box of its cell any tile can reach. */
  readonly overhang: number;
  /** Highest first id first. */
  readonly #sheets: readonly Sheet[];
  readonly #tiles = new Map<number, Tile | undefined>();

  constructor(
    grid: Grid,
    atlases: readonly (TileAtlas | null)[],
    settings: ReadonlyMap<number, TileSettings>,
  ) {
    this.grid = grid;
    this.settings = settings;
    this.#sheets = atlases
      .flatMap((atlas) => (atlas?.texture ? sheetOf(atlas, atlas.texture, grid) : []))
      .sort((a, b) => b.firstId - a.firstId);
    const ids = [...this.#sheets.map(({ firstId }) => firstId), ...settings.keys()];
    this.overhang = ids.reduce((most, id) => Math.max(most, this.#overhangOf(this.get(id))), 0);
  }

  get(id: number): Tile | undefined {
    if (!this.#tiles.has(id)) this.#tiles.set(id, this.#make(id));
    return this.#tiles.get(id);
  }

  tilesOf(atlas: TileAtlas): Tile[] {
    const { firstId = 0, columns = 0, count } = this.#sheets.find((sheet) => sheet.atlas === atlas) ?? {};
    const [tiles, covered] = [[] as Tile[], new Set<number>()];
    for (let row = 0; row < (count?.y ?? 0); row++) {
      for (let column = 0; column < Math.min(columns, count?.x ?? 0); column++) {
        const tile = this.get(firstId + row * columns + column);
        if (tile?.atlas !== atlas || covered.has(tile.id)) continue;
        tiles.push(tile);
        for (let i = 1; i < tile.span.x * tile.span.y; i++)
          covered.add(tile.id + Math.floor(i / tile.span.x) * columns + (i % tile.span.x));
      }
    }
    return tiles;
  }

  /** The frame that a tile shows at a time, and the seconds until the next. */
  frameAt({ frames, id }: Tile, time: number): { readonly tile: number; readonly left: number } {
    let left = -(time % frames.reduce((sum, { duration }) => sum + duration, 0));
    for (const { tile, duration } of frames) if ((left += duration) > 0) return { tile, left };
    return { tile: frames[0]?.tile ?? id, left: frames.length > 0 ? 0 : Infinity };
  }

  /** From a square of side 1 to a cell's picture, counted from the top left of the cell's box. */
  placing(tile: Tile, code: number): Matrix {
    const { grid } = this;
    const { scale, offset } = this.#sheetFor(tile.id) as Sheet;
    const [width, height] = [tile.region.width * scale.x, tile.region.height * scale.y];
    const turns = (code >> TURN_SHIFT) % grid.turnCount;
    // Exact for quarter turns, so that neighbours share their corners.
    const exact = (value: number): number => Math.round(value * 1e12) / 1e12;
    const angle = (2 * Math.PI * turns) / grid.turnCount;
    const [cos, sin] = [exact(Math.cos(angle)), exact(Math.sin(angle))];
    const [across, down] = [code & FLIP_H ? -width : width, code & FLIP_V ? -height : height];
    const [a, b, c, d] = [cos * across, sin * across, -sin * down, cos * down];
    const [boxWidth, boxHeight] = cos === 0 ? [height, width] : [width, height];
    const x = offset.x + tile.offset.x + boxWidth / 2;
    const y = offset.y + tile.offset.y + grid.height - boxHeight / 2;
    return [a, b, c, d, x - (a + c) / 2, y - (b + d) / 2];
  }

  #overhangOf(tile: Tile | undefined): number {
    if (!tile) return 0;
    const { width, height } = this.grid;
    const reaches = Array.from({ length: this.grid.turnCount }, (_, turns) => {
      const [a, b, c, d, x, y] = this.placing(tile, turns << TURN_SHIFT);
      return [
        [0, 0],
        [a, b],
        [c, d],
        [a + c, b + d],
      ].flatMap(([across = 0, down = 0]) => [-x - across, -y - down, x + across - width, y + down - height]);
    });
    return Math.max(...reaches.flat());
  }

  #sheetFor(id: number): Sheet | undefined {
    return this.#sheets.find(({ firstId }) => firstId <= id);
  }

  #make(id: number): Tile | undefined {
    const sheet = this.#sheetFor(id);
    if (!sheet || !Number.isInteger(id)) return undefined;
    const { atlas, firstId, columns, count, margin, spacing, tileSize } = sheet;
    const place = { x: (id - firstId) % columns, y: Math.floor((id - firstId) / columns) };
    if (!(place.x < count.x && place.y < count.y)) return undefined;
    const settings = this.settings.get(id) ?? PLAIN_TILE;
    const corner = each((axis) => margin[axis] + place[axis] * (tileSize[axis] + spacing[axis]));
    const last = { x: Math.min(columns, count.x), y: count.y };
    const span = each((axis) => Math.min(settings.span[axis], last[axis] - place[axis]));
    const size = each((axis) => span[axis] * (tileSize[axis] + spacing[axis]) - spacing[axis]);
    return Object.freeze(
      Object.assign(new SheetTile(sheet), settings, {
        id,
        atlas,
        place,
        span,
        region: { ...corner, width: size.x, height: size.y },
      }),
    );
  }
}
