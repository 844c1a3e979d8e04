# The Player class places and tints these parts from its settings.
format: 1
root:
  name: Player
  type: Player
  props:
    scale: [8, 8]
    textureFilter: nearest
    settings: { type: PlayerSettings }
  children:
    - name: Body
      type: Sprite2D
      props:
        texture: art/players/body.png
    - name: LeftHand
      type: Sprite2D
      props:
        texture: art/players/hand.png
    - name: RightHand
      type: Sprite2D
      props:
        texture: art/players/hand.png
        flipH: true
