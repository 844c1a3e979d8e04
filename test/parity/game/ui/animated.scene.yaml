format: 1
root:
  type: Node2D
  children:
    - { name: Renamed, type: Sprite2D }
    - { name: Panel, type: Panel, props: { panelStyle: { type: FlatStyleBox, props: { cornerRadius: 0 } } } }
    - name: Player
      type: AnimationPlayer
      props:
        autoplay: start
        targets: { Sprite: /Renamed }
        animations:
          start:
            props:
              tracks:
                - { node: Sprite, property: position, keys: [{ time: 0, value: [0, 1.50] }, { time: 1.0, value: [10, 1.50] }] }
                - { node: Sprite, property: texture, keys: [{ time: 0, resource: art/coin.png }] }
                - { node: Panel, property: panelStyle.cornerRadius, keys: [{ time: 0, value: 0 }, { time: 1, value: 8 }] }
                - { node: Sprite, method: addToGroup, keys: [{ time: 0.25, args: [moved] }] }
