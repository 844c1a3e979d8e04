import type { Rect, Vec2 } from "../../public.ts";
import { refuse } from "../shared/arguments.ts";
import { around, overlaps } from "./areas.ts";
import { cellOf, codeOf, type TileCell, type TileCellInput } from "./cell-code.ts";
import {
  BLOCK,
  blocksOf,
  codeAt,
  Draft,
  isInReach,
  REACH,
  REGION,
  summaryOf,
  type Block,
  type Regions,
} from "./regions.ts";

/** A line of a file that could not be read. It is saved again as it was. */
export interface Unread {
  readonly group: string | undefined;
  readonly key: string;
  readonly line: unknown;
  readonly fault: string;
}

/** A version that a later one was made from by changing one cell. */
interface Earlier {
  readonly next: TileCells;
  readonly x: number;
  readonly y: number;
  readonly code: number;
}

export const REGIONS = Symbol("regions");
export const UNREAD = Symbol("unread");
export const IS_SAME = Symbol("isSame");
export const FROM_REGIONS = Symbol("fromRegions");

const NO_REGIONS: Regions = /* @__PURE__ */ new Map();
const NONE: readonly Unread[] = [];

export function checkCell(caller: string, cell: Vec2): void {
  if (!Number.isInteger(cell?.x) || !Number.isInteger(cell.y))
    refuse(
      caller,
      "the cell",
      typeof cell?.x === "number" ? [cell.x, cell.y] : cell,
      "{ x, y } in whole numbers, as localToMap gives",
    );
}

function areSame(a: Block | undefined, b: Block | undefined): boolean {
  return a === b || (!!a && !!b && a.every((code, i) => code === b[i]));
}

/**
 * The cells of a `TileMapLayer`. It never changes: `with` gives another, which shares all the rest with this one.
 *
 * @example
 * edit.set(layer, "cells", layer.cells.with({ x: 3, y: -1 }, 12));
 */
export class TileCells {
  // A program may set a million cells one by one. So the newest version has a draft, which `with` changes and hands on.
  // An older version knows only the cell in which it differs from the next, until it is asked for something.
  #state: Regions | Draft | Earlier = NO_REGIONS;
  [UNREAD] = NONE;

  constructor(entries?: Iterable<readonly [cell: Vec2, content: TileCellInput]>) {
    if (entries === undefined) return;
    if (!(Symbol.iterator in Object(entries)))
      refuse("new TileCells", "its entries", entries, "a list of [cell, tile]");
    const draft = (this.#state = new Draft(NO_REGIONS));
    for (const entry of entries) {
      if (!Array.isArray(entry)) refuse("new TileCells", "each entry", entry, "[cell, tile]");
      checkPlace("new TileCells", entry[0] as Vec2);
      draft.set(entry[0].x, entry[0].y, codeOf("new TileCells", entry[1]));
    }
  }

  static [FROM_REGIONS](regions: Regions, unread: readonly Unread[]): TileCells {
    const cells = new TileCells();
    cells.#state = regions;
    if (unread.length > 0) cells[UNREAD] = unread;
    return cells;
  }

  /** How many cells are not empty. */
  get size(): number {
    return [...this[REGIONS].values()].reduce((sum, region) => sum + summaryOf(region).count, 0);
  }

  /** The smallest rectangle of cells that holds all of those. */
  get bounds(): Rect {
    return around([...this[REGIONS].values()].map((region) => summaryOf(region).bounds));
  }

  /** What a cell shows, or null if it is empty. */
  get(cell: Vec2): TileCell | null {
    checkCell("get", cell);
    return cellOf(this.#codeAt(cell));
  }

  /** These cells, with one of them changed. Null empties it. */
  with(cell: Vec2, content: TileCellInput): TileCells {
    checkPlace("with", cell);
    const [code, before] = [codeOf("with", content), this.#codeAt(cell)];
    if (code === before) return this;
    const next = new TileCells();
    const draft = (next.#state = this.#state instanceof Draft ? this.#state : new Draft(this[REGIONS]));
    if (draft === this.#state) this.#state = { next, x: cell.x, y: cell.y, code: before };
    next[UNREAD] = this[UNREAD];
    draft.set(cell.x, cell.y, code);
    return next;
  }

  /** The cells that are not empty, row by row. With `area`, only those in that rectangle of cells. */
  entries(area?: Rect): [cell: Vec2, content: TileCell][] {
    if (area !== undefined && typeof area?.width !== "number") refuse("entries", "area", area, "a rectangle");
    const isWanted = (x: number, y: number, side: number): boolean =>
      !area || overlaps(area, { x, y, width: side, height: side });
    const found: [Vec2, TileCell][] = [];
    for (const region of this[REGIONS].values()) {
      for (const { x, y, block } of isWanted(region.x, region.y, REGION) ? blocksOf(region) : []) {
        if (!isWanted(x, y, BLOCK)) continue;
        block.forEach((code, i) => {
          const cell = code !== 0 && { x: x + (i & 15), y: y + (i >> 4) };
          if (cell && isWanted(cell.x, cell.y, 1)) found.push([cell, cellOf(code) as TileCell]);
        });
      }
    }
    return found.sort(([a], [b]) => a.y - b.y || a.x - b.x);
  }

  /** The squares of 16 × 16 cells in which `other` differs. It takes time in proportion to the change. */
  changedAreas(other: TileCells): Rect[] {
    if (!(other instanceof TileCells)) refuse("changedAreas", "its argument", other, "a TileCells");
    const [ours, theirs] = [this[REGIONS], other[REGIONS]];
    return [...new Map([...ours, ...theirs])].flatMap(([key, { x, y, blocks }]) => {
      const [a, b] = [ours.get(key), theirs.get(key)];
      return (a === b ? [] : [...blocks.keys()])
        .filter((i) => !areSame(a?.blocks[i], b?.blocks[i]))
        .map((i) => ({ x: x + BLOCK * (i & 3), y: y + BLOCK * (i >> 2), width: BLOCK, height: BLOCK }));
    });
  }

  [IS_SAME](other: TileCells): boolean {
    // The usual case is told without ending the draft.
    if (other.#state instanceof Draft && (this.#state as Earlier).next === other) return false;
    return (
      JSON.stringify(this[UNREAD]) === JSON.stringify(other[UNREAD]) && this.changedAreas(other).length === 0
    );
  }

  get [REGIONS](): Regions {
    if (this.#state instanceof Draft) this.#state = this.#state.finish();
    if (this.#state instanceof Map) return this.#state as Regions;
    const steps = [this.#state as Earlier];
    for (const { next } of steps) if ("next" in next.#state) steps.push(next.#state);
    const draft = new Draft((steps.at(-1) as Earlier).next[REGIONS]);
    for (const { x, y, code } of steps.reverse()) draft.set(x, y, code);
    return (this.#state = draft.finish());
  }

  #codeAt({ x, y }: Vec2): number {
    if (!isInReach(x, y)) return 0;
    return this.#state instanceof Draft ? this.#state.get(x, y) : codeAt(this[REGIONS], x, y);
  }
}

function checkPlace(caller: string, cell: Vec2): void {
  checkCell(caller, cell);
  if (!isInReach(cell.x, cell.y))
    throw new RangeError(
      `The cell ${cell.x}, ${cell.y} is too far away. Keep cells within ${REACH.toLocaleString("en")} of the origin.`,
    );
}
