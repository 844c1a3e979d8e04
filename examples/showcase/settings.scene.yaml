# No code: each Sync node ties its parent to a field of data/settings.res.yaml.
format: 1
root:
  name: Settings
  type: CenterContainer
  props:
    anchors: [0, 0, 1, 1]
  children:
    - name: Panel
      type: PanelContainer
      props:
        margins: [24, 20, 24, 20]
        minSize: [420, 0]
      children:
        - name: Column
          type: VBoxContainer
          props:
            separation: 14
          children:
            - name: Title
              type: Label
              props:
                text: Settings
                fontSize: 22
                fontColor: "#ffd98a"
            - name: Form
              type: GridContainer
              props:
                columns: 2
                hSeparation: 20
                vSeparation: 10
              children:
                - name: NameLabel
                  type: Label
                  props:
                    text: Name
                    textAlignV: center
                - name: Name
                  type: LineEdit
                  props:
                    expandH: true
                    accessibleName: Name
                    maxLength: 16
                  children:
                    - name: Sync
                      type: PropertySync
                      props:
                        property: text
                        resource: data/settings.res.yaml
                        field: playerName
                        twoWay: true
                - name: VolumeLabel
                  type: Label
                  props:
                    text: Volume
                    textAlignV: center
                - name: Volume
                  type: Slider
                  props:
                    expandH: true
                    accessibleName: Volume
                  children:
                    - name: Sync
                      type: PropertySync
                      props:
                        property: value
                        resource: data/settings.res.yaml
                        field: volume
                        twoWay: true
                - name: LivesLabel
                  type: Label
                  props:
                    text: Lives
                    textAlignV: center
                - name: Lives
                  type: SpinBox
                  props:
                    expandH: true
                    accessibleName: Lives
                    min: 1
                    max: 9
                  children:
                    - name: Sync
                      type: PropertySync
                      props:
                        property: value
                        resource: data/settings.res.yaml
                        field: lives
                        twoWay: true
                - name: DifficultyLabel
                  type: Label
                  props:
                    text: Difficulty
                    textAlignV: center
                - name: Difficulty
                  type: OptionButton
                  props:
                    expandH: true
                    accessibleName: Difficulty
                    options: [Gentle, Fair, Harsh]
                  children:
                    - name: Sync
                      type: PropertySync
                      props:
                        property: selected
                        resource: data/settings.res.yaml
                        field: difficulty
                        twoWay: true
            - name: Switches
              type: HBoxContainer
              props:
                separation: 16
              children:
                - name: Music
                  type: CheckBox
                  props:
                    text: Music
                  children:
                    - name: Sync
                      type: PropertySync
                      props:
                        property: checked
                        resource: data/settings.res.yaml
                        field: hasMusic
                        twoWay: true
                - name: Subtitles
                  type: CheckBox
                  props:
                    text: Subtitles
                  children:
                    - name: Sync
                      type: PropertySync
                      props:
                        property: checked
                        resource: data/settings.res.yaml
                        field: hasSubtitles
                        twoWay: true
            - name: Summary
              type: Label
              props:
                wrap: true
                fontSize: 14
                fontColor: "#9aa3d0"
              children:
                - name: Sync
                  type: PropertySync
                  props:
                    property: text
                    resource: data/settings.res.yaml
                    format: "{{playerName}} sets out with {{lives}} lives, at volume {{volume}}."
