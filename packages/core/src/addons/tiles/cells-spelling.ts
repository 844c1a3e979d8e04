import { prop, toSpelling, type DeclareKind, type ReadonlyData } from "../../public.ts";
import { shown } from "../shared/arguments.ts";
import { codesIn, lineOf } from "./cell-code.ts";
import { BLOCK, blocksOf, Draft, isInReach, regionKey, type Region, type Regions } from "./regions.ts";
import { FROM_REGIONS, IS_SAME, REGIONS, TileCells, UNREAD, type Unread } from "./tile-cells.ts";

// A file has a group for each region, and in it a line for each row of each block, under the place of its first cell. The lines
// of a block stay together, so changes to different parts of a map are far apart in the file.

type Lines = Readonly<Record<string, ReadonlyData>>;

/** The most blocks that a file's layer may have. Full, they hold 16.7 million cells in 64 MB. */
const MOST_BLOCKS = 65_536;
const PLACE = /^\s*(-?\d{1,7})\s*,\s*(-?\d{1,7})\s*$/;
const DATA = /* @__PURE__ */ prop.data();

const regionsRead = /* @__PURE__ */ new WeakMap<Lines, Region>();
const spellings = /* @__PURE__ */ new WeakMap<Region, Lines>();

const isLines = (data: ReadonlyData | undefined): data is Lines =>
  typeof data === "object" && data !== null && !Array.isArray(data);

function spellRegion(region: Region): Lines {
  const known = spellings.get(region);
  if (known) return known;
  const lines: Record<string, string> = {};
  for (const { x, y, block } of blocksOf(region)) {
    for (let row = 0; row < BLOCK; row++) {
      const line = lineOf(block.subarray(row * BLOCK, (row + 1) * BLOCK));
      if (line) lines[`${x},${y + row}`] = line;
    }
  }
  const frozen = toSpelling(DATA, lines) as Lines;
  spellings.set(region, frozen);
  regionsRead.set(frozen, region);
  return frozen;
}

export function spellRegions(regions: Regions): Record<string, ReadonlyData> {
  const inOrder = [...regions].sort(([a], [b]) => a - b);
  return Object.fromEntries(inOrder.map(([, region]) => [`${region.x},${region.y}`, spellRegion(region)]));
}

function write(cells: TileCells): Lines {
  const groups = new Map(Object.entries(spellRegions(cells[REGIONS])));
  const free = (key: string, isTaken: (key: string) => boolean): string =>
    isTaken(key) ? free(`${key} unread`, isTaken) : key;
  for (const { group, key, line } of cells[UNREAD]) {
    const lines = group === undefined ? undefined : (groups.get(group) ?? {});
    if (isLines(lines))
      groups.set(group as string, {
        ...lines,
        [free(key, (each) => Object.hasOwn(lines, each))]: line as ReadonlyData,
      });
    else
      groups.set(
        free(key, (each) => groups.has(each)),
        line as ReadonlyData,
      );
  }
  return Object.fromEntries(groups);
}

/** Returns what is wrong with the line, if anything. */
function readLine(draft: Draft, key: string, line: ReadonlyData): string | undefined {
  const [x = Number.NaN, y = Number.NaN] = PLACE.exec(key)?.slice(1).map(Number) ?? [];
  const codes = typeof line === "object" ? JSON.stringify(line) : codesIn(String(line));
  if (!isInReach(x, y) || (typeof codes !== "string" && !isInReach(x + codes.length - 1, y)))
    return "its key must be the place of its first cell, such as 16,-3, and within a million of 0";
  if (typeof codes === "string") return `${shown(codes)} is no cell. Write cells as in 12 7h . 4*11`;
  for (let i = 0; i < codes.length; i++) if (codes[i] !== 0) draft.set(x + i, y, codes[i] as number);
  refusePastLimit(draft.size);
  return undefined;
}

function refusePastLimit(blocks: number): void {
  if (blocks > MOST_BLOCKS)
    throw new Error(
      `a layer may use at most ${MOST_BLOCKS.toLocaleString("en")} squares of 16 × 16 cells. Split it into several layers`,
    );
}

function readGroup(group: string | undefined, lines: Lines, unread: Unread[]): Iterable<Region> {
  const known = regionsRead.get(lines);
  if (known) return [known];
  const [draft, faults] = [new Draft(new Map()), unread.length];
  for (const [key, line] of Object.entries(lines)) {
    const fault = readLine(draft, key, line);
    if (fault) unread.push({ group, key, line, fault });
  }
  const regions = [...draft.finish().values()];
  if (regions.length === 1 && unread.length === faults && group !== undefined) {
    regionsRead.set(lines, regions[0] as Region);
    spellings.set(regions[0] as Region, lines);
  }
  return regions;
}

function merged(under: Region, over: Region): Region {
  const blocks = under.blocks.map(
    (block, i) => block?.map((code, cell) => over.blocks[i]?.[cell] || code) ?? over.blocks[i],
  );
  return { ...under, blocks };
}

/** A file that is written by hand may have lines of any length, at any place, and with no groups. */
function read(spelled: ReadonlyData): TileCells {
  if (spelled !== null && !isLines(spelled))
    throw new Error('expected lines of cells by place, such as { "0,0": 1 2 3 }');
  const [regions, unread] = [new Map<number, Region>(), [] as Unread[]];
  const entries = Object.entries(spelled ?? {});
  const loose = Object.fromEntries(entries.filter(([, lines]) => !isLines(lines)));
  let blocks = 0;
  for (const [group, lines] of [...entries, [undefined, loose] as const]) {
    for (const region of isLines(lines) ? readGroup(group, lines, unread) : []) {
      const key = regionKey(region.x, region.y);
      const under = regions.get(key);
      regions.set(key, under ? merged(under, region) : region);
      refusePastLimit((blocks += region.blocks.filter(Boolean).length));
    }
  }
  return TileCells[FROM_REGIONS](regions, unread);
}

export const tileCells: DeclareKind<TileCells> = /* @__PURE__ */ prop.kind({
  name: "tileCells",
  spelling: DATA,
  read,
  write,
  check(value) {
    if (!(value instanceof TileCells)) throw new Error("expected a TileCells");
    return value;
  },
  equals: (a, b) => a[IS_SAME](b),
});
