import type { Graphics } from "pixi.js";
import { Control, MultiSprite, prop, SpriteLibrary, type Vec2 } from "toolmode";

export const TILE = 48;

/** A grid of tiles, drawn with one batch for each kind of tile. */
export class TileLayer extends Control.exporting({
  columns: prop.int(24, { min: 1, max: 200 }),
  rows: prop.int(13, { min: 1, max: 200 }),
  library: prop.resource(SpriteLibrary),
  tiles: prop.map(prop.vec2(undefined, { whole: true }), prop.string()),
}) {
  readonly #batches = new Map<string, MultiSprite>();

  /** The cell at a point of the scene, if the layer has one there. */
  cellAt(point: Vec2): Vec2 | undefined {
    const { x, y } = this.toLocal(point);
    const cell = { x: Math.floor(x / TILE), y: Math.floor(y / TILE) };
    return this.#has(cell) ? cell : undefined;
  }

  protected override onMeasure(): Vec2 {
    return { x: this.columns * TILE, y: this.rows * TILE };
  }

  protected override onUpdate(): void {
    for (const spriteId of new Set([...this.#batches.keys(), ...this.tiles.values()])) {
      const batch =
        this.#batches.get(spriteId) ??
        this.addChild(new MultiSprite({ spriteId, centered: false, scale: { x: TILE / 16, y: TILE / 16 } }), {
          internal: true,
        });
      this.#batches.set(spriteId, batch);
      batch.library = this.library;
      batch.positions = [...this.tiles]
        .filter(([cell, id]) => id === spriteId && this.#has(cell))
        .map(([{ x, y }]) => ({ x: x * 16, y: y * 16 }));
    }
  }

  protected override onDraw(graphics: Graphics): void {
    graphics.rect(0, 0, this.columns * TILE, this.rows * TILE).fill("#2b2d52");
    if (!this.isEditorHint) return;
    for (let x = 1; x < this.columns; x++) graphics.moveTo(x * TILE, 0).lineTo(x * TILE, this.rows * TILE);
    for (let y = 1; y < this.rows; y++) graphics.moveTo(0, y * TILE).lineTo(this.columns * TILE, y * TILE);
    graphics.stroke({ color: "#ffffff18", pixelLine: true });
  }

  #has({ x, y }: Vec2): boolean {
    return x >= 0 && y >= 0 && x < this.columns && y < this.rows;
  }
}
