# The rows follow Tasks on the root, in the editor too.
format: 1
root:
  name: Todo
  type: TodoList
  props:
    anchors: [0, 0, 1, 1]
    row: ui/task.scene.yaml
    tasks:
      - { type: Task, props: { title: Sharpen the sword, isDone: true } }
      - { type: Task, props: { title: Buy three potions } }
      - { type: Task, props: { title: Feed the horse } }
      - { type: Task, props: { title: Ask the smith about the map } }
  children:
    - name: Column
      type: VBoxContainer
      props:
        separation: 8
      children:
        - name: Menus
          type: MenuBar
        - name: Panel
          type: PanelContainer
          props:
            margins: [20, 16, 20, 16]
            minSize: [400, 0]
          children:
            - name: Layout
              type: VBoxContainer
              props:
                separation: 12
              children:
                - name: Title
                  type: Label
                  props:
                    text: Before the journey
                    fontSize: 22
                    fontColor: "#ffd98a"
                - name: New
                  type: HBoxContainer
                  props:
                    separation: 8
                  children:
                    - name: Entry
                      type: LineEdit
                      props:
                        placeholder: What else?
                        expandH: true
                    - name: Add
                      type: Button
                      props:
                        text: Add
                - name: Scroll
                  type: ScrollContainer
                  props:
                    scrollsH: false
                    minSize: [0, 190]
                  children:
                    - name: Rows
                      type: VBoxContainer
                      props:
                        separation: 6
                - name: Count
                  type: Label
                  props:
                    text: "{{open}} of {{all}} left to do"
                    fontSize: 14
                    fontColor: "#9aa3d0"
connections:
  - { from: Column/Panel/Layout/New/Entry, signal: submitted, to: ., method: add }
  - { from: Column/Panel/Layout/New/Add, signal: pressed, to: ., method: add }
