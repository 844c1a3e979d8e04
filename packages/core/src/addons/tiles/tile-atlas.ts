import { prop, Resource } from "../../public.ts";
import { MAX_TILE_ID } from "./cell-code.ts";

/** An image that a `TileSet` cuts into tiles. A tile's id is `firstId + row * columns + column`. */
export class TileAtlas extends Resource.exporting({
  texture: prop.texture(),
  tileSize: prop.vec2(undefined, {
    min: 0,
    whole: true,
    description: "Of one tile in the image. With 0, that of a cell.",
  }),
  margin: prop.vec2(undefined, { min: 0, whole: true, description: "The pixels before the first tile." }),
  spacing: prop.vec2(undefined, { min: 0, whole: true, description: "The pixels between two tiles." }),
  offset: prop.vec2(undefined, { description: "Moves its tiles from the bottom left of their cells." }),
  drawnSize: prop.vec2(undefined, {
    min: 0,
    description: "Stretches its tiles to this size. With 0, it does not.",
  }),
  firstId: prop.int(0, {
    min: 0,
    max: MAX_TILE_ID,
    description: "The id of its first tile. Cells refer to tiles by id.",
  }),
  columns: prop.int(0, {
    min: 0,
    description:
      "The ids in each row. With 0, as many as the image has tiles, so that a wider image changes the ids.",
  }),
}) {
  static override name = "TileAtlas";
}
