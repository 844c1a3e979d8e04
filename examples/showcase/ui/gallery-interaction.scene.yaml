# A dialog, a menu button, cursors, split containers, drag and drop, and focus neighbours.
format: 1
root:
  name: Interaction
  type: GalleryInteraction
  props:
    columns: 3
    hSeparation: 12
    vSeparation: 12
  children:
    - name: Asking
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
                text: A dialog
                fontSize: 13
            - name: Ask
              type: Button
              props:
                text: Leave the dungeon…
            - name: Answer
              type: Label
              props:
                text: No answer yet.
                fontSize: 14
            - name: Confirm
              type: Dialog
              props:
                title: Leave the dungeon?
                text: The torches go out behind you, and whatever you dropped stays here.
                buttons: [Stay, Leave]
              children:
                - name: Remember
                  type: CheckBox
                  props:
                    text: Do not ask again
    - name: Choosing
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
                text: A menu button
                fontSize: 13
            - name: Orders
              type: MenuButton
              props:
                text: Orders
            - name: Order
              type: Label
              props:
                text: The party waits.
                fontSize: 14
    - name: Pointing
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
                text: Cursors
                fontSize: 13
            - name: Shapes
              type: FlowContainer
              props:
                hSeparation: 6
                vSeparation: 6
              children:
                - name: Link
                  type: Button
                  props:
                    text: Link
                    cursor: pointer
                - name: Aim
                  type: Button
                  props:
                    text: Aim
                    cursor: crosshair
                - name: Move
                  type: Button
                  props:
                    text: Move
                    cursor: move
                - name: Help
                  type: Button
                  props:
                    text: Help
                    cursor: help
                - name: Wait
                  type: Button
                  props:
                    text: Wait
                    cursor: wait
    - name: Splitting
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
                text: Split containers
                fontSize: 13
            - name: Across
              type: HSplitContainer
              props:
                minSize: [0, 130]
                accessibleName: Map width
              children:
                - name: Map
                  type: PanelContainer
                  props:
                    margins: [8, 4, 8, 4]
                    expandH: true
                  children:
                    - name: Name
                      type: Label
                      props:
                        text: Map
                        fontSize: 14
                        textAlignH: center
                - name: Down
                  type: VSplitContainer
                  props:
                    expandH: true
                    accessibleName: Log height
                  children:
                    - name: Log
                      type: PanelContainer
                      props:
                        margins: [8, 4, 8, 4]
                        expandV: true
                      children:
                        - name: Name
                          type: Label
                          props:
                            text: Log
                            fontSize: 14
                            textAlignH: center
                    - name: Chat
                      type: PanelContainer
                      props:
                        margins: [8, 4, 8, 4]
                        expandV: true
                      children:
                        - name: Name
                          type: Label
                          props:
                            text: Chat
                            fontSize: 14
                            textAlignH: center
    - name: Dragging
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
                text: Drag and drop
                fontSize: 13
            - name: Slots
              type: GridContainer
              props:
                columns: 3
                hSeparation: 6
                vSeparation: 6
              children:
                - name: First
                  type: Slot
                  props:
                    icon: art/items/sword.png
                    style: styles/slot.res.yaml
                    accessibleName: First
                - name: Second
                  type: Slot
                  props:
                    icon: art/items/potion-red.png
                    style: styles/slot.res.yaml
                    accessibleName: Second
                - name: Third
                  type: Slot
                  props:
                    style: styles/slot.res.yaml
                    accessibleName: Third
                - name: Fourth
                  type: Slot
                  props:
                    style: styles/slot.res.yaml
                    accessibleName: Fourth
                - name: Fifth
                  type: Slot
                  props:
                    icon: art/items/key.png
                    style: styles/slot.res.yaml
                    accessibleName: Fifth
                - name: Sixth
                  type: Slot
                  props:
                    style: styles/slot.res.yaml
                    accessibleName: Sixth
    - name: Steering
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
                text: Focus neighbours
                fontSize: 13
            - name: Ring
              type: HBoxContainer
              props:
                separation: 6
              children:
                - name: One
                  type: Button
                  props:
                    text: One
                    expandH: true
                    focusNeighborLeft: ../Three
                - name: Two
                  type: Button
                  props:
                    text: Two
                    expandH: true
                - name: Three
                  type: Button
                  props:
                    text: Three
                    expandH: true
                    focusNeighborRight: ../One
            - name: Hint
              type: Label
              props:
                text: The left and right arrow keys go round this row.
                wrap: true
                fontSize: 14
connections:
  - { from: Asking/Column/Ask, signal: pressed, to: ., method: ask }
