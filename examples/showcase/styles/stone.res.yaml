format: 1
type: WallStyle
props:
  tile: art/tiles/stone.png
