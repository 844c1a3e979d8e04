import type { Vec2 } from "../../public.ts";
import type { TileCell } from "./cell-code.ts";
import type { TileCells } from "./tile-cells.ts";
import type { TileTable } from "./tile-table.ts";

// A tile's pattern has nine slots, row by row. A terrain that is marked only at corners is painted on the corners of cells.
// Any other is painted on cells, and each of those reaches towards the neighbours that have it too.

type Pattern = readonly number[];

const CENTER = 4;
const CORNERS = [0, 2, 6, 8];
const SIDES = [1, 3, 5, 7];
const BLANK: Pattern = [0, 0, 0, 0, 0, 0, 0, 0, 0];
/** How many cells away a corner terrain may change others, to find a way between two terrains that have no tile together. */
const MOST_RINGS = 3;

const acrossOf = (slot: number): number => (slot % 3) - 1;
const downOf = (slot: number): number => Math.floor(slot / 3) - 1;
const slotAt = (across: number, down: number): number => 3 * down + across + CENTER;
const keyOf = ({ x, y }: Vec2): string => `${x},${y}`;

/** From 0 to 1, and always the same for a cell, so that painting it again does not change it. */
function chanceAt({ x, y }: Vec2): number {
  let bits = Math.imul(x, 0x9e_37_79_b1) ^ Math.imul(y + 0x7f_4a, 0x85_eb_ca_6b);
  bits = Math.imul(bits ^ (bits >>> 15), 0x2c_1b_3c_6d);
  return (Math.imul(bits ^ (bits >>> 13), 0x29_7a_2d_39) >>> 0) / 2 ** 32;
}

