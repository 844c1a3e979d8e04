format: 1
type: WallStyle
props:
  tile: art/tiles/dirt.png
  topTile: art/tiles/grass.png
