format: 1
root:
  name: Text
  type: GridContainer
  props:
    columns: 3
    hSeparation: 12
    vSeparation: 12
  children:
    - name: Rich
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
                text: Rich text
                fontSize: 13
            - name: Quest
              type: RichTextLabel
              props:
                text: "Bring [b]three[/b] [img]key[/img] keys to the [i]old[/i] gate, for [s]20[/s] [size=22][color=#d9822b]50[/color][/size] [img]coin[/img]. [url=map]Show me the way[/url]."
                icons:
                  coin: art/items/coin.png
                  key: art/items/key.png
    - name: Speech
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
                text: Typewriter
                fontSize: 13
            - name: Words
              type: RichTextLabel
              props:
                text: "[b]Witch:[/b] Mind the third step. It [i]bites[/i], and it has not been fed today."
                visibleCharacters: 44
            - name: Reveal
              type: Slider
              props:
                max: 70
                step: 1
                value: 44
                accessibleName: Characters shown
    - name: Looks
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
                text: Outline, shadow and weight
                fontSize: 13
            - name: Outlined
              type: Label
              props:
                text: Critical hit!
                fontSize: 26
                fontWeight: 700
                fontColor: "#ffd98a"
                fontOutlineSize: 3
                fontOutlineColor: "#8a2f1b"
            - name: Shadowed
              type: Label
              props:
                text: Chapter two
                fontSize: 22
                fontShadowColor: "#6675ffa0"
                fontShadowOffsetX: 2
                fontShadowOffsetY: 2
    - name: Cut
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
                text: Ellipsis and line spacing
                fontSize: 13
            - name: Name
              type: Label
              props:
                text: Sword of the Seven Sleeping Seas
                ellipsis: true
            - name: Story
              type: Label
              props:
                text: It was forged at low tide, from the anchor of a ship that never came home, and it still smells of salt.
                wrap: true
                lineSpacing: 6
                ellipsis: true
                maxLines: 3
    - name: Scripts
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
                text: Other scripts
                fontSize: 13
            - name: Hebrew
              type: Label
              props:
                text: "שלום, נוסע!"
                textAlignH: end
            - name: Arabic
              type: Label
              props:
                text: "أهلا أيها المسافر!"
                textAlignH: end
            - name: Vietnamese
              type: Label
              props:
                text: "Ẩn sĩ chào lữ khách!"
    - name: Editing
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
                text: Several lines
                fontSize: 13
            - name: Notes
              type: TextEdit
              props:
                text: "Day 1: left home.\nDay 2: lost the map.\nDay 3: found the map.\nDay 4: it was the wrong map.\nDay 5: went home."
                placeholder: Diary
                rows: 4
connections:
  - { from: Speech/Column/Reveal, signal: valueChanged, to: Speech/Column/Words, set: visibleCharacters }
