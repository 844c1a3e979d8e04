import type { Rect } from "../../public.ts";
import { idOf } from "./cell-code.ts";

// Cells are kept in blocks of 16 × 16, and blocks in regions of 4 × 4. Neither changes once it is in use. So two versions of a
// map share all that they have in common, and what is worked out for a region is kept for as long as it lasts.

export const BLOCK = 16;
export const REGION = 64;
/** Cells are within this distance of the origin. */
export const REACH = 2 ** 20;

export type Block = Uint32Array;

export interface Region {
  /** Its first cell. */
  readonly x: number;
  readonly y: number;
  /** Row by row. One that is empty is missing. */
  readonly blocks: readonly (Block | undefined)[];
}

/** By `regionKey`, which is in order from the top left. */
export type Regions = ReadonlyMap<number, Region>;

export interface PlacedBlock {
  readonly x: number;
  readonly y: number;
  readonly block: Block;
}

export const regionKey = (x: number, y: number): number => (((y + REACH) >> 6) << 15) | ((x + REACH) >> 6);
const blockIndex = (x: number, y: number): number => ((y >> 2) & 12) | ((x >> 4) & 3);
const cellIndex = (x: number, y: number): number => ((y & 15) << 4) | (x & 15);

export const isInReach = (x: number, y: number): boolean =>
  x >= -REACH && x < REACH && y >= -REACH && y < REACH;

export function codeAt(regions: Regions, x: number, y: number): number {
  return regions.get(regionKey(x, y))?.blocks[blockIndex(x, y)]?.[cellIndex(x, y)] ?? 0;
}

export function blocksOf({ x, y, blocks }: Region): PlacedBlock[] {
  return blocks.flatMap((block, i) =>
    block ? { x: x + BLOCK * (i & 3), y: y + BLOCK * (i >> 2), block } : [],
  );
}

/** Changes to some regions, which it leaves as they are. */
export class Draft {
  /** How many blocks it has made. */
  size = 0;
  readonly #base: Regions;
  readonly #changed = new Map<number, Region & { readonly blocks: (Block | undefined)[] }>();

  constructor(base: Regions) {
    this.#base = base;
  }

  get(x: number, y: number): number {
    return codeAt(this.#changed.has(regionKey(x, y)) ? this.#changed : this.#base, x, y);
  }

  set(x: number, y: number, code: number): void {
    const [key, index] = [regionKey(x, y), blockIndex(x, y)];
    const before = this.#base.get(key);
    let region = this.#changed.get(key);
    if (!region)
      this.#changed.set(
        key,
        (region = {
          x: x & -REGION,
          y: y & -REGION,
          blocks: Array.from({ length: 16 }, (_, i) => before?.blocks[i]),
        }),
      );
    let block = region.blocks[index];
    if (!block || block === before?.blocks[index]) {
      block = region.blocks[index] = block?.slice() ?? new Uint32Array(BLOCK * BLOCK);
      this.size++;
    }
    block[cellIndex(x, y)] = code;
  }

  /** The draft must not be changed after this. */
  finish(): Regions {
    const regions = new Map(this.#base);
    for (const [key, region] of this.#changed) {
      const blocks = region.blocks.map((block) => (block?.some(Boolean) ? block : undefined));
      if (blocks.some(Boolean)) regions.set(key, { ...region, blocks });
      else regions.delete(key);
    }
    return regions;
  }
}

export interface Summary {
  readonly count: number;
  readonly bounds: Rect;
  readonly ids: ReadonlySet<number>;
}

const summaries = /* @__PURE__ */ new WeakMap<Region, Summary>();

export function summaryOf(region: Region): Summary {
  const known = summaries.get(region);
  if (known) return known;
  let [count, left, top, right, bottom, last] = [0, Infinity, Infinity, -Infinity, -Infinity, 0];
  const ids = new Set<number>();
  for (const { x, y, block } of blocksOf(region)) {
    for (let i = 0; i < block.length; i++) {
      const code = block[i] as number;
      if (code === 0) continue;
      if (code !== last) ids.add(idOf((last = code)));
      count++;
      left = Math.min(left, x + (i & 15));
      right = Math.max(right, x + (i & 15));
      top = Math.min(top, y + (i >> 4));
      bottom = Math.max(bottom, y + (i >> 4));
    }
  }
  const summary = {
    count,
    ids,
    bounds: { x: left, y: top, width: right - left + 1, height: bottom - top + 1 },
  };
  summaries.set(region, summary);
  return summary;
}
