# Its stock is a query of data/items.registry.yaml. Play it: a click moves an item between two inventories.
format: 1
root:
  name: Shop
  type: Shop
  props:
    anchors: [0, 0, 1, 1]
    textureFilter: nearest
    catalog: data/items.registry.yaml
    level: 2
    special: starforged-ring
    mods: [mods/foraging.yaml]
    bag: data/bag.res.yaml
    message: message
  children:
    - name: Column
      type: VBoxContainer
      props:
        separation: 16
      children:
        - name: Sides
          type: HBoxContainer
          props:
            separation: 16
          children:
            - name: StockPanel
              type: PanelContainer
              props:
                margins: [16, 12, 16, 12]
              children:
                - name: Layout
                  type: VBoxContainer
                  children:
                    - name: StockTitle
                      type: Label
                      props:
                        text: Merchant
                        fontSize: 18
                        fontColor: "#ffd98a"
                        textAlignH: center
                    - name: Stock
                      type: InventoryGrid
                      props:
                        columns: 4
                        rows: 3
                        slotStyle: styles/slot.res.yaml
                        cellSize: [60, 60]
                        endArrows: hide
                    - name: StockGold
                      type: Label
                      props:
                        textAlignH: center
            - name: BagPanel
              type: PanelContainer
              props:
                margins: [16, 12, 16, 12]
              children:
                - name: Layout
                  type: VBoxContainer
                  children:
                    - name: BagTitle
                      type: Label
                      props:
                        text: Your bag
                        fontSize: 18
                        fontColor: "#ffd98a"
                        textAlignH: center
                    - name: Bag
                      type: InventoryGrid
                      props:
                        columns: 4
                        rows: 3
                        slotStyle: styles/slot.res.yaml
                        cellSize: [60, 60]
                        endArrows: hide
                    - name: BagGold
                      type: Label
                      props:
                        textAlignH: center
        - name: Message
          id: message
          type: Label
          props:
            text: Click an item to buy or sell it.
            textAlignH: center
        - name: Buttons
          type: HBoxContainer
          props:
            alignment: center
            separation: 8
          children:
            - name: Save
              type: Button
              props:
                text: Save game
            - name: Load
              type: Button
              props:
                text: Load game
connections:
  - { from: Column/Sides/StockPanel/Layout/Stock, signal: picked, to: ., method: trade, args: [buy] }
  - { from: Column/Sides/BagPanel/Layout/Bag, signal: picked, to: ., method: trade, args: [sell] }
  - { from: Column/Buttons/Save, signal: pressed, to: ., method: saveGame }
  - { from: Column/Buttons/Load, signal: pressed, to: ., method: loadGame }
