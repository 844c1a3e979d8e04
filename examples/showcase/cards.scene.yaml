# Instances of a card, and of a scene that inherits it.
format: 1
root:
  name: Cards
  type: ColorRect
  props:
    anchors: [0, 0, 1, 1]
    color: "#1b1d2e"
    textureFilter: nearest
  children:
    - name: Center
      type: CenterContainer
      props:
        anchors: [0, 0, 1, 1]
      children:
        - name: Hand
          type: HBoxContainer
          props:
            separation: 16
          children:
            - name: Sword
              scene: ui/card.scene.yaml
              props:
                title: Sword
                picture: art/items/sword.png
                text: Deal 6 damage.
            - name: Potion
              scene: ui/card.scene.yaml
              props:
                title: Potion
                picture: art/items/potion-red.png
                text: Heal 10.
              children:
                - name: Drink
                  type: Button
                  props:
                    text: Drink
            - name: Ring
              scene: ui/rare-card.scene.yaml
              props:
                title: Ember Ring
                picture: art/items/ring.png
                text: Burn every enemy.
