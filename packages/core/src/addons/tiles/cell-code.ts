import { refuse } from "../shared/arguments.ts";

/** What one cell shows. Its tile is flipped first, and then turned. */
export interface TileCell {
  /** The tile's id in the tile set. */
  readonly tile: number;
  readonly flipH: boolean;
  readonly flipV: boolean;
  /** Clockwise. A turn is a quarter, or a sixth on a hexagonal grid. */
  readonly turns: number;
}

/** A tile's id, a cell that may leave out all but that, or null for an empty cell. */
export type TileCellInput = number | (Partial<TileCell> & Pick<TileCell, "tile">) | null;

// A cell is stored as one number, its code: 0 if it is empty, and otherwise the id plus one, with the rest above that.

export const MAX_TILE_ID = 9_999_999;
export const ID_BITS = 0xff_ff_ff;
export const FLIP_H = 1 << 24;
export const FLIP_V = 1 << 25;
export const TURN_SHIFT = 26;

export const idOf = (code: number): number => (code & ID_BITS) - 1;

export function codeOf(caller: string, given: TileCellInput): number {
  if (given === null) return 0;
  const {
    tile,
    flipH,
    flipV,
    turns = 0,
  } = typeof given === "object" ? given : ({ tile: given } as Partial<TileCell>);
  if (!Number.isInteger(tile) || (tile as number) < 0 || (tile as number) > MAX_TILE_ID)
    refuse(
      caller,
      "the tile",
      tile,
      `an id from 0 to ${MAX_TILE_ID}, { tile, flipH, flipV, turns }, or null for none`,
    );
  if (!Number.isInteger(turns) || turns < 0 || turns > 5)
    refuse(caller, "turns", turns, "a whole number from 0 to 5");
  return ((tile as number) + 1) | (flipH ? FLIP_H : 0) | (flipV ? FLIP_V : 0) | (turns << TURN_SHIFT);
}

export function cellOf(code: number): TileCell | null {
  return code === 0
    ? null
    : { tile: idOf(code), flipH: !!(code & FLIP_H), flipV: !!(code & FLIP_V), turns: code >> TURN_SHIFT };
}

function wordOf(code: number): string {
  if (code === 0) return ".";
  const turns = code >> TURN_SHIFT;
  return `${idOf(code)}${code & FLIP_H ? "h" : ""}${code & FLIP_V ? "v" : ""}${turns ? `r${turns}` : ""}`;
}

/** Cells from left to right, as in `.*3 12 7h 4*11`. Empty ones at the end are left out. */
export function lineOf(codes: ArrayLike<number>): string {
  const words: string[] = [];
  for (let i = 0, count = 1; i < codes.length; i += count) {
    const code = codes[i] as number;
    for (count = 1; codes[i + count] === code;) count++;
    if (code === 0 && i + count === codes.length) break;
    const word = wordOf(code);
    words.push(count === 1 ? word : count === 2 ? `${word} ${word}` : `${word}*${count}`);
  }
  return words.join(" ");
}

const WORD = /^(?:\.|(\d{1,7})(h?)(v?)(?:r([0-5]))?)(?:\*([1-9]\d{0,3}))?$/;
const MOST_IN_A_LINE = 10_000;

/** The inverse of `lineOf`. For a line that cannot be read, it gives the word at fault. */
export function codesIn(line: string): number[] | string {
  const codes: number[] = [];
  for (const word of line.trim().split(/\s+/)) {
    const parts = WORD.exec(word);
    if (!parts || codes.length > MOST_IN_A_LINE) return word;
    const code =
      parts[1] === undefined
        ? 0
        : (Number(parts[1]) + 1) |
          (parts[2] ? FLIP_H : 0) |
          (parts[3] ? FLIP_V : 0) |
          (Number(parts[4] ?? 0) << TURN_SHIFT);
    for (let count = Number(parts[5] ?? 1); count > 0; count--) codes.push(code);
  }
  return codes;
}
