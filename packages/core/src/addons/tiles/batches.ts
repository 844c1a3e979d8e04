import type { Rect } from "../../public.ts";
import { overlaps } from "./areas.ts";
import { idOf } from "./cell-code.ts";
import { BLOCK, blocksOf, REGION, type PlacedBlock, type Regions } from "./regions.ts";
import type { Matrix, Tile, TileTable } from "./tile-table.ts";

/** Cells that are drawn together, in order. */
export interface Batch {
  readonly tiles: readonly Tile[];
  readonly choices: Uint32Array;
  readonly matrices: Float32Array;
}

/** A tile in one of the ways that it can be flipped and turned. */
interface Look {
  readonly tile: Tile;
  readonly matrix: Matrix;
  /** Its tile's index in the batch that is being made. */
  choice: number;
  batch: object | undefined;
}

/** The cells at one height, from left to right: the look, left and top of each. */
export interface Line {
  readonly y: number;
  readonly looks: Look[];
  readonly places: number[];
}

const looksByTable = /* @__PURE__ */ new WeakMap<TileTable, Map<number, Look | undefined>>();

/** The blocks that have cells in an area. In this order, and each read from its bottom row up, any line comes from left to right. */
export function blocksIn(regions: Regions, { grid }: TileTable, area: Rect): PlacedBlock[] {
  const isIn = ({ x, y }: { x: number; y: number }, side: number): boolean => {
    const [left, top] = [grid.leftOf(x, y), grid.topOf(x, y)];
    // No grid reaches further than this, and it is far quicker to work out than the true box.
    const reach = {
      x: left - (grid.shape === "isometric" ? side / 2 : 1) * grid.width,
      y: top - grid.height,
      width: (side + 2) * grid.width,
      height: (side + 2) * grid.height,
    };
    return overlaps(area, reach);
  };
  return [...regions.values()]
    .flatMap((region) => (isIn(region, REGION) ? blocksOf(region) : []))
    .filter((block) => isIn(block, BLOCK))
    .sort((a, b) => a.x - b.x || b.y - a.y);
}

/** The cells whose boxes begin in an area, by the height that they are drawn or sorted at, from the top. */
export function linesIn(
  blocks: readonly PlacedBlock[],
  table: TileTable,
  area: Rect,
  sortsByY: boolean,
): Line[] {
  const { grid } = table;
  const looks = looksByTable.get(table) ?? new Map<number, Look | undefined>();
  looksByTable.set(table, looks);
  const [lines, right, bottom] = [new Map<number, Line>(), area.x + area.width, area.y + area.height];
  let line: Line | undefined;
  for (const { x, y, block } of blocks) {
    for (let row = BLOCK - 1; row >= 0; row--) {
      for (let column = 0; column < BLOCK; column++) {
        const code = block[row * BLOCK + column] as number;
        if (code === 0) continue;
        const left = grid.leftOf(x + column, y + row);
        const top = grid.topOf(x + column, y + row);
        if (left < area.x || left >= right || top < area.y || top >= bottom) continue;
        const look = looks.get(code) ?? lookOf(table, code, looks);
        if (!look) continue;
        const height = top + grid.height / 2 + (sortsByY ? look.tile.ySortOrigin : 0);
        if (line?.y !== height) line = lines.get(height);
        if (!line) lines.set(height, (line = { y: height, looks: [], places: [] }));
        line.looks.push(look);
        line.places.push(left, top);
      }
    }
  }
  return [...lines.values()].sort((a, b) => a.y - b.y);
}

function lookOf(table: TileTable, code: number, looks: Map<number, Look | undefined>): Look | undefined {
  const tile = table.get(idOf(code));
  const look = tile && { tile, matrix: table.placing(tile, code), choice: 0, batch: undefined };
  looks.set(code, look);
  return look;
}

export function batchOf(lines: readonly Line[], isLeftward: boolean): Batch {
  const count = lines.reduce((sum, { looks }) => sum + looks.length, 0);
  const batch = {
    tiles: [] as Tile[],
    choices: new Uint32Array(count),
    matrices: new Float32Array(6 * count),
  };
  const { tiles, choices, matrices } = batch;
  const mark = {};
  let next = 0;
  for (const { looks, places } of lines) {
    for (let step = 0; step < looks.length; step++, next++) {
      const i = isLeftward ? looks.length - 1 - step : step;
      const look = looks[i] as Look;
      if (look.batch !== mark) [look.batch, look.choice] = [mark, tiles.push(look.tile) - 1];
      const { matrix } = look;
      const at = 6 * next;
      choices[next] = look.choice;
      matrices[at] = matrix[0];
      matrices[at + 1] = matrix[1];
      matrices[at + 2] = matrix[2];
      matrices[at + 3] = matrix[3];
      matrices[at + 4] = matrix[4] + (places[2 * i] as number);
      matrices[at + 5] = matrix[5] + (places[2 * i + 1] as number);
    }
  }
  return batch;
}
