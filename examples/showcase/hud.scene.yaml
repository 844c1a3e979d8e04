# Change Health on the root, or play it. The bar and the labels follow named values.
format: 1
root:
  name: Hud
  type: Hud
  props:
    anchors: [0, 0, 1, 1]
    textureFilter: nearest
    gold: 120
  children:
    - name: Column
      type: VBoxContainer
      props:
        separation: 16
      children:
        - name: Panel
          type: PanelContainer
          props:
            margins: [14, 14, 18, 14]
          children:
            - name: Row
              type: HBoxContainer
              props:
                separation: 16
              children:
                - name: Frame
                  type: NinePatchRect
                  props:
                    texture: art/ui/slot.png
                    patchMargins: [4, 4, 4, 4]
                    textureScale: 3
                    minSize: [88, 88]
                  children:
                    - name: Face
                      type: TextureRect
                      props:
                        position: [12, 12]
                        texture: art/heroes/knight.png
                        textureScale: 4
                        shaderMaterial: { type: Pallor }
                - name: Numbers
                  type: VBoxContainer
                  props:
                    separation: 6
                    alignment: center
                  children:
                    - name: Line
                      type: HBoxContainer
                      children:
                        - name: Points
                          type: Label
                          props:
                            expandH: true
                          children:
                            - name: Sync
                              type: PropertySync
                              props:
                                property: text
                                format: "HP {{health}} / {{maxHealth}}"
                        - name: Warning
                          type: Label
                          props:
                            text: Low health!
                            fontColor: "#ff8585"
                    - name: Bar
                      type: ProgressBar
                      props:
                        minSize: [260, 16]
                        accessibleName: Health
                        fillStyle: { type: FlatStyleBox, props: { color: "#e5566d" } }
                      children:
                        - name: SyncMax
                          type: PropertySync
                          props:
                            property: max
                            valueName: maxHealth
                        - name: Sync
                          type: PropertySync
                          props:
                            property: value
                            valueName: health
                    - name: Purse
                      type: HBoxContainer
                      props:
                        separation: 6
                      children:
                        - name: Coin
                          type: TextureRect
                          props:
                            texture: art/items/coin.png
                            textureScale: 2
                        - name: Gold
                          type: Label
                          props:
                            fontColor: "#ffd98a"
                            textAlignV: center
                          children:
                            - name: Sync
                              type: PropertySync
                              props:
                                property: text
                                format: "{{gold}} gold"
        - name: Buttons
          type: HBoxContainer
          props:
            separation: 8
            alignment: center
          children:
            - name: Hit
              type: Button
              props:
                text: Take a hit
            - name: Heal
              type: Button
              props:
                text: Drink a potion
            - name: Loot
              type: Button
              props:
                text: Loot
connections:
  - { from: Column/Buttons/Hit, signal: pressed, to: ., method: change, args: [health, -15] }
  - { from: Column/Buttons/Heal, signal: pressed, to: ., method: change, args: [health, 25] }
  - { from: Column/Buttons/Loot, signal: pressed, to: ., method: change, args: [gold, 35] }
