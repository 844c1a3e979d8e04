import type { VNode } from "preact";
import { vec, type Edit, type Tile, type TileSet, type Vec2 } from "#core/index.js";
import type { AtlasViewProps, Spot } from "./atlas-view.tsx";
import type { TileSetEditing } from "./tile-set-editing.ts";

const SLOTS = [0, 1, 2, 3, 4, 5, 6, 7, 8];

/** Where a tile's pattern lies: its middle, and the steps from one slot to the next across and down. */
function frameOf(
  { shape, tileSize }: TileSet,
  { region: { width, height }, atlas, offset }: Tile,
): readonly [Vec2, Vec2, Vec2] {
  if (shape === "square" || shape === "hexagonal")
    return [
      { x: width / 2, y: height / 2 },
      { x: width / 3, y: 0 },
      { x: 0, y: height / 3 },
    ];
  const middle = vec.subtract(
    { x: tileSize.x / 2, y: height - tileSize.y / 2 },
    vec.add(atlas.offset, offset),
  );
  return [middle, { x: tileSize.x / 6, y: tileSize.y / 6 }, { x: -tileSize.x / 6, y: tileSize.y / 6 }];
}

function slotAt(tileSet: TileSet, { tile, point }: Spot): number | undefined {
  const [middle, across, down] = frameOf(tileSet, tile);
  const [{ x, y }, area] = [vec.subtract(point, middle), across.x * down.y - across.y * down.x];
  const [column = 0, row = 0] = [x * down.y - y * down.x, y * across.x - x * across.y].map((part) =>
    Math.floor(part / area + 1.5),
  );
  return Math.min(column, row) >= 0 && Math.max(column, row) < 3 ? 3 * row + column : undefined;
}

function marksOf(tileSet: TileSet, tile: Tile): VNode[] {
  const [middle, across, down] = frameOf(tileSet, tile);
  // A tile that has no marks shows its middle part, to tell where the parts are.
  const slots = tile.terrain.length > 0 ? SLOTS.filter((slot) => tile.terrain[slot]) : [4];
  return slots.map((slot) => {
    const terrain = tile.terrain[slot];
    const corners = [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ].map(([x = 0, y = 0]) =>
      vec.add(
        middle,
        vec.add(vec.scale(across, (slot % 3) - 1.5 + x), vec.scale(down, Math.floor(slot / 3) - 1.5 + y)),
      ),
    );
    return (
      <polygon
        key={slot}
        class="tm-tiles-terrain"
        fill={terrain ? (tileSet.terrains[terrain - 1]?.color ?? "gray") : "#ffffff60"}
        points={corners.map(({ x, y }) => `${x},${y}`).join(" ")}
      />
    );
  });
}

function mark(
  editing: TileSetEditing,
  edit: Edit,
  slotsById: ReadonlyMap<number, readonly number[]>,
  terrain: number,
): void {
  const tiles = [...slotsById.keys()].flatMap((id) => editing.tileSet?.getTile(id) ?? []);
  editing.change(edit, tiles, (tile) => {
    const pattern = SLOTS.map((slot) =>
      slotsById.get(tile.id)?.includes(slot) ? terrain : (tile.terrain[slot] ?? 0),
    );
    return { terrain: pattern.some(Boolean) ? pattern : [] };
  });
}

/** Has the palette mark the parts of tiles with the chosen terrain. */
export function terrainMarking(editing: TileSetEditing): Pick<AtlasViewProps, "marksOf" | "press" | "onKey"> {
  const canMark = (): boolean =>
    !editing.isReadOnly && editing.terrain.value <= (editing.tileSet?.terrains.length ?? 0);
  return {
    marksOf: (tile) => editing.tileSet && marksOf(editing.tileSet, tile),
    press(event, spotAt) {
      const first = spotAt(event);
      if (!first || !canMark() || event.ctrlKey || event.metaKey) return undefined;
      const clears = event.button === 2;
      const gesture = editing.editor.beginEdit("Mark terrain");
      let last = { x: event.clientX, y: event.clientY };
      function move({ clientX: x, clientY: y }: PointerEvent): void {
        const [from, slotsById] = [last, new Map<number, number[]>()];
        const count = Math.ceil(vec.distance(from, (last = { x, y })) / 3);
        for (let i = 0; i <= count; i++) {
          const point = vec.lerp(last, from, count && i / count);
          const spot = spotAt({ clientX: point.x, clientY: point.y });
          const slots = !spot
            ? []
            : event.shiftKey
              ? SLOTS
              : [slotAt(editing.tileSet as TileSet, spot) ?? []].flat();
          if (spot && slots.length > 0)
            slotsById.set(spot.tile.id, [...(slotsById.get(spot.tile.id) ?? []), ...slots]);
        }
        gesture.change((edit) => mark(editing, edit, slotsById, clears ? 0 : editing.terrain.value));
      }
      editing.selectedIds.value = [first.tile.id];
      move(event);
      return { move, end: () => gesture.commit(), cancel: () => gesture.cancel() };
    },
    onKey(key) {
      if (!/^[1-9]$/.test(key) || !canMark()) return false;
      // As the digits lie on a keypad.
      const slot = "789456123".indexOf(key);
      const { selected, terrain } = editing;
      const value = selected.every((tile) => tile.terrain[slot] === terrain.value) ? 0 : terrain.value;
      editing.editor.edit("Mark terrain", (edit) =>
        mark(editing, edit, new Map(selected.map(({ id }) => [id, [slot]])), value),
      );
      return true;
    },
  };
}
