format: 1
root:
  name: Level
  type: TileMapLayer
  props:
    scale: [3, 3]
    textureFilter: nearest
    tileSet: tiles.res.yaml
