format: 1
type: WallStyle
props:
  tile: art/tiles/brick.png
