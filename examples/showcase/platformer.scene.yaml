# Each Wall tiles its texture, and draws its collision outline, from its own columns and rows.
format: 1
root:
  name: Level
  type: Node2D
  props:
    textureFilter: nearest
  children:
    - name: Sky
      type: TextureRect
      locked: true
      props:
        size: [1104, 624]
        texture: art/level/sky.png
        stretch: cover
    - name: Bush
      type: Sprite2D
      props:
        position: [300, 510]
        scale: [3, 3]
        texture: art/level/bush.png
    - name: Bush2
      type: Sprite2D
      props:
        position: [720, 510]
        scale: [3, 3]
        texture: art/level/bush.png
    - name: Ground
      type: Wall
      props:
        position: [0, 528]
        columns: 9
        rows: 2
        style: styles/ground.res.yaml
    - name: FarGround
      type: Wall
      props:
        position: [576, 528]
        columns: 11
        rows: 2
        style: styles/ground.res.yaml
    - name: Step
      type: Wall
      props:
        position: [288, 432]
        columns: 3
        rows: 1
        style: styles/brick.res.yaml
    - name: Bridge
      type: Wall
      props:
        position: [480, 336]
        columns: 4
        rows: 1
        style: styles/brick.res.yaml
    - name: Ledge
      type: Wall
      props:
        position: [720, 288]
        columns: 2
        rows: 1
        style: styles/brick.res.yaml
    - name: Tower
      type: Wall
      props:
        position: [912, 240]
        columns: 3
        rows: 6
        style: styles/stone.res.yaml
    - name: Crates
      type: Wall
      props:
        position: [816, 480]
        columns: 2
        style: { type: WallStyle, props: { tile: art/tiles/crate.png } }
    - name: Flag
      type: Sprite2D
      props:
        position: [996, 192]
        scale: [3, 3]
        texture: art/level/flag.png
    - name: Coin
      type: Sprite2D
      props:
        position: [552, 290]
        scale: [3, 3]
        texture: art/items/coin.png
    - name: Coin2
      type: Sprite2D
      props:
        position: [600, 290]
        scale: [3, 3]
        texture: art/items/coin.png
    - name: Runner
      type: Runner
      props:
        position: [120, 503]
        scale: [3, 3]
        texture: art/level/runner.png
