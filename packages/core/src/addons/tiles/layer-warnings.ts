import { summaryOf, type Region } from "./regions.ts";
import { REGIONS, UNREAD, type TileCells } from "./tile-cells.ts";
import type { TileTable } from "./tile-table.ts";

const MOST_LISTED = 5;

const missingByTable = /* @__PURE__ */ new WeakMap<TileTable, WeakMap<Region, readonly number[]>>();

function missingIn(region: Region, table: TileTable): readonly number[] {
  const known = missingByTable.get(table) ?? new WeakMap<Region, readonly number[]>();
  const ids = known.get(region) ?? [...summaryOf(region).ids].filter((id) => !table.get(id));
  missingByTable.set(table, known.set(region, ids));
  return ids;
}

export function warningsFor(cells: TileCells, table: TileTable | undefined): string[] {
  const unread = cells[UNREAD]
    .slice(0, MOST_LISTED)
    .map(({ key, fault }) => `The line "${key}" of its cells is skipped, and kept in the file: ${fault}.`);
  if (!table)
    return [...unread, "It has no tile set. Drop an image on the Tiles panel, or choose a tile set."];
  const faulty = [...cells[REGIONS].values()].filter((region) => missingIn(region, table).length > 0);
  if (!faulty[0]) return unread;
  const ids = [...new Set(faulty.flatMap((region) => missingIn(region, table)))].sort((a, b) => a - b);
  const [example] = cells.entries(summaryOf(faulty[0]).bounds).find(([, { tile }]) => !table.get(tile)) ?? [];
  const list =
    ids.slice(0, MOST_LISTED).join(", ") +
    (ids.length > MOST_LISTED ? ` and ${ids.length - MOST_LISTED} more` : "");
  return [
    ...unread,
    `Its tile set has no tile ${list}, which cells such as ${example?.x}, ${example?.y} use. They are kept, and show nothing. Bring the tiles back, or paint over the cells.`,
  ];
}
