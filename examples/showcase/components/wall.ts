import type { Graphics } from "pixi.js";
import { Control, prop, Resource, TextureRect, type Edit, type Vec2 } from "toolmode";

export class WallStyle extends Resource.exporting({
  tile: prop.texture(),
  topTile: prop.texture({ description: "For the top row, such as grass on dirt." }),
  tileSize: prop.int(48, { min: 1 }),
}) {}

/** A block of tiles, whose texture and collision outline follow its columns and rows. */
export class Wall extends Control.exporting({
  columns: prop.int(4, { min: 1, max: 256 }),
  rows: prop.int(1, { min: 1, max: 256, formerly: ["height"] }),
  style: prop.resource(WallStyle),
  snapToTiles: prop.action({ description: "Moves the wall onto the grid of its own tiles." }),
}) {
  readonly bricks = this.addChild(new TextureRect({ stretch: "tile" }), { internal: true });
  readonly top = this.addChild(new TextureRect({ stretch: "tile" }), { internal: true });
  readonly outline = this.addChild(new CollisionOutline(), { internal: true });

  get side(): number {
    return this.style?.tileSize ?? 48;
  }

  snapToTiles(edit: Edit): void {
    const snapped = (value: number): number => Math.round(value / this.side) * this.side;
    edit.set(this, "position", { x: snapped(this.position.x), y: snapped(this.position.y) });
  }

  protected override onMeasure(): Vec2 {
    return { x: this.columns * this.side, y: this.rows * this.side };
  }

  protected override onUpdate(): void {
    const size = { x: this.columns * this.side, y: this.rows * this.side };
    this.bricks.texture = this.style?.tile ?? null;
    this.bricks.size = this.outline.size = size;
    this.top.texture = this.style?.topTile ?? null;
    this.top.size = { x: size.x, y: this.side };
    for (const part of [this.bricks, this.top]) part.textureScale = this.side / (part.texture?.size.x || 16);
    this.outline.visible = this.isEditorHint;
  }

  protected override getConfigurationWarnings(): string[] {
    return this.style ? [] : ["This wall has no style, so it is invisible in the game."];
  }
}

class CollisionOutline extends Control {
  protected override onDraw(graphics: Graphics): void {
    graphics
      .rect(0, 0, this.rect.width, this.rect.height)
      .stroke({ color: "#5ff2ffcc", width: 2, alignment: 1 });
  }
}
