format: 1
root:
  type: TileMapLayer
  props:
    tileSet:
      props:
        tileSize: [8, 8]
        atlases:
          - props: { texture: art/coin.png }
        tiles:
          2: { data: { kind: lava } }
    cells:
      "-64,0":
        "-16,0": .*14 2 0
      "0,0":
        "0,1": . 1hr1
