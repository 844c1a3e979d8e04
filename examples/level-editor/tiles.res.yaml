format: 1
type: TileSet
props:
  atlases:
    - props: { texture: sheet.png }
  terrains:
    - { name: earth, color: "#ffd23f" }
  tiles:
    0: { terrain: [0, 0, 0, 0, 1, 1, 0, 1, 1] }
    1: { terrain: [0, 0, 0, 1, 1, 1, 1, 1, 1] }
    2: { terrain: [0, 0, 0, 1, 1, 0, 1, 1, 0] }
    3: { terrain: [0, 0, 0, 0, 1, 0, 0, 1, 0] }
    5:
      frames:
        - { tile: 5, duration: 0.2 }
        - { tile: 11, duration: 0.2 }
        - { tile: 17, duration: 0.2 }
        - { tile: 23, duration: 0.2 }
    6: { terrain: [0, 1, 1, 0, 1, 1, 0, 1, 1] }
    7: { terrain: [1, 1, 1, 1, 1, 1, 1, 1, 1] }
    8: { terrain: [1, 1, 0, 1, 1, 0, 1, 1, 0] }
    9: { terrain: [0, 1, 0, 0, 1, 0, 0, 1, 0] }
    12: { terrain: [0, 1, 1, 0, 1, 1, 0, 0, 0] }
    13: { terrain: [1, 1, 1, 1, 1, 1, 0, 0, 0] }
    14: { terrain: [1, 1, 0, 1, 1, 0, 0, 0, 0] }
    15: { terrain: [0, 1, 0, 0, 1, 0, 0, 0, 0] }
    18: { terrain: [0, 0, 0, 0, 1, 1, 0, 0, 0] }
    19: { terrain: [0, 0, 0, 1, 1, 1, 0, 0, 0] }
    20: { terrain: [0, 0, 0, 1, 1, 0, 0, 0, 0] }
    21: { terrain: [0, 0, 0, 0, 1, 0, 0, 0, 0] }
