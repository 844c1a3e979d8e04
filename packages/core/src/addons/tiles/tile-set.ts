import { computed, hook, prop, Resource, type PropertyInfo, type Vec2 } from "../../public.ts";
import { refuse, shown } from "../shared/arguments.ts";
import { MAX_TILE_ID } from "./cell-code.ts";
import { Grid } from "./grid.ts";
import { TerrainPainter } from "./terrain.ts";
import { TileAtlas } from "./tile-atlas.ts";
import { checkCell, TileCells } from "./tile-cells.ts";
import { tileSettings } from "./tile-settings.ts";
import { TileTable, type Tile } from "./tile-table.ts";

export const TABLE = Symbol("table");

const terrain = prop.kind({
  name: "terrain",
  spelling: { name: prop.string(), color: prop.color("#4fb477") },
});

/**
 * The tiles that a `TileMapLayer` can show, and the grid that they lie on.
 *
 * @example
 * new TileSet({ tileSize: { x: 16, y: 16 }, atlases: [new TileAtlas({ texture })] });
 */
export class TileSet extends Resource.exporting({
  shape: prop.enum(["square", "isometric", "staggered", "hexagonal"], "square", {
    description: "Staggered is isometric too, but in rows that zigzag.",
  }),
  tileSize: prop.vec2({ x: 16, y: 16 }, { min: 1, max: 8192, whole: true, label: "Cell Size" }),
  staggerAxis: prop.enum(["y", "x"], "y", {
    description: "With y, every other row is shifted. With x, every other column.",
  }),
  staggerIndex: prop.enum(["odd", "even"], "odd", { description: "Which rows or columns are shifted." }),
  hexSide: prop.float(0, {
    min: 0,
    description: "The length of a hexagon's two straight sides. With 0, half of the cell.",
  }),
  atlases: prop.array(prop.resource(TileAtlas)),
  terrains: prop.array(terrain()),
  tiles: prop.map(prop.int(0, { min: 0, max: MAX_TILE_ID }), tileSettings(), {
    description: "Settings for single tiles, by id.",
  }),
}) {
  static override name = "TileSet";

  readonly #grid = computed(() => new Grid(this));
  readonly #table = computed(() => new TileTable(this.#grid.value, this.atlases, this.tiles));

  get [TABLE](): TileTable {
    return this.#table.value;
  }

  /** The tile with an id, or null if the set has none. */
  getTile(id: number): Tile | null {
    if (typeof id !== "number") refuse("getTile", "id", id, "a number");
    return this[TABLE].get(id) ?? null;
  }

  /** The tiles that one of its atlases has, row by row. */
  tilesOf(atlas: TileAtlas): Tile[] {
    if (!(atlas instanceof TileAtlas)) refuse("tilesOf", "atlas", atlas, "a TileAtlas");
    return this[TABLE].tilesOf(atlas);
  }

  /** The corners of a cell, clockwise, in a layer's space. */
  outlineOf(cell: Vec2): Vec2[] {
    checkCell("outlineOf", cell);
    return this.#grid.value.outlineOf(cell);
  }

  /** `cells` with a terrain on some of them, and with tiles that fit there and around. With null, it erases them. */
  withTerrain(cells: TileCells, places: readonly Vec2[], name: string | null): TileCells {
    if (!(cells instanceof TileCells)) refuse("withTerrain", "cells", cells, "a TileCells");
    if (!Array.isArray(places)) refuse("withTerrain", "places", places, "a list of cells");
    for (const place of places) checkCell("withTerrain", place as Vec2);
    const names = this.terrains.map((each) => each.name);
    const number = names.indexOf(name as string) + 1;
    const painter = new TerrainPainter(this[TABLE], cells);
    if (name !== null && number === 0)
      throw new Error(
        `The tile set has no terrain ${shown(name)}. ${names.length > 0 ? `It has ${names.join(", ")}.` : "Add one under Terrains."}`,
      );
    if (name !== null && !painter.hasTiles(number))
      throw new Error(`No tile has the terrain ${shown(name)}. Mark its tiles under Terrains.`);
    painter.paint(places, number);
    return painter.cells;
  }

  override [hook.validateProperty](info: PropertyInfo): void {
    if (info.name.startsWith("stagger")) info.hidden = this.shape === "square" || this.shape === "isometric";
    if (info.name === "hexSide") info.hidden = this.shape !== "hexagonal";
  }
}
