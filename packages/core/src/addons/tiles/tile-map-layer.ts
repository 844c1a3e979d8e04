import {
  hook,
  Node2D,
  prop,
  untracked,
  type Paint,
  type ReadonlyData,
  type Rect,
  type Vec2,
} from "../../public.ts";
import { refuse } from "../shared/arguments.ts";
import { NO_AREA } from "./areas.ts";
import { codeOf, type TileCell, type TileCellInput } from "./cell-code.ts";
import { tileCells } from "./cells-spelling.ts";
import type { Grid } from "./grid.ts";
import { LayerDrawing } from "./layer-drawing.ts";
import { warningsFor } from "./layer-warnings.ts";
import { checkCell, TileCells } from "./tile-cells.ts";
import { TABLE, TileSet } from "./tile-set.ts";
import type { Tile } from "./tile-table.ts";

/**
 * A grid of tiles, with no fixed bounds. Whatever reads its cells follows their changes.
 *
 * @example
 * const cell = layer.localToMap(layer.toLocal(hero.globalPosition));
 * if (layer.getTile(cell)?.data.breakable) layer.eraseCell(cell);
 */
export class TileMapLayer extends Node2D.exporting({
  tileSet: prop.resource(TileSet),
  cells: tileCells(),
  renderOrder: prop.enum(["rightDown", "rightUp", "leftDown", "leftUp"], "rightDown", {
    description: "Which way tiles are drawn along a row, and from row to row. It matters where they overlap.",
  }),
  data: prop.data<Record<string, ReadonlyData>>(
    {},
    { description: "For your own code. A layer from Tiled has its custom properties here." },
  ),
}) {
  static override name = "TileMapLayer";

  readonly #drawing: LayerDrawing = new LayerDrawing(this);

  /** The smallest rectangle of cells that holds all that are not empty. */
  get usedRect(): Rect {
    return this.cells.bounds;
  }

  /** What a cell shows, or null if it is empty. */
  getCell(cell: Vec2): TileCell | null {
    checkCell("getCell", cell);
    return this.cells.get(cell);
  }

  /** The tile in a cell, with its data, or null. */
  getTile(cell: Vec2): Tile | null {
    checkCell("getTile", cell);
    const content = this.cells.get(cell);
    return (content && this.tileSet?.getTile(content.tile)) ?? null;
  }

  /** Gives a cell a tile by its id, or `{ tile, flipH, flipV, turns }`. Null empties it. */
  setCell(cell: Vec2, content: TileCellInput): void {
    checkCell("setCell", cell);
    codeOf("setCell", content);
    this.cells = untracked(() => this.cells).with(cell, content);
  }

  /** Empties a cell. */
  eraseCell(cell: Vec2): void {
    checkCell("eraseCell", cell);
    this.setCell(cell, null);
  }

  /** Empties all cells. */
  clear(): void {
    this.cells = new TileCells();
  }

  /** Paints a terrain on some cells, and chooses tiles that fit there and around them. With null, it erases them. */
  setTerrain(cells: readonly Vec2[], terrain: string | null): void {
    this.cells = untracked(() => this.#tileSetFor("setTerrain").withTerrain(this.cells, cells, terrain));
  }

  /** The cells that are not empty, row by row. With `tile`, only those that have that id. */
  getUsedCells(tile?: number): Vec2[] {
    if (tile !== undefined && typeof tile !== "number") refuse("getUsedCells", "tile", tile, "an id");
    return this.cells
      .entries()
      .flatMap(([cell, content]) => (tile === undefined || content.tile === tile ? cell : []));
  }

  /** The middle of a cell, in the layer's own space. */
  mapToLocal(cell: Vec2): Vec2 {
    checkCell("mapToLocal", cell);
    return this.#gridFor("mapToLocal").centerOf(cell);
  }

  /** The cell at a point of the layer's own space. */
  localToMap(point: Vec2): Vec2 {
    if (!Number.isFinite(point?.x) || !Number.isFinite(point.y))
      refuse("localToMap", "point", point, "a point, { x, y }");
    return this.#gridFor("localToMap").cellAt(point);
  }

  /** The collision polygons of a cell's tile, as it is flipped and turned, in the layer's own space. */
  getCollision(cell: Vec2): Vec2[][] {
    checkCell("getCollision", cell);
    const [tile, table] = [this.getTile(cell), this.tileSet?.[TABLE]];
    if (!tile?.collision.length || !table) return [];
    const [a, b, c, d, x, y] = table.placing(tile, codeOf("getCollision", this.cells.get(cell)));
    const [left, top] = [x + table.grid.leftOf(cell.x, cell.y), y + table.grid.topOf(cell.x, cell.y)];
    const { width, height } = tile.region;
    return tile.collision.map((polygon) =>
      polygon.map((point) => ({
        x: left + (a * point.x) / width + (c * point.y) / height,
        y: top + (b * point.x) / width + (d * point.y) / height,
      })),
    );
  }

  override [hook.paint](): readonly Paint[] {
    return this.#drawing.paints;
  }

  override [hook.bounds](): Rect {
    const { usedRect, tileSet } = this;
    return tileSet && usedRect.width > 0 ? tileSet[TABLE].grid.boxOf(usedRect) : NO_AREA;
  }

  override [hook.hitTest](point: Vec2): boolean {
    return !!this.tileSet && this.cells.get(this.localToMap(point)) !== null;
  }

  override [hook.configurationWarnings](): readonly string[] {
    return warningsFor(this.cells, this.tileSet?.[TABLE]);
  }

  #tileSetFor(caller: string): TileSet {
    if (!this.tileSet) throw new Error(`${caller} needs ${this.name} to have a tile set. Give it one first.`);
    return this.tileSet;
  }

  #gridFor(caller: string): Grid {
    return this.#tileSetFor(caller)[TABLE].grid;
  }
}
