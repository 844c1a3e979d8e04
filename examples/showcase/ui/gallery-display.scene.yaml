# Switches, bars of pictures, lists, panels and separators.
format: 1
root:
  name: Display
  type: GridContainer
  props:
    columns: 3
    hSeparation: 12
    vSeparation: 12
  children:
    - name: Switches
      type: PanelContainer
      props:
        margins: [14, 12, 14, 14]
        minSize: [250, 0]
        expandH: true
      children:
        - name: Column
          type: VBoxContainer
          props:
            separation: 10
          children:
            - name: Heading
              type: Label
              props:
                text: Switches
                fontSize: 13
            - name: Music
              type: CheckButton
              props:
                text: Music
                checked: true
            - name: Subtitles
              type: CheckButton
              props:
                text: Subtitles
            - name: Line
              type: HSeparator
            - name: Online
              type: CheckButton
              props:
                text: Disabled
                checked: true
                disabled: true
    - name: Bars
      type: PanelContainer
      props:
        margins: [14, 12, 14, 14]
        minSize: [250, 0]
        expandH: true
      children:
        - name: Column
          type: VBoxContainer
          props:
            separation: 10
          children:
            - name: Heading
              type: Label
              props:
                text: Bars of pictures
                fontSize: 13
            - name: Health
              type: TextureProgressBar
              props:
                value: 65
                textureUnder: art/ui/gauge.png
                textureProgress: art/ui/gauge-fill.png
                textureScale: 2
                ninePatchStretch: true
                stretchMargins: [3, 3, 3, 3]
                minSize: [0, 20]
                tintProgress: "#f4756c"
                accessibleName: Health
              children:
                - name: Sync
                  type: PropertySync
                  props:
                    property: value
                    valueName: charge
            - name: Mana
              type: TextureProgressBar
              props:
                value: 65
                fillMode: rightToLeft
                textureUnder: art/ui/gauge.png
                textureProgress: art/ui/gauge-fill.png
                textureScale: 2
                ninePatchStretch: true
                stretchMargins: [3, 3, 3, 3]
                minSize: [0, 20]
                tintProgress: "#60b4f2"
                accessibleName: Mana
              children:
                - name: Sync
                  type: PropertySync
                  props:
                    property: value
                    valueName: charge
            - name: Balance
              type: TextureProgressBar
              props:
                value: 65
                fillMode: bilinearLeftAndRight
                textureUnder: art/ui/gauge.png
                textureProgress: art/ui/gauge-fill.png
                textureScale: 2
                ninePatchStretch: true
                stretchMargins: [3, 3, 3, 3]
                minSize: [0, 20]
                tintProgress: "#ffe384"
                accessibleName: Balance
              children:
                - name: Sync
                  type: PropertySync
                  props:
                    property: value
                    valueName: charge
            - name: Charge
              type: Slider
              props:
                value: 65
                accessibleName: Charge
              children:
                - name: Sync
                  type: PropertySync
                  props:
                    property: value
                    valueName: charge
                    twoWay: true
    - name: Dials
      type: PanelContainer
      props:
        margins: [14, 12, 14, 14]
        minSize: [250, 0]
        expandH: true
      children:
        - name: Column
          type: VBoxContainer
          props:
            separation: 10
          children:
            - name: Heading
              type: Label
              props:
                text: Dials
                fontSize: 13
            - name: Row
              type: HBoxContainer
              props:
                separation: 14
                alignment: center
                expandV: true
              children:
                - name: Cooldown
                  type: TextureProgressBar
                  props:
                    value: 65
                    fillMode: clockwise
                    textureUnder: art/ui/dial.png
                    textureProgress: art/ui/dial-fill.png
                    textureScale: 2
                    alignV: center
                    tintProgress: "#b5e26e"
                    accessibleName: Cooldown
                  children:
                    - name: Sync
                      type: PropertySync
                      props:
                        property: value
                        valueName: charge
                - name: Air
                  type: TextureProgressBar
                  props:
                    value: 65
                    fillMode: counterClockwise
                    textureUnder: art/ui/dial.png
                    textureProgress: art/ui/dial-fill.png
                    textureScale: 2
                    alignV: center
                    tintProgress: "#60b4f2"
                    accessibleName: Air
                  children:
                    - name: Sync
                      type: PropertySync
                      props:
                        property: value
                        valueName: charge
                - name: Heat
                  type: TextureProgressBar
                  props:
                    value: 65
                    fillMode: clockwiseAndCounterClockwise
                    textureUnder: art/ui/dial.png
                    textureProgress: art/ui/dial-fill.png
                    textureScale: 2
                    alignV: center
                    radialInitialAngle: 180
                    tintProgress: "#ec7c38"
                    accessibleName: Heat
                  children:
                    - name: Sync
                      type: PropertySync
                      props:
                        property: value
                        valueName: charge
    - name: Bag
      type: PanelContainer
      props:
        margins: [14, 12, 14, 14]
        minSize: [250, 0]
        expandH: true
      children:
        - name: Column
          type: VBoxContainer
          props:
            separation: 10
          children:
            - name: Heading
              type: Label
              props:
                text: A list
                fontSize: 13
            - name: Items
              type: ItemList
              props:
                items:
                  - { text: Sword, icon: art/items/sword.png, tooltip: Sharp on both sides. }
                  - { text: Bow, icon: art/items/bow.png }
                  - { text: Staff, icon: art/items/staff.png, disabled: true }
                  - { text: Amulet of the Long and Winding Road, icon: art/items/amulet.png }
                  - { text: Shield, icon: art/items/shield.png }
                  - { text: Helmet, icon: art/items/helmet.png }
                  - { text: Boots, icon: art/items/boots.png }
                  - { text: Key, icon: art/items/key.png }
                selected: 1
                minSize: [0, 166]
                accessibleName: Bag
    - name: Party
      type: PanelContainer
      props:
        margins: [14, 12, 14, 14]
        minSize: [250, 0]
        expandH: true
      children:
        - name: Column
          type: VBoxContainer
          props:
            separation: 10
          children:
            - name: Heading
              type: Label
              props:
                text: Several, with Ctrl or Shift
                fontSize: 13
            - name: Members
              type: ItemList
              props:
                items:
                  - { text: Knight, icon: art/heroes/knight.png }
                  - { text: Mage, icon: art/heroes/mage.png }
                  - { text: Ranger, icon: art/heroes/ranger.png }
                  - { text: Bard, icon: art/heroes/bard.png }
                  - { text: Cleric, icon: art/heroes/cleric.png }
                  - { text: Rogue, icon: art/heroes/rogue.png }
                selectMode: multi
                selected: 0
                fixedIconSize: [32, 32]
                minSize: [0, 166]
                accessibleName: Party
    - name: Panels
      type: PanelContainer
      props:
        margins: [14, 12, 14, 14]
        minSize: [250, 0]
        expandH: true
      children:
        - name: Column
          type: VBoxContainer
          props:
            separation: 10
          children:
            - name: Heading
              type: Label
              props:
                text: Panels and lines
                fontSize: 13
            - name: Row
              type: HBoxContainer
              props:
                separation: 8
                expandV: true
              children:
                - name: Plain
                  type: Panel
                  props:
                    expandH: true
                  children:
                    - name: Corner
                      type: Label
                      props:
                        text: Anchored
                        fontSize: 14
                        anchors: [1, 1, 1, 1]
                        position: [-8, -6]
                        growH: begin
                        growV: begin
                - name: Line
                  type: VSeparator
                - name: Styled
                  type: Panel
                  props:
                    expandH: true
                    panelStyle: { type: TextureStyleBox, props: { texture: art/ui/slot.png, patchMargins: [4, 4, 4, 4], textureScale: 3 } }
