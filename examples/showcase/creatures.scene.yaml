# Health and attack are derived. Edit a species or a level, and the card follows.
format: 1
root:
  name: Creatures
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
        - name: Row
          type: HBoxContainer
          props:
            separation: 16
          children:
            - name: Slime
              type: CreatureCard
              scene: ui/card.scene.yaml
              props:
                creature: { type: Creature, props: { species: data/species/slime.res.yaml, level: 3 } }
            - name: Bat
              type: CreatureCard
              scene: ui/card.scene.yaml
              props:
                creature: { type: Creature, props: { species: data/species/bat.res.yaml, level: 5 } }
            - name: Fox
              type: CreatureCard
              scene: ui/card.scene.yaml
              props:
                creature: { type: Creature, props: { species: data/species/fox.res.yaml, level: 8 } }
            - name: Dragon
              type: CreatureCard
              scene: ui/card.scene.yaml
              props:
                creature: { type: Creature, props: { species: data/species/dragon.res.yaml, level: 20 } }
