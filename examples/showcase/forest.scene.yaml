# Thousands of sprites in four batches. Each node stores only a library and an id.
format: 1
root:
  name: Forest
  type: Node2D
  props:
    textureFilter: nearest
  children:
    - name: Grass
      type: ColorRect
      props:
        position: [-12, -14]
        size: [984, 568]
        color: "#3d7a4d"
    - name: Flowers
      type: Scatter
      props:
        library: data/forest.res.yaml
        spriteId: flower
        count: 900
        seed: 4
    - name: Rocks
      type: Scatter
      props:
        library: data/forest.res.yaml
        spriteId: rock
        count: 120
        seed: 3
    - name: Oaks
      type: Scatter
      props:
        library: data/forest.res.yaml
        spriteId: oak
        count: 700
        seed: 2
        clearing: 190
    - name: Pines
      type: Scatter
      props:
        library: data/forest.res.yaml
        spriteId: pine
        count: 3000
        seed: 1
        clearing: 270
