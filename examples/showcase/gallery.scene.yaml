# Every control. Tick Is Light on the root, or play it, to switch the theme.
format: 1
root:
  name: Gallery
  type: Gallery
  props:
    anchors: [0, 0, 1, 1]
    textureFilter: nearest
    lightTheme: styles/light.res.yaml
  children:
    - name: Page
      type: PanelContainer
      props:
        margins: [16, 16, 16, 16]
        themeVariant: Page
      children:
        - name: Column
          type: VBoxContainer
          props:
            separation: 12
          children:
            - name: Top
              type: HBoxContainer
              props:
                separation: 12
              children:
                - name: Menus
                  type: MenuBar
                  props:
                    expandH: true
                - name: Switch
                  type: CheckBox
                  props:
                    text: Light theme
            - name: Pages
              type: TabContainer
              children:
                - name: Basics
                  type: GridContainer
                  props:
                    columns: 3
                    hSeparation: 12
                    vSeparation: 12
                  children:
                    - name: Buttons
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
                                text: Buttons
                                fontSize: 13
                            - name: Flow
                              type: FlowContainer
                              props:
                                hSeparation: 6
                                vSeparation: 6
                              children:
                                - name: Plain
                                  type: Button
                                  props:
                                    text: Press
                                    tooltipText: A tooltip says more.
                                - name: Toggle
                                  type: Button
                                  props:
                                    text: Toggle
                                    toggleMode: true
                                    checked: true
                                - name: Disabled
                                  type: Button
                                  props:
                                    text: Disabled
                                    disabled: true
                                - name: More
                                  type: Button
                                  props:
                                    text: More…
                            - name: Option
                              type: OptionButton
                              props:
                                options: [Sword, Bow, Staff]
                                accessibleName: Weapon
                            - name: Popup
                              type: PopupMenu
                    - name: Choices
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
                                text: Choices
                                fontSize: 13
                            - name: Ticked
                              type: CheckBox
                              props:
                                text: Ticked
                                checked: true
                            - name: Locked
                              type: CheckBox
                              props:
                                text: Disabled
                                disabled: true
                            - name: Radios
                              type: HBoxContainer
                              props:
                                separation: 12
                              children:
                                - name: Small
                                  type: CheckBox
                                  props:
                                    text: Small
                                    checked: true
                                    buttonGroup: { id: size, type: ButtonGroup }
                                - name: Large
                                  type: CheckBox
                                  props:
                                    text: Large
                                    buttonGroup: { ref: size }
                    - name: Values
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
                                text: Values
                                fontSize: 13
                            - name: Slider
                              type: Slider
                              props:
                                value: 40
                                accessibleName: Amount
                              children:
                                - name: Sync
                                  type: PropertySync
                                  props:
                                    property: value
                                    valueName: amount
                                    twoWay: true
                            - name: Spin
                              type: SpinBox
                              props:
                                value: 40
                                accessibleName: Exact amount
                              children:
                                - name: Sync
                                  type: PropertySync
                                  props:
                                    property: value
                                    valueName: amount
                                    twoWay: true
                            - name: Progress
                              type: ProgressBar
                              props:
                                showsPercentage: true
                                fontSize: 12
                                accessibleName: Progress
                              children:
                                - name: Sync
                                  type: PropertySync
                                  props:
                                    property: value
                                    valueName: amount
                    - name: Text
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
                                text: Text
                                fontSize: 13
                            - name: Line
                              type: LineEdit
                              props:
                                placeholder: Type here
                            - name: Secret
                              type: LineEdit
                              props:
                                text: open sesame
                                secret: true
                                accessibleName: Password
                            - name: Wrapped
                              type: Label
                              props:
                                text: A label can wrap at its width, and grows to fit its lines.
                                wrap: true
                                fontSize: 14
                    - name: Tabs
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
                                text: Tabs
                                fontSize: 13
                            - name: Tabs
                              type: TabContainer
                              children:
                                - name: Loot
                                  type: ScrollContainer
                                  props:
                                    scrollsH: false
                                    minSize: [0, 90]
                                  children:
                                    - name: List
                                      type: VBoxContainer
                                      children:
                                        - name: Amulet
                                          type: Label
                                          props:
                                            text: Amulet
                                        - name: Boots
                                          type: Label
                                          props:
                                            text: Boots
                                        - name: Dagger
                                          type: Label
                                          props:
                                            text: Dagger
                                        - name: Helmet
                                          type: Label
                                          props:
                                            text: Helmet
                                        - name: Ring
                                          type: Label
                                          props:
                                            text: Ring
                                        - name: Scroll
                                          type: Label
                                          props:
                                            text: Scroll
                                        - name: Shield
                                          type: Label
                                          props:
                                            text: Shield
                                - name: Notes
                                  type: Label
                                  props:
                                    text: Nothing to report.
                    - name: Pictures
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
                                text: Pictures
                                fontSize: 13
                            - name: Row
                              type: HBoxContainer
                              props:
                                separation: 10
                                expandV: true
                              children:
                                - name: Patch
                                  type: NinePatchRect
                                  props:
                                    texture: art/ui/slot.png
                                    patchMargins: [4, 4, 4, 4]
                                    textureScale: 3
                                    expandH: true
                                - name: Square
                                  type: AspectRatioContainer
                                  props:
                                    expandH: true
                                  children:
                                    - name: Hero
                                      type: TextureRect
                                      props:
                                        texture: art/heroes/witch.png
                                        textureScale: 5
                - name: Text
                  scene: ui/gallery-text.scene.yaml
                - name: Display
                  scene: ui/gallery-display.scene.yaml
                - name: Interaction
                  scene: ui/gallery-interaction.scene.yaml
connections:
  - { from: Page/Column/Pages/Basics/Buttons/Column/Flow/More, signal: pressed, to: ., method: showMenu }
