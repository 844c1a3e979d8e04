import { MapObject, TileMapLayer } from "toolmode";
import { load } from "toolmode/project";

export const paintedTiles = {
  expected: [{ x: -2, y: 0, width: 4, height: 2 }, { tile: 1, flipH: true, flipV: false, turns: 1 }, "lava"],
  async run() {
    const layer = (await load("maps/painted.scene.yaml")).instantiate() as TileMapLayer;
    return [layer.usedRect, layer.getCell({ x: 1, y: 1 }), layer.getTile({ x: -2, y: 0 })?.data.kind];
  },
};

export const tiledMaps = {
  expected: [[1, 2, 3, 4], "art/coin.png", { x: 12, y: 4 }, "yard"],
  async run() {
    const map = (await load("maps/cave.tmx")).instantiate();
    const [layer, door] = [map.getNode("Ground", TileMapLayer), map.getNode("Things/Door", MapObject)];
    return [
      layer.cells.entries().map(([, { tile }]) => tile),
      layer.tileSet?.atlases[0]?.texture?.resourcePath,
      door.position,
      door.data.leadsTo,
    ];
  },
};