/** One use of a terrain on some cells. */
export class TerrainPainter {
  cells: TileCells;
  readonly #table: TileTable;
  readonly #marked: readonly {
    readonly id: number;
    readonly pattern: Pattern;
    readonly probability: number;
  }[];
  readonly #isOnCorners = new Map<number, boolean>();

  constructor(table: TileTable, cells: TileCells) {
    this.#table = table;
    this.cells = cells;
    this.#marked = [...table.settings]
      .filter(([id, { terrain }]) => terrain.some(Boolean) && table.get(id))
      .map(([id, { terrain, probability }]) => ({ id, pattern: terrain, probability }));
  }

  hasTiles(terrain: number): boolean {
    return this.#marked.some(({ pattern }) => pattern.includes(terrain));
  }

  /** Terrain 0 erases. */
  paint(places: readonly Vec2[], terrain: number): void {
    const onCorners = places.filter((place) =>
      this.#usesCorners(terrain || Math.max(...this.#patternAt(place))),
    );
    const others =
      onCorners.length === 0
        ? places
        : places.filter((place) => !terrain && !this.#usesCorners(Math.max(...this.#patternAt(place))));
    this.#paintCells(others, terrain);
    this.#paintCorners(onCorners, terrain);
  }

  #usesCorners(terrain: number): boolean {
    if (!this.#isOnCorners.has(terrain)) {
      const isAt = (slots: readonly number[]): boolean =>
        this.#marked.some(({ pattern }) => slots.some((slot) => pattern[slot] === terrain));
      this.#isOnCorners.set(
        terrain,
        terrain > 0 && this.#table.grid.shape !== "hexagonal" && isAt(CORNERS) && !isAt(SIDES),
      );
    }
    return this.#isOnCorners.get(terrain) as boolean;
  }

  #patternAt(place: Vec2 | undefined): Pattern {
    const cell = place && this.cells.get(place);
    const pattern = cell && this.#table.settings.get(cell.tile)?.terrain;
    return cell && pattern?.length
      ? cell.flipH || cell.flipV || cell.turns
        ? asPlaced(pattern, cell)
        : pattern
      : BLANK;
  }

  #neighbor(place: Vec2, slot: number): Vec2 | undefined {
    return this.#table.grid.neighborOf(place, acrossOf(slot), downOf(slot));
  }

  /** Gives a cell one of the tiles that cost least, unless the one that it has does, or none costs `most` or less. */
  #choose(place: Vec2, costOf: (pattern: Pattern) => number, most = Number.MAX_VALUE): void {
    const costs = this.#marked.map(({ pattern }) => costOf(pattern));
    const least = costs.reduce((a, b) => Math.min(a, b), Infinity);
    const present = this.#patternAt(place);
    if (least > most || (present !== BLANK && costOf(present) <= least)) return;
    const best = this.#marked.filter((_, i) => costs[i] === least);
    let left = chanceAt(place) * best.reduce((sum, { probability }) => sum + probability, 0);
    this.cells = this.cells.with(
      place,
      (best.find(({ probability }) => (left -= probability) < 0) ?? best[0])?.id ?? null,
    );
  }

  #paintCells(places: readonly Vec2[], terrain: number): void {
    const affected = new Map(places.map((place) => [keyOf(place), place]));
    const painted = new Set(affected.keys());
    const terrainAt = (place: Vec2 | undefined): number =>
      place && painted.has(keyOf(place)) ? terrain : (this.#patternAt(place)[CENTER] as number);
    for (const place of places) {
      if (!terrain) this.cells = this.cells.with(place, null);
      for (const slot of BLANK.keys()) {
        const neighbor = this.#neighbor(place, slot);
        if (neighbor) affected.set(keyOf(neighbor), neighbor);
      }
    }
    const isHex = this.#table.grid.shape === "hexagonal";
    for (const place of affected.values()) {
      const own = terrainAt(place);
      if (!own || this.#usesCorners(own)) continue;
      const around = BLANK.map((_, slot) => terrainAt(this.#neighbor(place, slot)));
      const isJoined = around.map(
        (other, slot) =>
          other === own &&
          (isHex || (around[slotAt(acrossOf(slot), 0)] === own && around[slotAt(0, downOf(slot))] === own)),
      );
      this.#choose(place, (pattern) => {
        if (pattern[CENTER] !== own) return Infinity;
        let cost = 0;
        for (let slot = 0; slot < 9; slot++) {
          if ((pattern[slot] === own) !== isJoined[slot]) cost += isHex || slot % 2 === 1 ? 64 : 8;
          else if (pattern[slot] !== own && pattern[slot] !== around[slot]) cost++;
        }
        return cost;
      });
    }
  }

  #paintCorners(places: readonly Vec2[], terrain: number): void {
    const { grid } = this.#table;
    /** The terrain of each corner that is settled. A corner is known by where it is. */
    const settled = new Map<string, number>();
    const cornerKey = (place: Vec2, slot: number): string => {
      const [a, b] = [grid.centerOf(place), grid.centerOf(this.#neighbor(place, slot) as Vec2)];
      return `${a.x + b.x},${a.y + b.y}`;
    };
    const seen = new Set(places.map(keyOf));
    let [ring, next] = [[...places], [] as Vec2[]];
    const settle = (place: Vec2, slot: number, value: number, isChanged: boolean): void => {
      settled.set(cornerKey(place, slot), value);
      for (const other of isChanged ? [slot, slotAt(acrossOf(slot), 0), slotAt(0, downOf(slot))] : []) {
        const neighbor = this.#neighbor(place, other) as Vec2;
        if (seen.size < seen.add(keyOf(neighbor)).size) next.push(neighbor);
      }
    };
    for (const place of places) for (const slot of CORNERS) settle(place, slot, terrain, true);
    for (let depth = 0; depth <= MOST_RINGS; depth++, [ring, next] = [next, []]) {
      for (const place of ring) {
        const before = this.#patternAt(place);
        const fixed = CORNERS.map((slot) => settled.get(cornerKey(place, slot)));
        const wanted = CORNERS.map((slot, i) => fixed[i] ?? before[slot]);
        if (wanted.every((value) => !value)) {
          if (depth === 0 || before !== BLANK) this.cells = this.cells.with(place, null);
          continue;
        }
        // A tile that is no part of any terrain stays.
        if (depth > 0 && before === BLANK && this.cells.get(place)) continue;
        const costOf = (pattern: Pattern): number =>
          SIDES.some((slot) => pattern[slot])
            ? Infinity
            : CORNERS.reduce(
                (sum, slot, i) => sum + (pattern[slot] === wanted[i] ? 0 : fixed[i] === undefined ? 1 : 8),
                0,
              );
        // An empty cell gets only a tile that is empty wherever it should be.
        this.#choose(
          place,
          costOf,
          depth > 0 && before === BLANK ? 0 : depth > 0 && !terrain ? 7 : undefined,
        );
        const after = this.#patternAt(place);
        CORNERS.forEach(
          (slot, i) =>
            fixed[i] === undefined &&
            after !== BLANK &&
            settle(place, slot, after[slot] as number, after[slot] !== before[slot]),
        );
      }
    }
  }
}

/** A pattern as a flipped or turned cell shows it. */
function asPlaced(pattern: Pattern, { flipH, flipV, turns }: TileCell): Pattern {
  const placed = [...pattern];
  pattern.forEach((value, slot) => {
    let [across, down] = [acrossOf(slot) * (flipH ? -1 : 1), downOf(slot) * (flipV ? -1 : 1)];
    for (let i = 0; i < turns; i++) [across, down] = [-down, across];
    placed[slotAt(across, down)] = value;
  });
  return placed;
}
