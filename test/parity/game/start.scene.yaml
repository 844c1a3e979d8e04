format: 1
root:
  name: Start
  type: ./Probe
  props: { anchors: [0, 0, 1, 1] }
  children:
    - { name: Title, type: Label, props: { text: AAA, themeVariant: Title, position: [10, 10] } }
    - { name: Coin, type: Sprite2D, props: { texture: art/coin.png, position: [340, 60], scale: [5, 5] } }
    - { name: Go, type: Button, props: { text: Go, position: [10, 60], tooltipText: Starts } }
    - { name: Name, type: LineEdit, props: { position: [100, 60] } }
    - { name: Volume, type: Slider, props: { position: [10, 120], size: [150, 20], max: 10, value: 999 } }
    - { name: Card, scene: ui/card.scene.yaml, props: { title: Sword, position: [10, 160] } }
    - name: Green
      type: TextureRect
      props: { position: [200, 160], texture: art/coin.png, shaderMaterial: { type: Green } }
    - name: Tiles
      type: TextureRect
      props:
        position: [240, 200]
        size: [40, 30]
        stretch: tile
        blendMode: add
        texture:
          type: Texture2D
          props: { atlas: art/coin@2x.png, region: [1, 2, 6, 4], regionTurn: clockwise, trimMargins: [1, 1, 0, 0] }
    - name: Corner
      type: ColorRect
      props: { anchors: [1, 1, 1, 1], position: [-20, -20], size: [20, 20], color: hsl(300 100% 50%) }
connections:
  - { from: Go, signal: pressed, to: Name, method: grabFocus }
