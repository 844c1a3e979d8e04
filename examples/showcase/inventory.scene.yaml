# One component, ArrowGridContainer, twice: paging up and down, and paging sideways.
format: 1
root:
  name: Camp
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
        - name: Column
          type: VBoxContainer
          props:
            separation: 16
          children:
            - name: HeroPanel
              type: PanelContainer
              props:
                margins: [8, 12, 8, 16]
              children:
                - name: Layout
                  type: VBoxContainer
                  props:
                    separation: 8
                  children:
                    - name: HeroTitle
                      type: Label
                      props:
                        text: Choose a hero
                        fontSize: 18
                        fontColor: "#ffd98a"
                        textAlignH: center
                    - name: CharacterPicker
                      type: ArrowGridContainer
                      props:
                        orientation: horizontal
                        columns: 8
                        rows: 2
                        wrap: true
                        previousTexture: art/ui/arrow-left.png
                        nextTexture: art/ui/arrow-right.png
                        arrowSize: [24, 42]
                      children:
                        - name: Knight
                          type: Slot
                          props:
                            icon: art/heroes/knight.png
                            style: styles/portrait.res.yaml
                            rarity: legendary
                        - name: Mage
                          type: Slot
                          props:
                            icon: art/heroes/mage.png
                            style: styles/portrait.res.yaml
                        - name: Ranger
                          type: Slot
                          props:
                            icon: art/heroes/ranger.png
                            style: styles/portrait.res.yaml
                        - name: Rogue
                          type: Slot
                          props:
                            icon: art/heroes/rogue.png
                            style: styles/portrait.res.yaml
                        - name: Cleric
                          type: Slot
                          props:
                            icon: art/heroes/cleric.png
                            style: styles/portrait.res.yaml
                        - name: Bard
                          type: Slot
                          props:
                            icon: art/heroes/bard.png
                            style: styles/portrait.res.yaml
                        - name: Druid
                          type: Slot
                          props:
                            icon: art/heroes/druid.png
                            style: styles/portrait.res.yaml
                        - name: Monk
                          type: Slot
                          props:
                            icon: art/heroes/monk.png
                            style: styles/portrait.res.yaml
                        - name: Pirate
                          type: Slot
                          props:
                            icon: art/heroes/pirate.png
                            style: styles/portrait.res.yaml
                        - name: Viking
                          type: Slot
                          props:
                            icon: art/heroes/viking.png
                            style: styles/portrait.res.yaml
                        - name: Witch
                          type: Slot
                          props:
                            icon: art/heroes/witch.png
                            style: styles/portrait.res.yaml
                        - name: Queen
                          type: Slot
                          props:
                            icon: art/heroes/queen.png
                            style: styles/portrait.res.yaml
                        - name: King
                          type: Slot
                          props:
                            icon: art/heroes/king.png
                            style: styles/portrait.res.yaml
                        - name: Smith
                          type: Slot
                          props:
                            icon: art/heroes/smith.png
                            style: styles/portrait.res.yaml
                        - name: Ninja
                          type: Slot
                          props:
                            icon: art/heroes/ninja.png
                            style: styles/portrait.res.yaml
                        - name: Paladin
                          type: Slot
                          props:
                            icon: art/heroes/paladin.png
                            style: styles/portrait.res.yaml
                        - name: Alchemist
                          type: Slot
                          props:
                            icon: art/heroes/alchemist.png
                            style: styles/portrait.res.yaml
                        - name: Farmer
                          type: Slot
                          props:
                            icon: art/heroes/farmer.png
                            style: styles/portrait.res.yaml
                        - name: Skeleton
                          type: Slot
                          props:
                            icon: art/heroes/skeleton.png
                            style: styles/portrait.res.yaml
                        - name: Goblin
                          type: Slot
                          props:
                            icon: art/heroes/goblin.png
                            style: styles/portrait.res.yaml
            - name: BagPanel
              type: PanelContainer
              props:
                margins: [16, 12, 16, 6]
                alignH: center
              children:
                - name: Layout
                  type: VBoxContainer
                  props:
                    separation: 0
                  children:
                    - name: BagTitle
                      type: Label
                      props:
                        text: Inventory
                        fontSize: 18
                        fontColor: "#ffd98a"
                        textAlignH: center
                    - name: Inventory
                      type: ArrowGridContainer
                      props:
                        columns: 6
                        rows: 4
                        previousTexture: art/ui/arrow-up.png
                        nextTexture: art/ui/arrow-down.png
                        arrowSize: [42, 24]
                      children:
                        - name: Sword
                          type: Slot
                          props:
                            icon: art/items/sword.png
                            style: styles/slot.res.yaml
                            rarity: rare
                        - name: Axe
                          type: Slot
                          props:
                            icon: art/items/axe.png
                            style: styles/slot.res.yaml
                        - name: Bow
                          type: Slot
                          props:
                            icon: art/items/bow.png
                            style: styles/slot.res.yaml
                        - name: Staff
                          type: Slot
                          props:
                            icon: art/items/staff.png
                            style: styles/slot.res.yaml
                            rarity: epic
                        - name: Dagger
                          type: Slot
                          props:
                            icon: art/items/dagger.png
                            style: styles/slot.res.yaml
                        - name: Shield
                          type: Slot
                          props:
                            icon: art/items/shield.png
                            style: styles/slot.res.yaml
                        - name: Helmet
                          type: Slot
                          props:
                            icon: art/items/helmet.png
                            style: styles/slot.res.yaml
                        - name: Boots
                          type: Slot
                          props:
                            icon: art/items/boots.png
                            style: styles/slot.res.yaml
                        - name: Ring
                          type: Slot
                          props:
                            icon: art/items/ring.png
                            style: styles/slot.res.yaml
                            rarity: legendary
                        - name: Amulet
                          type: Slot
                          props:
                            icon: art/items/amulet.png
                            style: styles/slot.res.yaml
                            rarity: epic
                        - name: RedPotion
                          type: Slot
                          props:
                            icon: art/items/potion-red.png
                            style: styles/slot.res.yaml
                            count: 5
                        - name: BluePotion
                          type: Slot
                          props:
                            icon: art/items/potion-blue.png
                            style: styles/slot.res.yaml
                            count: 3
                        - name: GreenPotion
                          type: Slot
                          props:
                            icon: art/items/potion-green.png
                            style: styles/slot.res.yaml
                            count: 8
                        - name: RedGem
                          type: Slot
                          props:
                            icon: art/items/gem-red.png
                            style: styles/slot.res.yaml
                            count: 2
                            rarity: rare
                        - name: BlueGem
                          type: Slot
                          props:
                            icon: art/items/gem-blue.png
                            style: styles/slot.res.yaml
                            count: 4
                            rarity: rare
                        - name: GreenGem
                          type: Slot
                          props:
                            icon: art/items/gem-green.png
                            style: styles/slot.res.yaml
                            rarity: rare
                        - name: Coin
                          type: Slot
                          props:
                            icon: art/items/coin.png
                            style: styles/slot.res.yaml
                            count: 250
                        - name: Key
                          type: Slot
                          props:
                            icon: art/items/key.png
                            style: styles/slot.res.yaml
                            count: 3
                        - name: Scroll
                          type: Slot
                          props:
                            icon: art/items/scroll.png
                            style: styles/slot.res.yaml
                            count: 6
                        - name: Book
                          type: Slot
                          props:
                            icon: art/items/book.png
                            style: styles/slot.res.yaml
                        - name: Apple
                          type: Slot
                          props:
                            icon: art/items/apple.png
                            style: styles/slot.res.yaml
                            count: 12
                        - name: Bread
                          type: Slot
                          props:
                            icon: art/items/bread.png
                            style: styles/slot.res.yaml
                            count: 7
                        - name: Mushroom
                          type: Slot
                          props:
                            icon: art/items/mushroom.png
                            style: styles/slot.res.yaml
                            count: 15
                        - name: Bomb
                          type: Slot
                          props:
                            icon: art/items/bomb.png
                            style: styles/slot.res.yaml
                            count: 4
                        - name: Apple2
                          type: Slot
                          props:
                            icon: art/items/apple.png
                            style: styles/slot.res.yaml
                            count: 20
                        - name: Bread2
                          type: Slot
                          props:
                            icon: art/items/bread.png
                            style: styles/slot.res.yaml
                            count: 3
                        - name: Coin2
                          type: Slot
                          props:
                            icon: art/items/coin.png
                            style: styles/slot.res.yaml
                            count: 99
                        - name: RedPotion2
                          type: Slot
                          props:
                            icon: art/items/potion-red.png
                            style: styles/slot.res.yaml
                            count: 9
                        - name: Mushroom2
                          type: Slot
                          props:
                            icon: art/items/mushroom.png
                            style: styles/slot.res.yaml
                            count: 2
                        - name: Bomb2
                          type: Slot
                          props:
                            icon: art/items/bomb.png
                            style: styles/slot.res.yaml
                            count: 6
                        - name: Scroll2
                          type: Slot
                          props:
                            icon: art/items/scroll.png
                            style: styles/slot.res.yaml
                            count: 2
                        - name: Key2
                          type: Slot
                          props:
                            icon: art/items/key.png
                            style: styles/slot.res.yaml
                            count: 2
